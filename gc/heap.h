// The boundary between a collector and the rest of Tamp. The collector knows nothing of threads or transactions: its
// user stops the world, and stacks, handles and logs all report their slots through one visitor.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include <chrono>
#include "gc/object.h"

namespace tamp::sched {
class Scheduler;
}

namespace tamp::gc {

class RootVisitor {
 public:
  virtual ~RootVisitor() = default;

  // The slot may hold null or an address outside the heap. Returns whether it changed the slot. A collection may ask
  // for the roots more than once; within one enumeration each slot must be reported exactly once.
  virtual bool visit(Object*& slot) = 0;

  // If so, slots unchanged since the last collection may be left out: all that survives a collection is old.
  virtual bool wantsOnlyYoung() const = 0;
};

class RootSource {
 public:
  virtual ~RootSource() = default;
  virtual void visitRoots(RootVisitor& visitor) = 0;
};

// Zeroed memory that one thread allocates from by bumping `top`. It may be dropped at any time, and its owner must
// drop it at every collection.
struct AllocationBuffer {
  std::byte* top = nullptr;
  std::byte* end = nullptr;

  Object* tryAllocate(size_t bytes) {
    if (bytes > static_cast<size_t>(end - top)) return nullptr;
    auto* object = reinterpret_cast<Object*>(top);
    top += bytes;
    return object;
  }
};

// Card marking, in a form that compiled code can inline. It never changes in a heap's life.
struct WriteBarrier {
  static constexpr int kCardShift = 9;
  static constexpr uint8_t kDirty = 1;

  uintptr_t youngStart = UINTPTR_MAX;  // Null and all old objects lie below.
  uintptr_t cardBias = 0;              // Every slot in the heap, young ones too, has a card.

  // Follows each store of a reference into a heap object.
  void afterStore(Object* const* slot, const Object* value) const {
    if (reinterpret_cast<uintptr_t>(value) < youngStart) return;
    auto* card = reinterpret_cast<uint8_t*>(cardBias + (reinterpret_cast<uintptr_t>(slot) >> kCardShift));
    __atomic_store_n(card, kDirty, __ATOMIC_RELAXED);
  }
};

struct HeapOptions {
  size_t capacity = 0;    // The cap in bytes, over all generations.
  bool stress = false;    // Collect very often, move all that can move, and poison the space left behind.
  bool verifies = false;  // Check the heap after every collection, and abort with a message if it is broken.
  std::chrono::milliseconds pauseBudget{3};  // For a minor collection. More lets the nursery grow, which is faster.
  sched::Scheduler* clock = nullptr;         // Times those pauses. Without it they count as short.
};

struct HeapStatistics {
  uint64_t collections = 0;
  uint64_t minorCollections = 0;
  uint64_t objectsMoved = 0;
};

class Heap {
 public:
  virtual ~Heap() = default;

  // Zeroed room for an object that does not fit in `buffer`, which this may refill. Any thread may call it. Returns
  // null if a collection must come first. The caller writes the class id and length before the next collection.
  virtual Object* allocate(AllocationBuffer& buffer, size_t bytes, const Shape& shape) = 0;

  // With the world stopped: collects as little as will do, then allocates. Null means that the heap is exhausted.
  virtual Object* collectAndAllocate(RootSource& roots, size_t bytes, const Shape& shape) = 0;

  // With the world stopped: collects every generation.
  virtual void collectAll(RootSource& roots) = 0;

  virtual bool contains(const void* address) const = 0;
  virtual WriteBarrier writeBarrier() const = 0;
  virtual size_t usedBytes() const = 0;
  virtual HeapStatistics statistics() const = 0;
};

// `shapes` is indexed by class id and outlives the heap. Throws std::system_error if memory cannot be reserved.
std::unique_ptr<Heap> makeMovingHeap(const HeapOptions& options, const Shape* const* shapes);

// A process can have only one at a time; asking for a second throws std::system_error.
std::unique_ptr<Heap> makeBoehmHeap(const HeapOptions& options);

}  // namespace tamp::gc
