// Where small objects are born. Between two collections one window of the nursery is open, and threads carve zeroed
// pieces from it without a lock. Nothing ever walks it, so a dropped buffer needs no filler.
#pragma once

#include <atomic>

#include "gc/heap.h"
#include "gc/moving/memory.h"

namespace tamp::gc {

class Nursery {
 public:
  explicit Nursery(Region arena);

  // Any thread may call these two. Null means that the window is used up.
  Object* allocate(AllocationBuffer& buffer, size_t bytes);
  Object* allocateUnbuffered(size_t bytes);

  // These forget every object and open a new window: at the start, which is likeliest to be in the cache, or after
  // the last one, so that stale references find poison for as long as can be.
  void reopen(size_t bytes);
  void poisonAndRotate(size_t bytes);

  void releaseUnusedMemory();

  Region used() const { return {window_.begin, top_.load(std::memory_order_relaxed)}; }
  size_t windowSize() const { return window_.size(); }

 private:
  size_t nextBufferSize(const AllocationBuffer& previous) const;
  Region carve(size_t least, size_t wanted);
  void open(std::byte* begin, size_t bytes);

  Region arena_;
  Region window_;
  std::byte* highWater_;  // No window has reached beyond this since memory was last released.
  std::atomic<std::byte*> top_;
};

}  // namespace tamp::gc
