// What the STM needs from the thread that runs a transaction. Only slow paths use it.
#pragma once

#include <chrono>
#include <cstdint>
#include "stm/record.h"

namespace tamp::stm {

using Clock = std::chrono::steady_clock;
using Deadline = Clock::time_point;
inline constexpr Deadline kNever = Deadline::max();

// Why a wait must end although what it waits for has not happened.
enum class Disturbance : uint8_t { None, Interrupted, BlockedForever, Stopping };

// From this round on, Host::pause naps. By the second, it has done so for about a tenth of a second.
inline constexpr unsigned kNappingRound = 1024;
inline constexpr unsigned kOverdueRound = 2048;

// True now and then, once the cause of a wait may be more than a busy owner.
constexpr bool hasWaitedLong(unsigned round) { return round > kNappingRound && round % 32 == 0; }

class Host {
 public:
  virtual ~Host() = default;

  // One round of a busy wait, more patient as `round` grows. Objects may move. False if the thread must stop.
  virtual bool pause(unsigned round) = 0;

  // Sleeps until unpark or the deadline, or for no reason. Objects may move. False if the thread must stop.
  virtual bool park(Deadline deadline) = 0;

  // The same for a retry, which more things can end.
  virtual Disturbance parkInRetry(Deadline deadline) = 0;

  // Around the release of its records by an attempt that has been undone, or that needed a full commit.
  virtual void beforeRelease(bool willSleep) = 0;
  virtual void afterRelease(bool willSleep) = 0;

  // The attempt has met another transaction on this record, and has waited for it or is about to roll back.
  virtual void noteConflict(Record /*record*/, bool /*isLost*/) {}

  // A wait for an announced writer has lasted, perhaps because that one is suspended and cannot validate itself.
  virtual void tendSuspendedWriters(bool /*isOverdue*/) {}

  // From any thread. If the host is not parked, its next park returns at once.
  virtual void unpark() = 0;
};

}  // namespace tamp::stm
