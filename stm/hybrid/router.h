// Chooses between hardware and software for each attempt: listings 6 and 7 of "Hybrid STM/HTM for Nested Transactions
// on OpenJDK". A block that fails in hardware runs in software for a while, twice as long each time.
//
// The paper shares a block's counters and damps them with thread-local ones. Here they are wholly the thread's, so
// routing writes no shared line; and a hardware commit resets the penalty too.
#pragma once

#include <array>
#include <cstdint>

#include "stm/statistics.h"

namespace tamp::stm {

// What xbegin leaves in eax (Intel SDM, volume 1, 16.3.5).
struct HardwareStatus {
  static constexpr uint32_t kStarted = ~0U;
  static constexpr uint32_t kExplicit = 1;
  static constexpr uint32_t kMayRetry = 2;
  static constexpr uint32_t kConflict = 4;
  static constexpr uint32_t kCapacity = 8;
  static constexpr int kCodeShift = 24;

  static uint32_t of(HardwareAbort reason);
  static HardwareAbort reasonOf(uint32_t status);
};

class Router {
 public:
  // Blocks beyond this many share their counters.
  static constexpr int kRoutes = 128;

  // Compiled code counts `softwareRuns` down, tries hardware once it is negative, and clears all at a hardware commit.
  struct Route {
    int32_t softwareRuns;
    uint16_t penalty;
    uint16_t failures;  // Of the present transaction.
  };
  std::array<Route, kRoutes> routes{};
  bool isSoftwareOnly = false;  // For an open child whose ancestors must hear what it writes.
  int32_t flattenedDepth = 0;   // How many open operations are running as part of the present hardware transaction.

  // Returns whether to try hardware again at once.
  bool noteAbort(int route, HardwareAbort reason);
};

}  // namespace tamp::stm
