// The clock that the threads of a clocked algorithm share. Compiled code reads it at the start of each attempt.
#pragma once

#include <atomic>

#include "stm/algorithms/algorithm.h"

namespace tamp::stm {

class VersionClock : public SharedState {
 public:
  alignas(64) std::atomic<uint64_t> now = 0;
};

}  // namespace tamp::stm
