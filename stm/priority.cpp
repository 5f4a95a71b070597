#include "stm/priority.h"

#include <algorithm>

namespace tamp::stm {

bool Priority::tryAcquire(Claimant claimant) {
  std::scoped_lock lock(mutex_);
  if (queue_.empty()) queue_.push_back(claimant);
  return queue_.front() == claimant;
}

bool Priority::await(Claimant claimant, Deadline deadline) {
  {
    std::scoped_lock lock(mutex_);
    if (std::ranges::find(queue_, claimant) == queue_.end()) queue_.push_back(claimant);
  }
  while (!tryAcquire(claimant) && Clock::now() < deadline) {
    if (!claimant.host->park(deadline)) {
      release(claimant);
      return false;
    }
  }
  return true;
}

void Priority::release(Claimant claimant) {
  std::scoped_lock lock(mutex_);
  std::erase(queue_, claimant);
  if (!queue_.empty()) queue_.front().host->unpark();
}

OwnerId Priority::holder() {
  std::scoped_lock lock(mutex_);
  return queue_.empty() ? 0 : queue_.front().id;
}

}  // namespace tamp::stm
