// Choosing whether the solo gate is open or shut.
#include <algorithm>

#include "stm/contention/solo_gate.h"
#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

constexpr double kWorthSwitching = 1.1;
constexpr int32_t kBlocksAfterOpenCall = 128;  // Speculating for these costs about as much as shutting the gate.

// Solo blocks ignore records, so they cannot run beside anything that relies on those between two attempts.
bool needsRecords(const Transaction& transaction) {
  return !transaction.suspended.isEmpty() || transaction.isRollingBack() || transaction.willSleep();
}

}  // namespace

// No safepoint lies between a look at the gate and the start of the block, so stopping the world finds exactly the
// transactions that are speculating.
void SoloGate::shut(Transaction& transaction) {
  auto mayShut = [this] {
    return state() == kOpen && runtime_.sleepers.isEmpty() && runtime_.priority.isEmpty() && drainingCount_ == 0;
  };
  if (!mayShut()) return;
  transaction.host.withWorldStopped([&] {
    bool isRefused = !mayShut();
    runtime_.waits.forEach([&](const Transaction& each) { isRefused |= needsRecords(each); });
    if (isRefused) return;
    runtime_.waits.forEach([this](Transaction& each) {
      if (!each.isActive()) return;
      each.work.add(Work::Gate);
      drainingCount_++;
    });
    wantsHolderOut_ = false;
    changeState(kOpen, drainingCount_ == 0 ? kShut : kDraining);
  });
}

void SoloGate::giveUp(Transaction& holder) {
  open();
  periodEnd_ = holder.scheduler.now() + holder.scheduler.tuning.shortestSteadyPeriod;
  holder.abort(AbortReason::Solo);
}

void SoloGate::noteOpenCall(Transaction& transaction) {
  if (transaction.isSolo()) {
    const bool isAlone =
        lastMeeting_.load() < transaction.scheduler.now() - transaction.scheduler.tuning.longestSteadyPeriod;
    borrower_ = isAlone ? transaction.id() : 0;
  }
  if (borrower_.load(std::memory_order_relaxed) == transaction.self) transaction.gateCountdown = kBlocksAfterOpenCall;
}

void SoloGate::holdOpen() {
  if (isDeciding_.exchange(true)) return;
  if (!heldOpenSince_) {
    heldOpenSince_ = runtime_.scheduler.now();
    commitsWhenHeldOpen_ = runtime_.waits.commitCount();
    wasShutWhenHeldOpen_ = state() == kShut || state() == kDraining;
    open();
  }
  isDeciding_ = false;
}

void SoloGate::letGo(Transaction& transaction) {
  if (isDeciding_.exchange(true)) return;
  if (heldOpenSince_) {
    if (wasShutWhenHeldOpen_) shut(transaction);
    const Duration held = runtime_.scheduler.now() - *std::exchange(heldOpenSince_, std::nullopt);
    periodStart_ += held;
    periodEnd_ = periodEnd_.load() + held;
    commitsAtStart_ += runtime_.waits.commitCount() - commitsWhenHeldOpen_;
  }
  isDeciding_ = false;
}

void SoloGate::reconsider(Transaction& transaction, Time now) {
  // After a rollback, it is here for the very block that needs the gate open.
  const bool isRestart = transaction.work.has(Work::History);
  const OwnerId borrower = borrower_.load(std::memory_order_relaxed) == 0 || isRestart ? 0 : borrower_.exchange(0);
  if (borrower != transaction.self && now < periodEnd_.load(std::memory_order_relaxed)) return;
  if (isDeciding_.exchange(true)) return;
  if (state() <= kOpen && !heldOpenSince_) {
    // With sleepers it must stay open, and counting commits would take time for each of them.
    if (borrower == transaction.self || transaction.traits.serializes || !runtime_.sleepers.isEmpty()) {
      shut(transaction);
      periodEnd_ = now + transaction.scheduler.tuning.shortestSteadyPeriod;
    } else if (now >= periodEnd_.load()) {
      endPeriod(transaction, now);
    }
  }
  isDeciding_ = false;
}

// Steady periods alternate with short trials of the other way. Each trial that loses makes the next one rarer.
void SoloGate::endPeriod(Transaction& transaction, Time now) {
  const sched::Tuning& tuning = transaction.scheduler.tuning;
  const bool isOpen = state() == kOpen;
  const double rate = static_cast<double>(runtime_.waits.commitCount() - commitsAtStart_) /
                      static_cast<double>((now - periodStart_).count());
  const bool isMeasured = isOpen == wasOpenAtStart_ && now - periodStart_ < 2 * tuning.longestSteadyPeriod;
  const bool switches = isMeasured && (!isTrial_ || rate < rateBeforeTrial_ * kWorthSwitching);
  if (isTrial_ || !isMeasured) {
    steadyLength_ = switches ? std::min(2 * steadyLength_, tuning.longestSteadyPeriod) : tuning.shortestSteadyPeriod;
  }
  isTrial_ = isMeasured && !isTrial_;
  rateBeforeTrial_ = rate;
  if (switches) isOpen ? shut(transaction) : open();

  periodStart_ = transaction.scheduler.now();
  periodEnd_ = periodStart_ + (isTrial_ ? tuning.trial : steadyLength_);
  commitsAtStart_ = runtime_.waits.commitCount();
  wasOpenAtStart_ = state() == kOpen || state() == kOpening;
}

}  // namespace tamp::stm
