#include "vm/access/access.h"

#include "stm/contention/plain_access.h"
#include "stm/quiescence/quiescence.h"
#include "vm/profile/thread_profile.h"
#include "vm/runtime/irrevocable.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

stm::Record recordOf(const Thread& thread, const Place& place) {
  return thread.vm.stm.recordOf(place.base, place.location, place.protection.placement);
}

void count(Thread& thread, const Place& place, bool writes) {
  (writes ? thread.transaction.statistics.opensForWrite : thread.transaction.statistics.opensForRead)++;
  if (thread.isTraced && !thread.transaction.isSolo()) thread.profile->noteAccess(place.forStm(), writes);
}

Value widened(const Place& place, uint64_t bits) {
  if (place.type == bc::kByte) return Value::of(static_cast<int8_t>(bits));
  if (place.type == bc::kShort) return Value::of(static_cast<int16_t>(bits));
  return {.bits = bits};
}

bool haveSameBits(const Place& place, const Value& first, const Value& second) {
  return (first.bits ^ second.bits) << (64 - (8 << sizeShift(place.location.width()))) == 0;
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

// Runs `action` as a transaction on the one record. `finish` gives the version to release it with.
template <class Action, class Finish>
bool withRecordLocked(Thread& thread, stm::Record record, Action action, Finish finish) {
  stm::Transaction& transaction = thread.transaction;
  if (transaction.owns(record)) {  // By a block that is suspended beneath this code.
    action();
    return true;
  }
  const std::function<void()> erased(std::ref(action));
  const stm::PlainLock result = lockPlainly(transaction, record, &erased);
  transaction.isUnsettled = true;
  if (result != stm::PlainLock::Taken) return result == stm::PlainLock::Served;
  unlockPlainly(transaction, record, finish(record.word().load(std::memory_order_relaxed)));
  transaction.wakeSleepers(record);
  return true;
}

template <class Action>
bool storeUnderRecord(Thread& thread, const Place& place, Action action) {
  stm::Algorithm& algorithm = *thread.transaction.algorithm;
  algorithm.preparePlainStore();
  return withRecordLocked(thread, recordOf(thread, place), action, [&](uint64_t locked) {
    const uint64_t oldBits = place.location.load(place.base);
    action();
    thread.transaction.scheduler.step();
    return algorithm.versionAfterPlainStore(place.forStm(), oldBits, locked);
  });
}

bool loadUnderRecord(Thread& thread, const Place& place, Value& result) {
  uint64_t bits = 0;
  if (!loadPlainly(thread.transaction, recordOf(thread, place), place.base, place.location, bits)) return false;
  result = widened(place, bits);
  return true;
}

// Plain code sees what an irrevocable block stores to a volatile at once, and may be waiting to store there itself.
bool meetPlainCode(Thread& thread, const Place& place, bool writes) {
  stm::Transaction& transaction = thread.transaction;
  if (!transaction.contention.canActIrrevocably() || transaction.isPrivate(place.base)) return true;
  if (writes && !actIrrevocably(thread)) return false;
  noteSynchronization(thread);
  thread.vm.stm.waits.noteAccess(transaction, recordOf(thread, place), writes);
  return true;
}

}  // namespace

Plan planFor(const Thread& thread, const Protection& protection, bool writes) {
  return planAccess(thread.vm, protection, thread.mode(), writes);
}

bool isBuffered(const Thread& thread, const Plan& plan, Object* base) {
  return plan.guard == Guard::Buffer && thread.transaction.isBuffering() && !thread.transaction.isPrivate(base);
}

bool prepareDirectAccess(Thread& thread, const Plan& plan, const Place& place, bool writes) {
  stm::Transaction& transaction = thread.transaction;
  if (plan.guard == Guard::Settle) return settle(thread);
  if (plan.needsRuntime && !meetPlainCode(thread, place, writes)) return false;
  if (plan.guard != Guard::None) {
    count(thread, place, writes);
    if (!succeeded(thread, transaction.algorithm->open(place.forStm(), writes))) return false;
  }
  if (!plan.logsUndo) return true;
  transaction.statistics.undoLogs += transaction.isBuffering() ? 0 : 1;
  return transaction.needsNoUndo(place.base) || succeeded(thread, transaction.logUndo(place.base, place.location));
}

bool load(Thread& thread, const Place& place, Value& result) {
  const Plan plan = planFor(thread, place.protection, false);
  thread.transaction.scheduler.step();
  if (plan.guard == Guard::LockRecord) return loadUnderRecord(thread, place, result);
  if (isBuffered(thread, plan, place.base)) return loadBuffered(thread, place, result);
  if (!prepareDirectAccess(thread, plan, place, false)) return false;
  thread.transaction.scheduler.step();
  result = loadDirectly(place);
  return true;
}

bool store(Thread& thread, const Place& place, const Value& value) {
  const Plan plan = planFor(thread, place.protection, true);
  auto storeNow = [&] { storeDirectly(thread, place, value); };
  thread.transaction.scheduler.step();
  if (isBuffered(thread, plan, place.base)) return storeBuffered(thread, place, value);
  if (plan.guard == Guard::LockRecord) {
    if (!storeUnderRecord(thread, place, storeNow)) return false;
  } else {
    if (!prepareDirectAccess(thread, plan, place, true)) return false;
    thread.transaction.scheduler.step();
    storeNow();
  }
  if (place.protection.isVolatile && !plan.logsUndo) sched::Fences::passFully();
  return true;
}

// A block that buffers, or has priority, makes it a load and a store, so that one which changes nothing is only a read.
bool compareAndSet(Thread& thread, const Place& place, const Value& expected, const Value& update, bool& didSet) {
  const Plan plan = planFor(thread, place.protection, true);
  auto attempt = [&] { didSet = compareAndSetDirectly(thread, place, expected, update); };
  thread.transaction.scheduler.step();
  if (plan.guard == Guard::LockRecord) return storeUnderRecord(thread, place, attempt);
  if (isBuffered(thread, plan, place.base) || (plan.logsUndo && thread.transaction.hasPriority())) {
    Value found{};
    if (!load(thread, place, found)) return false;
    didSet = haveSameBits(place, found, expected);
    const bool changesNothing = thread.transaction.hasPriority() && haveSameBits(place, found, update);
    return !didSet || changesNothing || store(thread, place, update);
  }
  if (!prepareDirectAccess(thread, plan, place, true)) return false;
  attempt();
  return true;
}

void storeReference(Thread& thread, Object* base, stm::Location location, Object* value) {
  location.store(base, Value::of(value).bits);
  thread.writeBarrier.afterStore(static_cast<Object**>(location.addressIn(base)), value);
}

bool settle(Thread& thread) { return thread.open.isInOwnCode() || stm::settle(thread.transaction); }

bool touchRecord(Thread& thread, Object* object) {
  return withRecordLocked(thread, {object}, [] {}, stm::nextVersion);
}

}  // namespace tamp::vm
