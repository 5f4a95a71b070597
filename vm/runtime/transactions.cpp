// What a running block asks of the runtime.
#include "vm/runtime/transactions.h"

#include "vm/runtime/exceptions.h"
#include "vm/runtime/open_nesting.h"
#include "vm/runtime/suspension.h"
#include "vm/threads/thread_watch.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

constexpr size_t kFuelPerClause = 16;

// A solo transaction does not know what it has read, and so cannot sleep.
bool requireRetryable(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  if (!thread.isInTransaction()) return raise(thread, Throwable::IllegalState, "retry outside an atomic block");
  if (transaction.isSolo() && transaction.clauseWithAlternative() == nullptr) return giveUpSolo(thread);
  return !transaction.contention.canActIrrevocably() ||
         raise(thread, Throwable::IllegalState, "retry after Stm.irrevocable(): the transaction cannot roll back");
}

// A long attempt also asks whether the transactions that it runs for, and its own open calls, still hold.
bool refuel(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  publishActivity(thread, thread);
  if (!transaction.refuel()) return rolledBack(thread);
  if (!thread.vm.image.hasOpenNesting() || !thread.isInTransaction() || transaction.isIrrevocable()) return true;
  if (!transaction.suspended.areValid()) {
    transaction.abort(stm::AbortReason::Validation);
    return rolledBack(thread);
  }
  // Those that are pending lie in the undo log, so this keeps the cost linear.
  thread.open.fuelBurnt += transaction.scheduler.tuning.fuel;
  if (thread.open.fuelBurnt < transaction.undos.size() * kFuelPerClause) return true;
  thread.open.fuelBurnt = 0;
  return validateOpenCalls(thread);
}

}  // namespace

bool rolledBack(Thread& thread) {
  if (thread.unwinding != Unwinding::Termination) thread.unwinding = Unwinding::Rollback;
  return false;
}

bool succeeded(Thread& thread, stm::Outcome outcome) {
  if (outcome == stm::Outcome::Done) return true;
  if (outcome == stm::Outcome::RolledBack) return rolledBack(thread);
  return raise(thread, Throwable::OutOfMemory, kLogsExhausted);
}

bool validateIfInTransaction(Thread& thread) {
  return !thread.isInTransaction() || thread.transaction.validate() || rolledBack(thread);
}

bool logUndoIfInTransaction(Thread& thread, Object* base, stm::Location location) {
  return !thread.isInTransaction() || succeeded(thread, thread.transaction.logUndo(base, location));
}

bool passSoloGate(Thread& thread) { return thread.vm.stm.gate.enter(thread.transaction); }

bool giveUpSolo(Thread& thread) {
  thread.vm.stm.gate.giveUp(thread.transaction);
  return rolledBack(thread);
}

bool pollAtEntry(Thread& thread, const void* stackPointer) {
  if (!pollInLoop(thread)) return false;
  if (!thread.isOutOfStack(stackPointer)) return true;
  return validateIfInTransaction(thread) && raise(thread, Throwable::StackOverflow);
}

bool pollInLoop(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  if (!thread.safepoint()) return false;
  if (transaction.isSolo() && thread.vm.stm.gate.wantsHolderOut()) return giveUpSolo(thread);
  if (thread.open.level != nullptr && !thread.isInTransaction() && transaction.hasWaiters) tendForWaiters(thread);
  return transaction.fuel >= 0 || refuel(thread);
}

void retry(Thread& thread) {
  if (!requireRetryable(thread) || !validateOpenCalls(thread)) return;
  thread.transaction.retry();
  rolledBack(thread);
}

bool retryFor(Thread& thread, Duration limit) {
  return requireRetryable(thread) && (thread.transaction.retryFor(limit) || rolledBack(thread));
}

bool undo(Thread& thread, Object* exception) {
  if (!thread.transaction.undo()) return true;
  thread.block->undoneBy = exception;
  return rolledBack(thread);
}

}  // namespace tamp::vm
