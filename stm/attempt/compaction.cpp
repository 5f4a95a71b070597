#include "stm/attempt/compaction.h"

#include <algorithm>

namespace tamp::stm {
namespace {

// Remembers addresses. A bitmap for each 4 KiB page keeps neighbours together, so a scan of an array stays in cache.
class AddressSet {
 public:
  // Returns whether it may be new. A log that is half filtered must be finished, so with no memory all count as new.
  bool insert(const void* address) {
    auto bits = reinterpret_cast<uintptr_t>(address);
    uint64_t bit = uint64_t{1} << (bits % 64);
    if (isOutOfMemory_) return true;
    try {
      uint64_t& word = pageFor(bits >> kPageShift).words[(bits >> 6) % kWordsPerPage];
      return (std::exchange(word, word | bit) & bit) == 0;
    } catch (const std::bad_alloc&) {
      return isOutOfMemory_ = true;
    }
  }

  void clear() {
    pages_.clear();
    slots_.assign(kFirstSlots, {});
  }

 private:
  static constexpr int kPageShift = 12;
  static constexpr size_t kWordsPerPage = (1U << kPageShift) / 64;
  static constexpr size_t kFirstSlots = 16;

  struct Page {
    uint64_t words[kWordsPerPage];
  };
  struct Slot {
    uintptr_t number = 0;
    size_t page = 0;
  };

  Slot& slotFor(uintptr_t number) {
    for (size_t index = number * 0x9e3779b97f4a7c15U >> 32;; index++) {
      Slot& slot = slots_[index & (slots_.size() - 1)];
      if (slot.number == number || slot.number == 0) return slot;
    }
  }

  Page& pageFor(uintptr_t number) {
    if (Slot& slot = slotFor(number); slot.number != 0) return pages_[slot.page];
    if (pages_.size() * 2 >= slots_.size()) {
      for (Slot slot : std::exchange(slots_, std::vector<Slot>(slots_.size() * 2))) {
        if (slot.number != 0) slotFor(slot.number) = slot;
      }
    }
    slotFor(number) = {number, pages_.size()};
    return pages_.emplace_back();
  }

  std::vector<Slot> slots_{kFirstSlots};
  std::vector<Page> pages_;
  bool isOutOfMemory_ = false;
};

template <class Entry>
std::vector<Entry**> marksOf(Memento* innermost, Entry* Memento::* mark) {
  std::vector<Entry**> marks;
  for (Memento* memento = innermost; memento->parent != nullptr; memento = memento->parent)
    marks.push_back(&(memento->*mark));
  std::ranges::reverse(marks);
  return marks;
}

// A log that had few duplicates is left alone for longer.
size_t nextCompaction(size_t before, size_t after) {
  return std::max(LogUpkeep::kFirstCompaction, after * (after > before / 2 ? 4 : 2));
}

}  // namespace

// Versions only grow, so if a later read of a record is stale then so is the first.
void compactReads(Attempt& attempt, const Algorithm& algorithm) {
  size_t before = attempt.reads.size();
  AddressSet seen;
  attempt.reads.filter(
      marksOf(attempt.innermost, &Memento::readMark),
      [&](ReadEntry& entry) {
        Record record = algorithm.recordOf(entry);
        return seen.insert(&record.holder->at<std::byte>(record.offset));
      },
      [] {});
  attempt.upkeep.compactReadsAt = nextCompaction(before, attempt.reads.size());
}

// Each block that is running needs the oldest value since it began, and each compensation the oldest since its call.
void compactUndos(Attempt& attempt) {
  size_t before = attempt.undos.size();
  AddressSet seen;
  attempt.undos.filter(
      marksOf(attempt.innermost, &Memento::undoMark),
      [&](UndoEntry& entry) {
        if (entry.location == kOpenCallNote) seen.clear();
        return entry.isNote() ? entry.location == kOpenCallNote : seen.insert(entry.location.addressIn(entry.base));
      },
      [&] { seen.clear(); });
  attempt.upkeep.compactUndosAt = nextCompaction(before, attempt.undos.size());
}

}  // namespace tamp::stm
