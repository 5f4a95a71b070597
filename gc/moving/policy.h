// Every decision about sizes and timing, as plain arithmetic. The old space and the nursery's window together never
// exceed the cap, and the old space has address space for the whole cap, so a promotion cannot fail.
#pragma once

#include <chrono>
#include "gc/heap.h"
#include "gc/moving/memory.h"

namespace tamp::gc {

class Policy {
 public:
  static constexpr size_t kLargestNursery = 64 * kMiB;

  explicit Policy(const HeapOptions& options);

  // A large object is born old, since copying it would cost more than it saves.
  bool isLarge(size_t bytes) const { return bytes >= largeSize_; }

  // Whether the old space may grow to `oldBytes` with no collection.
  bool admitsLarge(size_t oldBytes, size_t windowBytes) const;

  // Whether so little room would be left that the program would do little but collect.
  bool isExhaustedBy(size_t liveBytes) const;

  bool wantsFullCollection(size_t oldBytes) const;

  // The old space's size at which the next full collection is due.
  size_t threshold() const { return threshold_; }

  size_t windowSize(size_t oldBytes) const;

  void noteMinorCollection(size_t allocatedBytes, size_t survivingBytes, std::chrono::nanoseconds pause);
  void noteFullCollection(size_t liveBytes);

 private:
  size_t thresholdFor(size_t liveBytes) const;
  size_t stressWindowSize(size_t oldBytes) const;

  size_t capacity_;
  bool stress_;
  std::chrono::nanoseconds pauseBudget_;
  size_t largeSize_;
  size_t nurserySize_;
  size_t threshold_;
  size_t liveBytes_ = 0;  // As of the last full collection.
  size_t minorCollections_ = 0;
  size_t minorCollectionsSinceFull_ = 0;
};

}  // namespace tamp::gc
