// Transaction records ("Compiler and Runtime Support for Efficient Software Transactional Memory", section 3).
//
// The paper's record holds a version or an owner. Ours holds both, `version << 16 | owner`, so validating a record that
// the transaction has since come to own takes no search of the write set.
//
// A record is always named by its holder, the object in which it lies. A static field is an object of its own outside
// the heap, and a word record poses as one, so the logs have a single kind of entry.
#pragma once

#include <atomic>
#include <cstdint>

#include "gc/object.h"
#include "stm/zeroed_array.h"

namespace tamp::stm {

using gc::Object;
using OwnerId = uint16_t;

inline constexpr uint64_t kOwnerMask = 0xffff;

inline std::atomic_ref<uint64_t> recordOf(Object* holder) { return std::atomic_ref(holder->record); }

// Set in the header of an object that a transaction made, until the first release: see stm/attempt/birth_tags.h.
inline constexpr uint64_t kBirthMark = uint64_t{1} << 63;
inline constexpr uint64_t kTick = kOwnerMask + 1;  // One version, or one step of a clock.

constexpr OwnerId ownerOf(uint64_t record) { return static_cast<OwnerId>(record); }
constexpr uint64_t versionOf(uint64_t record) { return record & ~kOwnerMask; }
constexpr uint64_t nextVersion(uint64_t record) { return ((record | kOwnerMask) + 1) & ~kBirthMark; }

// One that need not be in its holder's header.
struct Record {
  Object* holder;
  uint64_t offset = offsetof(Object, record);

  std::atomic_ref<uint64_t> word() const { return std::atomic_ref(holder->at<uint64_t>(offset)); }
  OwnerId owner() const { return ownerOf(word().load(std::memory_order_acquire)); }
  bool operator==(const Record&) const = default;
};

// The records of word-granular types. They are found from the number in the header, never from an address, so that
// objects can move. Neighbouring elements get neighbouring records: scans stay in cache, and no two elements of an
// array that fits the table share one.
class WordRecords {
 public:
  static constexpr uint32_t kCount = 1U << 20;

  Object* holderFor(uint32_t hash, uint32_t word) const {
    return reinterpret_cast<Object*>(firstHolder() + ((hash + word) & (kCount - 1)) * sizeof(uint64_t));
  }
  uintptr_t firstHolder() const { return reinterpret_cast<uintptr_t>(&records_[0]); }
  bool contains(const Object* holder) const {
    return reinterpret_cast<uintptr_t>(holder) - firstHolder() < kCount * sizeof(uint64_t);
  }

 private:
  ZeroedArray<uint64_t> records_{kCount + 1};  // A holder starts one word before its record.
};

}  // namespace tamp::stm
