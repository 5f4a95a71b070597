// The precise, generational, moving collector. One reservation holds, from low addresses to high:
//
//   card table | object-start table | live map | old space | nursery
//
// Every collection first empties the nursery into the old space. A full one then marks and compacts the old space, so
// neither algorithm meets the other's kind of object, and the write barrier is put to the test by every collection.
#include <algorithm>
#include <mutex>
#include <system_error>

#include "gc/heap.h"
#include "gc/moving/card_table.h"
#include "gc/moving/compaction.h"
#include "gc/moving/evacuation.h"
#include "gc/moving/live_map.h"
#include "gc/moving/marking.h"
#include "gc/moving/memory.h"
#include "gc/moving/nursery.h"
#include "gc/moving/old_space.h"
#include "gc/moving/policy.h"
#include "gc/moving/verifier.h"
#include "sched/scheduler.h"

namespace tamp::gc {
namespace {

// The size of each part of the reservation, in whole pages.
struct Layout {
  explicit Layout(const HeapOptions& options)
      : old(pages(options.capacity) * (options.stress ? 2 : 1)),
        nursery(pages(std::min(options.capacity, Policy::kLargestNursery))),
        cards(pages(CardTable::storageFor(old + nursery))),
        starts(pages(OldSpace::storageFor(old))),
        liveMap(pages(LiveMap::storageFor(options.capacity))) {}

  static size_t pages(size_t bytes) { return roundUp(bytes, kPageSize); }
  size_t total() const { return old + nursery + cards + starts + liveMap; }

  size_t old;
  size_t nursery;
  size_t cards;
  size_t starts;
  size_t liveMap;
};

struct Memory {
  explicit Memory(const Layout& layout)
      : reservation(layout.total()),
        cards(reservation.take(layout.cards)),
        starts(reservation.take(layout.starts)),
        liveMap(reservation.take(layout.liveMap)),
        old(reservation.take(layout.old)),
        nursery(reservation.take(layout.nursery)) {}

  Region heap() const { return {old.begin, nursery.end}; }

  Reservation reservation;
  Region cards;
  Region starts;
  Region liveMap;
  Region old;
  Region nursery;
};

class MovingHeap final : public Heap {
 public:
  MovingHeap(const HeapOptions& options, const Shape* const* shapes)
      : options_(options),
        shapes_(shapes),
        policy_(options),
        memory_(Layout(options)),
        cards_(memory_.cards, memory_.heap()),
        old_(memory_.starts, memory_.old),
        nursery_(memory_.nursery),
        verifier_(memory_.heap(), old_, cards_, shapes_) {
    reopenNursery(0);
  }

  Object* allocate(AllocationBuffer& buffer, size_t bytes, const Shape& /*shape*/) override {
    if (!policy_.isLarge(bytes)) return nursery_.allocate(buffer, bytes);
    std::lock_guard lock(oldSpaceMutex_);
    if (bytes > options_.capacity || !policy_.admitsLarge(oldBytes() + bytes, nursery_.windowSize())) return nullptr;
    return old_.appendZeroed(bytes);
  }

  Object* collectAndAllocate(RootSource& roots, size_t bytes, const Shape& /*shape*/) override {
    if (policy_.isExhaustedBy(bytes)) return nullptr;  // No collection could help.
    collectNursery(roots);
    bool isFull = policy_.wantsFullCollection(oldBytes() + bytes);
    if (isFull) collectOldSpace(roots);

    // A refusal still reopens the nursery: what room is left lets the program handle the error.
    bool isRefused = isFull && policy_.isExhaustedBy(oldBytes() + bytes);
    size_t granted = isRefused ? 0 : bytes;
    if (isFull) policy_.noteFullCollection(oldBytes() + granted);
    finishCollection(roots, isFull, granted);
    if (isRefused) return nullptr;
    return policy_.isLarge(bytes) ? old_.appendZeroed(bytes) : nursery_.allocateUnbuffered(bytes);
  }

  void collectAll(RootSource& roots) override {
    collectNursery(roots);
    collectOldSpace(roots);
    policy_.noteFullCollection(oldBytes());
    finishCollection(roots, /*wasFull=*/true, 0);
  }

  bool contains(const void* address) const override { return memory_.heap().contains(address); }

  WriteBarrier writeBarrier() const override {
    return {.youngStart = reinterpret_cast<uintptr_t>(memory_.nursery.begin), .cardBias = cards_.bias()};
  }

  size_t usedBytes() const override {
    std::lock_guard lock(oldSpaceMutex_);
    return oldBytes() + nursery_.used().size();
  }

  HeapStatistics statistics() const override { return statistics_; }

 private:
  size_t oldBytes() const { return old_.used().size(); }
  sched::Time now() const { return options_.clock != nullptr ? options_.clock->now() : sched::Time(); }

  void collectNursery(RootSource& roots) {
    if (options_.verifies) verifier_.checkCards(memory_.nursery);
    size_t before = oldBytes();
    sched::Time start = now();
    statistics_.objectsMoved += evacuate(nursery_.used(), old_, cards_, shapes_, roots);
    policy_.noteMinorCollection(nursery_.used().size(), oldBytes() - before, now() - start);
  }

  void collectOldSpace(RootSource& roots) {
    Region before = old_.used();
    LiveMap live(memory_.liveMap, before);
    markReachable(live, shapes_, roots);
    std::byte* destination = options_.stress ? old_.otherHalf() : before.begin;
    statistics_.objectsMoved += compact(old_, destination, live, shapes_, roots);
    if (options_.stress) poison(before);
  }

  // `pendingBytes` are about to be allocated.
  void finishCollection(RootSource& roots, bool wasFull, size_t pendingBytes) {
    ++statistics_.collections;
    statistics_.minorCollections += wasFull ? 0 : 1;
    if (options_.verifies) verifier_.checkReferences(roots);
    reopenNursery(pendingBytes);
    if (wasFull && !options_.stress) {  // Releasing memory would wipe the poison.
      old_.releaseMemoryBeyond(policy_.threshold());
      nursery_.releaseUnusedMemory();
    }
  }

  void reopenNursery(size_t pendingBytes) {
    size_t window = policy_.windowSize(oldBytes() + pendingBytes);
    if (!policy_.isLarge(pendingBytes)) window += pendingBytes;
    if (options_.stress) {
      nursery_.poisonAndRotate(window);
    } else {
      nursery_.reopen(window);
    }
  }

  HeapOptions options_;
  Shapes shapes_;
  Policy policy_;
  Memory memory_;
  CardTable cards_;
  OldSpace old_;
  Nursery nursery_;
  HeapVerifier verifier_;
  HeapStatistics statistics_;
  mutable std::mutex oldSpaceMutex_;  // Guards the old space's end while the world runs.
};

}  // namespace

std::unique_ptr<Heap> makeMovingHeap(const HeapOptions& options, const Shape* const* shapes) {
  constexpr size_t kAddressSpace = size_t{1} << 47;  // Checked first, so that the layout's sums cannot overflow.
  if (options.capacity > kAddressSpace) {
    throw std::system_error(std::make_error_code(std::errc::not_enough_memory), "cannot reserve the heap");
  }
  return std::make_unique<MovingHeap>(options, shapes);
}

}  // namespace tamp::gc
