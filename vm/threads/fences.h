// A pair of fences of which one is nearly free. A thread passes the light one at each call to or from its host, where a
// real fence would be a third of the cost. Whoever needs to see that passes the heavy one, which interrupts every core.
#pragma once

#include <atomic>

namespace tamp::vm {

class Fences {
 public:
  // Unless it is worth it, and the kernel can, both are ordinary fences.
  explicit Fences(bool isWorthIt);

  // A store that later loads must not pass.
  void storeLightly(std::atomic<bool>& flag, bool value) const {
    if (isAsymmetric_) {
      flag.store(value, std::memory_order_release);
      std::atomic_signal_fence(std::memory_order_seq_cst);
    } else {
      flag = value;
    }
  }

  // After a sequentially consistent store.
  void passHeavily() const;

 private:
  bool isAsymmetric_;
};

}  // namespace tamp::vm
