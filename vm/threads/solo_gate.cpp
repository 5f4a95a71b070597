#include "vm/threads/solo_gate.h"

#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

using namespace std::chrono_literals;

constexpr unsigned kSpins = 64;
// Handing the gate over moves the program's data between caches. So a thread that finds it taken this often stays away
// for a while, and lets the holder run many transactions in a row.
constexpr auto kFrequent = 50us;
constexpr auto kNap = 400us;
constexpr int kMostNapsInOne = 16;  // A crowd naps longer, so that together they wake no more often than one.
// No one waits longer than this for the gate, or in a crowd up to eight times as long. After twice as long, the holder
// is made to roll back.
constexpr auto kPatience = 20ms;

constexpr auto kTrialLength = 1500us;
constexpr auto kShortestSteady = 4ms;
constexpr auto kLongestSteady = 128ms;
constexpr double kWorthSwitching = 1.1;

}  // namespace

bool SoloGate::changeState(State from, State to) {
  constexpr int kShift = 8 * kStateOffset;
  for (uint32_t word = word_.load(); word >> kShift == from;) {
    if (word_.compare_exchange_weak(word, (word & kHeld) | to << kShift)) return true;
  }
  return false;
}

bool SoloGate::tryTake(Thread& thread) {
  uint32_t free = 0;
  thread.transaction.isSolo =
      word_.load(std::memory_order_relaxed) == free && word_.compare_exchange_strong(free, kHeld);
  return thread.transaction.isSolo;
}

bool SoloGate::enter(Thread& thread) {
  thread.soloCountdown = kCountdown;
  if (thread.transaction.isActive()) return false;  // Plain code inside an irrevocable block.
  if (state() == kOpen) reconsider(thread, stm::Clock::now());
  for (;;) {
    if (state() != kOpen && (wait(thread) || thread.isUnwinding())) return thread.transaction.isSolo;
    if (!vm_.options.stm.usesOneLock || lockWhileOpen(thread)) return false;
  }
}

// False if the gate has shut meanwhile.
bool SoloGate::lockWhileOpen(Thread& thread) {
  thread.soloCountdown = 0;
  for (unsigned round = 0; state() == kOpen; round++) {
    if (const Thread* none = nullptr; holderWhileOpen_.compare_exchange_strong(none, &thread)) {
      return thread.transaction.needsFullCommit = true;
    }
    if (!thread.pause(round)) return true;
  }
  return false;
}

bool SoloGate::wait(Thread& thread) {
  stm::Deadline start = stm::Clock::now();
  bool spins = start - std::exchange(thread.lastWaitForGate, start) > kFrequent;
  for (stm::Deadline now = start;; now = thread.lastWaitForGate = stm::Clock::now()) {
    reconsider(thread, now);
    auto patience = kPatience * std::clamp(napperCount_.load() / 2, 1, kMostNapsInOne / 2);
    if (now - start > patience) open();
    if (now - start > 2 * patience && state() == kOpening && !vm_.options.stm.usesOneLock) evictHolder();
    for (unsigned round = 0; round < (spins || state() != kShut ? kSpins : 0); round++) {
      if (uint32_t left = kOpening << 8 * kStateOffset;
          word_ == left && word_.compare_exchange_strong(left, kOpen << 8 * kStateOffset)) {
        isImpatient_ = false;
      }
      if (state() == kOpen || tryTake(thread) || !thread.pause(round)) return thread.transaction.isSolo;
    }
    int nappers = std::min(++napperCount_, kMostNapsInOne);
    bool mayGoOn = thread.park(now + (state() == kShut ? kNap * nappers : kNap / 8));
    napperCount_--;
    if (!mayGoOn) return false;
    spins = true;
  }
}

void SoloGate::open() {
  if (!changeState(kShut, kOpening)) changeState(kDraining, kOpen);
}

void SoloGate::evictHolder() {
  if ((word_.load() & kHeld) == 0) return;
  open();
  isImpatient_ = true;
  vm_.threads.requestPolls();
}

// No safepoint lies between a look at the gate and the start of the block, so stopping the world finds exactly the
// transactions that are speculating. Solo stores change no record, and so could wake no sleeper.
void SoloGate::shut(Thread& thread) {
  vm_.threads.withWorldStopped(thread, [this] {
    if (state() != kOpen || !vm_.stm.sleepers.isEmpty() || draining_ != 0) return;
    vm_.threads.forEach([this](Thread& each) {
      if (!each.transaction.isActive()) return;
      each.transaction.needsFullCommit = each.isAwaitedByGate = true;
      draining_++;
    });
    changeState(kOpen, draining_ == 0 ? kShut : kDraining);
  });
}

void SoloGate::endAttempt(Thread& thread, bool willSleep) {
  if (std::exchange(thread.transaction.isSolo, false)) word_.fetch_and(~kHeld);
  if (holderWhileOpen_.load(std::memory_order_relaxed) == &thread) holderWhileOpen_ = nullptr;
  if (!std::exchange(thread.isAwaitedByGate, false)) return;
  if (willSleep) changeState(kDraining, kOpen);
  if (--draining_ == 0) changeState(kDraining, kShut);
}

bool SoloGate::giveUp(Thread& thread) {
  open();
  periodEnd_ = stm::Clock::now() + kShortestSteady;
  thread.transaction.abort(stm::AbortReason::Solo);
  return rolledBack(thread);
}

void SoloGate::holdOpen() {
  std::unique_lock lock(mutex_, std::try_to_lock);
  if (!lock || heldSince_) return;
  heldSince_ = stm::Clock::now();
  commitsWhenHeld_ = vm_.threads.commitCount();
  wasShutWhenHeld_ = state() == kShut || state() == kDraining;
  open();
}

void SoloGate::letGo(Thread& thread) {
  std::unique_lock lock(mutex_, std::try_to_lock);
  if (!lock || !heldSince_) return;
  if (wasShutWhenHeld_) shut(thread);
  stm::Clock::duration held = stm::Clock::now() - *std::exchange(heldSince_, std::nullopt);
  periodStart_ += held;
  periodEnd_ = periodEnd_.load() + held;
  commitsAtStart_ += vm_.threads.commitCount() - commitsWhenHeld_;
}

void SoloGate::startPeriod(stm::Deadline now, stm::Clock::duration length) {
  periodStart_ = now;
  periodEnd_ = now + length;
  commitsAtStart_ = vm_.threads.commitCount();
  wasOpenAtStart_ = state() == kOpen || state() == kOpening;
}

// Steady periods alternate with short trials of the other way. Each trial that loses makes the next one rarer.
void SoloGate::reconsider(Thread& thread, stm::Deadline now) {
  if (now < periodEnd_.load(std::memory_order_relaxed)) return;
  std::unique_lock lock(mutex_, std::try_to_lock);
  if (!lock || now < periodEnd_.load() || state() > kOpen || heldSince_) return;
  bool isOpen = state() == kOpen;
  if (vm_.options.stm.usesOneLock) {
    if (isOpen && vm_.stm.sleepers.isEmpty()) shut(thread);
    periodEnd_ = now + kShortestSteady;
    return;
  }
  double rate = static_cast<double>(vm_.threads.commitCount() - commitsAtStart_) /
                static_cast<double>((now - periodStart_).count());
  bool isMeasured = isOpen == wasOpenAtStart_ && now - periodStart_ < 2 * kLongestSteady;
  bool switches = isMeasured && (!isTrial_ || rate < rateBeforeTrial_ * kWorthSwitching);
  if (isTrial_ || !isMeasured) {
    steadyLength_ = switches ? std::min<stm::Clock::duration>(2 * steadyLength_, kLongestSteady) : kShortestSteady;
  }
  isTrial_ = isMeasured && !isTrial_;
  rateBeforeTrial_ = rate;
  if (switches && !isOpen) open();
  if (switches && isOpen && vm_.stm.sleepers.isEmpty()) shut(thread);
  startPeriod(stm::Clock::now(), isTrial_ ? kTrialLength : steadyLength_);
}

}  // namespace tamp::vm
