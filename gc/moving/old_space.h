// Where survivors and large objects live, end to end with no gaps. For each card in use, a table tells where the
// object that covers the card's first byte starts, so a dirty card can be scanned without its neighbours.
#pragma once

#include "gc/moving/card_table.h"
#include "gc/moving/memory.h"
#include "gc/moving/tracing.h"

namespace tamp::gc {

class OldSpace {
 public:
  static constexpr size_t storageFor(size_t arenaBytes) { return cardsIn(arenaBytes) * sizeof(WordsBack); }

  OldSpace(Region tableStorage, Region arena);

  Region used() const { return used_; }

  // Appends room for an object, with whatever it held. The caller has made sure that it fits.
  Object* append(size_t bytes) {
    std::byte* start = used_.end;
    used_.end += bytes;
    size_t first = arena_.offsetOf(start);
    for (size_t boundary = roundUp(first, kCardSize); boundary < first + bytes; boundary += kCardSize) {
      wordsBack_[boundary / kCardSize] = static_cast<WordsBack>((boundary - first) / kObjectAlignment);
    }
    return objectAt(start);
  }

  // Leaves fresh pages untouched, so a huge array is resident only as far as it is used.
  Object* appendZeroed(size_t bytes);

  Object* objectCovering(std::byte* cardStart) const {
    return objectAt(cardStart - wordsBack_[arena_.offsetOf(cardStart) / kCardSize] * kObjectAlignment);
  }

  // Begins a compaction, which then appends all that it keeps beyond `kept`.
  void restart(Region kept);

  // The start of the half of the arena that is not in use. Only a heap under stress is given room for two halves.
  std::byte* otherHalf() const;

  void releaseMemoryBeyond(size_t bytes);

 private:
  using WordsBack = uint32_t;  // The largest array has just over 2^31 words.

  WordsBack* wordsBack_;
  Region arena_;
  Region used_;
  std::byte* highWater_;  // Memory above both this and the used part is zero.
};

}  // namespace tamp::gc
