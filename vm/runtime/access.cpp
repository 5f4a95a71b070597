#include "vm/runtime/access.h"

#include <immintrin.h>

#include "vm/profile/thread_profile.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

Object* recordHolder(Thread& thread, const Place& place) {
  if (!place.protection.usesWordRecord) return place.base;
  return thread.vm.stm.wordRecords.holderFor(place.base->hash, wordOf(place.location));
}

bool isTransactional(const Thread& thread, const Place& place) {
  return thread.isInTransaction() && place.protection.isLogged;
}

bool runsAlone(const Thread& thread, const Place& place) {
  return thread.transaction.isSolo && !place.protection.isVolatile;
}

void trace(Thread& thread, const Place& place, bool writes) {
  if (thread.isTraced && !thread.transaction.isSolo) {
    thread.profile->noteAccess(place.base, place.location, place.protection.usesWordRecord, writes);
  }
}

bool openForRead(Thread& thread, const Place& place) {
  trace(thread, place, false);
  thread.transaction.statistics.opensForRead += runsAlone(thread, place) ? 0 : 1;
  return runsAlone(thread, place) || succeeded(thread, thread.transaction.openForRead(recordHolder(thread, place)));
}

bool openAndLog(Thread& thread, const Place& place) {
  trace(thread, place, true);
  thread.transaction.statistics.opensForWrite += runsAlone(thread, place) ? 0 : 1;
  thread.transaction.statistics.undoLogs++;
  return (runsAlone(thread, place) ||
          succeeded(thread, thread.transaction.openForWrite(recordHolder(thread, place)))) &&
         succeeded(thread, thread.transaction.logUndo(place.base, place.location));
}

Value loadDirectly(const Place& place) {
  uint64_t bits = place.location.load(place.base);
  if (place.type == bc::kByte) return Value::of(static_cast<int8_t>(bits));
  if (place.type == bc::kShort) return Value::of(static_cast<int16_t>(bits));
  return {.bits = bits};
}

void markCard(Thread& thread, const Place& place, const Value& value) {
  if (place.location.width() == stm::Width::Reference && thread.vm.heap->contains(place.base)) {
    thread.writeBarrier.afterStore(static_cast<Object**>(place.location.addressIn(place.base)), value.reference);
  }
}

void storeDirectly(Thread& thread, const Place& place, const Value& value) {
  place.location.store(place.base, value.bits);
  markCard(thread, place, value);
}

template <class Word>
bool exchangeIfEqual(void* address, const Value& expected, const Value& update) {
  auto old = static_cast<Word>(expected.bits);
  return std::atomic_ref(*static_cast<Word*>(address)).compare_exchange_strong(old, static_cast<Word>(update.bits));
}

bool compareAndSetDirectly(Thread& thread, const Place& place, const Value& expected, const Value& update) {
  constexpr std::array kBySize{exchangeIfEqual<uint8_t>, exchangeIfEqual<uint16_t>, exchangeIfEqual<uint32_t>,
                               exchangeIfEqual<uint64_t>};
  bool didSet = kBySize[sizeShift(place.location.width())](place.location.addressIn(place.base), expected, update);
  if (didSet) markCard(thread, place, update);
  return didSet;
}

// By this round of Thread::pause a wait has come to napping, and its cause may be more than a busy owner.
bool hasWaitedLong(unsigned round) {
  constexpr unsigned kFirstRound = 1024;
  constexpr unsigned kPeriod = 32;
  return round > kFirstRound && round % kPeriod == 0;
}

// A solo transaction locks even the volatiles that it only reads, and may be spinning until this thread stores to one.
bool pauseForRecord(Thread& thread, unsigned round) {
  if (hasWaitedLong(round)) thread.vm.solo.evictHolder();
  return thread.pause(round);
}

// An irrevocable transaction that waits may be waiting for this very store. With the world stopped it cannot go on.
bool actsWhileOwnerWaits(Thread& thread, const Place& place, const std::function<void()>& action) {
  if (thread.vm.stm.irrevocableOwner == 0) return false;
  bool hasActed = false;
  thread.vm.threads.withWorldStopped(thread, [&] {
    thread.vm.threads.forEach([&](const Thread& other) {
      hasActed |= other.transaction.isIrrevocable() && other.activity != Activity::Runnable &&
                  other.transaction.owns(recordHolder(thread, place));
    });
    if (hasActed) action();
  });
  thread.transaction.isUnsettled |= hasActed;
  return hasActed;
}

// Runs `action` as a transaction on the place's one record.
template <class Action>
bool withRecordLocked(Thread& thread, const Place& place, Action action) {
  stm::Transaction& transaction = thread.transaction;
  bool isOwnedAlready = transaction.owns(recordHolder(thread, place));  // By a suspended irrevocable block.
  for (unsigned round = 0; !isOwnedAlready && !transaction.tryLockRecord(recordHolder(thread, place)); round++) {
    if (hasWaitedLong(round) && actsWhileOwnerWaits(thread, place, action)) return true;
    if (!pauseForRecord(thread, round)) return false;
  }
  action();
  if (!isOwnedAlready) transaction.unlockRecord(recordHolder(thread, place));
  return true;
}

// What an irrevocable transaction has stored is as good as committed, and it may be waiting for this very thread.
bool loadCommitted(Thread& thread, const Place& place, Value& result) {
  for (unsigned round = 0;; round++) {
    std::atomic_ref record = stm::recordOf(recordHolder(thread, place));
    uint64_t before = record.load(std::memory_order_acquire);
    Value value = loadDirectly(place);
    bool isFinal = stm::ownerOf(before) == 0 || stm::ownerOf(before) == thread.vm.stm.irrevocableOwner;
    if (isFinal && record.load(std::memory_order_acquire) == before) {
      result = value;
      thread.transaction.isUnsettled = true;
      return true;
    }
    if (!pauseForRecord(thread, round)) return false;
  }
}

template <class Open>
bool prepareElements(Thread& thread, const Root& array, int32_t from, int32_t count, Open open) {
  const Class& type = thread.vm.image.classOf(array.get());
  if (!thread.isInTransaction()) {
    return (type.type != bc::kNone && !thread.vm.sharing.mayWriteElementsOf(type.type)) || settle(thread);
  }
  Protection protection{.usesWordRecord = thread.vm.image.arraysUseWordRecords()};
  bc::TypeId storage = type.element->storage();
  for (int32_t index = from; index < from + count; index++) {
    auto location = stm::Location::of(gc::kElementsOffset, widthOf(storage), index);
    if (!open(thread, Place{array.get(), location, storage, protection})) return false;
  }
  return true;
}

}  // namespace

Protection protectionOf(const Vm& vm, bc::FieldId field) {
  const bc::Field& declaration = *vm.image.field(field).declaration;
  bool isLogged = !declaration.isUnlogged && !(declaration.isStatic && declaration.isFinal);
  bool isSharedVolatile = isLogged && declaration.isVolatile && vm.sharing.isAccessed(field);
  return {.isLogged = isLogged,
          .usesWordRecord = vm.image.field(field).usesWordRecord,
          .mayBePrivatized = isLogged && !isSharedVolatile && vm.sharing.isWritten(field),
          .isVolatile = declaration.isVolatile,
          .isSharedVolatile = isSharedVolatile};
}

Protection protectionOfElements(const Vm& vm, bc::TypeId arrayType) {
  return {.usesWordRecord = vm.image.arraysUseWordRecords(),
          .mayBePrivatized = vm.sharing.mayWriteElementsOf(arrayType)};
}

bool load(Thread& thread, const Place& place, Value& result) {
  if (isTransactional(thread, place)) {
    if (!openForRead(thread, place)) return false;
  } else if (place.protection.isSharedVolatile) {
    return loadCommitted(thread, place, result);
  } else if (place.protection.mayBePrivatized && !settle(thread)) {
    return false;
  }
  result = loadDirectly(place);
  return true;
}

bool store(Thread& thread, const Place& place, const Value& value) {
  const Protection& protection = place.protection;
  if (isTransactional(thread, place)) {
    if (!openAndLog(thread, place)) return false;
    storeDirectly(thread, place, value);
    return true;
  }
  if ((protection.mayBePrivatized || protection.isVolatile) && !thread.isInTransaction() &&
      !protection.isSharedVolatile && !settle(thread)) {
    return false;
  }
  if (protection.isSharedVolatile) {
    if (!withRecordLocked(thread, place, [&] { storeDirectly(thread, place, value); })) return false;
  } else {
    storeDirectly(thread, place, value);
  }
  if (protection.isVolatile) _mm_mfence();
  return true;
}

bool compareAndSet(Thread& thread, const Place& place, const Value& expected, const Value& update, bool& didSet) {
  auto attempt = [&] { didSet = compareAndSetDirectly(thread, place, expected, update); };
  if (isTransactional(thread, place)) {
    if (!openAndLog(thread, place)) return false;
  } else if (place.protection.isSharedVolatile) {
    return withRecordLocked(thread, place, attempt);
  } else if (!thread.isInTransaction() && !settle(thread)) {
    return false;
  }
  attempt();
  return true;
}

bool prepareToRead(Thread& thread, const Root& array, int32_t from, int32_t count) {
  return prepareElements(thread, array, from, count, openForRead);
}

bool prepareToWrite(Thread& thread, const Root& array, int32_t from, int32_t count) {
  return prepareElements(thread, array, from, count, openAndLog);
}

void storeReference(Thread& thread, Object* base, stm::Location location, Object* value) {
  location.store(base, Value::of(value).bits);
  thread.writeBarrier.afterStore(static_cast<Object**>(location.addressIn(base)), value);
}

bool settle(Thread& thread) { return thread.transaction.settle(); }

bool touchRecord(Thread& thread, Object* object) {
  Root rooted(thread, object);
  return withRecordLocked(thread, Place{rooted.get(), {}, bc::kVoid, {}}, [] {});
}

}  // namespace tamp::vm
