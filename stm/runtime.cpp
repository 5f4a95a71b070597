#include "stm/runtime.h"

#include "stm/attempt/attempt.h"

namespace tamp::stm {

Runtime::Runtime(const Options& chosen, gc::Heap& sharedHeap, sched::Scheduler& sharedScheduler)
    : options(chosen),
      heap(sharedHeap),
      scheduler(sharedScheduler),
      waits(scheduler),
      gate(*this),
      shared(traits.make(*this)) {}

void Runtime::equip(AttemptState& attempt, OwnerId id, OwnerId thread) {
  Epoch& epoch = epochs[id];
  epoch.thread = thread;
  attempt.epoch = &epoch;
  attempt.tags.moveTo(epoch.nextBirthTag != 0 ? epoch.nextBirthTag : tagRegions.take(), tagRegions);
}

void Runtime::retire(const AttemptState& attempt, OwnerId id) {
  epochs[id].nextBirthTag = attempt.tags.isRegionNearlyUsed() ? 0 : attempt.tags.next;
  epochs.giveBack(id);
}

void Runtime::visitRoots(gc::RootVisitor& visitor) {
  sleepers.visitRoots(visitor);
  shared->visitRoots(visitor);
}

}  // namespace tamp::stm
