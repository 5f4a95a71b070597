// The word-based STM of "Language Support for Lightweight Transactions". An attempt is private until it commits. It
// then acquires the ownership records of its stores, checks its reads in a read-only phase, and takes effect all at
// once by changing its status. Whoever meets it meanwhile sees the logical state through its descriptor, and may abort
// it if it is undecided and steal the record. So a thread that is halted anywhere in a commit stops no other.
//
// A halted thread may still store to the heap when it wakes. The paper has it redo the thief's stores. Here only the
// last commit to leave a record writes back, all that the record's current claim holds, which comes to the same.
//
// No safepoint lies within a commit, so a collection never finds a claim installed.
#include <algorithm>

#include "stm/algorithms/buffered/buffered.h"
#include "stm/algorithms/wstm/descriptor.h"

namespace tamp::stm {
namespace wstm {
namespace {

bool isAt(const Update& update, const Object* base, Location location) {
  return update.base == base && update.location == location;
}

// Aborts the descriptor if it is undecided and has got at least this far. Returns its status then.
Status decide(Descriptor& descriptor, Status from) {
  Status status = descriptor.status;
  while (status >= from && status < Status::Committed) {
    if (descriptor.status.compare_exchange_strong(status, Status::Aborted)) return Status::Aborted;
  }
  return status;
}

uint64_t logicalVersion(const Claim& claim, Status status) {
  return status == Status::Committed ? nextVersion(claim.oldVersion) : claim.oldVersion;
}

// The later of two for one location comes later.
template <class Action>
void forEachLogicalUpdate(const Claim& claim, Status status, Action action) {
  for (const Update& update : claim.inherited) action(update);
  if (status != Status::Committed) return;
  for (const Update* update = claim.updates; update != nullptr; update = update->next) action(*update);
}

class Wstm final : public Buffered {
 public:
  Wstm(Transaction& transaction, Pools& pools)
      : Buffered(transaction),
        scheduler_(transaction.scheduler),
        pools_(pools),
        pool_(pools.poolOf(transaction.id())) {}

  bool hasLateStores() const override { return pools_.lateWriteBacks != 0; }

  const ReadEntry* firstStaleRead() override {
    return transaction_.reads.find([this](const ReadEntry& entry) {
      uint64_t record = stm::recordOf(entry.holder).load();
      return record != entry.record &&
             (!Claimed::isClaim(record) || versionForValidation(entry.holder) != entry.record);
    });
  }

 private:
  // The record's value. If that is a claim, it stays readable until the next call.
  uint64_t look(Object* holder) {
    scheduler_.step();
    for (uint64_t record = stm::recordOf(holder).load();;) {
      if (!Claimed::isClaim(record) || (committing_ != nullptr && committing_->has(Claimed::claimIn(record))))
        return record;
      pool_.hazard = Claimed::claimIn(record);
      if (std::exchange(record, stm::recordOf(holder).load()) == record) return record;
    }
  }

  // A commit that is still acquiring comes after this one. One in its read phase may come before, so it must not stand.
  uint64_t versionForValidation(Object* holder) {
    uint64_t record = look(holder);
    if (!Claimed::isClaim(record)) return record;
    Claim& claim = *Claimed::claimIn(record);
    return claim.descriptor == committing_ ? claim.oldVersion
                                           : logicalVersion(claim, decide(*claim.descriptor, Status::ReadPhase));
  }

  Outcome read(const Place& place, uint64_t& bits) override {
    Record record = recordAt(place);
    uint64_t version = look(record.holder);
    for (; !Claimed::isClaim(version) && ownerOf(version) != 0; version = look(record.holder)) {
      if (!awaitUnlock(record)) return Outcome::RolledBack;
    }
    const Claim* claim = Claimed::isClaim(version) ? Claimed::claimIn(version) : nullptr;
    Status status = claim != nullptr ? claim->descriptor->status.load() : Status::Aborted;
    scheduler_.step();
    bits = place.location.load(place.base);
    if (claim != nullptr) {
      version = logicalVersion(*claim, status);
      forEachLogicalUpdate(*claim, status, [&](const Update& update) {
        if (isAt(update, place.base, place.location)) bits = update.value;
      });
    }
    transaction_.reads.append({record.holder, version});
    return Outcome::Done;
  }

  // For a lock that cannot be stolen: that of an attempt with priority, or of plain code at a volatile.
  bool isUnlockedSoon(Record record) const {
    return scheduler_.spinUntil(scheduler_.tuning.recordSpins, [&] {
      uint64_t value = record.word().load();
      return ownerOf(value) == 0 || Claimed::isClaim(value);
    });
  }

  bool awaitUnlock(Record record) {
    if (isUnlockedSoon(record)) return true;
    transaction_.contention.lose(record, AbortReason::Contention);
    return false;
  }

  bool commitStores() override {
    Descriptor& descriptor = *(committing_ = &pools_.take(pool_, buffer_.entries.size()));
    const BufferEntry* refused = buffer_.entries.find([this](const BufferEntry& entry) { return !acquire(entry); });
    Record culprit = recordAt(refused != nullptr ? *refused : *buffer_.entries.bottom);
    const ReadEntry* stale = nullptr;
    scheduler_.step();
    if (refused == nullptr && beginReadPhase()) {
      scheduler_.step();
      stale = firstStaleRead();
      Status status = descriptor.status.load(std::memory_order_relaxed);
      if (stale == nullptr && status != Status::Aborted) advance(status, Status::Committed);
    }
    bool hasCommitted = decide(descriptor, Status::Active) == Status::Committed;
    scheduler_.step();
    for (const Claim& claim : descriptor.claims) leaveRecord(claim);
    committing_ = nullptr;
    pool_.hazard.store(nullptr, std::memory_order_release);
    if (!hasCommitted)
      transaction_.contention.lose(stale != nullptr ? recordOf(*stale) : culprit,
                                   stale != nullptr ? AbortReason::Validation : AbortReason::Contention);
    return hasCommitted;
  }

  // Only a read of what it has not acquired needs the phase, which costs an exchange.
  bool beginReadPhase() {
    auto isOnlyRead = [this](const ReadEntry& entry) {
      uint64_t record = stm::recordOf(entry.holder).load(std::memory_order_relaxed);
      return !Claimed::isClaim(record) || !committing_->has(Claimed::claimIn(record));
    };
    return transaction_.reads.find(isOnlyRead) == nullptr || advance(Status::Active, Status::ReadPhase);
  }

  bool advance(Status from, Status to) { return committing_->status.compare_exchange_strong(from, to); }

  bool acquire(const BufferEntry& entry) {
    Record record = recordAt(entry);
    for (unsigned spins = 0; committing_->status.load(std::memory_order_relaxed) == Status::Active; spins++) {
      uint64_t seen = look(record.holder);
      Claim* held = Claimed::isClaim(seen) ? Claimed::claimIn(seen) : nullptr;
      if (held == nullptr && ownerOf(seen) != 0) {
        if (!isUnlockedSoon(record)) return false;
      } else if (held != nullptr && held->descriptor == committing_) {
        addUpdate(*held, entry);
        return true;
      } else if (held != nullptr && !held->isStolen && spins < scheduler_.tuning.spinsBeforeStealing) {
        scheduler_.relax();
      } else if (held != nullptr && Claimed::writersIn(seen) == Claimed::kMostWriters) {
        return false;
      } else if (install(entry, record, seen)) {
        if (spins > 0) transaction_.host.noteConflict(record, false);
        return true;
      }
    }
    return false;
  }

  void addUpdate(Claim& claim, const BufferEntry& entry) {
    claim.updates = &committing_->updates.emplace_back(entry.base, entry.location, entry.value, claim.updates);
  }

  bool install(const BufferEntry& entry, Record record, uint64_t seen) {
    Claim& claim = committing_->claims.emplace_back(committing_, record.holder, seen);
    addUpdate(claim, entry);
    bool isFirstTheft = Claimed::isClaim(seen) && !Claimed::claimIn(seen)->isStolen;
    const bool hasInherited = !Claimed::isClaim(seen) || inherit(claim, *Claimed::claimIn(seen));
    if (!hasInherited) decide(*committing_, Status::Active);
    if (isFirstTheft) pools_.lateWriteBacks++;
    scheduler_.step();
    if (hasInherited && record.word().compare_exchange_strong(
                            seen, Claimed::record(&claim, claim.isStolen ? Claimed::writersIn(seen) + 1 : 1)))
      return true;
    if (isFirstTheft) pools_.lateWriteBacks--;
    committing_->claims.pop_back();
    committing_->updates.pop_back();
    return false;
  }

  // Stealing must not change the logical state. False if there is no memory for that.
  static bool inherit(Claim& thief, const Claim& victim) try {
    Status status = decide(*victim.descriptor, Status::Active);
    thief.isStolen = true;
    thief.oldVersion = logicalVersion(victim, status);
    forEachLogicalUpdate(victim, status, [&](const Update& update) { thief.inherited.push_back(update); });
    if (victim.inherited.empty()) return true;
    auto addressOf = [](const Update& update) { return update.location.addressIn(update.base); };
    std::ranges::reverse(thief.inherited);
    std::ranges::stable_sort(thief.inherited, {}, addressOf);
    thief.inherited.erase(std::ranges::unique(thief.inherited, {}, addressOf).begin(), thief.inherited.end());
    return true;
  } catch (const std::bad_alloc&) {
    return false;
  }

  // If a thief comes while this is writing back, the exchange fails, and whoever is then last writes again.
  void leaveRecord(const Claim& own) {
    std::atomic_ref word = stm::recordOf(own.holder);
    for (uint64_t seen = word.load();; seen = word.load()) {
      if (seen != Claimed::record(&own, 1)) seen = look(own.holder);
      const Claim& current = *Claimed::claimIn(seen);
      if (uint32_t writers = Claimed::writersIn(seen); writers > 1) {
        committing_->mayBeInstalled = true;
        if (word.compare_exchange_strong(seen, Claimed::record(&current, writers - 1))) return;
        continue;
      }
      Status status = current.descriptor->status;
      forEachLogicalUpdate(current, status, [this](const Update& update) {
        scheduler_.step();
        runtime_.storeWithBarrier(update.base, update.location, update.value);
      });
      scheduler_.step();
      if (!word.compare_exchange_strong(seen, logicalVersion(current, status))) continue;
      if (current.isStolen) pools_.lateWriteBacks--;
      return;
    }
  }

  ReadEntry entryFor(Record record) override { return {record.holder, versionOf(versionForValidation(record.holder))}; }
  uint64_t valueWhileValid(const ReadEntry& entry) override { return entry.record; }

  void advanceVersions() override {
    buffer_.entries.forEach([this](const BufferEntry& entry) { recordAt(entry).word() += kTick; });
  }

  sched::Scheduler& scheduler_;
  Pools& pools_;
  Pool& pool_;
  Descriptor* committing_ = nullptr;
};

}  // namespace

std::unique_ptr<Algorithm> Pools::makeAlgorithm(Transaction& transaction) {
  return std::make_unique<Wstm>(transaction, *this);
}

}  // namespace wstm

std::unique_ptr<SharedState> makeWstm(Runtime& runtime) { return std::make_unique<wstm::Pools>(runtime); }

}  // namespace tamp::stm
