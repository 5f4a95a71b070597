// The stores that a buffering attempt has yet to make: one entry for each location.
//
// A filter says which locations certainly have none, so compiled code reads those from memory and appends stores to
// them without looking. The rest are found by a search while the buffer is short, and then by an index that is built
// only as far as it is needed. Both go by objects' hashes, and so survive collections.
#pragma once

#include <array>
#include <vector>

#include "gc/heap.h"
#include "stm/attempt/log.h"
#include "stm/place.h"

namespace tamp::stm {

struct BufferEntry {
  Object* base;
  Location location;
  uint64_t value;
  Placement placement;
};

class WriteBuffer {
 public:
  static constexpr uint32_t kFilterBytes = 1024;

  // Compiled code works on these directly.
  Log<BufferEntry> entries;
  std::array<uint8_t, kFilterBytes> filter{};

  bool isEmpty() const { return entries.isEmpty(); }

  // It throws std::bad_alloc if there is no memory for the index.
  BufferEntry* find(const Object* base, Location location) {
    return filter[keyOf(base, location) % kFilterBytes] == 0 ? nullptr : search(base, location);
  }

  // There must be room in `entries`.
  void add(const BufferEntry& entry);

  // Removes the entries after `position`, newest first.
  template <class Action>
  void cutBackTo(BufferEntry* position, Action action) {
    entries.popTo(position, [&](const BufferEntry& entry) {
      unindex(entry);
      action(entry);
    });
    if (indexedCount_ == entries.size()) unindexed_ = entries.top;  // Between two chunks, a position has two names.
  }

  void clear();
  void visitRoots(gc::RootVisitor& visitor, uint64_t& movedCount);

 private:
  static uint32_t keyOf(const Object* base, Location location) { return base->hash + wordOf(location); }

  BufferEntry* search(const Object* base, Location location);
  BufferEntry*& slotFor(const Object* base, Location location);
  void extendIndex();
  void unindex(const BufferEntry& entry);

  std::vector<BufferEntry*> index_;  // Open addressing. Entries leave in the reverse of the order they came in.
  size_t indexedCount_ = 0;
  BufferEntry* unindexed_ = entries.bottom;
  bool hasStrayMarks_ = false;  // In the filter, for entries that have gone.
};

}  // namespace tamp::stm
