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

  // Joins the queue, or keeps the place that it has, and waits for its turn. False if the thread must stop.
  bool await(Host& host, Deadline deadline);

  // Also withdraws a request that has not been granted.
  void release(Host& host);

 private:
  std::mutex mutex_;
  std::deque<Host*> queue_;  // The holder first.
};

}  // namespace tamp::stm
