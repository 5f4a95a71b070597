// Boehm's collector behind Tamp's interface. It never moves an object, and scans the heap conservatively.
//
// It is told to collect only when asked, by which time the VM has stopped the world and can report its roots exactly.
// So no thread but the collecting one is ever registered with it, and it sends no signals.
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_inline.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstring>
#include <system_error>
#include <vector>

#include "gc/heap.h"

namespace tamp::gc {
namespace {

constexpr size_t kLeastBetweenCollections = size_t{8} << 20;
constexpr size_t kLeastUnderStress = size_t{16} << 10;

// Boehm has one heap for the whole process, and cannot stop the threads of another VM.
std::atomic<bool> isInUse = false;

void initializeOnce() {
  if (GC_is_init_called() != 0) return;
  const int signals[] = {GC_get_suspend_signal(), GC_get_thr_restart_signal()};
  struct sigaction hosts[2];
  for (int index : {0, 1}) sigaction(signals[index], nullptr, &hosts[index]);
  GC_set_no_dls(1);
  GC_set_all_interior_pointers(0);
  GC_set_markers_count(1);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_INIT();
  GC_allow_register_threads();
  GC_disable();
  GC_unregister_my_thread();
  for (int index : {0, 1}) sigaction(signals[index], &hosts[index], nullptr);
}

class RootList final : public RootVisitor {
 public:
  bool visit(Object*& slot) override {
    roots.push_back(slot);
    return false;
  }
  bool wantsOnlyYoung() const override { return false; }

  std::vector<Object*> roots{nullptr};
};

class BoehmHeap final : public Heap {
 public:
  explicit BoehmHeap(const HeapOptions& options) : options_(options) {
    if (isInUse.exchange(true)) {
      throw std::system_error(std::make_error_code(std::errc::device_or_resource_busy),
                              "only one VM in a process can use the Boehm collector at a time");
    }
    initializeOnce();
    planNextCollection(0);
  }
  ~BoehmHeap() override {
    collect({nullptr});
    isInUse = false;
  }
  BoehmHeap(const BoehmHeap&) = delete;
  BoehmHeap& operator=(const BoehmHeap&) = delete;

  Object* allocate(AllocationBuffer& /*buffer*/, size_t bytes, const Shape& shape) override {
    return used_.load(std::memory_order_relaxed) + bytes > threshold_ ? nullptr : take(bytes, shape);
  }

  // As with the moving collector, a little of the cap is kept back for handling the error.
  Object* collectAndAllocate(RootSource& roots, size_t bytes, const Shape& shape) override {
    size_t limit = options_.capacity - options_.capacity / 32;
    if (bytes > limit) return nullptr;
    collectAll(roots);
    return used_ + bytes > limit ? nullptr : take(bytes, shape);
  }

  void collectAll(RootSource& roots) override {
    RootList list;
    roots.visitRoots(list);
    collect(std::move(list.roots));
    statistics_.collections++;
    planNextCollection(GC_get_memory_use());
  }

  bool contains(const void* address) const override { return GC_is_heap_ptr(address) != 0; }
  WriteBarrier writeBarrier() const override { return {}; }
  size_t usedBytes() const override { return used_; }
  HeapStatistics statistics() const override { return statistics_; }

 private:
  Object* take(size_t bytes, const Shape& shape) {
    bool holdsReferences = shape.hasReferenceElements || !shape.referenceOffsets.empty();
    // Not GC_malloc, which would use the free lists that this thread had while it was registered.
    void* room = GC_malloc_kind_global(bytes, holdsReferences ? GC_I_NORMAL : GC_I_PTRFREE);
    if (room == nullptr) return nullptr;
    if (!holdsReferences) std::memset(room, 0, bytes);
    used_.fetch_add(GC_size(room), std::memory_order_relaxed);
    return static_cast<Object*>(room);
  }

  // The stack is said to begin here, so that nothing stale in the frames above keeps garbage alive.
  static void collect(std::vector<Object*> roots) {
    GC_stack_base here{.mem_base = __builtin_frame_address(0)};
    GC_register_my_thread(&here);
    GC_add_roots(roots.data(), roots.data() + roots.size());
    GC_enable();
    GC_gcollect();
    GC_disable();
    GC_remove_roots(roots.data(), roots.data() + roots.size());
    GC_unregister_my_thread();
  }

  void planNextCollection(size_t live) {
    used_ = live;
    size_t growth = options_.stress ? std::max(kLeastUnderStress, live / 8) : std::max(kLeastBetweenCollections, live);
    threshold_ = std::min(live + growth, options_.capacity);
  }

  const HeapOptions options_;
  std::atomic<size_t> used_ = 0;
  size_t threshold_ = 0;
  HeapStatistics statistics_;
};

}  // namespace

std::unique_ptr<Heap> makeBoehmHeap(const HeapOptions& options) { return std::make_unique<BoehmHeap>(options); }

}  // namespace tamp::gc
