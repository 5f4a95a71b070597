#include "stm/contention/priority_queue.h"

namespace tamp::stm {

void PriorityQueue::join(OwnerId id) {
  std::scoped_lock lock(mutex_);
  places_[id].ahead = last_.load();
  places_[id].behind = 0;
  if (last_ != 0) places_[last_].behind = id;
  last_ = id;
}

void PriorityQueue::leave(OwnerId id) {
  std::scoped_lock lock(mutex_);
  const OwnerId ahead = places_[id].ahead;
  const OwnerId behind = places_[id].behind;
  if (ahead != 0) places_[ahead].behind = behind;
  (behind != 0 ? places_[behind].ahead : last_) = ahead;
}

}  // namespace tamp::stm
