// The descriptor's life, the ownership of records, and the commit (figure 6).
#include "stm/transaction.h"

#include <immintrin.h>

#include "stm/open/suspended.h"
#include "stm/runtime.h"

namespace tamp::stm {
namespace {

// Some microseconds: longer than a short transaction holds a record, shorter than a time slice.
constexpr unsigned kContentionSpins = 128;
constexpr uint32_t kInjectionOdds = 24;
constexpr size_t kDeepestInjection = 8;  // Each depth of open nesting multiplies the work of those above it.
constexpr uint64_t kBirthTagsAtOnce = Runtime::kTick << 16;

}  // namespace

Transaction::Transaction(Runtime& shared, Host& thread, OwnerId id)
    : self(id),
      sleeperCount(shared.sleepers.count()),
      lastHash(static_cast<uint32_t>((shared.writers.epochOf(id).get() * kOwnerMask + id) * 0x2545f4914f6cdd1dU >> 32) |
               1),
      birthTag(shared.nextBirthTags.fetch_add(kBirthTagsAtOnce)),
      runtime(shared),
      host(thread),
      traits(shared.options.traits()),
      algorithm(traits.make(*this)),
      random_(shared.options.abortStressSeed.value_or(0) * kOwnerMask + id) {
  epoch = &shared.writers.epochOf(id);
  needsFullCommit = startsWithFullCommit();
  setPriority(false);
}

Transaction::~Transaction() {
  for (const auto& spare : suspended_) {
    runtime.writers.epochOf(spare->epochId).lentTo = 0;
    runtime.writers.leave(spare->epochId);
  }
  // The next thread with this id draws its hashes from the epoch, and should not repeat ours.
  epoch->noteValidation();
  runtime.writers.leave(static_cast<OwnerId>(self));
}

// Compiled code does the same inline.
void Transaction::begin(Memento& memento, bool hasAlternative) {
  memento = {innermost, reads.top, undos.top, static_cast<uint64_t>(hasAlternative), buffer.entries.top};
  if (std::exchange(innermost, &memento) != nullptr || !traits.usesClock || isSolo) return;
  if (traits.keepsVersions) {
    epoch->announce();
    _mm_mfence();
  }
  snapshot = runtime.clock.load();
  epoch->snapshot.store(snapshot, std::memory_order_release);
}

Outcome Transaction::openForWrite(Object* holder) {
  needsFullCommit |= isSolo;
  if (injectsConflict()) return Outcome::RolledBack;
  if (!makeRoom(writes)) return Outcome::OutOfMemory;
  Record record{holder};
  for (uint64_t value = 0;;) {
    if (!awaitFree(record, value)) return Outcome::RolledBack;
    if (ownerOf(value) == self) break;
    if (!hasPriority_ && !traits.buffers) epoch->announce();
    if (record.word().compare_exchange_strong(value, value | self)) {
      writes.append(record.holder);
      break;
    }
  }
  if (!traits.buffers && std::exchange(isValidatedWriter, true)) return Outcome::Done;
  return traits.buffers || validate() ? Outcome::Done : Outcome::RolledBack;
}

Outcome Transaction::logUndo(Object* base, Location location) {
  if (!makeRoom(undos)) return Outcome::OutOfMemory;
  undos.append({base, location, location.load(base)});
  return Outcome::Done;
}

// Waits until the record is free or ours. Timing out is what breaks deadlocks, so all of the transaction rolls back:
// a nested block alone would keep the records that its parent owns.
bool Transaction::awaitFree(Record& record, uint64_t& value, bool isPatient) {
  for (Round round;; round.advance()) {
    value = record.word().load(std::memory_order_acquire);
    if (ownerOf(value) == 0 || ownerOf(value) == self) {
      if (round > 0) host.noteConflict(record, false);
      return true;
    }
    if (round != 0 && round % kContentionSpins == 0 && !traits.buffers) reportHoldUp(ownerOf(value));
    if (hasPriority_ || (isPatient && ownerOf(value) != runtime.irrevocableOwner)) {
      awaitedHolder_ = record.holder;
      bool mayGoOn = host.pause(round);
      record.holder = std::exchange(awaitedHolder_, nullptr);
      if (!mayGoOn) break;
      // The owner may be a compensation, which is waiting for an abstract lock of this thread's or a record beneath it.
      if (round > kOverdueRound && !isIrrevocable_ && (depth_ != 0 || openChildren.exist)) {
        lose(record, AbortReason::AbstractLock);
        return false;
      }
    } else {
      if (round >= kContentionSpins) break;
      _mm_pause();
    }
  }
  lose(record, AbortReason::Contention);
  return false;
}

Outcome Transaction::lose(Record record, AbortReason reason) {
  host.noteConflict(record, true);
  abort(reason);
  return Outcome::RolledBack;
}

bool Transaction::injectsConflict() {
  if (!runtime.options.abortStressSeed || hasPriority_ || openChildren.areAll) return false;
  if (depth_ > kDeepestInjection || random_.below(kInjectionOdds) != 0) return false;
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
  return !log.isChunkFull() || (log.size() < runtime.options.maxLogEntries && log.grow());
}

template bool Transaction::makeRoom(Log<ReadEntry>& log);

bool Transaction::refuel() {
  fuel = kFuel;
  if (hasPriority_ && hasHeldUpPlainCodeTooLong()) {
    isStandingBack_ = true;
    abort(AbortReason::Contention);
    return false;
  }
  pollsSinceValidation_ += kFuel;
  if (pollsSinceValidation_ < reads.size()) return true;
  algorithm->poll();
  return validate();
}

bool Transaction::tryCommitQuickly() {
  if (innermost->parent != nullptr) {
    innermost = innermost->parent;
    return true;
  }
  if (needsFullCommit || traits.buffers || algorithm->firstStaleRead() != nullptr) return false;
  completeCommit();
  return true;
}

bool Transaction::prepareCommit() { return !injectsConflict() && algorithm->commit(); }

void Transaction::completeCommit() {
  innermost = nullptr;
  isUnsettled = true;
  std::atomic_ref(statistics.commits).store(statistics.commits + 1, std::memory_order_relaxed);  // Others sample it.

  if (needsFullCommit) host.beforeRelease(false);
  releaseRecords(Ending::Kept, nullptr);
  clearLogs();
  if (needsFullCommit || isSolo) host.afterRelease(false);
  forgetHistory();
}

// A rollback advances the versions too, since readers may have seen what it undid. But it wakes no sleeper: two that
// write before they retry would wake each other forever. Watches include the write set, since a read of what the
// transaction owns is not logged.
void Transaction::releaseRecords(Ending ending, std::vector<Watch>* watches) {
  algorithm->release(ending, watches);
  if (writes.isEmpty()) return;
  if (depth_ != 0) renewAncestorsReads();
  writes.forEach([&](Object* holder) {
    uint64_t version = nextVersion(recordOf(holder).load(std::memory_order_relaxed)) & ~kBirthMark;
    if (watches != nullptr) watches->push_back({{holder}, version});
    recordOf(holder).store(version, std::memory_order_release);
  });
  if (ending == Ending::Kept && !runtime.sleepers.isEmpty()) writes.forEach([this](Object* holder) { wake({holder}); });
}

void Transaction::renewBirthTag() {
  birthTag += Runtime::kTick;
  if (birthTag % kBirthTagsAtOnce == 0) birthTag = runtime.nextBirthTags.fetch_add(kBirthTagsAtOnce);
}

void Transaction::clearLogs() {
  epoch->retire();
  isValidatedWriter = isSacrificed_ = hasHandedOver = false;
  openChildren = {};
  readsChecked_ = 0;
  reads.clear();
  writes.clear();
  undos.clear();
  if (traits.buffers) renewBirthTag();
  readsCompactedAt_ = undosCompactedAt_ = kFirstCompaction;
}

// Drops what is kept from one attempt to the next.
void Transaction::forgetHistory() {
  losses_ = 0;
  if (!needsFullCommit) return;
  yieldPriority();
  wantsPriority_ = hasRolledBack = false;
  if (depth_ == 0) {
    isStandingBack_ = false;
    timesStoodBack_ = 0;
  }
  firstWaitedAt_ = kNever;
  patience_ = Clock::duration::max();
  waitSet_.clear();
  needsFullCommit = startsWithFullCommit();
}

bool Transaction::settle() {
  if (!isUnsettled && !isIrrevocable_) return true;  // What an irrevocable block has unlinked stays unlinked.
  isUnsettled = false;
  // Code above a doomed writer must not wait for others, which may be waiting for that one. Its work will be undone.
  std::function<bool()> isDoomed;
  if (depth_ != 0) isDoomed = [this] { return isUnsettled = !tendSuspended(); };
  if (!runtime.writers.awaitAnnounced(static_cast<OwnerId>(self), host, isDoomed)) return false;
  for (unsigned round = 0; runtime.lateWriteBacks != 0; round++) {
    if (!host.pause(round)) return false;
  }
  return true;
}

bool Transaction::tryLockRecord(Record record) const {
  uint64_t value = record.word().load(std::memory_order_relaxed);
  return ownerOf(value) == 0 && record.word().compare_exchange_strong(value, value | self);
}

void Transaction::unlockRecord(Record record, uint64_t version) {
  record.word().store(version & ~kBirthMark, std::memory_order_release);
  if (!runtime.sleepers.isEmpty()) wake(record);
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
  auto visitAttempt = [&, onlyYoung = visitor.wantsOnlyYoung()](Attempt& attempt) {
    attempt.reads.forEachRoot(onlyYoung, [&](ReadEntry& entry) { visit(entry.holder); });
    attempt.writes.forEachRoot(onlyYoung, visit);
    attempt.undos.forEachRoot(onlyYoung, [&](UndoEntry& entry) {
      visit(entry.base);
      if (runtime.options.fault == Fault::SkipsLogRoots) return;
      statistics.logRootsMoved += visitValue(visitor, entry.location, entry.value) ? 1 : 0;
    });
    for (Watch& watch : attempt.waitSet_) visit(watch.record.holder);
  };
  visitAttempt(*this);
  for (const auto& ancestor : std::span(suspended_).first(depth_)) visitAttempt(*ancestor);
  buffer.visitRoots(visitor, statistics.logRootsMoved);
  algorithm->visitRoots(visitor);
  visitor.visit(awaitedHolder_);
}

}  // namespace tamp::stm
