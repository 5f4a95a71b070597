// Privatization safety for stores made in place.
//
// A doomed transaction may still store to, or roll back, an object that another has just unlinked. So a writer
// announces itself before its first acquisition and validates just after it. One that announces after the unlinking
// fails that validation before its first store. The thread that wants the object therefore waits only for the writers
// announced now, each until it ends or proves itself valid afresh.
//
// A buffering algorithm announces its commits, which may still be writing back. One that keeps versions announces all
// its attempts, which may be reading the past and so would never notice a plain store.
#pragma once

#include <atomic>
#include <functional>
#include <mutex>
#include <optional>
#include <vector>

#include "stm/host.h"
#include "stm/record.h"

namespace tamp::stm {

// Its value is written only by its own thread. Odd while announced; compiled code announces by setting the low bit.
class alignas(64) Epoch {
  static constexpr uint64_t kValidation = 2;
  static constexpr uint64_t kSafeDistance = 2 * kValidation;  // The first validation may have begun too early.

 public:
  static constexpr uint64_t kRetirement = kSafeDistance + 1;
  void announce() { set(get() | 1); }
  void noteValidation() { set(get() + kValidation); }
  void retire() {
    if (isAnnounced(get())) set(get() + kRetirement);
  }

  uint64_t get() const { return value_.load(std::memory_order_acquire); }
  static bool isAnnounced(uint64_t epoch) { return (epoch & 1) != 0; }
  bool isSafeSince(uint64_t epoch) const { return get() - epoch >= kSafeDistance; }

 private:
  void set(uint64_t value) { value_.store(value, std::memory_order_release); }

  std::atomic<uint64_t> value_;

 public:
  // If the algorithm keeps versions: no later than that of the announced attempt.
  std::atomic<uint64_t> snapshot;
  // If an open child uses this epoch: the id under which its thread owns records.
  std::atomic<OwnerId> lentTo;
  // Who has waited for a record of this thread's, or for its priority: the id of a thread that cannot give way, or this
  // for one that will in the end.
  static constexpr OwnerId kMerePriority = kOwnerMask;
  std::atomic<OwnerId> holdsUp;
  // Plain code has waited long for one of this thread's records, to use a volatile.
  std::atomic<bool> holdsUpPlainCode;
};

// Gives each thread its owner id and its epoch.
class Writers {
 public:
  static constexpr size_t kMaxThreads = kOwnerMask - 1;  // The last id is for algorithms to give a meaning.

  // Empty if all ids are taken.
  std::optional<OwnerId> join();
  void leave(OwnerId id);

  Epoch& epochOf(OwnerId id) const { return epochs_[id]; }

  // Takes the owner of any record, which need not be a thread.
  void notePlainWaitFor(OwnerId owner) const {
    if (owner != 0 && owner <= kMaxThreads) epochs_[owner].holdsUpPlainCode = true;
  }

  // False if the thread must stop. It returns early once `isPointless`, if that is given, says so.
  bool awaitAnnounced(OwnerId self, Host& host, const std::function<bool()>& isPointless = {}) const;

  // The earliest time that an attempt can be reading at, now or later.
  uint64_t oldestSnapshot(const std::atomic<uint64_t>& clock) const;
  size_t highestId() const { return highestId_.load(std::memory_order_acquire); }

 private:
  ZeroedArray<Epoch> epochs_{kMaxThreads + 1};
  std::atomic<size_t> highestId_ = 0;
  std::mutex mutex_;
  std::vector<OwnerId> freeIds_;
};

}  // namespace tamp::stm
