// Tells, from one word of its header, whether an object was made by the running attempt, and in which of its blocks.
//
// A new object's record starts as a birth tag: a version with kBirthMark set that no other block has used. Such an
// object is *private* until the attempt ends or publishes. Barriers skip private objects, so temporaries cost no log
// entries and are not kept alive, and a rollback leaves what its block made as it is. Nothing has to be done to the
// objects afterwards: to everyone else, a tag is an ordinary version.
//
// Only a doomed transaction can reach another's private object, through a link that is not committed. It may read it,
// but must not store to it. So each thread takes its tags from a region of its own, whose `privateFrom` writers can
// see.
#pragma once

#include <atomic>

#include "stm/check.h"
#include "stm/record.h"

namespace tamp::stm {

class TagRegions {
 public:
  static constexpr int kCountBits = 17;
  static constexpr int kShift = 63 - kCountBits;  // A tag's region is in the bits between these and the mark.

  struct alignas(64) Region {
    std::atomic<uint64_t> privateFrom;
    std::atomic<uint64_t> attemptFrom;
  };

  // The first tag of a region that no one has had. Using them all up would take 10^14 transactions that allocate.
  uint64_t take() {
    uint64_t number = taken_++;
    TAMP_CHECK(number < kCount);
    return kBirthMark | number << kShift;
  }

  Region& regionOf(uint64_t tag) const { return regions_[(tag & ~kBirthMark) >> kShift]; }
  bool isPrivateToAnyone(uint64_t record) const {
    return (record & kBirthMark) != 0 && record >= regionOf(record).privateFrom.load(std::memory_order_acquire);
  }

  // Whether the attempt that gave the tag has ended.
  bool isDead(uint64_t tag) const { return tag < regionOf(tag).attemptFrom.load(std::memory_order_acquire); }

 private:
  static constexpr uint64_t kCount = uint64_t{1} << kCountBits;

  ZeroedArray<Region> regions_{kCount};
  std::atomic<uint64_t> taken_ = 0;
};

// One thread's, at one depth of suspension. Compiled code works on the fields directly.
struct BirthTags {
  // A record is a tag from `first` on if `record - first` has no bit at or above this. It bounds the tags of an
  // attempt.
  static constexpr int kWindowBits = TagRegions::kShift - 3;

  static bool isFrom(uint64_t first, uint64_t record) { return (record - first) >> kWindowBits == 0; }
  static bool wasMadeSince(uint64_t first, Object* object) {
    return isFrom(first, recordOf(object).load(std::memory_order_relaxed));
  }

  // For a new object. Blocks that make none use up no tag.
  uint64_t use() {
    next = current + kTick;
    return current;
  }

  // All that has been made so far stops being private.
  void publish() {
    current = privateFrom = unloggedFrom = next;
    region->privateFrom.store(next, std::memory_order_release);
  }

  void endAttempt() {
    if (next == attemptFrom) return;
    publish();
    region->attemptFrom.store(attemptFrom = next, std::memory_order_release);
  }

  // All that has been made so far counts as old afterwards.
  void moveTo(uint64_t tag, const TagRegions& regions) {
    if (region != nullptr) endAttempt();
    region = &regions.regionOf(tag);
    attemptFrom = next = tag;
    publish();
  }

  // These two must be asked at least once in kMostUnchecked objects.
  static constexpr uint64_t kMostUnchecked = 1 << 20;
  bool isRegionNearlyUsed() const { return (next & kRegionMask) >= kRegionMask + 1 - (uint64_t{3} << kWindowBits); }
  bool isWindowUsed() const { return !isFrom(attemptFrom, next + kMostUnchecked * kTick); }

  uint64_t current = 0;       // What an object gets now.
  uint64_t next = 0;          // The first that no object has.
  uint64_t attemptFrom = 0;   // The attempt made the objects from this tag on.
  uint64_t privateFrom = 0;   // From this one on they need no opens,
  uint64_t unloggedFrom = 0;  // and from this one no undo entries either, as the innermost block made them.
  TagRegions::Region* region = nullptr;

 private:
  static constexpr uint64_t kRegionMask = (uint64_t{1} << TagRegions::kShift) - 1;
};

}  // namespace tamp::stm
