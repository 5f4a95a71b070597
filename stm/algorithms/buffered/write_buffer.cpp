#include "stm/algorithms/buffered/write_buffer.h"

#include <bit>

namespace tamp::stm {
namespace {

constexpr size_t kMostSearched = 24;

bool isFor(const BufferEntry& entry, const Object* base, Location location) {
  return entry.base == base && entry.location == location;
}

}  // namespace

void WriteBuffer::add(const BufferEntry& entry) {
  filter[keyOf(entry.base, entry.location) % kFilterBytes] = 1;
  entries.append(entry);
}

BufferEntry* WriteBuffer::search(const Object* base, Location location) {
  if (entries.size() <= kMostSearched)
    return entries.find([&](const BufferEntry& entry) { return isFor(entry, base, location); });
  extendIndex();
  return slotFor(base, location);
}

// Runs of eight neighbours stay together, so that a scan of an array misses the cache once for each.
BufferEntry*& WriteBuffer::slotFor(const Object* base, Location location) {
  uint64_t key = keyOf(base, location);
  for (size_t slot = ((key / 8 * 0x9e3779b97f4a7c15U >> 32) * 8) + key % 8;; slot += 9) {
    BufferEntry*& found = index_[slot & (index_.size() - 1)];
    if (found == nullptr || isFor(*found, base, location)) return found;
  }
}

void WriteBuffer::extendIndex() {
  if (2 * entries.size() > index_.size()) {
    index_ = std::vector<BufferEntry*>(std::bit_ceil(4 * entries.size()));
    unindexed_ = entries.bottom;
  }
  entries.forEachFrom(unindexed_, [this](BufferEntry& entry) { slotFor(entry.base, entry.location) = &entry; });
  unindexed_ = entries.top;
  indexedCount_ = entries.size();
}

// The entry has just been popped, so it is the one at the top.
void WriteBuffer::unindex(const BufferEntry& entry) {
  hasStrayMarks_ = true;
  if (entries.size() >= indexedCount_) return;
  slotFor(entry.base, entry.location) = nullptr;
  indexedCount_ = entries.size();
}

void WriteBuffer::clear() {
  if (hasStrayMarks_ || entries.size() > kMostSearched) {
    filter.fill(0);
    index_ = std::vector<BufferEntry*>();
    indexedCount_ = 0;
    unindexed_ = entries.bottom;
    hasStrayMarks_ = false;
  } else {
    entries.forEach([this](const BufferEntry& entry) { filter[keyOf(entry.base, entry.location) % kFilterBytes] = 0; });
  }
  entries.clear();
}

void WriteBuffer::visitRoots(gc::RootVisitor& visitor, uint64_t& movedCount) {
  entries.forEachRoot(visitor.wantsOnlyYoung(), [&](BufferEntry& entry) {
    movedCount += visitor.visit(entry.base) ? 1 : 0;
    movedCount += visitValue(visitor, entry.location, entry.value) ? 1 : 0;
  });
}

}  // namespace tamp::stm
