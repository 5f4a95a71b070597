// What the STM needs from the thread that runs a transaction. Only slow paths use it.
#pragma once

#include <functional>

#include "sched/scheduler.h"
#include "stm/record.h"

namespace tamp::stm {

using sched::Duration;
using sched::kNever;
using sched::Time;

// Why a retry's sleep must end although nothing that it read has changed.
enum class Disturbance : uint8_t { None, Interrupted, BlockedForever, Stopping };

// Why an attempt lets go of the monitors that it has entered.
enum class Release : uint8_t { Commit, Rollback, Sleep };

class Host {
 public:
  virtual ~Host() = default;

  // Sleeps until unpark or the deadline, or for no reason. Objects may move. False if the thread must stop.
  virtual bool park(sched::Reason reason, Time deadline) = 0;
  // The same for a retry, which more things can end. With Time::min() it only asks whether any does.
  virtual Disturbance parkInRetry(Time deadline) = 0;
  // From any thread. If the host is not parked, its next park returns at once.
  virtual void unpark() = 0;
  // From any thread. Makes the host's code call the runtime at its next poll.
  virtual void requestPoll() = 0;

  // Lets a waiting collection run. False if the thread must stop.
  virtual bool safepoint() = 0;
  // Runs the action while no other thread runs. False if another thread stopped the world first.
  virtual bool withWorldStopped(const std::function<void()>& action) = 0;

  // From any thread, while this one waits in the WaitGraph.
  virtual bool holdsMonitor(Object* object) = 0;
  // Those of the attempt at that depth of suspension, before its records go.
  virtual void releaseMonitors(size_t depth, Release why) = 0;

  // Another thread waits for this one's suspended writers, and has stopped the world: see OpenStack::tend.
  virtual void tendSuspended() = 0;

  // The attempt has met another transaction on this record, and has waited for it or is about to roll back.
  virtual void noteConflict(Record /*record*/, bool /*isLost*/) {}
};

}  // namespace tamp::stm
