#include "gc/moving/old_space.h"

#include <algorithm>
#include <cstring>

namespace tamp::gc {

OldSpace::OldSpace(Region tableStorage, Region arena)
    : wordsBack_(reinterpret_cast<WordsBack*>(tableStorage.begin)),
      arena_(arena),
      used_{arena.begin, arena.begin},
      highWater_(arena.begin) {
  preferHugePagesAfterStart(arena);
}

Object* OldSpace::appendZeroed(size_t bytes) {
  std::byte* start = used_.end;
  if (start < highWater_) std::memset(start, 0, std::min(bytes, static_cast<size_t>(highWater_ - start)));
  return append(bytes);
}

void OldSpace::restart(Region kept) {
  highWater_ = std::max(highWater_, used_.end);
  used_ = kept;
}

std::byte* OldSpace::otherHalf() const {
  return used_.begin == arena_.begin ? arena_.begin + arena_.size() / 2 : arena_.begin;
}

void OldSpace::releaseMemoryBeyond(size_t bytes) {
  std::byte* limit = std::max(used_.end, used_.begin + bytes);
  if (limit >= highWater_) return;
  auto entryOf = [&](std::byte* address) {
    return reinterpret_cast<std::byte*>(wordsBack_ + cardsIn(arena_.offsetOf(address)));
  };
  release({entryOf(limit), entryOf(highWater_)});
  release({limit, highWater_});
  highWater_ = limit;
}

}  // namespace tamp::gc
