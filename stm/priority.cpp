#include "stm/priority.h"

#include <algorithm>

namespace tamp::stm {

bool Priority::tryAcquire(Host& host) {
  std::scoped_lock lock(mutex_);
  if (queue_.empty()) queue_.push_back(&host);
  return queue_.front() == &host;
}

bool Priority::await(Host& host, Deadline deadline) {
  {
    std::scoped_lock lock(mutex_);
    if (std::ranges::find(queue_, &host) == queue_.end()) queue_.push_back(&host);
  }
  while (!tryAcquire(host) && Clock::now() < deadline) {
    if (!host.park(deadline)) {
      release(host);
      return false;
    }
  }
  return true;
}

void Priority::release(Host& host) {
  std::scoped_lock lock(mutex_);
  std::erase(queue_, &host);
  if (!queue_.empty()) queue_.front()->unpark();
}

}  // namespace tamp::stm
