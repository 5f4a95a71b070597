#include "vm/runtime/allocation.h"

#include "vm/runtime/exceptions.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

// A transaction validates before it takes this much, in case it is doomed.
constexpr size_t kHugeBytes = size_t{1} << 20;

// Allocating burns fuel too, or a doomed loop could fill the heap between two validations.
void burnFuel(stm::Transaction& transaction, size_t bytes) {
  constexpr size_t kLeastRefill = size_t{32} * 1024;
  size_t burnt = std::clamp(bytes, kLeastRefill, kHugeBytes) / (kHugeBytes / transaction.scheduler.tuning.fuel);
  transaction.burnFuel(std::max(1, static_cast<int32_t>(burnt)));
}

bool pauseFor(Thread& thread, const std::function<void()>& collection) {
  Vm& vm = thread.vm;
  const Time start = vm.scheduler.now();
  return vm.threads.withWorldStopped(thread, [&] {
    vm.threads.forEach([](Thread& each) {
      each.allocation = {};
      each.transaction.pruneUndos();
      each.transaction.suspended.pruneUndos();
    });
    uint64_t minorBefore = vm.heap->statistics().minorCollections;
    collection();
    const Duration pause = vm.scheduler.now() - start;
    vm.longestPause = std::max(vm.longestPause, pause);
    if (vm.options.onPause) vm.options.onPause(pause, vm.heap->statistics().minorCollections != minorBefore);
  });
}

Object* findRoom(Thread& thread, size_t bytes, const gc::Shape& shape) {
  if (Object* room = thread.allocation.tryAllocate(bytes)) return room;
  burnFuel(thread.transaction, bytes);
  thread.transaction.renewTagsIfDue();
  gc::Heap& heap = *thread.vm.heap;
  for (;;) {
    Object* room = heap.allocate(thread.allocation, bytes, shape);
    if (room != nullptr || pauseFor(thread, [&] { room = heap.collectAndAllocate(thread.vm, bytes, shape); }))
      return room;
  }
}

}  // namespace

Object* tryAllocate(Thread& thread, const Class& type, int32_t length) {
  Object* object =
      findRoom(thread, type.isArray() ? type.shape.arraySize(length) : type.shape.instanceSize, type.shape);
  if (object == nullptr) return nullptr;
  object->classId = type.id;
  if (type.startsWithHash) object->hash = thread.transaction.newHash();
  if (thread.isInTransaction()) object->record = thread.transaction.tags.use();
  if (type.isArray()) static_cast<Array*>(object)->length = length;
  return object;
}

Object* newInstance(Thread& thread, const Class& type) {
  Object* object = tryAllocate(thread, type);
  if (object == nullptr) raise(thread, Throwable::OutOfMemory, kHeapExhausted);
  return object;
}

Array* newArray(Thread& thread, const Class& arrayClass, int32_t length) {
  if (length < 0) {
    raise(thread, Throwable::NegativeArraySize, std::to_string(length));
    return nullptr;
  }
  if (arrayClass.shape.arraySize(length) >= kHugeBytes && !validateIfInTransaction(thread)) return nullptr;
  Object* array = tryAllocate(thread, arrayClass, length);
  if (array == nullptr) raise(thread, Throwable::OutOfMemory, kHeapExhausted);
  return static_cast<Array*>(array);
}

void collectAll(Thread& thread) {
  while (!pauseFor(thread, [&] { thread.vm.heap->collectAll(thread.vm); })) {
  }
}

}  // namespace tamp::vm
