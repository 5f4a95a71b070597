// A host for transactions that a test interleaves by hand.
#pragma once

#include <functional>

#include "stm/host.h"

namespace tamp::stm {

struct FakeHost final : Host {
  bool pause(unsigned round) override { return round < 1000; }
  bool park(Deadline deadline) override { return deadline != kNever; }
  Disturbance parkInRetry(Deadline deadline) override {
    return deadline == Deadline::min() ? Disturbance::None : whileAsleep();
  }
  void beforeRelease(bool /*willSleep*/) override {}
  void afterRelease(bool /*willSleep*/) override {}
  void unpark() override { wakeUps++; }

  std::function<Disturbance()> whileAsleep = [] { return Disturbance::BlockedForever; };
  int wakeUps = 0;
};

}  // namespace tamp::stm
