#include "vm/runtime/access.h"

#include <immintrin.h>

#include "vm/profile/thread_profile.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

stm::Record recordOf(const Thread& thread, const Place& place) {
  if (place.type == bc::kVoid) return {place.base};  // The object as a whole.
  return thread.vm.stm.recordOf(place.base, place.location, place.protection.placement);
}

bool isTransactional(const Thread& thread, const Place& place) {
  return thread.isInTransaction() && place.protection.isLogged;
}

// A solo attempt meets only plain code, at volatiles. A final field is written only while its object is being made.
bool needsNoRecord(const Thread& thread, const Place& place) {
  const stm::Transaction& transaction = thread.transaction;
  return (transaction.isSolo && !place.protection.isVolatile) ||
         (transaction.traits.buffers && place.protection.isFinal);
}

bool isBuffered(const Thread& thread, const Place& place) {
  return isTransactional(thread, place) && !thread.transaction.worksInPlace(place.base) && !place.protection.isFinal;
}

void count(Thread& thread, const Place& place, bool writes) {
  (writes ? thread.transaction.statistics.opensForWrite : thread.transaction.statistics.opensForRead)++;
  if (thread.isTraced && !thread.transaction.isSolo) thread.profile->noteAccess(place.forStm(), writes);
}

Value widened(const Place& place, uint64_t bits) {
  if (place.type == bc::kByte) return Value::of(static_cast<int8_t>(bits));
  if (place.type == bc::kShort) return Value::of(static_cast<int16_t>(bits));
  return {.bits = bits};
}

Value loadDirectly(const Place& place) { return widened(place, place.location.load(place.base)); }

bool loadBuffered(Thread& thread, const Place& place, Value& result) {
  count(thread, place, false);
  uint64_t bits = 0;
  if (!succeeded(thread, thread.transaction.algorithm->load(place.forStm(), bits))) return false;
  result = widened(place, bits);
  return true;
}

bool storeBuffered(Thread& thread, const Place& place, const Value& value) {
  count(thread, place, true);
  return succeeded(thread, thread.transaction.algorithm->store(place.forStm(), value.bits));
}

bool compareAndSetBuffered(Thread& thread, const Place& place, const Value& expected, const Value& update,
                           bool& didSet) {
  Value found{};
  if (!loadBuffered(thread, place, found)) return false;
  didSet = (found.bits ^ expected.bits) << (64 - (8 << sizeShift(place.location.width()))) == 0;
  return !didSet || storeBuffered(thread, place, update);
}

void markCard(Thread& thread, const Place& place, const Value& value) {
  if (place.location.width() == stm::Width::Reference && thread.vm.heap->contains(place.base)) {
    thread.writeBarrier.afterStore(static_cast<Object**>(place.location.addressIn(place.base)), value.reference);
  }
}

void storeDirectly(Thread& thread, const Place& place, const Value& value) {
  thread.vm.stm.storeWithBarrier(place.base, place.location, value.bits);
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

// A transaction that runs solo or with priority locks even the volatiles that it only reads, and may be spinning until
// this thread stores to one.
bool pauseForRecord(Thread& thread, const Place& place, unsigned round) {
  if (stm::hasWaitedLong(round)) {
    thread.vm.stm.writers.notePlainWaitFor(stm::ownerOf(recordOf(thread, place).word().load()));
    thread.vm.solo.evictHolder();
  }
  return thread.pause(round);
}

// An irrevocable transaction that waits may be waiting for this very store. With the world stopped it cannot go on.
bool actsWhileOwnerWaits(Thread& thread, const Place& place, const std::function<void()>& action) {
  if (thread.vm.stm.irrevocableOwner == 0) return false;
  bool hasActed = false;
  thread.vm.threads.withWorldStopped(thread, [&] {
    thread.vm.threads.forEach([&](const Thread& other) {
      hasActed |= other.transaction.isIrrevocable() && other.activity != Activity::Runnable &&
                  other.transaction.owns(recordOf(thread, place));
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
  if (transaction.owns(recordOf(thread, place))) {  // By a block that is suspended beneath this code.
    if (place.type != bc::kVoid && transaction.isActive() && !openInPlace(thread, place, true)) return false;
    action();
    return true;
  }
  for (stm::Round round; !transaction.tryLockRecord(recordOf(thread, place)); round.advance()) {
    if (stm::hasWaitedLong(round)) {
      if (actsWhileOwnerWaits(thread, place, action)) return true;
      if (transaction.depth() != 0) transaction.reportHoldUp(stm::ownerOf(recordOf(thread, place).word().load()));
    }
    if (!pauseForRecord(thread, place, round)) return false;
  }
  stm::Record record = recordOf(thread, place);
  uint64_t locked = record.word().load(std::memory_order_relaxed);
  uint64_t oldBits = place.type == bc::kVoid ? 0 : place.location.load(place.base);
  action();
  transaction.unlockRecord(
      record, place.type == bc::kVoid ? stm::nextVersion(locked)
                                      : transaction.algorithm->versionAfterPlainStore(place.forStm(), oldBits, locked));
  return true;
}

// What an irrevocable transaction has stored is as good as committed, and it may be waiting for this very thread.
bool loadCommitted(Thread& thread, const Place& place, Value& result) {
  for (stm::Round round;; round.advance()) {
    std::atomic_ref record = recordOf(thread, place).word();
    uint64_t before = record.load(std::memory_order_acquire);
    Value value = loadDirectly(place);
    stm::OwnerId owner = stm::ownerOf(before);
    bool isFinal = owner == 0 || owner == thread.vm.stm.irrevocableOwner || owner == thread.transaction.self;
    if (isFinal && record.load(std::memory_order_acquire) == before) {
      result = value;
      thread.transaction.isUnsettled = true;
      return true;
    }
    if (!pauseForRecord(thread, place, round)) return false;
  }
}

}  // namespace

Protection protectionOf(const Vm& vm, bc::FieldId field) {
  const Field& linked = vm.image.field(field);
  const bc::Field& declaration = *linked.declaration;
  bool isLogged = !declaration.isUnlogged && !(declaration.isStatic && declaration.isFinal);
  bool isSharedVolatile = isLogged && declaration.isVolatile && vm.sharing.isAccessed(field);
  return {
      .isLogged = isLogged,
      .placement = vm.options.stm.isInPlace ? linked.slotOffset : static_cast<stm::Placement>(linked.usesWordRecord),
      .isFinal = declaration.isFinal,
      .mayBePrivatized = isLogged && !isSharedVolatile && vm.sharing.isWritten(field),
      .mayBeReadInThePast =
          vm.options.stm.traits().keepsVersions && isLogged && !declaration.isFinal && vm.sharing.isAccessed(field),
      .isVolatile = declaration.isVolatile,
      .isSharedVolatile = isSharedVolatile};
}

Protection protectionOfElements(const Vm& vm, bc::TypeId arrayType) {
  return {.placement = static_cast<stm::Placement>(!vm.options.stm.isInPlace && vm.image.arraysUseWordRecords()),
          .mayBePrivatized = arrayType == bc::kNone || vm.sharing.mayWriteElementsOf(arrayType),
          .mayBeReadInThePast = vm.options.stm.traits().keepsVersions};
}

bool openInPlace(Thread& thread, const Place& place, bool writes) {
  stm::Transaction& transaction = thread.transaction;
  if (writes && place.protection.isSharedVolatile) transaction.actsIrrevocably();  // See loadCommitted.
  transaction.statistics.undoLogs += writes && !transaction.isBuffering() ? 1 : 0;
  if (needsNoRecord(thread, place))
    return !writes || succeeded(thread, transaction.logUndo(place.base, place.location));
  count(thread, place, writes);
  return succeeded(thread, transaction.algorithm->open(place.forStm(), writes));
}

bool load(Thread& thread, const Place& place, Value& result) {
  if (isBuffered(thread, place)) return loadBuffered(thread, place, result);
  if (isTransactional(thread, place)) {
    if (!openInPlace(thread, place, false)) return false;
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
  if (isBuffered(thread, place)) return storeBuffered(thread, place, value);
  if (isTransactional(thread, place)) {
    if (!openInPlace(thread, place, true)) return false;
    storeDirectly(thread, place, value);
    return true;
  }
  if ((protection.mayBePrivatized || protection.mayBeReadInThePast || protection.isVolatile) &&
      !thread.isInTransaction() && !protection.isSharedVolatile && !settle(thread)) {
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
  if (isBuffered(thread, place)) return compareAndSetBuffered(thread, place, expected, update, didSet);
  if (isTransactional(thread, place)) {
    if (!openInPlace(thread, place, true)) return false;
  } else if (place.protection.isSharedVolatile) {
    return withRecordLocked(thread, place, attempt);
  } else if (!thread.isInTransaction() && !settle(thread)) {
    return false;
  }
  attempt();
  return true;
}

void storeReference(Thread& thread, Object* base, stm::Location location, Object* value) {
  location.store(base, Value::of(value).bits);
  thread.writeBarrier.afterStore(static_cast<Object**>(location.addressIn(base)), value);
}

bool settle(Thread& thread) { return thread.open.isInOwnCode() || thread.transaction.settle(); }

bool touchRecord(Thread& thread, Object* object) {
  Root rooted(thread, object);
  return withRecordLocked(thread, Place{rooted.get(), {}, bc::kVoid, {}}, [] {});
}

}  // namespace tamp::vm
