// The runtime's only clock, and its only way to start a thread, to wait and to wake.
//
// The real scheduler leaves threads to the kernel. The controlled one runs one at a time, in virtual time, and may
// switch at each step. So code must not wait or take a step while it holds a std::mutex: see sched::Mutex.
#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <optional>
#include <string_view>

#include "sched/fences.h"
#include "sched/tuning.h"

namespace tamp::sched {

using Time = std::chrono::time_point<std::chrono::steady_clock, Duration>;
inline constexpr Time kNever = Time::max();

// What a thread can wait for.
// clang-format off
#define TAMP_WAIT_REASONS(X)                                        \
  X(Record,       "the owner of a record")                          \
  X(Quiescence,   "an announced writer")                            \
  X(Priority,     "its turn at priority")                           \
  X(AbstractLock, "an abstract lock")                               \
  X(Gate,         "the solo gate")                                  \
  X(BackOff,      "the end of a back-off")                          \
  X(Retry,        "a change to what its block read")                \
  X(Monitor,      "a monitor")                                      \
  X(Notification, "a notification")                                 \
  X(Sleep,        "the end of a sleep")                             \
  X(Permit,       "an unpark")                                      \
  X(Initializer,  "a class initializer")                            \
  X(Output,       "its turn to print")                              \
  X(WorldStop,    "the other threads to stop")                      \
  X(WorldRestart, "the world to restart")                           \
  X(ThreadsEnd,   "the program's threads to end")
// clang-format on

enum class Reason : uint8_t {
#define X(name, text) name,
  TAMP_WAIT_REASONS(X)
#undef X
};

inline constexpr std::string_view kReasonNames[] = {
#define X(name, text) text,
    TAMP_WAIT_REASONS(X)
#undef X
};

// Where one thread waits. A wake-up that comes first leaves a permit, which ends the next wait at once. Every wait is
// therefore a loop that checks its own condition, and a needless wake-up does no harm.
struct Parker {
  enum State : uint32_t { kEmpty, kPermit, kWaitingUntilDeadline, kWaitingWithoutDeadline };

  std::atomic<uint32_t> state = kEmpty;
};

class Scheduler {
 public:
  using ThreadHandle = uintptr_t;

  virtual ~Scheduler() = default;
  Scheduler(const Scheduler&) = delete;
  Scheduler& operator=(const Scheduler&) = delete;

  virtual Time now() = 0;
  virtual Duration timeSince1970() = 0;

  // Empty if the system has no room for another thread. Each must be joined, once its body is about to return.
  virtual std::optional<ThreadHandle> spawn(size_t stackBytes, std::function<void()> body) = 0;
  virtual void join(ThreadHandle thread) = 0;

  // `beforeSleeping` runs only if there is no permit, once a wake-up can no longer be missed.
  template <class Action>
  void wait(Parker& parker, Reason reason, Time deadline, Action beforeSleeping) {
    uint32_t empty = Parker::kEmpty;
    uint32_t waiting = deadline == kNever ? Parker::kWaitingWithoutDeadline : Parker::kWaitingUntilDeadline;
    if (parker.state.compare_exchange_strong(empty, waiting)) {
      beforeSleeping();
      sleep(parker, reason, deadline);
    }
    parker.state.exchange(Parker::kEmpty);
  }

  // Returns whether this ended a wait that had no deadline. It takes no step, so the caller may hold a mutex.
  bool wake(Parker& parker) {
    uint32_t before = parker.state.exchange(Parker::kPermit);
    if (before >= Parker::kWaitingUntilDeadline) rouse(parker);
    return before == Parker::kWaitingWithoutDeadline;
  }

  virtual void yield() = 0;

  // Marks a point of a protocol at which another thread's action could matter. Objects do not move there.
  void step() {
    if (isControlled) [[unlikely]]
      considerSwitching();
  }

  // One round of a short spin.
  void relax() { isControlled ? considerSwitching() : __builtin_ia32_pause(); }

  template <class Condition>
  bool spinUntil(unsigned rounds, Condition isOver) {
    for (; !isOver(); relax()) {
      if (rounds-- == 0) return false;
    }
    return true;
  }

  // While the world is stopped no other thread could get anywhere, so steps do not switch.
  virtual void noteWorldStopped(bool /*isStopped*/) {}

  const Tuning tuning;
  const Fences fences;
  // Compiled code has steps only if this is set.
  const bool isControlled;

 protected:
  Scheduler(const Tuning& chosen, Fences chosenFences, bool takesSteps)
      : tuning(chosen), fences(chosenFences), isControlled(takesSteps) {}

  // Until the parker has a permit, or the deadline has passed.
  virtual void sleep(Parker& parker, Reason reason, Time deadline) = 0;
  virtual void rouse(Parker& parker) = 0;
  virtual void considerSwitching() {}
};

// The kernel's threads and clocks.
std::unique_ptr<Scheduler> makeRealScheduler();

}  // namespace tamp::sched
