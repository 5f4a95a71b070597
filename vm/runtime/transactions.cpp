#include "vm/runtime/transactions.h"

#include <fmt/core.h>

#include "vm/profile/thread_profile.h"
#include "vm/runtime/effects.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/hand_over.h"
#include "vm/runtime/initialization.h"
#include "vm/runtime/open_nesting.h"
#include "vm/runtime/suspension.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

constexpr size_t kFuelPerClause = 16;

// A solo transaction does not know what it has read, and so cannot sleep.
bool requireRetryable(Thread& thread) {
  if (thread.transaction.isSolo && thread.transaction.clauseWithAlternative() == nullptr)
    return thread.vm.solo.giveUp(thread);
  if (!thread.isInTransaction()) return raise(thread, Throwable::IllegalState, "retry outside an atomic block");
  return !thread.transaction.actsIrrevocably() ||
         raise(thread, Throwable::IllegalState, "retry after Stm.irrevocable(): the transaction cannot roll back");
}

std::string currentPlace(Thread& thread) {
  std::string place;
  thread.vm.engine->visitFrames(thread, [&](const Method& method, int line) {
    place = fmt::format("{}:{}", method.owner->declaration->sourcePath, line);
    return false;
  });
  return place;
}

// Sees to whatever made the last attempt give up.
bool removeObstacle(Thread& thread) {
  BlockState& block = thread.block;
  if (block.awaitedMonitor == nullptr && block.awaitedClass == nullptr) return true;
  thread.transaction.yieldPriority();
  if (block.awaitedMonitor != nullptr) {
    return thread.vm.monitors.awaitRelease(thread, std::exchange(block.awaitedMonitor, nullptr));
  }
  return initializeBetweenAttempts(thread, *std::exchange(block.awaitedClass, nullptr));
}

// A long attempt also asks whether the transactions that it runs for, and its own open children, still hold.
bool refuel(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  if (!transaction.refuel()) return rolledBack(thread);
  if (!thread.vm.image.hasOpenNesting() || !thread.isInTransaction() || transaction.isIrrevocable()) return true;
  if (!transaction.areAncestorsValid()) {
    transaction.abort(stm::AbortReason::Validation);
    return rolledBack(thread);
  }
  // Those that are pending lie in the undo log, so this keeps the cost linear.
  thread.open.fuelBurnt += stm::Transaction::kFuel;
  if (thread.open.fuelBurnt < transaction.undos.size() * kFuelPerClause) return true;
  thread.open.fuelBurnt = 0;
  return validateOpenChildren(thread);
}

// The first of the steps between two attempts.
bool prepareResumption(Thread& thread) {
  if (!drainAfterHandOver(thread)) return false;
  if (thread.transaction.isRollingBack() && !finishOpenRollback(thread)) return false;
  if (thread.open.level == nullptr || thread.transaction.isActive()) return removeObstacle(thread);
  return seeToChildRollback(thread);
}

}  // namespace

bool rolledBack(Thread& thread) {
  if (thread.unwinding != Unwinding::Termination) thread.unwinding = Unwinding::Rollback;
  return false;
}

bool succeeded(Thread& thread, stm::Outcome outcome) {
  if (outcome == stm::Outcome::Done) return true;
  if (outcome == stm::Outcome::RolledBack) return rolledBack(thread);
  return raise(thread, Throwable::OutOfMemory, "no memory for the transaction's logs");
}

bool validateIfInTransaction(Thread& thread) {
  return !thread.isInTransaction() || thread.transaction.validate() || rolledBack(thread);
}

bool logUndoIfInTransaction(Thread& thread, Object* base, stm::Location location) {
  return !thread.isInTransaction() || succeeded(thread, thread.transaction.logUndo(base, location));
}

bool pollAtEntry(Thread& thread, const void* stackPointer) {
  if (!pollInLoop(thread)) return false;
  if (!thread.isOutOfStack(stackPointer)) return true;
  return validateIfInTransaction(thread) && raise(thread, Throwable::StackOverflow);
}

bool pollInLoop(Thread& thread) {
  if (!thread.safepoint()) return false;
  if (thread.transaction.isSolo && thread.vm.solo.wantsHolderOut()) return thread.vm.solo.giveUp(thread);
  return thread.transaction.fuel >= 0 || refuel(thread);
}

bool commit(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  if (transaction.tryCommitQuickly()) return true;
  if (transaction.needsFullCommit) return commitWithEffects(thread);
  if (!transaction.prepareCommit()) return rolledBack(thread);
  transaction.completeCommit();
  return true;
}

void retry(Thread& thread) {
  if (!requireRetryable(thread) || !validateOpenChildren(thread)) return;
  thread.transaction.retry();
  rolledBack(thread);
}

bool retryFor(Thread& thread, stm::Clock::duration patience) {
  return requireRetryable(thread) && (thread.transaction.retryFor(patience) || rolledBack(thread));
}

Next resume(Thread& thread) {
  thread.unwinding = Unwinding::None;
  bool watchesLocks = thread.transaction.isRollingBack() && thread.transaction.willSleep();
  if (!prepareResumption(thread)) return Next::Unwind;
  stm::Resumption resumption = thread.transaction.resume();
  if (watchesLocks && !stopWatchingLocks(thread)) return Next::Unwind;
  if (thread.profile) thread.profile->noteResumption();
  switch (resumption) {
    case stm::Resumption::Restart:
      if (thread.open.level != nullptr && !thread.transaction.isActive() && !seeToStarvingChild(thread)) break;
      return Next::Restart;
    case stm::Resumption::Alternative: return Next::Alternative;
    case stm::Resumption::Interrupted:
      raise(thread, Throwable::TransactionInterrupted, "interrupted while waiting in retry");
      break;
    case stm::Resumption::BlockedForever:
      raise(thread, Throwable::BlockedForever,
            fmt::format("the atomic block at {} waits in retry, and no thread is left that could wake it",
                        currentPlace(thread)));
      break;
    case stm::Resumption::Stopping: thread.unwinding = Unwinding::Termination; break;
  }
  return Next::Unwind;
}

bool becomeIrrevocable(Thread& thread) {
  if (!thread.isInTransaction()) return true;
  if (thread.transaction.isSolo) {  // It might wait for anything, with the gate held.
    thread.transaction.wantPriority();
    return thread.vm.solo.giveUp(thread);
  }
  if (OpenLevel* level = thread.open.level;
      level != nullptr && level->purpose == Purpose::Operation && !thread.transaction.actsIrrevocably()) {
    level->escalation = Escalation::BecomeIrrevocable;  // Its parent must, first.
    thread.transaction.abort(stm::AbortReason::Irrevocable);
    return rolledBack(thread);
  }
  if (!validateOpenChildren(thread)) return false;
  if (!thread.transaction.becomeIrrevocable()) return rolledBack(thread);
  printDeferredOutput(thread);
  return true;
}

bool requireIrrevocable(Thread& thread, std::string_view operation) {
  if (!thread.transaction.isActive() || thread.transaction.actsIrrevocably()) return true;
  return raise(thread, Throwable::IllegalState,
               fmt::format("{} cannot be undone, so an atomic block must call Stm.irrevocable() before it", operation));
}

}  // namespace tamp::vm
