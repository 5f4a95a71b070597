#include "lang/source/arena.h"

#include <algorithm>

namespace tamp::lang {
namespace {
constexpr size_t kChunkBytes = size_t{64} * 1024;
}

Arena::~Arena() {
  std::for_each(cleanups_.rbegin(), cleanups_.rend(), [](const Cleanup& cleanup) { cleanup.destroy(cleanup.object); });
}

void* Arena::allocate(size_t size, size_t alignment) {
  if (std::align(alignment, size, next_, room_) == nullptr) {
    room_ = std::max(size, kChunkBytes);
    next_ = chunks_.emplace_back(std::make_unique_for_overwrite<std::byte[]>(room_)).get();
  }
  void* block = next_;
  next_ = static_cast<std::byte*>(next_) + size;
  room_ -= size;
  return block;
}

}  // namespace tamp::lang
