#include "vm/runtime/irrevocable.h"

#include <fmt/core.h>

#include "vm/runtime/effects.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/open_nesting.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {

bool becomeIrrevocable(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  if (!thread.isInTransaction()) return true;
  if (transaction.isSolo()) {  // It might wait for anything, with the gate held.
    transaction.contention.wantPriority();
    return giveUpSolo(thread);
  }
  if (OpenLevel* level = thread.open.level;
      level != nullptr && level->purpose == Purpose::Operation && !transaction.contention.canActIrrevocably()) {
    level->escalation = Escalation::BecomeIrrevocable;  // Its parent must, first.
    transaction.abort(stm::AbortReason::Irrevocable);
    return rolledBack(thread);
  }
  // Plain code may follow its volatiles to what it has made as soon as it is irrevocable.
  if (!validateOpenCalls(thread) || !thread.vm.monitors.holdEntered(thread)) return false;
  if (!transaction.contention.becomeIrrevocable()) return rolledBack(thread);
  if (!actIrrevocably(thread)) return false;
  printDeferredOutput(thread);
  return true;
}

bool requireIrrevocable(Thread& thread, std::string_view operation) {
  if (!thread.isInTransaction()) return true;
  if (thread.transaction.contention.canActIrrevocably()) return actIrrevocably(thread);
  return raise(thread, Throwable::IllegalState,
               fmt::format("{} cannot be undone, so an atomic block must call Stm.irrevocable() before it", operation));
}

bool actIrrevocably(Thread& thread) {
  noteIrrevocableAct(thread);
  return publish(thread);
}

// What it has unlinked stays unlinked, so it must settle before it hands anything over.
void noteIrrevocableAct(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  transaction.contention.adoptIrrevocability();
  transaction.markIrrevocableAct();
  transaction.suspended.markIrrevocableAct();
  transaction.isUnsettled = true;
}

bool publish(Thread& thread) {
  if (!thread.vm.monitors.holdEntered(thread)) return false;
  thread.transaction.publish();
  return true;
}

void noteSynchronization(Thread& thread) {
  if (!thread.transaction.isIrrevocable()) return;
  if (++thread.block->synchronizations % thread.transaction.scheduler.tuning.spinningReads == 0)
    thread.vm.monitors.releaseExited(thread, Monitors::kContended);
}

}  // namespace tamp::vm
