#include "stm/algorithms/buffered/buffered.h"

namespace tamp::stm {

namespace {

constexpr size_t kMostPrefetched = 16;

}  // namespace

bool Buffered::lock(Record record) {
  if (locked_.isChunkFull() && !locked_.grow()) throw std::bad_alloc();
  const Acquisition result = transaction_.contention.acquire(record);
  if (result == Acquisition::Taken) locked_.append(record);
  return result != Acquisition::RolledBack;
}

// A volatile counts as written, since plain code may store to it while an irrevocable block waits.
Outcome Buffered::open(const Place& place, bool writes) {
  if (transaction_.isPrivate(place.base)) return Outcome::Done;
  transaction_.work.add(Work::Records);
  if (transaction_.epoch->isAnnounced()) {
    transaction_.epoch->retire();
    transaction_.wakeWaiters();
  }
  if (!lock(recordAt(place))) return Outcome::RolledBack;
  if ((!writes && !place.isVolatile) || buffer_.find(place.base, place.location) != nullptr) return Outcome::Done;
  reserveVersions(buffer_.entries.size() + 1);
  if (!transaction_.makeRoom(buffer_.entries)) return Outcome::OutOfMemory;
  buffer_.add({place.base, place.location, place.location.load(place.base), place.placement});
  return Outcome::Done;
}

Outcome Buffered::own(Object* holder) { return transaction_.acquire(holder); }

Outcome Buffered::load(const Place& place, uint64_t& bits) {
  if (transaction_.injectsConflict()) return Outcome::RolledBack;
  if (const BufferEntry* entry = buffer_.find(place.base, place.location)) {
    bits = entry->value;
    return Outcome::Done;
  }
  return transaction_.makeRoom(transaction_.reads) ? read(place, bits) : Outcome::OutOfMemory;
}

// An inner block that overwrites an entry logs that as a store to an object outside the heap.
Outcome Buffered::store(const Place& place, const uint64_t& bits) {
  if (transaction_.injectsConflict()) return Outcome::RolledBack;
  BufferEntry* entry = buffer_.find(place.base, place.location);
  if (entry == nullptr) {
    if (!transaction_.makeRoom(buffer_.entries)) return Outcome::OutOfMemory;
    buffer_.add({place.base, place.location, bits, place.placement});
    return Outcome::Done;
  }
  bool isReference = place.location.width() == Width::Reference;
  if (transaction_.innermost->parent != nullptr) {
    auto value = Location::of(offsetof(BufferEntry, value), isReference ? Width::Reference : Width::Eight);
    if (Outcome outcome = transaction_.logUndo(reinterpret_cast<Object*>(entry), value); outcome != Outcome::Done)
      return outcome;
  }
  entry->value = bits;
  if (isReference) buffer_.entries.noteRewritten(entry);
  return Outcome::Done;
}

bool Buffered::commit() {
  if (!transaction_.isBuffering()) return true;
  if (buffer_.isEmpty()) return transaction_.validate();
  reserveVersions(buffer_.entries.size());
  transaction_.epoch->announce();
  // Each acquisition waits for the one before it, so the lines are asked for together first.
  if (buffer_.entries.size() <= kMostPrefetched) {
    buffer_.entries.forEach([this](const BufferEntry& entry) {
      Record record = recordAt(entry);
      prefetchToWrite(&record.holder->at<uint64_t>(record.offset));
      prefetchToWrite(entry.location.addressIn(entry.base));
    });
  }
  return commitStores();
}

// The reads may be compacted meanwhile, which moves the marks of the blocks that are still open, and no others.
void Buffered::cutBackTo(const Memento& memento) {
  if (!transaction_.isBuffering()) return;
  buffer_.cutBackTo(memento.bufferMark, [this](const BufferEntry& entry) {
    if (transaction_.makeRoom(transaction_.reads)) transaction_.reads.append(entryFor(recordAt(entry)));
  });
}

// A block in a class initializer may run above an irrevocable one, to which it leaves what it has locked.
void Buffered::release(Ending ending, std::vector<Watch>* watches) {
  if (transaction_.suspended.isAnyUnfinished()) return;
  if (!transaction_.isBuffering()) {
    if (!buffer_.isEmpty()) advanceVersions();
  } else if (watches != nullptr) {
    auto watch = [&](const ReadEntry& entry) { watches->push_back({recordOf(entry), valueWhileValid(entry)}); };
    transaction_.reads.forEach(watch);
    buffer_.entries.forEach([&](const BufferEntry& entry) { watch(entryFor(recordAt(entry))); });
  }
  locked_.forEach([&](Record record) {
    uint64_t version = versionOf(record.word().load(std::memory_order_relaxed));
    if (watches != nullptr) watches->push_back({record, version});
    transaction_.releaseRecord(record, version);
  });
  locked_.clear();
  if (ending == Ending::Kept && !buffer_.isEmpty() && !runtime_.sleepers.isEmpty()) {
    buffer_.entries.forEach([this](const BufferEntry& entry) { transaction_.wakeSleepers(recordAt(entry)); });
  }
  buffer_.clear();
}

void Buffered::visitRoots(gc::RootVisitor& visitor) {
  locked_.forEachRoot(visitor.wantsOnlyYoung(), [&](Record& record) { visitor.visit(record.holder); });
}

}  // namespace tamp::stm
