// What the transactions of one VM share. Under the default algorithm no fast path writes any of it but the solo gate.
#pragma once

#include "gc/heap.h"
#include "stm/algorithms/algorithm.h"
#include "stm/attempt/birth_tags.h"
#include "stm/contention/priority_queue.h"
#include "stm/contention/sleepers.h"
#include "stm/contention/solo_gate.h"
#include "stm/contention/wait_graph.h"
#include "stm/options.h"
#include "stm/quiescence/epochs.h"
#include "stm/record.h"

namespace tamp::stm {

struct AttemptState;

struct Runtime {
  Runtime(const Options& chosen, gc::Heap& sharedHeap, sched::Scheduler& sharedScheduler);

  // Under a buffering algorithm every object has its hash from the start, and its header's record is only for its
  // monitor. An array's slots follow its elements.
  Record recordOf(Object* base, Location location, Placement placement) const {
    if (options.isInPlace) {
      if (placement != 0) return {base, placement};
      size_t length = static_cast<gc::Array*>(base)->length;
      size_t slots = gc::alignObject(gc::kElementsOffset + (length << sizeShift(location.width())));
      return {base, slots + size_t{location.index} * options.slotBytes()};
    }
    if (placement == 0 && !traits.buffers) return {base};
    int shift = traits.keepsVersions ? 1 : 0;
    return {wordRecords.holderFor(base->hash << shift, placement == 0 ? 0 : wordOf(location) << shift)};
  }

  // For a store that is made on the program's behalf.
  void storeWithBarrier(Object* base, Location location, uint64_t bits) const {
    location.store(base, bits);
    if (location.width() == Width::Reference && heap.contains(base)) {
      writeBarrier.afterStore(static_cast<Object**>(location.addressIn(base)), reinterpret_cast<Object*>(bits));
    }
  }

  void restore(const UndoEntry& entry) const {
    if (!entry.isNote()) storeWithBarrier(entry.base, entry.location, entry.value);
  }

  // Gives an attempt the epoch and the birth tags that go with an id from Epochs::takeId, and takes them back.
  void equip(AttemptState& attempt, OwnerId id, OwnerId thread);
  void retire(const AttemptState& attempt, OwnerId id);

  // Those that belong to no thread.
  void visitRoots(gc::RootVisitor& visitor);

  const Options options;
  const Traits traits = options.traits();
  gc::Heap& heap;
  sched::Scheduler& scheduler;
  const gc::Shape* const* shapes = nullptr;  // By class id. Only open nesting needs them.
  const gc::WriteBarrier writeBarrier = heap.writeBarrier();
  WordRecords wordRecords;
  TagRegions tagRegions;
  Epochs epochs;
  WaitGraph waits;
  PriorityQueue priority;
  Sleepers sleepers;
  SoloGate gate;
  const std::unique_ptr<SharedState> shared;  // The algorithm's.
};

}  // namespace tamp::stm
