// The one place where a thread sleeps. Every wait in the VM is a loop around park that checks its own condition, so
// one permit serves them all and a needless wake-up does no harm.
#pragma once

#include <atomic>

#include "stm/host.h"

namespace tamp::vm {

class Parker {
 public:
  // Takes the permit if there is one. Otherwise returns false, and `wait` must follow.
  bool takePermitOrPrepare(bool hasDeadline);
  void wait(stm::Deadline deadline);

  // Returns whether this ended a wait that had no deadline.
  bool unpark();

  bool isParkedForGood() const { return state_.load() == kParkedForGood; }

 private:
  enum : uint32_t { kEmpty, kPermit, kParkedForAWhile, kParkedForGood };

  std::atomic<uint32_t> state_ = kEmpty;
};

}  // namespace tamp::vm
