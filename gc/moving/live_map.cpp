#include "gc/moving/live_map.h"

#include <span>

namespace tamp::gc {

LiveMap::~LiveMap() {
  auto* storage = reinterpret_cast<std::byte*>(blocks_);
  release({storage, storage + storageFor(space_.size())});
}

void LiveMap::summarize() {
  uint64_t liveWords = 0;
  for (Block& block : std::span(blocks_, blocksFor(space_.size()))) {
    block.liveWordsBefore = liveWords;
    liveWords += std::popcount(block.bits);
  }
}

std::byte* LiveMap::nextBit(const std::byte* from, uint64_t inversion) const {
  size_t block = wordOf(from) / kBlockWords;
  uint64_t bits = (blocks_[block].bits ^ inversion) & ~bitsBelow(wordOf(from));
  while (bits == 0) {
    if (++block == blocksFor(space_.size())) return space_.end;
    bits = blocks_[block].bits ^ inversion;
  }
  return space_.begin + (block * kBlockWords + std::countr_zero(bits)) * kObjectAlignment;
}

}  // namespace tamp::gc
