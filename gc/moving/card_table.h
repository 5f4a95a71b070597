// One byte for each card of the heap. Between collections, every old slot that holds a young object lies on a dirty
// card. The nursery has cards only so that the barrier need not test the slot; nothing reads them.
#pragma once

#include <algorithm>
#include <cstring>

#include "gc/heap.h"
#include "gc/moving/memory.h"

namespace tamp::gc {

inline constexpr size_t kCardSize = size_t{1} << WriteBarrier::kCardShift;

constexpr size_t cardsIn(size_t bytes) { return roundUp(bytes, kCardSize) / kCardSize; }

class CardTable {
 public:
  static constexpr size_t storageFor(size_t heapBytes) { return cardsIn(heapBytes); }

  CardTable(Region storage, Region heap) : cards_(reinterpret_cast<uint8_t*>(storage.begin)), heap_(heap) {}

  uintptr_t bias() const {
    return reinterpret_cast<uintptr_t>(cards_) - reinterpret_cast<uintptr_t>(heap_.begin) / kCardSize;
  }

  bool isDirty(const void* address) const { return *cardOf(address) == WriteBarrier::kDirty; }

  // Cleans the cards of `region`, and calls `visit` with each part of it that lay on a run of dirty ones.
  template <class Visit>
  void cleanDirtyRuns(Region region, Visit visit) {
    uint8_t* end = cards_ + cardsIn(heap_.offsetOf(region.end));
    for (uint8_t* card = nextDirty(cardOf(region.begin), end); card != end; card = nextDirty(card, end)) {
      std::byte* runStart = startOf(card);
      while (card != end && *card == WriteBarrier::kDirty) *card++ = 0;
      visit(Region{runStart, std::min(startOf(card), region.end)});
    }
  }

 private:
  // memchr skips clean cards a vector register at a time.
  static uint8_t* nextDirty(uint8_t* from, uint8_t* end) {
    void* found = std::memchr(from, WriteBarrier::kDirty, end - from);
    return found ? static_cast<uint8_t*>(found) : end;
  }

  uint8_t* cardOf(const void* address) const { return cards_ + heap_.offsetOf(address) / kCardSize; }
  std::byte* startOf(const uint8_t* card) const { return heap_.begin + (card - cards_) * kCardSize; }

  uint8_t* cards_;
  Region heap_;
};

}  // namespace tamp::gc
