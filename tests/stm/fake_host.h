// A host for transactions that a test interleaves by hand. No other thread runs, so a wait without a deadline fails.
#pragma once

#include <functional>

#include "stm/host.h"

namespace tamp::stm {

struct FakeHost final : Host {
  bool park(sched::Reason /*reason*/, Time deadline) override { return deadline != kNever; }
  Disturbance parkInRetry(Time deadline) override {
    return deadline == Time::min() ? Disturbance::None : whileAsleep();
  }
  void unpark() override { wakeUps++; }
  void requestPoll() override {}
  bool safepoint() override { return true; }
  bool withWorldStopped(const std::function<void()>& action) override {
    action();
    return true;
  }
  bool holdsMonitor(Object* /*object*/) override { return false; }
  void releaseMonitors(size_t /*depth*/, Release /*why*/) override {}
  void tendSuspended() override {}

  std::function<Disturbance()> whileAsleep = [] { return Disturbance::BlockedForever; };
  int wakeUps = 0;
};

}  // namespace tamp::stm
