#include "stm/writers.h"
#include <algorithm>

namespace tamp::stm {

std::optional<OwnerId> Writers::join() {
  std::scoped_lock lock(mutex_);
  if (freeIds_.empty() && highestId_ == kMaxThreads) return std::nullopt;
  if (freeIds_.empty()) return static_cast<OwnerId>(++highestId_);
  OwnerId id = freeIds_.back();
  freeIds_.pop_back();
  return id;
}

void Writers::leave(OwnerId id) {
  std::scoped_lock lock(mutex_);
  freeIds_.push_back(id);
}

// An attempt announces itself before it reads the clock, so one that is missed here reads a later time.
uint64_t Writers::oldestSnapshot(const std::atomic<uint64_t>& clock) const {
  uint64_t oldest = clock.load();
  for (size_t id = 1; id <= highestId(); id++) {
    if (Epoch::isAnnounced(epochs_[id].get())) oldest = std::min(oldest, epochs_[id].snapshot.load());
  }
  return oldest;
}

bool Writers::awaitAnnounced(OwnerId self, Host& host, const std::function<bool()>& isPointless) const {
  for (size_t id = 1, last = highestId(); id <= last; id++) {
    uint64_t seen = epochs_[id].get();
    if (id == self || !Epoch::isAnnounced(seen) || epochs_[id].lentTo == self) continue;
    for (Round round; !epochs_[id].isSafeSince(seen); round.advance()) {
      if (isPointless && isPointless()) return true;
      if (hasWaitedLong(round)) host.tendSuspendedWriters(round > kOverdueRound);
      if (!host.pause(round)) return false;
    }
  }
  return true;
}

}  // namespace tamp::stm
