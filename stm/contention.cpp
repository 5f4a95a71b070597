// Getting every transaction through: randomized exponential back-off, and then priority.
//
// A transaction with priority acquires what it reads as well as what it writes, and waits for records for as long as
// it takes, while its rivals time out. So it cannot be doomed, and an irrevocable transaction is simply one that has
// priority and has promised not to retry.
//
// It also keeps plain code from the volatiles that it has read, and may be spinning until that stores to one. So after
// a while it rolls back and stands back for as long again. The while doubles each time, which lets both get through in
// time proportional to what they need.
#include <immintrin.h>

#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

constexpr unsigned kLossesBeforeYielding = 4;
constexpr unsigned kLossesBeforePriority = 10;
constexpr std::chrono::milliseconds kFirstQueueWait{20};
constexpr unsigned kTriesInQueue = 7;
constexpr size_t kFewReads = 256;
constexpr size_t kMostReadsChecked = size_t{1} << 20;
constexpr size_t kChecksOfAnyLength = 64;

Clock::duration longestHoldUp(unsigned timesStoodBack) {
  constexpr std::chrono::milliseconds kFirst{200};
  return kFirst * (int64_t{1} << timesStoodBack);
}

}  // namespace

bool Transaction::hasHeldUpPlainCodeTooLong() {
  if (!isActive() || cannotGiveWay() || openChildren.areAll) return false;
  if (!runtime.writers.epochOf(static_cast<OwnerId>(self)).holdsUpPlainCode) return false;
  const Deadline now = Clock::now();
  holdsUpPlainCodeSince_ = std::min(holdsUpPlainCodeSince_, now);
  return now - holdsUpPlainCodeSince_ > longestHoldUp(timesStoodBack_);
}

bool Transaction::standBack() {
  yieldPriority();
  const Deadline end = Clock::now() + longestHoldUp(timesStoodBack_++);
  while (Clock::now() < end) {
    if (!host.park(end)) return false;
  }
  return true;
}

bool Transaction::backOff() {
  if (depth_ == 0 && std::exchange(isStandingBack_, false)) return standBack();
  if (losses_ >= kLossesBeforePriority) {
    wantPriority();
    return host.pause(0);
  }
  for (uint32_t spins = random_.below(4U << losses_); spins > 0; spins--) _mm_pause();
  // By now the winner is probably waiting for a core.
  return host.pause(losses_ < kLossesBeforeYielding ? 0 : kYieldingRound);
}

void Transaction::setPriority(bool has) {
  if (has && !hasPriority_) {
    runtime.writers.epochOf(static_cast<OwnerId>(self)).holdsUpPlainCode = false;
    holdsUpPlainCodeSince_ = kNever;
  }
  hasPriority_ = has;
  bool diverts = has || runtime.options.abortStressSeed.has_value();
  reads.divertAppends(diverts);
  writes.divertAppends(diverts);
  buffer.entries.divertAppends(diverts);
}

// The holder may be waiting for this very thread, over data that they do not share. So one that has merely been losing
// tries again a few times without priority, and keeps its place meanwhile.
bool Transaction::seekPriority() {
  const bool cannotDoWithout = lastAbort_ == AbortReason::Irrevocable;
  if (depth_ == 0) {
    const unsigned tries = losses_ - std::min(losses_, kLossesBeforePriority);
    const bool waitsForGood = cannotDoWithout || tries >= kTriesInQueue;
    isQueued_ =
        runtime.priority.await(claimant(), waitsForGood ? kNever : Clock::now() + kFirstQueueWait * (1 << tries));
    if (!isQueued_) return false;
  }
  setPriority(runtime.priority.tryAcquire(claimant()));
  if (!hasPriority_ && cannotDoWithout) reportHoldUp(runtime.priority.holder());
  return true;
}

void Transaction::leaveQueue() {
  if (!hasPriority_ && std::exchange(isQueued_, false)) runtime.priority.release(claimant());
}

void Transaction::yieldPriority() {
  if (depth_ == 0) leaveQueue();
  if (!hasPriority_ || inheritsPriority()) return;
  isQueued_ = false;
  if (std::exchange(isIrrevocable_, false)) runtime.irrevocableOwner = 0;
  setPriority(false);
  runtime.priority.release(claimant());
}

// If it cannot be had at once, the attempt rolls back and the next starts with it.
bool Transaction::takePriority() {
  wantPriority();
  bool canSwitch = !traits.buffers || (reads.isEmpty() && buffer.isEmpty());
  bool hadPriority = hasPriority_;
  if (!hadPriority && canSwitch && runtime.priority.tryAcquire(claimant())) setPriority(true);
  if (!hadPriority && (!hasPriority_ || !lockReadSet())) {
    abort(AbortReason::Irrevocable);
    return false;
  }
  epoch->retire();
  return true;
}

bool Transaction::ensureConsistent() {
  if (hasPriority_ || reads.isEmpty() || traits.keepsVersions) return true;
  return mayCheckAgain() && (hasPriority_ || validate());
}

// Priority keeps even readers out, so it is not taken for checks whose cost a constant bounds.
bool Transaction::mayCheckAgain() {
  if (reads.size() <= kFewReads) return true;
  readsChecked_ += reads.size();
  needsFullCommit |= !traits.buffers;  // The inline commit would not reset the count.
  if (readsChecked_ <= kMostReadsChecked + kChecksOfAnyLength * reads.size()) return true;
  readsChecked_ = 0;
  dropDuplicateReads();
  return reads.size() <= kFewReads || takePriority();
}

bool Transaction::becomeIrrevocable() {
  if (!takePriority()) return false;
  isIrrevocable_ = true;
  runtime.irrevocableOwner = static_cast<OwnerId>(self);
  return true;
}

bool Transaction::lockReadSet() {
  return nullptr == reads.find([this](const ReadEntry& entry) {
    uint64_t record = entry.record;
    if (writes.isChunkFull() && !writes.grow()) return true;
    if (!recordOf(entry.holder).compare_exchange_strong(record, record | self)) return record != (entry.record | self);
    writes.append(entry.holder);
    return false;
  });
}

}  // namespace tamp::stm
