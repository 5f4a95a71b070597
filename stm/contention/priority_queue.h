// The right to run without losing, which one transaction has at a time. It goes in order of asking, so every
// transaction that keeps losing gets its turn. A thread that must wait for it does so in the WaitGraph.
#pragma once

#include <atomic>
#include <mutex>

#include "stm/record.h"

namespace tamp::stm {

class PriorityQueue {
 public:
  void join(OwnerId id);
  void leave(OwnerId id);

  // For a thread that is in the queue: the one just ahead of it, or zero if it is first and may take priority.
  OwnerId ahead(OwnerId id) const { return places_[id].ahead; }
  bool isEmpty() const { return last_ == 0; }

  // The thread whose transaction is irrevocable, or zero.
  std::atomic<OwnerId> irrevocable = 0;

 private:
  struct Place {
    std::atomic<OwnerId> ahead;
    OwnerId behind;
  };

  std::mutex mutex_;
  std::atomic<OwnerId> last_ = 0;
  ZeroedArray<Place> places_{kOwnerMask + 1};
};

}  // namespace tamp::stm
