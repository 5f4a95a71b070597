#include "stm/contention/plain_access.h"

#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

// A solo owner has no polls at which it could notice that it is spinning, so after a while it is made to speculate.
WaitEnd sleepForOwner(Transaction& transaction, Record& record, Wait& wait) {
  SoloGate& gate = transaction.runtime.gate;
  wait.isPlain = true;
  wait.canReleaseRecords = transaction.suspended.canReleaseRecords();
  transaction.scheduler.step();
  const WaitEnd end = transaction.contention.waitForOwner(record, wait, [&] {
    if (gate.isHeld()) wait.deadline = transaction.scheduler.now() + transaction.scheduler.tuning.gatePatience;
  });
  if (end == WaitEnd::TimedOut) gate.evictHolder();
  if (end == WaitEnd::Deadlock) transaction.suspended.releaseRecords(AbortReason::Contention);
  return end;
}

}  // namespace

// What an irrevocable transaction has stored is as good as committed, and it may be waiting for this very thread.
bool loadPlainly(Transaction& transaction, Record record, Object* const& base, Location location, uint64_t& bits) {
  auto tryToLoad = [&] {
    const uint64_t before = record.word().load(std::memory_order_acquire);
    const OwnerId owner = ownerOf(before);
    // Asked before the load: until it is irrevocable, the owner may store and undo without changing the record.
    const bool isFinal = owner == 0 || owner == transaction.runtime.priority.irrevocable || owner == transaction.self;
    transaction.scheduler.step();
    bits = location.load(base);
    transaction.scheduler.step();
    return isFinal && record.word().load(std::memory_order_acquire) == before;
  };
  transaction.isUnsettled = true;
  for (bool claims = false; !transaction.scheduler.spinUntil(transaction.scheduler.tuning.recordSpins, tryToLoad);
       claims = true) {
    Wait wait{.claims = claims, .endsIfIrrevocable = true};
    const WaitEnd end = sleepForOwner(transaction, record, wait);
    transaction.isUnsettled = true;
    if (end == WaitEnd::Stopped) return false;
    if (end != WaitEnd::Granted) continue;
    bits = location.load(base);
    unlockPlainly(transaction, record, versionOf(record.word().load(std::memory_order_relaxed)));
    break;
  }
  return true;
}

PlainLock lockPlainly(Transaction& transaction, Record& record, const std::function<void()>* store) {
  auto tryToLock = [&] {
    uint64_t value = record.word().load(std::memory_order_relaxed);
    transaction.scheduler.step();
    return ownerOf(value) == 0 && record.word().compare_exchange_strong(value, value | transaction.self);
  };
  for (bool claims = false; !transaction.scheduler.spinUntil(transaction.scheduler.tuning.recordSpins, tryToLock);
       claims = true) {
    Wait wait{.claims = claims, .plainStore = store};
    switch (sleepForOwner(transaction, record, wait)) {
      case WaitEnd::Granted: return PlainLock::Taken;
      case WaitEnd::Served: return PlainLock::Served;
      case WaitEnd::Stopped: return PlainLock::Stopped;
      default: break;
    }
  }
  return PlainLock::Taken;
}

void unlockPlainly(Transaction& transaction, Record record, uint64_t version) {
  transaction.releaseRecord(record, version);
  transaction.wakeWaiters();
}

}  // namespace tamp::stm
