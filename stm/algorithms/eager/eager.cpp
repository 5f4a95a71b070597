#include "stm/algorithms/eager/eager.h"

#include "stm/algorithms/eager/validation.h"
#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

// The mark on a dead tag sends compiled code to the runtime at every store under a word record. Releasing the header's
// own record would clear it, but that may never happen.
void clearDeadMark(const TagRegions& regions, Object* base) {
  uint64_t record = recordOf(base).load(std::memory_order_relaxed);
  if ((record & kBirthMark) == 0 || ownerOf(record) != 0 || !regions.isDead(record)) return;
  recordOf(base).compare_exchange_strong(record, nextVersion(record));
}

}  // namespace

Outcome Eager::openRecord(Object* holder, Object* base, bool writes) {
  if (transaction_.isPrivate(base)) return Outcome::Done;
  if (!writes && transaction_.lifecycle.mode() == Mode::Speculative) return openForRead(holder);
  if (!transaction_.contention.checkBirthMark(base)) return Outcome::RolledBack;
  if (holder != base) clearDeadMark(transaction_.runtime.tagRegions, base);
  return own(holder);
}

Outcome Eager::open(const Place& place, bool writes) {
  return openRecord(transaction_.runtime.recordOf(place.base, place.location, place.placement).holder, place.base,
                    writes);
}

// Figure 5.
Outcome Eager::openForRead(Object* holder) {
  Record record{holder};
  uint64_t value = 0;
  if (transaction_.injectsConflict() || !transaction_.contention.awaitFree(record, value)) return Outcome::RolledBack;
  if (ownerOf(value) == transaction_.self) return Outcome::Done;
  if (!transaction_.makeRoom(transaction_.reads)) return Outcome::OutOfMemory;
  transaction_.reads.append({record.holder, value});
  return Outcome::Done;
}

// Announces before it acquires, and validates after the first time: see stm/quiescence/epochs.h.
Outcome Eager::own(Object* holder) {
  const bool mayBeDoomed = transaction_.lifecycle.mode() == Mode::Speculative;
  if (mayBeDoomed) transaction_.epoch->announce();
  const Outcome outcome = transaction_.acquire(holder);
  if (outcome != Outcome::Done || !mayBeDoomed || transaction_.isValidatedWriter) return outcome;
  transaction_.isValidatedWriter = true;
  return transaction_.validate() ? Outcome::Done : Outcome::RolledBack;
}

const ReadEntry* Eager::firstStaleRead() {
  return findStaleRead(transaction_.reads, transaction_.self, [this] { transaction_.scheduler.step(); });
}

bool Eager::commit() { return transaction_.validate(); }

// What it owns is in the transaction's write set, which that releases.
void Eager::release(Ending /*ending*/, std::vector<Watch>* watches) {
  if (watches == nullptr) return;
  transaction_.reads.forEach([&](const ReadEntry& entry) {
    if (!transaction_.owns({entry.holder})) watches->push_back({{entry.holder}, entry.record});
  });
}

std::unique_ptr<SharedState> makeEager(Runtime& /*runtime*/) { return std::make_unique<StateFor<Eager>>(); }

}  // namespace tamp::stm
