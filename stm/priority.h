// The right to run without losing, which one transaction holds at a time. It is granted in order of asking, so every
// transaction that keeps losing gets its turn.
#pragma once

#include <deque>
#include <mutex>

#include "stm/host.h"
#include "stm/record.h"

namespace tamp::stm {

class Priority {
 public:
  struct Claimant {
    Host* host;
    OwnerId id;
    bool operator==(const Claimant&) const = default;
  };

  // Also true for one whose place in the queue has come to the front.
  bool tryAcquire(Claimant claimant);

  // Joins the queue, or keeps the place that it has, and waits for its turn. False if the thread must stop.
  bool await(Claimant claimant, Deadline deadline);

  // Also withdraws a request that has not been granted.
  void release(Claimant claimant);

  // Zero if there is none.
  OwnerId holder();

 private:
  std::mutex mutex_;
  std::deque<Claimant> queue_;  // The holder first.
};

}  // namespace tamp::stm
