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

// Host::pause spins, then yields, and then naps. By the last of these it has napped for about a tenth of a second.
inline constexpr unsigned kYieldingRound = 128;
inline constexpr unsigned kNappingRound = 1024;
inline constexpr unsigned kOverdueRound = 2048;

// Counts the rounds of a wait that takes action once it has lasted. On a busy core each yield costs a time slice, so
// the clock cuts those rounds short.
class Round {
 public:
  static constexpr std::chrono::milliseconds kLongestYielding{10};

  operator unsigned() const { return count_; }

  void advance() {
    if (++count_ < kYieldingRound || count_ >= kNappingRound) return;
    if (count_ == kYieldingRound)
      endOfYielding_ = Clock::now() + kLongestYielding;
    else if (Clock::now() >= endOfYielding_)
      count_ = kNappingRound;
  }

 private:
  unsigned count_ = 0;
  Deadline endOfYielding_;
};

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
