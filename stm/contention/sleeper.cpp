#include "stm/contention/sleeper.h"

#include <algorithm>

#include "stm/fault.h"
#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {

Sleeper::Sleeper(Transaction& transaction) : transaction_(transaction), member_{.host = transaction.host} {}

// Others make a member the leader only while it is in its seat, which is within sleepUntil.
void Sleeper::passLead() {
  if (member_.isLeader.load(std::memory_order_relaxed)) transaction_.runtime.sleepers.passLead(member_);
}

Duration Sleeper::timeWaited() const {
  const Time first = transaction_.history.firstSleptAt;
  return first == kNever ? Duration::zero() : transaction_.scheduler.now() - first;
}

void Sleeper::limitBlindSleep() {
  const sched::Tuning& tuning = transaction_.scheduler.tuning;
  const Duration waited = timeWaited();
  Duration& limit = transaction_.history.timeLimit;
  limit = std::min(limit, waited + std::clamp(waited / 2, tuning.shortestBlindSleep, tuning.longestBlindSleep));
}

Time Sleeper::takeDeadline() {
  History& history = transaction_.history;
  if (history.firstSleptAt == kNever) history.firstSleptAt = transaction_.scheduler.now();
  const Duration limit = std::exchange(history.timeLimit, Duration::max());
  return limit < kNever - history.firstSleptAt ? history.firstSleptAt + limit : kNever;
}

std::vector<RecordKey> Sleeper::findKeys() const {
  std::vector<RecordKey> keys;
  for (const Watch& watch : transaction_.watches) keys.push_back(transaction_.keyOf(watch.record));
  std::ranges::sort(keys);
  keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
  return keys;
}

uint64_t Sleeper::hashOf(const std::vector<RecordKey>& keys) const {
  uint64_t hash = inputs.block;
  auto add = [&](uint64_t part) { hash = (hash + part) * 0x9e3779b97f4a7c15U + 1; };
  std::ranges::for_each(keys, add);
  std::ranges::for_each(inputs.numbers, add);
  for (Object* reference : inputs.references) add(reference == nullptr ? 0 : transaction_.hashOf(reference));
  return hash;
}

Disturbance Sleeper::sleep() {
  Transaction& own = transaction_;
  struct Asleep {
    explicit Asleep(Sleeper& owner) : sleeper(owner) { sleeper.transaction_.runtime.sleepers.noteAsleep(); }
    ~Asleep() {
      sleeper.transaction_.runtime.sleepers.noteAwake();
      sleeper.transaction_.watches.clear();
      sleeper.inputs = {};
    }
    Asleep(const Asleep&) = delete;
    Asleep& operator=(const Asleep&) = delete;
    Sleeper& sleeper;
  } asleep(*this);
  own.contention.yieldPriority();
  own.history.wantsPriority = false;
  own.history.losses = 0;
  const Time deadline = takeDeadline();
  if (std::exchange(hasVaried_, false) || deadline != kNever) inputs = {};
  return sleepUntil(deadline);
}

// A thread that is woken for nothing of its own goes back to sleep without running its block.
Disturbance Sleeper::sleepUntil(Time deadline) {
  Transaction& own = transaction_;
  const std::vector<RecordKey> keys = findKeys();
  const uint64_t hash = hashOf(keys);
  auto hasChanged = [](const Watch& watch) { return watch.record.word().load() != watch.value; };
  auto isDue = [&] { return deadline != kNever && own.scheduler.now() >= deadline; };
  // Asking the host first lets it end even a retry that never gets to sleep.
  Disturbance disturbance = own.host.parkInRetry(Time::min());
  for (bool isOver = false; disturbance == Disturbance::None && !isOver;) {
    own.scheduler.step();
    own.runtime.sleepers.add(member_, inputs, keys, hash);
    own.scheduler.step();
    isOver = !TAMP_PLANTED(SleepsWithoutLooking) && std::ranges::any_of(own.watches, hasChanged);
    while (!isOver && disturbance == Disturbance::None && !member_.isLeader) {
      disturbance = own.host.parkInRetry(deadline);
      isOver = isDue() || std::ranges::any_of(own.watches, hasChanged);
    }
    own.runtime.sleepers.remove(member_, isOver);
  }
  return disturbance;
}

}  // namespace tamp::stm
