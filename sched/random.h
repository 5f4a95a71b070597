// Cheap per-thread random numbers, for back-off, injected faults and schedules.
#pragma once

#include <cstdint>

namespace tamp::sched {

class Random {
 public:
  explicit Random(uint64_t seed) : state_(seed) {}

  uint32_t below(uint32_t bound) {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return (state_ >> 32) * bound >> 32;
  }

 private:
  uint64_t state_;
};

}  // namespace tamp::sched
