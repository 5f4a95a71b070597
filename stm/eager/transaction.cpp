// The descriptor's life, its barriers (figure 5) and its commit (figure 6).
#include "stm/eager/transaction.h"

#include <immintrin.h>

#include "stm/runtime.h"

namespace tamp::stm {
namespace {

// Some microseconds: longer than a short transaction holds a record, shorter than a time slice.
constexpr unsigned kContentionSpins = 128;
constexpr uint32_t kInjectionOdds = 24;

}  // namespace

Transaction::Transaction(Runtime& runtime, Host& host, OwnerId id)
    : self(id),
      epoch(&runtime.writers.epochOf(id)),
      sleeperCount(runtime.sleepers.count()),
      lastHash(static_cast<uint32_t>((epoch->get() * Writers::kMaxThreads + id) * 0x2545f4914f6cdd1dU >> 32) | 1),
      needsFullCommit(runtime.options.isBeingTested()),
      runtime_(runtime),
      host_(host),
      random_(runtime.options.abortStressSeed.value_or(0) * Writers::kMaxThreads + id) {
  setPriority(false);
}

Transaction::~Transaction() {
  // The next thread with this id draws its hashes from the epoch, and should not repeat ours.
  epoch->noteValidation();
  runtime_.writers.leave(static_cast<OwnerId>(self));
}

Outcome Transaction::openForRead(Object* holder) {
  if (hasPriority_ || isSolo) return openForWrite(holder);
  uint64_t record = 0;
  if (injectsConflict() || !awaitFree(holder, record)) return Outcome::RolledBack;
  if (ownerOf(record) == self) return Outcome::Done;
  if (!makeRoom(reads)) return Outcome::OutOfMemory;
  reads.append({holder, record});
  return Outcome::Done;
}

Outcome Transaction::openForWrite(Object* holder) {
  needsFullCommit |= isSolo;
  if (injectsConflict()) return Outcome::RolledBack;
  if (!makeRoom(writes)) return Outcome::OutOfMemory;
  for (uint64_t record = 0;;) {
    if (!awaitFree(holder, record)) return Outcome::RolledBack;
    if (ownerOf(record) == self) break;
    if (!hasPriority_) epoch->announce();
    if (recordOf(holder).compare_exchange_strong(record, record | self)) {
      writes.append(holder);
      break;
    }
  }
  if (isValidatedWriter) return Outcome::Done;
  isValidatedWriter = true;
  return validate() ? Outcome::Done : Outcome::RolledBack;
}

Outcome Transaction::logUndo(Object* base, Location location) {
  if (!makeRoom(undos)) return Outcome::OutOfMemory;
  undos.append({base, location, location.load(base)});
  return Outcome::Done;
}

// Waits until the record is free or ours. Timing out is what breaks deadlocks, so all of the transaction rolls back:
// a nested block alone would keep the records that its parent owns.
bool Transaction::awaitFree(Object*& holder, uint64_t& record) {
  for (unsigned round = 0;; round++) {
    record = recordOf(holder).load(std::memory_order_acquire);
    if (ownerOf(record) == 0 || ownerOf(record) == self) {
      if (round > 0) host_.noteConflict(holder, false);
      return true;
    }
    if (hasPriority_) {
      awaitedHolder_ = holder;
      bool mayGoOn = host_.pause(round);
      holder = std::exchange(awaitedHolder_, nullptr);
      if (!mayGoOn) break;
    } else {
      if (round == kContentionSpins) break;
      _mm_pause();
    }
  }
  host_.noteConflict(holder, true);
  abort(AbortReason::Contention);
  return false;
}

bool Transaction::injectsConflict() {
  if (!runtime_.options.abortStressSeed || hasPriority_ || random_.below(kInjectionOdds) != 0) return false;
  if (innermost->parent != nullptr && random_.below(2) == 0) {
    reads.truncate(innermost->readMark);

    losses_++;
    rollBackNested(innermost, Next::Restart);
  } else {
    abort(AbortReason::Injected);
  }
  return true;
}

template <class Entry>
bool Transaction::makeRoom(Log<Entry>& log) {
  if (!log.isChunkFull()) return true;
  needsFullCommit = true;  // The quick commit takes logs of one chunk.
  compact(log);
  return !log.isChunkFull() || (log.size() < runtime_.options.maxLogEntries && log.grow());
}

ReadEntry* Transaction::firstStaleRead() {
  return reads.find([this](const ReadEntry& entry) { return isStale(entry); });
}

bool Transaction::refuel() {
  fuel = kFuel;
  pollsSinceValidation_ += kFuel;
  return pollsSinceValidation_ < reads.size() || validate();
}

bool Transaction::tryCommitQuickly() {
  if (innermost->parent != nullptr) {
    innermost = innermost->parent;
    return true;
  }
  if (needsFullCommit || firstStaleRead() != nullptr) return false;
  completeCommit();
  return true;
}

bool Transaction::prepareCommit() { return !injectsConflict() && validate(); }

void Transaction::completeCommit() {
  innermost = nullptr;
  isUnsettled = true;
  std::atomic_ref(statistics.commits).store(statistics.commits + 1, std::memory_order_relaxed);  // Others sample it.

  if (needsFullCommit) host_.beforeRelease(false);
  if (!writes.isEmpty()) {
    releaseRecords();
    wakeSleepers();
  }
  clearLogs();
  if (needsFullCommit || isSolo) host_.afterRelease(false);
  forgetHistory();
}

// A rollback advances the versions too, since readers may have seen what it undid.
void Transaction::releaseRecords() {
  writes.forEach([](Object* holder) {
    std::atomic_ref record = recordOf(holder);
    record.store(nextVersion(record.load(std::memory_order_relaxed)), std::memory_order_release);
  });
}

void Transaction::wakeSleepers() {
  if (runtime_.sleepers.isEmpty()) return;
  writes.forEach([this](Object* holder) { runtime_.sleepers.wake(sleepKey(holder)); });
}

void Transaction::clearLogs() {
  epoch->retire();
  isValidatedWriter = false;
  readsChecked_ = 0;
  reads.clear();
  writes.clear();
  undos.clear();
  readsCompactedAt_ = undosCompactedAt_ = kFirstCompaction;
}

// Drops what is kept from one attempt to the next.
void Transaction::forgetHistory() {
  losses_ = 0;
  if (!needsFullCommit) return;
  yieldPriority();
  wantsPriority_ = false;
  firstWaitedAt_ = kNever;
  patience_ = Clock::duration::max();
  needsFullCommit = runtime_.options.isBeingTested();
}

bool Transaction::settle() {
  if (!isUnsettled) return true;
  isUnsettled = false;
  return runtime_.writers.awaitAnnounced(static_cast<OwnerId>(self), host_);
}

bool Transaction::tryLockRecord(Object* holder) const {
  uint64_t record = recordOf(holder).load(std::memory_order_relaxed);
  return ownerOf(record) == 0 && recordOf(holder).compare_exchange_strong(record, record | self);
}

void Transaction::unlockRecord(Object* holder) {
  recordOf(holder).store(nextVersion(recordOf(holder).load(std::memory_order_relaxed)), std::memory_order_release);
  if (!runtime_.sleepers.isEmpty()) runtime_.sleepers.wake(sleepKey(holder));
  isUnsettled = true;
}

uint32_t Transaction::hashOf(Object* object) {
  std::atomic_ref hash(object->hash);
  uint32_t present = hash.load(std::memory_order_relaxed);
  if (present != 0) return present;
  uint32_t fresh = newHash();
  return hash.compare_exchange_strong(present, fresh) ? fresh : present;
}

void Transaction::visitRoots(gc::RootVisitor& visitor) {
  auto visit = [&](Object*& slot) { statistics.logRootsMoved += static_cast<uint64_t>(visitor.visit(slot)); };
  bool onlyYoung = visitor.wantsOnlyYoung();
  reads.forEachRoot(onlyYoung, [&](ReadEntry& entry) { visit(entry.holder); });
  writes.forEachRoot(onlyYoung, visit);
  undos.forEachRoot(onlyYoung, [&](UndoEntry& entry) {
    visit(entry.base);
    if (entry.location.width() != Width::Reference || runtime_.options.fault == Fault::SkipsLogRoots) return;
    auto* value = reinterpret_cast<Object*>(entry.value);
    visit(value);
    entry.value = reinterpret_cast<uint64_t>(value);
  });
  for (ReadEntry& entry : waitSet_) visit(entry.holder);
  visitor.visit(awaitedHolder_);
}

}  // namespace tamp::stm
