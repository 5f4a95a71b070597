#include "stm/writers.h"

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

bool Writers::awaitAnnounced(OwnerId self, Host& host) const {
  size_t highestId = highestId_.load(std::memory_order_acquire);
  for (size_t id = 1; id <= highestId; id++) {
    uint64_t seen = epochs_[id].get();
    if (id == self || !Epoch::isAnnounced(seen)) continue;
    for (unsigned round = 0; !epochs_[id].isSafeSince(seen); round++) {
      if (!host.pause(round)) return false;
    }
  }
  return true;
}

}  // namespace tamp::stm
