#include "vm/runtime/open_nesting.h"

#include "vm/access/access.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/irrevocable.h"
#include "vm/runtime/suspension.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

const OpenHooks& hooksOf(const Thread& thread) { return *thread.vm.known.open; }

// A child needs the records that a solo block ignores.
bool prepareOpenCall(Thread& thread) {
  thread.vm.stm.gate.noteOpenCall(thread.transaction);
  if (thread.transaction.isSolo()) return giveUpSolo(thread);
  return publish(thread) && (thread.transaction.suspended.prepareOpenCall() || rolledBack(thread));
}

bool runOnce(Thread& thread, const Root& call, bool isBoosted) {
  Suspension suspension(thread, isBoosted ? Purpose::Boosted : Purpose::Operation);
  if (isBoosted && !thread.isUnwinding()) settle(thread);  // Now, since the body might do so under a monitor.
  suspension.call(hooksOf(thread).run, {call.value()});
  return suspension.end();
}

bool runCompensations(Thread& thread) {
  Suspension(thread, Purpose::Release).call(hooksOf(thread).beginRollback);
  takeException(thread);  // For lack of room.
  if (thread.isUnwinding()) return false;
  while (Object* found = thread.transaction.undoToOpenCall()) {
    Root call(thread, found);
    Value hasRun = Suspension(thread, Purpose::Completion).call(hooksOf(thread).compensate, {call.value()});
    thread.transaction.statistics.compensations += hasRun.as<bool>() ? 1 : 0;
    takeException(thread);  // The library keeps the clauses' own for later, so this is only a lack of room.
    if (thread.isUnwinding()) return false;
  }
  return true;
}

}  // namespace

// The call is noted before it runs, since afterwards there must be no way to fail.
bool callOpen(Thread& thread, Object* call, const OpenCallTraits& traits) {
  stm::Transaction& transaction = thread.transaction;
  Root rooted(thread, call);
  // The call may have no compensation.
  if (transaction.contention.canActIrrevocably()) transaction.contention.adoptIrrevocability();
  if (!prepareOpenCall(thread)) return false;
  stm::OpenCalls& calls = transaction.openCalls;
  calls.validate |= traits.leaves.validate;
  calls.actOnCommit |= traits.leaves.actOnCommit;
  calls.needPolling |= traits.leaves.needPolling;
  calls.lackParent = traits.leaves.lackParent;
  if (traits.hasClauses && !logUndoIfInTransaction(thread, rooted.get(), stm::kOpenCallNote)) return false;
  while (!runOnce(thread, rooted, traits.isBoosted) && !thread.isUnwinding()) {
  }
  return !thread.isUnwinding();
}

// The lock goes to the child's parent, and so its shape must outlive a rollback of the child, as after an open call.
bool lockFromBlock(Thread& thread, Object* space, Object* shape, Object* mode) {
  Root rootedSpace(thread, space);
  Root rootedShape(thread, shape);
  Root rootedMode(thread, mode);
  if (!prepareOpenCall(thread)) return false;
  Suspension suspension(thread, Purpose::Locking);
  suspension.call(hooksOf(thread).lock, {rootedSpace.value(), rootedShape.value(), rootedMode.value()});
  return suspension.end();
}

bool validateOpenCalls(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  if (!transaction.openCalls.validate || transaction.isIrrevocable()) return true;
  Suspension suspension(thread, Purpose::Validation);
  bool isValid = suspension.call(hooksOf(thread).validate).as<bool>();
  takeException(thread);  // For lack of room. What could not be checked does not pass.
  if (!suspension.end()) return thread.isUnwinding() ? false : validateOpenCalls(thread);
  if (isValid) return true;
  transaction.abort(stm::AbortReason::Veto);
  return rolledBack(thread);
}

bool finishOpenRollback(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  uint64_t compensationsBefore = transaction.statistics.compensations;
  if (!runCompensations(thread)) return false;
  if (transaction.willSleep() && transaction.statistics.compensations != compensationsBefore)
    thread.open.sleepsAfterCompensating++;
  const bool needsPolling = transaction.openCalls.needPolling;
  transaction.finishRollback();
  if (transaction.earlyRelease) {
    transaction.abort(*transaction.earlyRelease);
    return rolledBack(thread);
  }
  const Value isWhole = Value::of(!transaction.isActive());
  const Value willSleep = Value::of(transaction.willSleep());
  Object* alarm =
      Suspension(thread, Purpose::Release).call(hooksOf(thread).endRollback, {isWhole, willSleep}).reference;
  if (thread.isUnwinding()) return false;
  if (alarm != nullptr) transaction.watches.push_back({{alarm}, 0});
  if (needsPolling && transaction.willSleep()) transaction.sleeper.limitBlindSleep();
  // It may be waiting for a thread that needs priority in its turn. One that is only in the queue keeps its place.
  const std::optional<stm::AbortReason> reason = transaction.rollback.reason;
  const bool hasGivenWay = reason == stm::AbortReason::AbstractLock || reason == stm::AbortReason::Veto;
  if (hasGivenWay && !transaction.isActive() && transaction.hasPriority()) transaction.contention.yieldPriority();
  return true;
}

// Compensations are commits, so two transactions that make them before they retry can keep waking each other. They back
// off.
bool stopWatchingLocks(Thread& thread) {
  constexpr unsigned kFreeWakeUps = 4;
  constexpr unsigned kMostDoublings = 8;
  Suspension(thread, Purpose::Release).call(hooksOf(thread).stopWatching);
  if (unsigned sleeps = thread.open.sleepsAfterCompensating; sleeps > kFreeWakeUps && !thread.isUnwinding()) {
    sched::Scheduler& scheduler = thread.transaction.scheduler;
    Time end =
        scheduler.now() + scheduler.tuning.shortestBlindSleep * (1 << std::min(sleeps - kFreeWakeUps, kMostDoublings));
    thread.parkUntil([&] { return thread.isInterrupted(); }, sched::Reason::BackOff, end, Activity::TimedWaiting);
  }
  return !thread.isUnwinding();
}

// The library throws what a clause threw only once the locks are released.
void finishOpenCommit(Thread& thread, const stm::OpenCalls& calls) {
  if (thread.open.level == nullptr) thread.open.sleepsAfterCompensating = 0;
  thread.open.commitsUnderWay++;
  if (calls.actOnCommit) Suspension(thread, Purpose::Completion).call(hooksOf(thread).runCommitClauses);
  takeException(thread);
  Suspension(thread, Purpose::Release).call(hooksOf(thread).endCommit);
  if (thread.unwinding != Unwinding::Termination) thread.open.commitsUnderWay--;
}

void recoverOpenCalls(Thread& thread) {
  const Value commitsUnderWay = Value::of(std::exchange(thread.open.commitsUnderWay, 0));
  if (thread.open.lockOwner == nullptr) return;
  Suspension(thread, Purpose::Completion).call(hooksOf(thread).recover, {commitsUnderWay});
  if (thread.isUnwinding()) thread.recover();
}

}  // namespace tamp::vm
