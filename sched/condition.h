// A condition variable and a mutex that wait through a Scheduler. They are for the runtime's own bookkeeping, and know
// nothing of collections or stops: a Java thread must count as blocked while it waits here.
#pragma once

#include <mutex>

#include "sched/scheduler.h"

namespace tamp::sched {

// The caller holds the same mutex for both operations.
class Condition {
 public:
  Condition(Scheduler& scheduler, Reason reason) : scheduler_(scheduler), reason_(reason) {}

  // Returns whether the condition holds, which it may not if the deadline has passed.
  template <class Predicate>
  bool wait(std::unique_lock<std::mutex>& lock, Predicate holds, Time deadline = kNever) {
    while (!holds()) {
      if (deadline != kNever && scheduler_.now() >= deadline) return false;
      waitOnce(lock, deadline);
    }
    return true;
  }

  void notifyOne();
  void notifyAll();

 private:
  // Lives on its thread's stack, so that waiting needs no memory.
  struct Waiter {
    Parker parker;
    Waiter* previous = this;
    Waiter* next = this;

    void unlink();
  };

  void waitOnce(std::unique_lock<std::mutex>& lock, Time deadline);

  Scheduler& scheduler_;
  Reason reason_;
  Waiter ring_;  // Stands between the last waiter and the first.
};

// One that may be held across steps and waits.
class Mutex {
 public:
  Mutex(Scheduler& scheduler, Reason reason) : released_(scheduler, reason) {}

  void lock();
  void unlock();

 private:
  std::mutex mutex_;
  Condition released_;
  bool isHeld_ = false;
};

}  // namespace tamp::sched
