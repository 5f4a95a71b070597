#include "stm/buffered/buffered.h"

namespace tamp::stm {

namespace {

constexpr size_t kMostPrefetched = 16;

// The compiler's own would ask for the line only to read it, unless all of Tamp were built for newer processors.
void prefetchToWrite(const void* address) { asm("prefetchw (%0)" : : "r"(address)); }

}  // namespace

bool Buffered::lock(Record record) {
  if (locked_.isChunkFull() && !locked_.grow()) {
    transaction_.abort(AbortReason::Contention);
    return false;
  }
  for (uint64_t value = 0; transaction_.awaitFree(record, value);) {
    if (ownerOf(value) == transaction_.self) return true;
    if (record.word().compare_exchange_strong(value, value | transaction_.self)) {
      locked_.append(record);
      return true;
    }
  }
  return false;
}

// A volatile counts as written, since plain code may store to it while an irrevocable block waits.
Outcome Buffered::open(const Place& place, bool writes) {
  if (transaction_.isBuffering()) {
    bool mayBeUndoneAlone = writes && transaction_.innermost->parent != nullptr;
    return mayBeUndoneAlone ? transaction_.logUndo(place.base, place.location) : Outcome::Done;
  }
  transaction_.needsFullCommit = true;
  transaction_.epoch->retire();
  if (!lock(recordAt(place))) return Outcome::RolledBack;
  if ((writes || place.isVolatile) && buffer_.find(place.base, place.location) == nullptr &&
      !buffer_.add({place.base, place.location, place.location.load(place.base), place.placement})) {
    return Outcome::OutOfMemory;
  }
  return writes ? transaction_.logUndo(place.base, place.location) : Outcome::Done;
}

Outcome Buffered::load(const Place& place, uint64_t& bits) {
  if (transaction_.injectsConflict()) return Outcome::RolledBack;
  if (const BufferEntry* entry = buffer_.find(place.base, place.location)) {
    bits = entry->value;
    return Outcome::Done;
  }
  return transaction_.makeRoomToRead() ? read(place, bits) : Outcome::OutOfMemory;
}

// An inner block that overwrites an entry logs that as a store to an object outside the heap.
Outcome Buffered::store(const Place& place, const uint64_t& bits) {
  if (transaction_.injectsConflict()) return Outcome::RolledBack;
  BufferEntry* entry = buffer_.find(place.base, place.location);
  if (entry == nullptr) {
    bool hasRoom = buffer_.entries.size() < runtime_.options.maxLogEntries;
    return hasRoom && buffer_.add({place.base, place.location, bits, place.placement}) ? Outcome::Done
                                                                                       : Outcome::OutOfMemory;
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
  transaction_.epoch->announce();
  // Each acquisition waits for the one before it, so the lines are asked for together first.
  if (buffer_.entries.size() <= kMostPrefetched) {
    buffer_.entries.forEach([this](const BufferEntry& entry) {
      Record record = recordAt(entry);
      prefetchToWrite(&record.holder->at<uint64_t>(record.offset));
      prefetchToWrite(entry.location.addressIn(entry.base));
    });
  }
  if (transaction_.traits.usesClock) prefetchToWrite(&runtime_.clock);
  return commitStores();
}

// The reads may be compacted meanwhile, which moves the marks of the blocks that are still open, and no others.
void Buffered::cutBackTo(const Memento& memento) {
  if (!transaction_.isBuffering()) return;
  buffer_.cutBackTo(memento.bufferMark, [this](const BufferEntry& entry) {
    if (transaction_.makeRoomToRead()) transaction_.reads.append(entryFor(recordAt(entry)));
  });
}

void Buffered::release(Ending ending, std::vector<Watch>* watches) {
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
    record.word().store(version, std::memory_order_release);
  });
  locked_.clear();
  if (ending == Ending::Kept && !buffer_.isEmpty() && !runtime_.sleepers.isEmpty()) {
    buffer_.entries.forEach([this](const BufferEntry& entry) { transaction_.wake(recordAt(entry)); });
  }
  buffer_.clear();
}

void Buffered::visitRoots(gc::RootVisitor& visitor) {
  locked_.forEachRoot(visitor.wantsOnlyYoung(), [&](Record& record) { visitor.visit(record.holder); });
}

}  // namespace tamp::stm
