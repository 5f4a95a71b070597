// Natives for open and boosted methods and their abstract locks.
#include "vm/runtime/open_nesting.h"

#include "vm/access/access.h"
#include "vm/natives/natives.h"
#include "vm/runtime/suspension.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

void callOpenWith(Thread& thread, Object* call, bool isBoosted, bool hasClauses, bool validates, bool actsOnCommit,
                  bool isBlind, bool hasParent) {
  callOpen(thread, call,
           {isBoosted,
            hasClauses,
            {.validate = validates && hasParent,
             .actOnCommit = actsOnCommit,
             .needPolling = isBlind,
             .lackParent = !hasParent}});
}

void giveUpOnLock(Thread& thread) {
  thread.open.level->escalation = Escalation::Abort;
  thread.open.level->reason = stm::AbortReason::AbstractLock;
}

int32_t awaitLockWith(Thread& thread, Object* lock, int32_t holder, int32_t stance) {
  return static_cast<int32_t>(awaitLock(thread, lock, static_cast<stm::OwnerId>(holder), static_cast<Stance>(stance)));
}

void releaseRecords(Thread& thread) { thread.transaction.suspended.releaseRecords(stm::AbortReason::AbstractLock); }

Object* lockOwner(Thread& thread) { return thread.open.level == nullptr ? nullptr : thread.open.lockOwner; }

}  // namespace

void addOpenNestingNatives(NativeTable& table) {
  using enum NativeKind;
  table.add<callOpenWith, Pure, kRetries | kSuspends>("callOpen");
  table.add<lockFromBlock, Pure, kSuspends>("lockFromBlock");
  table.add<lockOwner, Pure, kVaries>("lockOwner");
  table.add<[](Thread& thread) { return canEscalateFully(thread); }>("canGiveUpOnLock");
  table.add<giveUpOnLock>("giveUpOnLock");
  table.add<[](Thread& thread) { return static_cast<int32_t>(thread.transaction.self); }, Pure, kVaries>("ownerId");
  table.add<awaitLockWith>("awaitLock");
  table.add<[](Thread& thread) { thread.transaction.wakeWaiters(); }>("wakeLockWaiters");
  table.add<releaseRecords>("releaseRecords");
  table.add<[](Thread& thread) { return thread.transaction.hasPriority(); }, Pure, kVaries>("hasPriority");
  table.add<touchRecord>("touch");
}

}  // namespace tamp::vm
