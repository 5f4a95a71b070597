// The contention manager's priority and irrevocability.
//
// Priority keeps plain code from the volatiles that the attempt has read, and it may be spinning until that stores to
// one. So after a while it rolls back and stands back for as long again. The while doubles each time, which lets both
// get through in time proportional to what they need.
#include "stm/check.h"
#include "stm/contention/manager.h"
#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

constexpr int kMostDoublings = 30;  // Years.

}  // namespace

void ContentionManager::wantPriority() {
  transaction_.history.wantsPriority = true;
  transaction_.work.add(Work::History);
}

void ContentionManager::joinQueue() {
  if (queuedAtDepth_ != kNotQueued) return;
  queuedAtDepth_ = transaction_.suspended.depth();
  transaction_.runtime.priority.join(transaction_.id());
}

void ContentionManager::leaveQueue() {
  if (std::exchange(queuedAtDepth_, kNotQueued) == kNotQueued) return;
  transaction_.runtime.priority.leave(transaction_.id());
  transaction_.wakeWaiters();
}

bool ContentionManager::isMerelyQueued() const { return queuedAtDepth_ != kNotQueued && !transaction_.hasPriority(); }

bool ContentionManager::isFirstInQueue() const {
  return queuedAtDepth_ != kNotQueued && transaction_.runtime.priority.ahead(transaction_.id()) == 0;
}

// The holder may be waiting for this very thread, over data that they do not share. So one that has merely been losing
// keeps its place and goes on trying without priority. Only one that cannot do without sleeps for it.
bool ContentionManager::seekPriority() {
  Transaction& own = transaction_;
  if (own.hasPriority()) return true;
  const PriorityQueue& queue = own.runtime.priority;
  joinQueue();
  while (own.rollback.reason == AbortReason::Irrevocable && !mustGiveWay_) {
    joinQueue();
    const OwnerId ahead = queue.ahead(own.id());
    if (ahead == 0) break;
    Wait edge{
        .reason = sched::Reason::Priority, .rival = ahead, .isOver = [&] { return queue.ahead(own.id()) != ahead; }};
    if (waitBetweenAttempts(edge, [&] { return wait(edge); }) == WaitEnd::Stopped) return false;
  }
  if (isFirstInQueue()) startPriority();
  return true;
}

void ContentionManager::startPriority() {
  transaction_.lifecycle.switchTo(Mode::Priority);
  holdUpFuel_ = 0;
  holdsUpSince_ = kNever;
  divertAppends();
}

void ContentionManager::divertAppends() {
  Transaction& own = transaction_;
  const bool diverts = own.hasPriority() || own.runtime.options.abortStressSeed.has_value();
  own.reads.divertAppends(diverts);
  own.writes.divertAppends(diverts);
  own.buffer.entries.divertAppends(diverts);
}

bool ContentionManager::takePriority() {
  Transaction& own = transaction_;
  wantPriority();
  if (!own.hasPriority()) {
    joinQueue();
    const bool canSwitch = isFirstInQueue() && (!own.traits.buffers || (own.reads.isEmpty() && own.buffer.isEmpty()));
    if (canSwitch) startPriority();
    if (!canSwitch || !lockReadSet()) {
      own.abort(AbortReason::Irrevocable);
      return false;
    }
    own.runtime.gate.open();
  }
  own.epoch->retire();
  own.wakeWaiters();
  return true;
}

bool ContentionManager::lockReadSet() {
  Transaction& own = transaction_;
  return nullptr == own.reads.find([&](const ReadEntry& entry) {
    uint64_t record = entry.record;
    own.scheduler.step();
    if (own.writes.isChunkFull()) {
      own.work.add(Work::LongLogs);
      if (!own.writes.grow()) return true;
    }
    if (!recordOf(entry.holder).compare_exchange_strong(record, record | own.self))
      return record != (entry.record | own.self);
    own.writes.append(entry.holder);
    return false;
  });
}

bool ContentionManager::becomeIrrevocable() {
  Transaction& own = transaction_;
  if (!takePriority()) return false;
  if (!own.isIrrevocable()) own.lifecycle.switchTo(Mode::Irrevocable);
  own.runtime.priority.irrevocable = own.id();
  own.wakeWaiters();  // What it has stored is now as good as committed.
  return true;
}

bool ContentionManager::canActIrrevocably() const {
  return transaction_.isIrrevocable() || transaction_.suspended.isTopIrrevocable();
}

void ContentionManager::adoptIrrevocability() {
  TAMP_CHECK(canActIrrevocably());
  if (!transaction_.isIrrevocable()) transaction_.lifecycle.switchTo(Mode::Irrevocable);
  transaction_.epoch->retire();
}

bool ContentionManager::canGiveWay() const {
  return transaction_.runtime.priority.irrevocable != transaction_.self && transaction_.suspended.allYield();
}

void ContentionManager::yieldPriority() {
  Transaction& own = transaction_;
  if (own.isIrrevocable() && own.inheritedMode != Mode::Irrevocable) {
    own.lifecycle.switchTo(Mode::Priority);
    if (!own.suspended.isAnyIrrevocable()) own.runtime.priority.irrevocable = 0;
  }
  if (own.hasPriority() && own.inheritedMode == Mode::Speculative) {
    own.lifecycle.switchTo(Mode::Speculative);
    divertAppends();
  }
  if (queuedAtDepth_ >= own.suspended.depth()) leaveQueue();
}

void ContentionManager::endTransaction() {
  yieldPriority();
  if (!transaction_.suspended.isEmpty()) return;
  obstacle_ = {nullptr};
  heldUpFor_ = {};
  timesStoodBack_ = 0;
}

bool ContentionManager::poll() {
  Transaction& own = transaction_;
  if (!canGiveWay() || own.openCalls.lackParent) return true;
  // Its turn has come in mid-attempt, and those behind it should not wait for the end of that.
  if (!own.hasPriority()) return queuedAtDepth_ != own.suspended.depth() || !isFirstInQueue() || takePriority();
  if (!own.runtime.waits.hasPlainWaiter(own)) return true;
  holdsUpSince_ = std::min(holdsUpSince_, own.scheduler.now());
  holdUpFuel_ += own.scheduler.tuning.fuel;
  if (holdUpFuel_ >> timesStoodBack_ < own.scheduler.tuning.holdUpFuel) return true;
  heldUpFor_ = own.scheduler.now() - holdsUpSince_;
  own.abort(AbortReason::Contention);
  return false;
}

// The owner may be waiting for plain code that this attempt holds up, so it stands back here as it does at a poll.
WaitEnd ContentionManager::sleepWithPriority(Record& record) {
  Transaction& own = transaction_;
  const Duration patience = own.scheduler.tuning.patienceWithPriority * (int64_t{1} << timesStoodBack_);
  const bool mayStandBack = canGiveWay() && !own.openCalls.lackParent;
  Wait edge{.remedy = canGiveWay() ? Remedy::RollBackWithPriority : Remedy::None,
            .deadline = mayStandBack ? own.scheduler.now() + patience : kNever,
            .claims = true};
  const WaitEnd end = waitForOwner(record, edge);
  if (end != WaitEnd::TimedOut) return end;
  if (!own.runtime.waits.hasPlainWaiter(own)) return WaitEnd::Over;
  heldUpFor_ = patience;
  return end;
}

bool ContentionManager::standBack() {
  Transaction& own = transaction_;
  yieldPriority();
  timesStoodBack_ = std::min(timesStoodBack_ + 1, kMostDoublings);
  for (const Time end = own.scheduler.now() + std::exchange(heldUpFor_, {}); own.scheduler.now() < end;) {
    if (!own.host.park(sched::Reason::BackOff, end)) return false;
  }
  return true;
}

}  // namespace tamp::stm
