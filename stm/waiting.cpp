// The sleep of a retry. The paper spins; stm/sleepers.h says why sleeping here loses no wake-up.
#include <algorithm>

#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {

bool Transaction::retryFor(Clock::duration patience) {
  Clock::duration waited = firstWaitedAt_ == kNever ? Clock::duration::zero() : Clock::now() - firstWaitedAt_;
  if (waited >= patience) return true;
  patience_ = std::min(patience_, patience);
  needsFullCommit = true;
  retry();
  return false;
}

// The longer it has waited, the less often it looks.
void Transaction::sleepLightly() {
  constexpr Clock::duration kShortest = std::chrono::microseconds(100);
  constexpr Clock::duration kLongest = std::chrono::milliseconds(20);
  Clock::duration waited = firstWaitedAt_ == kNever ? Clock::duration::zero() : Clock::now() - firstWaitedAt_;
  patience_ = std::min(patience_, waited + std::clamp(waited / 2, kShortest, kLongest));
}

uint32_t Transaction::keyOf(Record record) {
  if (runtime.wordRecords.contains(record.holder))
    return static_cast<uint32_t>(reinterpret_cast<uintptr_t>(record.holder));
  return hashOf(record.holder) + static_cast<uint32_t>(record.offset);
}

void Transaction::wake(Record record) { runtime.sleepers.wake(keyOf(record)); }

Resumption Transaction::sleep() {
  yieldPriority();
  wantsPriority_ = false;
  losses_ = 0;
  needsFullCommit = true;
  if (firstWaitedAt_ == kNever) firstWaitedAt_ = Clock::now();
  Deadline deadline = patience_ < kNever - firstWaitedAt_ ? firstWaitedAt_ + patience_ : kNever;
  patience_ = Clock::duration::max();

  std::vector<Sleepers::Key> keys;
  for (const Watch& watch : waitSet_) keys.push_back(keyOf(watch.record));
  std::ranges::sort(keys);
  keys.erase(std::unique(keys.begin(), keys.end()), keys.end());

  auto hasChanged = [](const Watch& watch) { return watch.record.word().load() != watch.value; };
  runtime.sleepers.add(host, keys);
  // Asking the host first, with a deadline that has passed, lets it end even a retry that never gets to sleep.
  Disturbance disturbance = host.parkInRetry(Deadline::min());
  while (disturbance == Disturbance::None && std::ranges::none_of(waitSet_, hasChanged) &&
         (deadline == kNever || Clock::now() < deadline)) {
    disturbance = host.parkInRetry(deadline);
  }
  runtime.sleepers.remove(host, keys);
  waitSet_.clear();

  switch (disturbance) {
    case Disturbance::None: return Resumption::Restart;
    case Disturbance::Interrupted: return Resumption::Interrupted;
    case Disturbance::BlockedForever: return Resumption::BlockedForever;
    default: return Resumption::Stopping;
  }
}

}  // namespace tamp::stm
