// The default: "Compiler and Runtime Support for Efficient Software Transactional Memory", section 3. Stores are made
// in place under ownership and an undo log. Reads note their record's version, and are validated later. There is no
// clock, so transactions on different data share nothing.
#include "stm/eager/validation.h"
#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

class Eager final : public Algorithm {
 public:
  explicit Eager(Transaction& transaction) : transaction_(transaction) {}

  Outcome open(const Place& place, bool writes) override {
    Object* holder = transaction_.runtime.recordOf(place.base, place.location, place.placement).holder;
    if (!writes) return transaction_.openForRead(holder);
    Outcome outcome = transaction_.openForWrite(holder);
    return outcome == Outcome::Done ? transaction_.logUndo(place.base, place.location) : outcome;
  }

  const ReadEntry* firstStaleRead() override { return findStaleRead(transaction_.reads, transaction_.self); }

  bool commit() override { return transaction_.validate(); }

  // What it owns is in the transaction's write set, which that releases.
  void release(Ending /*ending*/, std::vector<Watch>* watches) override {
    if (watches == nullptr) return;
    transaction_.reads.forEach([&](const ReadEntry& entry) {
      if (!transaction_.owns({entry.holder})) watches->push_back({{entry.holder}, entry.record});
    });
  }

 private:
  Transaction& transaction_;
};

}  // namespace

// Figure 5.
Outcome Transaction::openForRead(Object* holder) {
  if (hasPriority_ || isSolo) return openForWrite(holder);
  Record record{holder};
  uint64_t value = 0;
  if (injectsConflict() || !awaitFree(record, value)) return Outcome::RolledBack;
  if (ownerOf(value) == self) return Outcome::Done;
  if (!makeRoomToRead()) return Outcome::OutOfMemory;
  reads.append({record.holder, value});
  return Outcome::Done;
}

std::unique_ptr<Algorithm> makeEager(Transaction& transaction) { return std::make_unique<Eager>(transaction); }

}  // namespace tamp::stm
