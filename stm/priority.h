// The right to run without losing, which one transaction holds at a time. It is granted in order of asking, so every
// transaction that keeps losing gets its turn.
#pragma once

#include <deque>
#include <mutex>

#include "stm/host.h"

namespace tamp::stm {

class Priority {
 public:
  bool tryAcquire(Host& host);

  // False if the thread must stop.
  bool acquire(Host& host);

  // Also withdraws a request that has not been granted.
  void release(Host& host);

 private:
  bool isHeldBy(const Host& host);

  std::mutex mutex_;
  std::deque<Host*> queue_;  // The holder first.
};

}  // namespace tamp::stm
