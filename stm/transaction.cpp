// The descriptor's life, and what a running attempt does to its logs.
#include "stm/transaction.h"

#include "stm/attempt/compaction.h"
#include "stm/check.h"
#include "stm/runtime.h"

namespace tamp::stm {
namespace {

// An attempt that has been refused room gets this much more, so that it can throw and handle the error.
constexpr size_t kRoomForHandlers = size_t{128} * 1024;

}  // namespace

Transaction::Transaction(Runtime& shared, Host& thread, OwnerId ownId)
    : self(ownId),
      sleeperCount(shared.sleepers.count()),
      fuel(shared.scheduler.tuning.fuel),
      lastHash(static_cast<uint32_t>((shared.epochs[ownId].get() * kOwnerMask + ownId) * 0x2545f4914f6cdd1dU >> 32) |
               1),
      runtime(shared),
      scheduler(shared.scheduler),
      host(thread),
      traits(shared.traits),
      contention(*this),
      sleeper(*this),
      suspended(*this),
      algorithm(shared.shared->makeAlgorithm(*this)),
      random_(shared.options.abortStressSeed.value_or(0) * kOwnerMask + ownId) {
  shared.equip(*this, ownId, ownId);
  work = standingWork();
  contention.divertAppends();
  shared.waits.add(*this);
}

Transaction::~Transaction() {
  runtime.waits.remove(*this);
  epoch->noteValidation();  // The next thread with this id draws its hashes from the epoch, and should not repeat ours.
  runtime.retire(*this, id());
}

// Compiled code does the same inline.
void Transaction::begin(Memento& memento, bool hasAlternative) {
  memento = {innermost,          hasAlternative ? Memento::kHasAlternative : uint64_t{0},
             reads.top,          undos.top,
             buffer.entries.top, tags.next,
             tags.unloggedFrom};
  if (std::exchange(innermost, &memento) != nullptr) {
    tags.current = tags.unloggedFrom = tags.next;
    return;
  }
  lifecycle.enter(Phase::Running);
  if (!isSolo()) algorithm->begin();
}

Outcome Transaction::acquire(Object* holder) {
  if (injectsConflict()) return Outcome::RolledBack;
  if (!makeRoom(writes)) return Outcome::OutOfMemory;
  if (!isValidatedWriter && !epoch->isAnnounced()) work.add(Work::Records);
  Record record{holder};
  Acquisition result = contention.acquire(record);
  if (result == Acquisition::Taken) writes.append(record.holder);
  return result == Acquisition::RolledBack ? Outcome::RolledBack : Outcome::Done;
}

Outcome Transaction::logUndo(Object* base, Location location) {
  if (!makeRoom(undos)) return Outcome::OutOfMemory;
  undos.append({base, location, location.load(base)});
  return Outcome::Done;
}

// At the cap it goes on only if dropping duplicates wins a good share back, which keeps that work linear too.
bool Transaction::prepareToGrow() try {
  work.add(Work::LongLogs);
  const size_t cap = runtime.options.logBytes;
  if (upkeep.hasReachedCap) return logBytes() - std::min(logBytes(), kRoomForHandlers) < cap;
  const bool isAtCap = logBytes() >= cap;
  if (isAtCap || reads.size() >= upkeep.compactReadsAt) compactReads(*this, *algorithm);
  if (isAtCap || undos.size() >= upkeep.compactUndosAt) {
    pruneUndos();
    compactUndos(*this);
  }
  upkeep.hasReachedCap = isAtCap && logBytes() > cap / 4 * 3;
  return !upkeep.hasReachedCap;
} catch (const std::bad_alloc&) {
  return false;
}

bool Transaction::refuel() {
  fuel = scheduler.tuning.fuel;
  if (!isActive()) return true;
  sleeper.passLead();
  if (!contention.poll()) return false;
  if (isBuffering() && tags.isWindowUsed()) return contention.takePriority();  // See renewTagsIfDue.
  fuelSinceValidation_ += fuel;
  if (fuelSinceValidation_ < reads.size()) return true;
  algorithm->poll();
  return validate();
}

// An attempt that has used up its window, with a hundred million inner blocks, publishes what it has made and takes a
// new one. It must not be buffering then: code that reads final fields and strings would miss its buffered stores.
void Transaction::renewTagsIfDue() {
  if (isActive() && tags.isWindowUsed() && !isBuffering()) {
    tags.moveTo(runtime.tagRegions.take(), runtime.tagRegions);
    publish();
  } else if (tags.isRegionNearlyUsed() && tags.next == tags.attemptFrom && !isActive()) {
    tags.moveTo(runtime.tagRegions.take(), runtime.tagRegions);
  } else if (tags.isRegionNearlyUsed()) {
    work.add(Work::Tags);
  }
}

uint32_t Transaction::hashOf(Object* object) {
  std::atomic_ref hash(object->hash);
  uint32_t present = hash.load(std::memory_order_relaxed);
  if (present != 0) return present;
  uint32_t fresh = newHash();
  return hash.compare_exchange_strong(present, fresh) ? fresh : present;
}

uint32_t Transaction::keyOf(Record record) {
  if (runtime.wordRecords.contains(record.holder))
    return static_cast<uint32_t>(reinterpret_cast<uintptr_t>(record.holder) - runtime.wordRecords.firstHolder());
  return hashOf(record.holder) + static_cast<uint32_t>(record.offset);
}

void Transaction::visitRoots(gc::RootVisitor& visitor) {
  statistics.logRootsMoved += Attempt::visitRoots(visitor) + suspended.visitRoots(visitor);
  buffer.visitRoots(visitor, statistics.logRootsMoved);
  algorithm->visitRoots(visitor);
  contention.visitRoots(visitor);
  sleeper.visitRoots(visitor);
}

}  // namespace tamp::stm
