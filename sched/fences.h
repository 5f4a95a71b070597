// A pair of fences of which one is nearly free. They suit a flag that one side checks all the time and the other sets
// seldom: a commit looks for waiters, and a call from the host looks for a collection. The frequent side passes the
// light fence. The rare side passes the heavy one, which interrupts every core that runs a thread of this process.
#pragma once

#include <atomic>

namespace tamp::sched {

class Fences {
 public:
  // Unless it is worth it, and the kernel can, both are ordinary fences.
  explicit Fences(bool isWorthIt);

  // If not, compiled code must emit a real fence in place of the light one.
  bool isLightFree() const { return isAsymmetric_; }

  // Between a store and a load that must not pass it.
  void passLightly() const {
    if (isAsymmetric_) {
      std::atomic_signal_fence(std::memory_order_seq_cst);
    } else {
      passFully();
    }
  }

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

  static void passFully() { __builtin_ia32_mfence(); }

 private:
  bool isAsymmetric_;
};

}  // namespace tamp::sched
