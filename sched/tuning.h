// How long the runtime spins, backs off and keeps patience. No program's result depends on any of these: when one runs
// out, a thread only goes to sleep, or an attempt that can be undone is tried again. The real scheduler chooses them
// for speed, and the controlled one so that short runs reach every path.
#pragma once

#include <chrono>
#include <cstdint>

namespace tamp::sched {

using Duration = std::chrono::nanoseconds;

struct Tuning {
  // Rounds of Scheduler::relax, before a thread goes to sleep or rolls back.
  unsigned recordSpins;
  unsigned quiescenceSpins;
  unsigned abstractLockSpins;
  unsigned monitorSpins;
  unsigned gateSpins;
  unsigned spinsBeforeStealing;  // A record from a commit of `wstm`.
  unsigned longestBackOffSpins;

  // A speculating attempt polls the runtime once in this many loop iterations and calls.
  int32_t fuel;
  // Code that burns this much while others wait for it is taken to be spinning on one of them.
  int64_t holdUpFuel;
  // So is an irrevocable block that reads a volatile, or enters a monitor, this often.
  int64_t spinningReads;

  // How long an attempt that holds something waits for a rival before it rolls back to try again.
  Duration patience;
  Duration patienceWithPriority;

  // A retry that no record can wake looks again after half as long as it has waited, within these bounds.
  Duration shortestBlindSleep;
  Duration longestBlindSleep;

  // The solo gate. A thread that finds it taken twice within `frequentMeeting` stays away for a turn.
  Duration frequentMeeting;
  Duration turn;
  Duration gatePatience;  // Then the gate opens, and after as long again its holder must roll back.
  Duration trial;
  Duration shortestSteadyPeriod;
  Duration longestSteadyPeriod;
  int32_t attemptsBetweenDecisions;

  // Between two stops of threads that are to end.
  Duration stopInterval;
};

}  // namespace tamp::sched
