// A scheduler that runs one thread at a time, in virtual time, and takes every choice from a seed. The same program and
// seed therefore give the same run, and many seeds explore many interleavings.
//
// Its threads are fibers on the native thread that made it, which counts as thread 0. Memory is sequentially
// consistent, so it finds faults of order, and not missing fences.
#pragma once

#include <string>
#include <vector>

#include "sched/random.h"
#include "sched/scheduler.h"

namespace tamp::sched {

class ControlledScheduler final : public Scheduler {
 public:
  struct Options {
    // A run that takes more steps is taken to be a livelock.
    uint64_t mostSteps = UINT64_MAX;
    // Lets a deadline pass now and then while other threads could run, as it does if those are slow.
    bool skipsAhead = true;
    // Is told of a deadlock or a livelock, with what each thread waits for. It must not return.
    std::function<void(const std::string& report)> onStuck;
  };

  explicit ControlledScheduler(Options options);
  ~ControlledScheduler() override;

  // Begins a run. Each seed also chooses how often threads switch, from nearly every step to hardly ever.
  void start(uint64_t seed);
  // Sums up this run's choices so far. Runs that interleave differently have different digests.
  uint64_t digest() const { return digest_; }
  uint64_t steps() const { return steps_; }

  Time now() override;
  Duration timeSince1970() override { return now().time_since_epoch(); }
  std::optional<ThreadHandle> spawn(size_t stackBytes, std::function<void()> body) override;
  void join(ThreadHandle thread) override;
  void yield() override;
  void noteWorldStopped(bool isStopped) override { isWorldStopped_ = isStopped; }

 private:
  struct Fiber;

  void sleep(Parker& parker, Reason reason, Time deadline) override;
  void rouse(Parker& /*parker*/) override {}
  void considerSwitching() override;

  static void runFiber(unsigned high, unsigned low);
  void countStep();
  bool canRun(const Fiber& fiber) const;
  bool skipToNextDeadline();
  Fiber* chooseAnother();
  void switchAway();
  void switchTo(Fiber& next);
  [[noreturn]] void reportStuck(std::string_view kind) const;

  Options options_;
  Random random_{0};
  uint32_t switchOdds_ = 1;
  uint64_t steps_ = 0;
  uint64_t digest_ = 0;
  Time now_;
  bool isWorldStopped_ = false;
  int spawnedCount_ = 0;
  std::vector<std::unique_ptr<Fiber>> fibers_;  // Those that have ended stay, for their stacks.
  Fiber* current_;
};

}  // namespace tamp::sched
