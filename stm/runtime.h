// What the transactions of one VM share. Under the default algorithm none of it is written on a fast path.
#pragma once

#include <functional>
#include <optional>

#include "gc/heap.h"
#include "stm/algorithm.h"
#include "stm/algorithms.h"
#include "stm/priority.h"
#include "stm/record.h"
#include "stm/sleepers.h"
#include "stm/writers.h"

namespace tamp::stm {

// A planted bug, by which tests show that they would catch a real one. Users cannot set it.
enum class Fault : uint8_t { None, SkipsValidation, SkipsUndoEntries, SkipsLogRoots };

enum class Hardware : uint8_t { Off, On, Emulated };

struct Options {
  Kind kind = Kind::Eager;
  bool isInPlace = false;                   // Each field and element has its record beside it, and not in the table.
  bool allowsSolo = true;                   // A lone thread may skip conflict detection.
  bool usesOneLock = false;                 // Transactions never run side by side. It needs the above.
  std::optional<uint64_t> abortStressSeed;  // Injects conflicts at random barriers and commits.
  Hardware hardware = Hardware::Off;        // It excludes running solo.
  uint64_t emulationSeed = 0;
  size_t maxLogEntries = SIZE_MAX;  // Past this a log is out of memory.
  Fault fault = Fault::None;

  // For tests that halt a thread there: a commit has reached a step at which it holds records.
  std::function<void(int step)> onCommitStep;

  const Traits& traits() const { return kTraits[static_cast<size_t>(kind)]; }
  uint32_t slotBytes() const { return !isInPlace ? 0 : traits().keepsVersions ? 16 : 8; }
  bool isBeingTested() const { return abortStressSeed || fault != Fault::None; }
};

struct Runtime {
  Runtime(Options chosen, gc::Heap& sharedHeap) : options(std::move(chosen)), heap(sharedHeap) {}

  // Under a buffering algorithm every object has its hash from the start, and its header's record is only for its
  // monitor. An array's slots follow its elements.
  Record recordOf(Object* base, Location location, Placement placement) const {
    if (options.isInPlace) {
      if (placement != 0) return {base, placement};
      size_t length = static_cast<gc::Array*>(base)->length;
      size_t slots = gc::alignObject(gc::kElementsOffset + (length << sizeShift(location.width())));
      return {base, slots + size_t{location.index} * options.slotBytes()};
    }
    if (placement == 0 && options.kind == Kind::Eager) return {base};
    int shift = options.traits().keepsVersions ? 1 : 0;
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

  // Made by the first thread to ask.
  template <class State>
  State& shared() {
    std::call_once(sharedOnce, [this] { sharedState = std::make_unique<State>(*this); });
    return static_cast<State&>(*sharedState);
  }

  const Options options;
  gc::Heap& heap;
  const gc::Shape* const* shapes = nullptr;  // By class id. Only open nesting needs them.
  const gc::WriteBarrier writeBarrier = heap.writeBarrier();
  WordRecords wordRecords;
  Writers writers;
  Priority priority;
  Sleepers sleepers;
  std::atomic<OwnerId> irrevocableOwner = 0;
  std::atomic<int> lateWriteBacks = 0;  // Commits' stores that some other thread has yet to make.
  std::atomic<uint64_t> nextBirthTags = kBirthMark;
  std::once_flag sharedOnce;
  std::unique_ptr<SharedState> sharedState;

  static constexpr uint64_t kTick = kOwnerMask + 1;  // So that a time is a record with no owner.
  alignas(64) std::atomic<uint64_t> clock = 0;
  std::atomic<bool> isCommitLocked = false;  // On the line that a commit needs anyway.
};

}  // namespace tamp::stm
