// Getting every transaction through: randomized exponential back-off, and then priority.
//
// A transaction with priority acquires what it reads as well as what it writes, and waits for records for as long as
// it takes, while its rivals time out. So it cannot be doomed, and an irrevocable transaction is simply one that has
// priority and has promised not to retry.
#include <immintrin.h>

#include "stm/eager/transaction.h"
#include "stm/runtime.h"

namespace tamp::stm {
namespace {

constexpr unsigned kLossesBeforeYielding = 4;
constexpr unsigned kLossesBeforePriority = 10;
constexpr unsigned kYieldingRound = 256;
constexpr size_t kMostReadsChecked = size_t{1} << 20;
constexpr size_t kChecksOfAnyLength = 64;

}  // namespace

bool Transaction::backOff() {
  if (losses_ >= kLossesBeforePriority) {
    wantPriority();
    return host_.pause(0);
  }
  for (uint32_t spins = random_.below(4U << losses_); spins > 0; spins--) _mm_pause();
  // By now the winner is probably waiting for a core.
  return host_.pause(losses_ < kLossesBeforeYielding ? 0 : kYieldingRound);
}

void Transaction::setPriority(bool has) {
  hasPriority_ = has;
  bool diverts = has || runtime_.options.abortStressSeed.has_value();
  reads.divertAppends(diverts);
  writes.divertAppends(diverts);
}

void Transaction::yieldPriority() {
  if (!hasPriority_) return;
  if (std::exchange(isIrrevocable_, false)) runtime_.irrevocableOwner = 0;
  setPriority(false);
  runtime_.priority.release(host_);
}

// If it cannot be had at once, the attempt rolls back and the next starts with it.
bool Transaction::takePriority() {
  wantPriority();
  if (hasPriority_) return true;
  if (runtime_.priority.tryAcquire(host_)) setPriority(true);
  if (!hasPriority_ || !lockReadSet()) {
    abort(AbortReason::Irrevocable);
    return false;
  }
  epoch->retire();
  return true;
}

bool Transaction::ensureConsistent() {
  if (hasPriority_ || reads.isEmpty()) return true;
  readsChecked_ += reads.size();
  needsFullCommit = true;  // The quick commit would not reset the count.
  return readsChecked_ > kMostReadsChecked + kChecksOfAnyLength * reads.size() ? takePriority() : validate();
}

bool Transaction::becomeIrrevocable() {
  if (!takePriority()) return false;
  isIrrevocable_ = true;
  runtime_.irrevocableOwner = static_cast<OwnerId>(self);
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
