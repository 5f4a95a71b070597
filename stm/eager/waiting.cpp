// The sleep of a retry. The paper spins; stm/sleepers.h says why sleeping here loses no wake-up.
#include <algorithm>

#include "stm/eager/transaction.h"
#include "stm/runtime.h"

namespace tamp::stm {

bool Transaction::retryFor(Clock::duration patience) {
  Clock::duration waited = firstWaitedAt_ == kNever ? Clock::duration::zero() : Clock::now() - firstWaitedAt_;
  if (waited >= patience) return true;
  patience_ = std::min(patience_, patience);
  needsFullCommit = true;
  retry();
  return false;
}

uint32_t Transaction::sleepKey(Object* holder) const {
  if (runtime_.wordRecords.contains(holder)) return static_cast<uint32_t>(reinterpret_cast<uintptr_t>(holder));
  return std::atomic_ref(holder->hash).load();
}

uint32_t Transaction::keyOf(Object* holder) {
  return runtime_.wordRecords.contains(holder) ? sleepKey(holder) : hashOf(holder);
}

// The write set counts as read, since a read of what the transaction owns is not logged.
void Transaction::collectWaitSet() {
  reads.forEach([this](const ReadEntry& entry) {
    if (!owns(entry.holder)) waitSet_.push_back(entry);
  });
  writes.forEach([this](Object* holder) { waitSet_.push_back({holder, nextVersion(recordOf(holder).load())}); });
}

Resumption Transaction::sleep() {
  yieldPriority();
  wantsPriority_ = false;
  losses_ = 0;
  needsFullCommit = true;
  if (firstWaitedAt_ == kNever) firstWaitedAt_ = Clock::now();
  Deadline deadline = patience_ < kNever - firstWaitedAt_ ? firstWaitedAt_ + patience_ : kNever;
  patience_ = Clock::duration::max();

  std::vector<Sleepers::Key> keys;
  for (const ReadEntry& entry : waitSet_) keys.push_back(keyOf(entry.holder));
  std::ranges::sort(keys);
  keys.erase(std::unique(keys.begin(), keys.end()), keys.end());

  auto hasChanged = [](const ReadEntry& entry) { return recordOf(entry.holder).load() != entry.record; };
  runtime_.sleepers.add(host_, keys);
  // Asking the host first, with a deadline that has passed, lets it end even a retry that never gets to sleep.
  Disturbance disturbance = host_.parkInRetry(Deadline::min());
  while (disturbance == Disturbance::None && std::ranges::none_of(waitSet_, hasChanged) &&
         (deadline == kNever || Clock::now() < deadline)) {
    disturbance = host_.parkInRetry(deadline);
  }
  runtime_.sleepers.remove(host_, keys);
  waitSet_.clear();

  switch (disturbance) {
    case Disturbance::None: return Resumption::Restart;
    case Disturbance::Interrupted: return Resumption::Interrupted;
    case Disturbance::BlockedForever: return Resumption::BlockedForever;
    default: return Resumption::Stopping;
  }
}

}  // namespace tamp::stm
