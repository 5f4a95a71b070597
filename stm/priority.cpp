#include "stm/priority.h"

namespace tamp::stm {

bool Priority::tryAcquire(Host& host) {
  std::scoped_lock lock(mutex_);
  if (!queue_.empty()) return false;
  queue_.push_back(&host);
  return true;
}

bool Priority::acquire(Host& host) {
  {
    std::scoped_lock lock(mutex_);
    queue_.push_back(&host);
  }
  while (!isHeldBy(host)) {
    if (!host.park(kNever)) {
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

bool Priority::isHeldBy(const Host& host) {
  std::scoped_lock lock(mutex_);
  return queue_.front() == &host;
}

}  // namespace tamp::stm
