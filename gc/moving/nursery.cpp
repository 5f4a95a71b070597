#include "gc/moving/nursery.h"

#include <algorithm>
#include <cstring>

#include "gc/moving/tracing.h"

namespace tamp::gc {
namespace {

constexpr size_t kSmallestBuffer = 512;
constexpr size_t kFirstBuffer = 2 * kKiB;
constexpr size_t kLargestBuffer = 32 * kKiB;  // Zeroing it leaves it in the nearest caches.
constexpr size_t kSharesOfRemainder = 32;
constexpr size_t kMostWastedByRefill = 256;

}  // namespace

Nursery::Nursery(Region arena)
    : arena_(arena), window_{arena.begin, arena.begin}, highWater_(arena.begin), top_(arena.begin) {
  preferHugePagesAfterStart(arena);
}

Object* Nursery::allocate(AllocationBuffer& buffer, size_t bytes) {
  size_t wanted = nextBufferSize(buffer);
  auto leftOver = static_cast<size_t>(buffer.end - buffer.top);
  if (bytes >= wanted || leftOver > kMostWastedByRefill + wanted / 32) return allocateUnbuffered(bytes);

  Region fresh = carve(bytes, wanted);
  if (!fresh.begin) return nullptr;
  buffer = {fresh.begin + bytes, fresh.end};
  return objectAt(fresh.begin);
}

Object* Nursery::allocateUnbuffered(size_t bytes) { return objectAt(carve(bytes, bytes).begin); }

// Hundreds of threads must not use up the window with buffers that they barely touch. So a thread's first buffer after
// a collection is small, and no buffer takes more than a share of what remains.
size_t Nursery::nextBufferSize(const AllocationBuffer& previous) const {
  size_t share = alignObject((windowSize() - used().size()) / kSharesOfRemainder);
  return std::clamp(share, kSmallestBuffer, previous.end ? kLargestBuffer : kFirstBuffer);
}

Region Nursery::carve(size_t least, size_t wanted) {
  std::byte* start = top_.load(std::memory_order_relaxed);
  size_t size = 0;
  do {
    size = std::min(wanted, static_cast<size_t>(window_.end - start));
    if (size < least) return {};
  } while (!top_.compare_exchange_weak(start, start + size, std::memory_order_relaxed));
  std::memset(start, 0, size);
  return {start, start + size};
}

void Nursery::reopen(size_t bytes) { open(arena_.begin, bytes); }

void Nursery::poisonAndRotate(size_t bytes) {
  Region abandoned = used();
  poison(abandoned);
  bool fitsAfter = bytes <= static_cast<size_t>(arena_.end - abandoned.end);
  open(fitsAfter ? abandoned.end : arena_.begin, bytes);
}

void Nursery::releaseUnusedMemory() {
  release({window_.end, highWater_});
  highWater_ = window_.end;
}

void Nursery::open(std::byte* begin, size_t bytes) {
  window_ = {begin, begin + std::min(bytes, arena_.size()) / kObjectAlignment * kObjectAlignment};
  highWater_ = std::max(highWater_, window_.end);
  top_.store(begin, std::memory_order_relaxed);
}

}  // namespace tamp::gc
