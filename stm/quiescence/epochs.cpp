#include "stm/quiescence/epochs.h"

#include <utility>

namespace tamp::stm {

std::optional<OwnerId> Epochs::takeId() {
  std::scoped_lock lock(mutex_);
  if (firstFree_ == 0 && highestId_ == kMostIds) return std::nullopt;
  auto id =
      firstFree_ == 0 ? static_cast<OwnerId>(++highestId_) : std::exchange(firstFree_, epochs_[firstFree_].nextFree);
  markAwake(id);
  return id;
}

void Epochs::giveBack(OwnerId id) {
  std::scoped_lock lock(mutex_);
  markDormant(id);
  epochs_[id].nextFree = std::exchange(firstFree_, id);
}

}  // namespace tamp::stm
