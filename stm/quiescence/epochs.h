// Says which transactions could still store to an object that has just been privatized.
//
// A doomed transaction may still store to, or roll back, an object that another has just unlinked. So a writer
// announces itself before its first acquisition and validates just after it. One that announces after the unlinking
// fails that validation before its first store. The thread that wants the object therefore waits only for the writers
// announced now, each until it ends or proves itself valid afresh: see stm/quiescence/quiescence.h.
//
// A buffering algorithm announces its commits, which may still be writing back. One that keeps versions announces all
// its attempts, which may be reading the past and so would never notice a plain store.
#pragma once

#include <atomic>
#include <bit>
#include <mutex>
#include <optional>

#include "stm/record.h"

namespace tamp::stm {

// A counter that is odd while its attempt is announced. Only its own thread writes it, unless the world is stopped.
// Compiled code announces by setting the low bit.
class alignas(64) Epoch {
  static constexpr uint64_t kValidation = 2;
  static constexpr uint64_t kSafeDistance = 2 * kValidation;  // The first validation may have begun too early.

 public:
  static constexpr uint64_t kRetirement = kSafeDistance + 1;
  void announce() { set(get() | 1); }
  void noteValidation() { set(get() + kValidation); }
  void retire() {
    if (isAnnounced()) set(get() + kRetirement);
  }

  uint64_t get() const { return value_.load(std::memory_order_acquire); }
  static bool isAnnounced(uint64_t epoch) { return (epoch & 1) != 0; }
  bool isAnnounced() const { return isAnnounced(get()); }
  bool isSafeSince(uint64_t epoch) const { return get() - epoch >= kSafeDistance; }

 private:
  void set(uint64_t value) { value_.store(value, std::memory_order_release); }

  std::atomic<uint64_t> value_;

 public:
  // If the algorithm keeps versions: no later than that of the announced attempt.
  std::atomic<uint64_t> snapshot;
  // The id of the thread that uses it. A thread has one epoch for each depth of suspension.
  std::atomic<OwnerId> thread;
  // Its attempt cannot validate itself now, so whoever waits for it must.
  std::atomic<bool> isSuspended;
  // While the id is free: the next free one, and where the id's last user stopped in its region of birth tags.
  OwnerId nextFree;
  uint64_t nextBirthTag;
};

// Gives out ids, each with its epoch.
class Epochs {
 public:
  static constexpr size_t kMostIds = kOwnerMask - 1;  // The last id is for algorithms to give a meaning.

  // Empty if all ids are taken.
  std::optional<OwnerId> takeId();
  void giveBack(OwnerId id);

  Epoch& operator[](OwnerId id) const { return epochs_[id]; }
  size_t highestId() const { return highestId_.load(std::memory_order_acquire); }

  // An id is dormant while its thread sleeps unannounced. Scans skip it, so idle threads cost the busy ones nothing.
  void markAwake(OwnerId id) { awake_[id / 64] |= uint64_t{1} << id % 64; }
  void markDormant(OwnerId id) { awake_[id / 64] &= ~(uint64_t{1} << id % 64); }

  // Calls `action` with each announced epoch and its value, until that returns false. Returns whether none did.
  template <class Action>
  bool forEachAnnounced(Action action) const {
    for (size_t word = 0, last = highestId() / 64; word <= last; word++) {
      for (uint64_t bits = awake_[word].load(); bits != 0; bits &= bits - 1) {
        Epoch& epoch = epochs_[word * 64 + std::countr_zero(bits)];
        if (uint64_t value = epoch.get(); Epoch::isAnnounced(value) && !action(epoch, value)) return false;
      }
    }
    return true;
  }

 private:
  ZeroedArray<Epoch> epochs_{kMostIds + 1};
  ZeroedArray<std::atomic<uint64_t>> awake_{kMostIds / 64 + 1};
  std::atomic<size_t> highestId_ = 0;
  std::mutex mutex_;
  OwnerId firstFree_ = 0;
};

}  // namespace tamp::stm
