// Passing the solo gate.
#include "stm/contention/solo_gate.h"

#include <algorithm>

#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

constexpr int kMostTurnsAway = 16;  // A crowd stays away longer, so that together they wake no more often than one.

}  // namespace

bool SoloGate::changeState(State from, State to) {
  constexpr int kShift = 8 * kStateOffset;
  for (uint16_t word = word_.heldAndState.load(); word >> kShift == from;) {
    if (word_.heldAndState.compare_exchange_weak(word, (word & kHeld) | to << kShift)) return true;
  }
  return false;
}

bool SoloGate::tryToHold() {
  uint16_t free = 0;
  return word_.heldAndState.load(std::memory_order_relaxed) == free &&
         word_.heldAndState.compare_exchange_strong(free, kHeld);
}

// Takes the gate, or finds it open.
bool SoloGate::tryToPass(Transaction& transaction) {
  uint16_t left = kOpening << 8 * kStateOffset;
  if (word_.heldAndState == left && word_.heldAndState.compare_exchange_strong(left, kOpen << 8 * kStateOffset)) {
    wantsHolderOut_ = false;
    wakeSleeper();
  }
  if (state() == kOpen) return true;
  if (!tryToHold()) return false;
  transaction.lifecycle.switchTo(Mode::Solo);
  return true;
}

// A child runs as part of an attempt that has passed already. No safepoint may lie between passing and the block.
bool SoloGate::enter(Transaction& transaction) {
  if (transaction.suspended.isAnyUnfinished()) return true;
  // An algorithm that serializes must admit every block, so compiled code comes here each time.
  transaction.gateCountdown = transaction.traits.serializes ? 0 : transaction.scheduler.tuning.attemptsBetweenDecisions;
  if (state() == kOpen) reconsider(transaction, transaction.scheduler.now());
  for (;;) {
    transaction.scheduler.step();
    if (!tryToPass(transaction) && !wait(transaction)) return false;
    if (transaction.isSolo()) return true;
    if (!transaction.algorithm->admit()) return false;
    if (state() == kOpen) return true;
    transaction.algorithm->leave();
    transaction.wakeWaiters();
  }
}

// Handing the gate over moves the program's data between caches. So a thread that keeps finding it taken stays away
// for a turn, and lets the holder run many transactions in a row.
bool SoloGate::wait(Transaction& transaction) {
  sched::Scheduler& scheduler = transaction.scheduler;
  Time& lastMeeting = transaction.contention.lastMeetingAtGate;
  const Time now = scheduler.now();
  lastMeeting_.store(now, std::memory_order_relaxed);
  reconsider(transaction, now);
  if (state() == kShut && now - lastMeeting <= scheduler.tuning.frequentMeeting && !stayAway(transaction, now))
    return false;
  const bool hasPassed = scheduler.spinUntil(scheduler.tuning.gateSpins, [&] { return tryToPass(transaction); });
  const bool mayGoOn = hasPassed || waitInLine(transaction);
  lastMeeting = scheduler.now();
  return mayGoOn;
}

bool SoloGate::stayAway(Transaction& transaction, Time now) {
  const int turns = std::min(++awayCount_, kMostTurnsAway);
  const bool mayGoOn = transaction.host.park(sched::Reason::BackOff, now + transaction.scheduler.tuning.turn * turns);
  awayCount_--;
  if (mayGoOn) reconsider(transaction, transaction.scheduler.now());
  return mayGoOn;
}

bool SoloGate::waitInLine(Transaction& transaction) {
  Sleeper sleeper{.host = transaction.host};
  std::unique_lock lock(lineMutex_);
  sleeper.isFirst = first_ == nullptr;
  (first_ == nullptr ? first_ : last_->next) = &sleeper;
  last_ = &sleeper;
  lock.unlock();

  bool mayGoOn = true;
  while (mayGoOn && !sleeper.isFirst) mayGoOn = transaction.host.park(sched::Reason::Gate, kNever);
  mayGoOn = mayGoOn && waitAsFirst(transaction, sleeper);

  lock.lock();
  Sleeper* before = nullptr;
  for (Sleeper* each = first_; each != &sleeper; each = each->next) before = each;
  (before == nullptr ? first_ : before->next) = sleeper.next;
  if (last_ == &sleeper) last_ = before;
  if (before == nullptr) word_.hasSleeper = false;
  if (before == nullptr && first_ != nullptr) {
    first_->isFirst = true;
    first_->host.unpark();
  }
  if (sleeper.isGranted) transaction.lifecycle.switchTo(Mode::Solo);
  return mayGoOn;
}

// A holder that takes long may be waiting for this very thread. So the gate opens after a while, and after as long
// again the holder is made to speculate.
bool SoloGate::waitAsFirst(Transaction& transaction, Sleeper& sleeper) {
  sched::Scheduler& scheduler = transaction.scheduler;
  Time deadline = scheduler.now() + scheduler.tuning.gatePatience;
  for (bool hasSlept = false; !sleeper.isGranted; hasSlept = true) {
    if (scheduler.spinUntil(scheduler.tuning.gateSpins, [&] { return sleeper.isGranted || tryToPass(transaction); }))
      break;
    {
      std::scoped_lock lock(lineMutex_);
      sleeper.claims = hasSlept;
      word_.hasSleeper = true;
    }
    scheduler.fences.passHeavily();
    scheduler.step();
    if (sleeper.isGranted || tryToPass(transaction)) break;
    if (!transaction.host.park(sched::Reason::Gate, deadline)) return false;
    const Time now = scheduler.now();
    if (now < deadline || sleeper.isGranted) continue;
    state() == kOpening && !transaction.traits.serializes ? evictHolder() : open();
    deadline = now + scheduler.tuning.gatePatience;
  }
  return true;
}

void SoloGate::leave(Transaction& holder) {
  holder.lifecycle.switchTo(Mode::Speculative);
  holder.scheduler.step();
  word_.heldAndState.fetch_and(~kHeld);
  wakeSleeper();
}

// If another thread has got in meanwhile, the claim stands for its release.
void SoloGate::wakeSleeper() {
  if (!word_.hasSleeper) return;
  std::scoped_lock lock(lineMutex_);
  if (!word_.hasSleeper) return;
  if (first_->claims && !first_->isGranted && state() == kShut) {
    if (!tryToHold()) return;
    first_->isGranted = true;
  }
  word_.hasSleeper = false;
  first_->host.unpark();
}

// Solo stores change no record, and so could wake no sleeper.
void SoloGate::noteDrained(bool willSleep) {
  if (willSleep) changeState(kDraining, kOpen);
  if (--drainingCount_ == 0) changeState(kDraining, kShut);
  wakeSleeper();
}

void SoloGate::open() {
  while (state() == kShut || state() == kDraining) {
    if (changeState(kShut, kOpening) || changeState(kDraining, kOpen)) wakeSleeper();
  }
}

void SoloGate::evictHolder() {
  if (!isHeld()) return;
  open();
  wantsHolderOut_ = true;
  runtime_.waits.forEach([](Transaction& each) { each.host.requestPoll(); });
}

}  // namespace tamp::stm
