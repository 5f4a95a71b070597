// A yardstick, not a product: the eager STM's fast paths with fixed-size logs, for native.cpp.
// Build with -fno-strict-aliasing. x86-64 only: it leans on total store order.
#include <atomic>
#include <cstring>

struct alignas(64) WriterEpoch {
  std::atomic<uint64_t> value;  // odd while the thread may have stores in place
};
inline WriterEpoch writerEpochs[64];
inline std::atomic<int> threadCount;

struct Txn {
  struct Read {
    Object* object;
    uint64_t record;
  };
  struct Undo {
    void* field;
    uint64_t value;
    size_t size;
  };
  static constexpr int kCapacity = 1024;
  static constexpr uint64_t kOwnerMask = 0xffff;

  Read reads[kCapacity], *readTop;
  Undo undos[kCapacity], *undoTop;
  Object *writes[kCapacity], **writeTop;
  uint64_t self;
  void* restart[5];

  explicit Txn(int id) : self(id + 1) {
    for (int seen = threadCount; seen <= id && !threadCount.compare_exchange_weak(seen, id + 1);) {
    }
  }
  static uint64_t load(Object* o) { return __atomic_load_n(&o->record, __ATOMIC_ACQUIRE); }

  template <class T>
  T* check(T* object) {
    if (!object) abort();
    return object;
  }
  template <class T>
  T* read(T* object) {
    uint64_t record = load(object);
    if (record & kOwnerMask) [[unlikely]] {
      if ((record & kOwnerMask) != self) abort();
      return object;
    }
    if (readTop == reads + kCapacity) [[unlikely]]
      abort();
    *readTop++ = {object, record};
    return object;
  }
  template <class T>
  T* own(T* object) {
    uint64_t record = load(object);
    if ((record & kOwnerMask) == self) return object;
    [[maybe_unused]] bool first = !writing();
#ifdef ANNOUNCE_WRITERS
    if (first) tick();
#endif
    if ((record & kOwnerMask) || !__sync_bool_compare_and_swap(&object->record, record, record | self)) abort();
    *writeTop++ = object;
#ifdef ANNOUNCE_WRITERS
    if (first && !valid()) abort();
#endif
    return object;
  }
  template <class T>
  T* fresh(T* object) {
    object->record = self;
    *writeTop++ = object;
    return object;
  }
  template <class T>
  void write(Object* owner, T& field, T value) {
    own(owner);
    if (undoTop == undos + kCapacity) [[unlikely]]
      abort();
    *undoTop = {&field, 0, sizeof(T)};
    std::memcpy(&undoTop++->value, &field, sizeof(T));
    field = value;
  }
  template <class Body>
  __attribute__((noinline)) bool run(Body body) {
    __builtin_setjmp(restart);
    readTop = reads, undoTop = undos, writeTop = writes;
    bool result = body();
    asm volatile("" ::: "memory");
    if (!valid()) abort();
    [[maybe_unused]] bool wrote = writing();
    release();
#ifdef WAIT_AT_COMMIT
    if (wrote) awaitOtherWriters();
#endif
    return result;
  }

 private:
  std::atomic<uint64_t>& epoch() { return writerEpochs[self - 1].value; }
  bool writing() { return epoch().load(std::memory_order_relaxed) & 1; }
  void tick() { epoch().store(epoch().load(std::memory_order_relaxed) + 1, std::memory_order_release); }
  bool valid() {
    for (Read* r = reads; r != readTop; r++) {
      uint64_t change = load(r->object) ^ r->record;
      if (change && change != self) [[unlikely]]
        return false;
    }
    return true;
  }
  void release() {
    for (Object** w = writes; w != writeTop; w++)
      __atomic_store_n(&(*w)->record, ((*w)->record | kOwnerMask) + 1, __ATOMIC_RELEASE);
    if (writing()) tick();
  }
  void awaitOtherWriters() {
    for (int i = 0, count = threadCount; i < count; i++) {
      uint64_t seen = writerEpochs[i].value;
      for (int spins = 0; (seen & 1) && writerEpochs[i].value == seen; spins++)
        spins < 100 ? _mm_pause() : std::this_thread::yield();
    }
  }
  [[noreturn]] __attribute__((noinline)) void abort() {
    while (undoTop != undos) --undoTop, std::memcpy(undoTop->field, &undoTop->value, undoTop->size);
    release();
    for (int i = __rdtsc() >> 5 & 7; i >= 0; i--) _mm_pause();
    __builtin_longjmp(restart, 1);
  }
};
