#include "stm/hybrid/router.h"

#include <algorithm>

namespace tamp::stm {
namespace {

constexpr int kMostTries = 3;
constexpr int kHighestPenalty = 4096;

bool mayPass(HardwareAbort reason) {
  using enum HardwareAbort;
  return reason == Conflict || reason == Spurious || reason == Owned || reason == Safepoint || reason == Uncompiled;
}

}  // namespace

uint32_t HardwareStatus::of(HardwareAbort reason) {
  switch (reason) {
    case HardwareAbort::Conflict: return kConflict | kMayRetry;
    case HardwareAbort::Capacity: return kCapacity;
    case HardwareAbort::Spurious: return 0;
    default: return kExplicit | static_cast<uint32_t>(reason) << kCodeShift;
  }
}

HardwareAbort HardwareStatus::reasonOf(uint32_t status) {
  if ((status & kExplicit) != 0)
    return std::min(static_cast<HardwareAbort>(status >> kCodeShift), HardwareAbort::Runtime);
  if ((status & kCapacity) != 0) return HardwareAbort::Capacity;
  return (status & kConflict) != 0 ? HardwareAbort::Conflict : HardwareAbort::Spurious;
}

bool Router::noteAbort(int route, HardwareAbort reason) {
  Route& counters = routes[route];
  if (mayPass(reason) && ++counters.failures < kMostTries) return true;
  counters = {.softwareRuns = counters.penalty,
              .penalty = static_cast<uint16_t>(std::clamp(2 * counters.penalty, 1, kHighestPenalty))};
  return false;
}

}  // namespace tamp::stm
