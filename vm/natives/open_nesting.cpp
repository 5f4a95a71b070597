// Natives for open and boosted methods and their abstract locks.
#include "vm/runtime/open_nesting.h"

#include "vm/natives/natives.h"
#include "vm/runtime/access.h"
#include "vm/runtime/suspension.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

void callOpenWith(Thread& thread, Object* call, bool isBoosted, bool hasClauses, bool validates, bool actsOnCommit,
                  bool isBlind, bool hasParent) {
  callOpen(
      thread, call,
      {isBoosted,
       hasClauses,
       {.validate = validates && hasParent, .actOnCommit = actsOnCommit, .areBlind = isBlind, .areAll = !hasParent}});
}

void giveUpOnLock(Thread& thread) {
  thread.open.level->escalation = Escalation::Abort;
  thread.open.level->reason = stm::AbortReason::AbstractLock;
}

int32_t takeHeldUpThread(Thread& thread) {
  std::atomic<stm::OwnerId>& heldUp =
      thread.vm.stm.writers.epochOf(static_cast<stm::OwnerId>(thread.transaction.self)).holdsUp;
  const stm::OwnerId id = heldUp.load(std::memory_order_relaxed) == 0 ? 0 : heldUp.exchange(0);
  return id == stm::Epoch::kMerePriority ? -1 : id;
}

bool releaseRecords(Thread& thread) {
  thread.transaction.leaveQueue();
  return sacrificeSuspended(thread, stm::AbortReason::AbstractLock);
}

}  // namespace

void addOpenNestingNatives(NativeTable& table) {
  table.add<callOpenWith>("callOpen");
  table.add<lockFromBlock>("lockFromBlock");
  table.add<[](Thread& thread) { return thread.open.level == nullptr ? nullptr : thread.open.lockOwner; }>("lockOwner");
  table.add<[](Thread& thread) { return canEscalateFully(thread); }>("canGiveUpOnLock");
  table.add<giveUpOnLock>("giveUpOnLock");
  table.add<[](Thread& thread) { return static_cast<int32_t>(thread.transaction.self); }>("ownerId");
  table.add<takeHeldUpThread>("takeHeldUpThread");
  table.add<releaseRecords>("releaseRecords");
  table.add<[](Thread& thread) { return thread.transaction.hasPriority(); }>("hasPriority");
  table.add<[](Thread& thread, int32_t round) { thread.pause(round); }>("pause");
  table.add<touchRecord>("touch");
}

}  // namespace tamp::vm
