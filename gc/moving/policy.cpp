#include "gc/moving/policy.h"

#include <algorithm>

namespace tamp::gc {
namespace {

constexpr size_t kUsualNursery = 4 * kMiB;  // Fits the caches.
constexpr size_t kSmallestNursery = 512 * kKiB;
constexpr size_t kFewSurvivors = 128 * kKiB;  // A long pause with so few is not the nursery's doing.
constexpr size_t kLargeObject = 256 * kKiB;
constexpr size_t kLeastOldGrowth = 16 * kMiB;

constexpr size_t kStressWindow = 4 * kKiB;
constexpr size_t kLargestStressWindow = 512 * kKiB;
constexpr size_t kStressCollectionsPerWidening = 2048;
constexpr size_t kStressTracingBudget = 64 * kKiB;  // Live bytes that each collection may trace, on average.

}  // namespace

Policy::Policy(const HeapOptions& options)
    : capacity_(options.capacity),
      stress_(options.stress),
      pauseBudget_(options.pauseBudget),
      largeSize_(std::min(kLargeObject, capacity_ / 16)),
      nurserySize_(kUsualNursery),
      threshold_(thresholdFor(0)) {}

bool Policy::admitsLarge(size_t oldBytes, size_t windowBytes) const {
  return !stress_ && oldBytes <= threshold_ && oldBytes + windowBytes <= capacity_;
}

bool Policy::isExhaustedBy(size_t liveBytes) const { return liveBytes > capacity_ - capacity_ / 32; }

bool Policy::wantsFullCollection(size_t oldBytes) const {
  if (oldBytes > threshold_) return true;
  return stress_ && minorCollectionsSinceFull_ * kStressTracingBudget >= liveBytes_;
}

// Half of what is free stays for large objects.
size_t Policy::windowSize(size_t oldBytes) const {
  return std::min(stress_ ? stressWindowSize(oldBytes) : nurserySize_, (capacity_ - oldBytes) / 2);
}

// Widens as a run grows long or a heap large, so that big programs still finish.
size_t Policy::stressWindowSize(size_t oldBytes) const {
  size_t forAge = kStressWindow * (1 + minorCollections_ / kStressCollectionsPerWidening);
  return std::min(std::max(forAge, oldBytes / 512), kLargestStressWindow);
}

// A larger nursery gives objects more time to die, at the price of cache misses and, if they do not, longer pauses.
void Policy::noteMinorCollection(size_t allocatedBytes, size_t survivingBytes, std::chrono::nanoseconds pause) {
  ++minorCollections_;
  ++minorCollectionsSinceFull_;
  if (allocatedBytes < nurserySize_ / 2) return;  // Cut short, so a poor sample.
  bool isTooLong = pause > pauseBudget_ && survivingBytes > kFewSurvivors;
  if (isTooLong || (survivingBytes < allocatedBytes / 128 && nurserySize_ > kUsualNursery)) {
    nurserySize_ = std::max(nurserySize_ / 2, kSmallestNursery);
  } else if (pause < pauseBudget_ / 3 && (survivingBytes > allocatedBytes / 16 || nurserySize_ < kUsualNursery)) {
    nurserySize_ = std::min(nurserySize_ * 2, kLargestNursery);
  }
}

void Policy::noteFullCollection(size_t liveBytes) {
  liveBytes_ = liveBytes;
  threshold_ = thresholdFor(liveBytes);
  minorCollectionsSinceFull_ = 0;
}

// Doubling keeps the cost of full collections linear in what is promoted. Near the cap each one is due after three
// quarters of the remaining room, so a program that only grows meets exhaustion within a few.
size_t Policy::thresholdFor(size_t liveBytes) const {
  return liveBytes + std::min(std::max({liveBytes, kLeastOldGrowth, nurserySize_}), (capacity_ - liveBytes) / 4 * 3);
}

}  // namespace tamp::gc
