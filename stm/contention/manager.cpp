// Meeting another thread at a record, and what comes between a loss and the next attempt.
#include "stm/contention/manager.h"

#include "stm/quiescence/quiescence.h"
#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

constexpr unsigned kLossesBeforePriority = 10;

}  // namespace

ContentionManager::ContentionManager(Transaction& transaction) : transaction_(transaction), random_(transaction.self) {}

ContentionManager::Spin ContentionManager::spinOrSleep(Record& record, uint64_t& value, bool isPatient) {
  Transaction& own = transaction_;
  auto isFree = [&] {
    value = record.word().load(std::memory_order_acquire);
    return ownerOf(value) == 0 || ownerOf(value) == own.self;
  };
  own.scheduler.step();
  if (isFree()) return Spin::Free;
  WaitEnd end = WaitEnd::Over;
  while (end == WaitEnd::Over && !own.scheduler.spinUntil(own.scheduler.tuning.recordSpins, isFree)) {
    if (own.hasPriority()) {
      end = sleepWithPriority(record);
    } else {
      Wait edge{.remedy = Remedy::RollBack, .endsIfIrrevocable = true};
      end = isPatient && ownerOf(value) != own.runtime.priority.irrevocable ? waitForOwner(record, edge)
                                                                            : WaitEnd::TimedOut;
    }
  }
  if (end != WaitEnd::Over && end != WaitEnd::Granted) {
    lose(record, end == WaitEnd::Deadlock ? AbortReason::AbstractLock : AbortReason::Contention);
    return Spin::RolledBack;
  }
  own.host.noteConflict(record, false);
  return end == WaitEnd::Granted ? Spin::Granted : Spin::Free;
}

// An attempt with priority acquires all that it touches, so no record is ever granted to this.
bool ContentionManager::awaitFree(Record& record, uint64_t& value, bool isPatient) {
  return spinOrSleep(record, value, isPatient) == Spin::Free;
}

Acquisition ContentionManager::acquire(Record& record) {
  for (uint64_t value = 0;;) {
    Spin spin = spinOrSleep(record, value, false);
    if (spin != Spin::Free) return spin == Spin::Granted ? Acquisition::Taken : Acquisition::RolledBack;
    if (ownerOf(value) != 0) return Acquisition::AlreadyOwned;
    transaction_.scheduler.step();
    if (record.word().compare_exchange_strong(value, value | transaction_.self)) return Acquisition::Taken;
  }
}

// A doomed attempt must not wait for a record that no real one would want: its owner may be waiting for this thread.
Outcome ContentionManager::lose(Record record, AbortReason reason) {
  Transaction& own = transaction_;
  own.host.noteConflict(record, true);
  const bool isOwned = record.owner() != 0 && !own.owns(record);
  obstacle_ = isOwned && own.algorithm->firstStaleRead() == nullptr ? record : Record{nullptr};
  obstacleMayVanish_ = own.openCalls.exist;
  own.abort(reason);
  return Outcome::RolledBack;
}

// Another's private object can be reached only by a doomed attempt, or through the host.
bool ContentionManager::checkBirthMark(Object* object) {
  const uint64_t record = recordOf(object).load(std::memory_order_relaxed);
  return !transaction_.runtime.tagRegions.isPrivateToAnyone(record) || transaction_.isPrivate(object) ||
         transaction_.validate();
}

WaitEnd ContentionManager::wait(Wait& wait, const std::function<void()>& afterEntering) {
  Transaction& own = transaction_;
  own.runtime.waits.enter(own, wait);
  if (afterEntering && wait.end == WaitEnd::Pending) afterEntering();
  bool mayGoOn = true;
  while (mayGoOn && wait.end == WaitEnd::Pending && (wait.deadline == kNever || own.scheduler.now() < wait.deadline)) {
    mayGoOn = own.host.park(wait.reason, wait.deadline);
  }
  const WaitEnd end = own.runtime.waits.leave(wait, WaitEnd::TimedOut);
  if (!mayGoOn && end == WaitEnd::Granted) {
    own.releaseRecord(*wait.record, versionOf(wait.record->word().load()));
    own.wakeWaiters();
  }
  if (end == WaitEnd::Deadlock && wait.remedy == Remedy::LeaveQueue) leaveQueue();
  return mayGoOn ? end : WaitEnd::Stopped;
}

WaitEnd ContentionManager::waitForOwner(Record& record, Wait& wait, const std::function<void()>& afterEntering) {
  const OwnerId rival = record.owner();
  if (rival == 0 || rival == transaction_.self) return WaitEnd::Over;
  awaited_ = record;
  const std::atomic<OwnerId>& irrevocable = transaction_.runtime.priority.irrevocable;
  wait.reason = sched::Reason::Record;
  wait.rival = rival;
  wait.record = &awaited_;
  wait.isOver = [&] { return awaited_.owner() != rival || (wait.endsIfIrrevocable && irrevocable == rival); };
  // An id that no thread has stands for a commit in progress, and those are announced.
  const bool isThread = rival <= Epochs::kMostIds;
  const WaitEnd end = isThread                     ? this->wait(wait, afterEntering)
                      : awaitWriters(transaction_) ? WaitEnd::Over
                                                   : WaitEnd::Stopped;
  record.holder = std::exchange(awaited_.holder, nullptr);
  wait.isOver = nullptr;
  return end;
}

bool ContentionManager::awaitTurn(bool hasLost) {
  Transaction& own = transaction_;
  mustGiveWay_ = false;
  if (!own.host.safepoint()) return false;
  if (isStandingBack() && own.suspended.isEmpty()) return standBack();
  if (own.history.losses >= kLossesBeforePriority) wantPriority();
  const bool hadPriority = own.hasPriority();
  if (own.history.wantsPriority && !seekPriority()) return false;
  if (own.hasPriority() && !hadPriority) obstacle_ = {nullptr};
  if (hasLost && !own.hasPriority()) backOff();
  const bool mayGoOn = obstacle_.holder == nullptr || mustGiveWay_ || awaitObstacle();
  obstacle_ = {nullptr};
  if (own.hasPriority()) own.runtime.gate.open();
  return mayGoOn;
}

void ContentionManager::backOff() {
  sched::Scheduler& scheduler = transaction_.scheduler;
  const unsigned longest =
      std::min(4U << std::min(transaction_.history.losses, 16U), scheduler.tuning.longestBackOffSpins);
  for (uint32_t spins = random_.below(longest); spins > 0; spins--) scheduler.relax();
}

// Compensations may have changed what the next attempt will want, and a child must not keep its parent waiting. Those
// two try again after a while.
bool ContentionManager::awaitObstacle() {
  Transaction& own = transaction_;
  const sched::Tuning& tuning = own.scheduler.tuning;
  if (own.scheduler.spinUntil(tuning.recordSpins, [this] { return obstacle_.owner() == 0; })) return true;
  const bool isBounded = obstacleMayVanish_ || own.suspended.isTopYielding();
  Wait edge{.deadline = isBounded ? own.scheduler.now() + tuning.patience : kNever};
  Record record = std::exchange(obstacle_, {nullptr});
  return waitBetweenAttempts(edge, [&] { return waitForOwner(record, edge); }) != WaitEnd::Stopped;
}

// The attempt holds nothing now, but the thread may: a place in the queue for priority, and suspended attempts.
WaitEnd ContentionManager::waitBetweenAttempts(Wait& wait, const std::function<WaitEnd()>& sleep) {
  Transaction& own = transaction_;
  if (!own.suspended.isEmpty() && canGiveWay()) wait.remedy = Remedy::RollBack;
  wait.canLeaveQueue = isMerelyQueued();
  wait.canReleaseRecords = own.suspended.canReleaseRecords();
  const WaitEnd end = sleep();
  if (end != WaitEnd::Deadlock) return end;
  if (wait.remedy == Remedy::ReleaseRecords) own.suspended.releaseRecords(AbortReason::Contention);
  mustGiveWay_ = wait.remedy == Remedy::RollBack;
  return end;
}

void ContentionManager::visitRoots(gc::RootVisitor& visitor) {
  visitor.visit(awaited_.holder);
  visitor.visit(obstacle_.holder);
}

}  // namespace tamp::stm
