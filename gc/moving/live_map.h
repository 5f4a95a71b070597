// The mark bitmap and offset table of a compaction, after the Compressor (Kermany and Petrank, PLDI 2006). Every word
// of a live object has its bit set, so an object's new place is a table entry plus a count of bits. Headers hold no
// forwarding address, and objects can be updated and moved in one pass. The map is all zero between collections.
#pragma once

#include <bit>

#include "gc/moving/memory.h"
#include "gc/object.h"

namespace tamp::gc {

class LiveMap {
 public:
  static constexpr size_t storageFor(size_t spaceBytes) { return blocksFor(spaceBytes) * sizeof(Block); }

  LiveMap(Region storage, Region space) : blocks_(reinterpret_cast<Block*>(storage.begin)), space_(space) {}
  LiveMap(const LiveMap&) = delete;
  LiveMap& operator=(const LiveMap&) = delete;
  ~LiveMap();

  Region space() const { return space_; }

  // Marks the object's first word, and returns whether it was unmarked.
  bool claim(const Object* object) {
    size_t word = wordOf(object);
    uint64_t& bits = blocks_[word / kBlockWords].bits;
    uint64_t bit = uint64_t{1} << word % kBlockWords;
    if (bits & bit) return false;
    bits |= bit;
    return true;
  }

  void markWhole(const Object* object, size_t bytes) {
    size_t first = wordOf(object);
    size_t last = first + bytes / kObjectAlignment - 1;
    uint64_t bits = ~bitsBelow(first);
    for (size_t block = first / kBlockWords; block < last / kBlockWords; ++block) {
      blocks_[block].bits |= bits;
      bits = kAllBits;
    }
    blocks_[last / kBlockWords].bits |= bits & (bitsBelow(last) << 1 | 1);
  }

  // Fills the offset table once marking is over.
  void summarize();

  size_t liveBytesBefore(const Object* object) const {
    size_t word = wordOf(object);
    const Block& block = blocks_[word / kBlockWords];
    return (block.liveWordsBefore + std::popcount(block.bits & bitsBelow(word))) * kObjectAlignment;
  }

  // The first live, or dead, word at or after `from`; the end of the space if there is none.
  std::byte* nextLive(const std::byte* from) const { return nextBit(from, 0); }
  std::byte* nextDead(const std::byte* from) const { return nextBit(from, kAllBits); }

 private:
  // Side by side, so that forwarding a reference touches one cache line.
  struct Block {
    uint64_t bits;
    uint64_t liveWordsBefore;
  };

  static constexpr size_t kBlockWords = 64;
  static constexpr uint64_t kAllBits = ~uint64_t{0};

  // The end of the space has a block too.
  static constexpr size_t blocksFor(size_t bytes) { return bytes / kObjectAlignment / kBlockWords + 1; }
  static uint64_t bitsBelow(size_t word) { return (uint64_t{1} << word % kBlockWords) - 1; }

  size_t wordOf(const void* address) const { return space_.offsetOf(address) / kObjectAlignment; }
  std::byte* nextBit(const std::byte* from, uint64_t inversion) const;

  Block* blocks_;
  Region space_;
};

}  // namespace tamp::gc
