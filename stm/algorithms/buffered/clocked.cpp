#include "stm/algorithms/buffered/clocked.h"

namespace tamp::stm {

// Compiled code does the same inline.
void Clocked::begin() {
  if (transaction_.traits.keepsVersions) {
    transaction_.epoch->announce();
    sched::Fences::passFully();
  }
  transaction_.scheduler.step();
  transaction_.snapshot = clock_.load();
  transaction_.epoch->snapshot.store(transaction_.snapshot, std::memory_order_release);
}

bool Clocked::isStale(uint64_t record) const {
  return versionOf(record) > transaction_.snapshot || (ownerOf(record) != 0 && ownerOf(record) != transaction_.self);
}

const ReadEntry* Clocked::findStaleRead() {
  return transaction_.reads.find([this](const ReadEntry& entry) {
    transaction_.scheduler.step();
    return isStale(recordOf(entry).word().load(std::memory_order_acquire));
  });
}

// A clock that has not moved shows that nothing has changed, unless by an irrevocable block, which ticks only at its
// end.
const ReadEntry* Clocked::firstStaleRead() {
  return runtime_.priority.irrevocable == 0 && clock_ == transaction_.snapshot ? nullptr : findStaleRead();
}

// Moves the snapshot up to the present, if all that was read is as it was.
const ReadEntry* Clocked::catchUp() {
  uint64_t now = clock_;
  const ReadEntry* stale = Clocked::firstStaleRead();
  if (stale != nullptr) return stale;
  transaction_.snapshot = now;
  if (transaction_.traits.keepsVersions) {
    transaction_.epoch->snapshot.store(now, std::memory_order_release);
    transaction_.epoch->noteValidation();
    transaction_.wakeWaiters();
  }
  return nullptr;
}

Outcome Clocked::read(const Place& place, uint64_t& bits) {
  for (;;) {
    Record record = recordAt(place);
    uint64_t version = 0;
    if (!transaction_.contention.awaitFree(record, version, isPatient())) return Outcome::RolledBack;
    transaction_.scheduler.step();
    uint64_t found = place.location.load(place.base);
    transaction_.scheduler.step();
    if (record.word().load(std::memory_order_acquire) != version) continue;
    std::optional<Outcome> outcome =
        version <= transaction_.snapshot ? Outcome::Done : readNewer(place, record, version, found);
    if (!outcome) continue;
    if (outcome != Outcome::Done) return *outcome;
    transaction_.reads.append(entryFor(record));
    bits = found;
    return Outcome::Done;
  }
}

bool Clocked::commitStores() {
  prefetchToWrite(&clock_);
  if (buffer_.entries.find([this](const BufferEntry& entry) { return !lock(recordAt(entry)); }) != nullptr)
    return false;
  transaction_.scheduler.step();
  bool isClockComplete = runtime_.priority.irrevocable == 0;
  uint64_t time = tick();
  transaction_.scheduler.step();
  bool followsSnapshot = isClockComplete && time == transaction_.snapshot + kTick;
  if (const ReadEntry* stale = followsSnapshot ? nullptr : findStaleRead()) {
    transaction_.contention.lose(recordOf(*stale), AbortReason::Validation);
    return false;
  }
  buffer_.entries.forEach([&](const BufferEntry& entry) {
    transaction_.scheduler.step();
    advanceVersion({entry.base, entry.location, entry.location.load(entry.base), entry.placement}, time);
    runtime_.storeWithBarrier(entry.base, entry.location, entry.value);
  });
  return true;
}

void Clocked::advanceVersion(const BufferEntry& old, uint64_t time) {
  Record record = recordAt(old);
  keepVersion(old, record, time);
  record.word().store(time | transaction_.self, std::memory_order_release);
}

void Clocked::advanceVersions() {
  buffer_.entries.forEach([this, time = tick()](const BufferEntry& old) { advanceVersion(old, time); });
}

// No record holds all ones.
uint64_t Clocked::valueWhileValid(const ReadEntry& entry) {
  uint64_t record = recordOf(entry).word().load(std::memory_order_acquire);
  return isStale(record) ? UINT64_MAX : record;
}

uint64_t Clocked::versionAfterPlainStore(const Place& place, uint64_t oldBits, uint64_t /*record*/) {
  uint64_t time = tick();
  keepVersion({place.base, place.location, oldBits, place.placement}, recordAt(place), time);
  return time;
}

}  // namespace tamp::stm
