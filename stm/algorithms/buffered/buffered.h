// What the algorithms that buffer their stores have in common.
//
// An attempt that has priority, or runs solo, cannot buffer: it may have to be irrevocable. It locks each record as it
// gets there and stores in place, under the undo log. Its buffer then holds each location's old value instead.
#pragma once

#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {

class Buffered : public Algorithm {
 public:
  explicit Buffered(Transaction& transaction)
      : transaction_(transaction), runtime_(transaction.runtime), buffer_(transaction.buffer) {}

  Outcome open(const Place& place, bool writes) final;
  Outcome load(const Place& place, uint64_t& bits) final;
  Outcome store(const Place& place, const uint64_t& bits) final;
  Outcome own(Object* holder) final;
  bool commit() final;
  void cutBackTo(const Memento& memento) final;
  void release(Ending ending, std::vector<Watch>* watches) override;
  size_t mostOwnWatches() const final { return buffer_.entries.size() + locked_.size(); }
  void visitRoots(gc::RootVisitor& visitor) final;

 protected:
  // A location that is not in the buffer. There is room in the read set.
  virtual Outcome read(const Place& place, uint64_t& bits) = 0;
  // Of an attempt that has something in its buffer.
  virtual bool commitStores() = 0;
  // The entry that a read would make now.
  virtual ReadEntry entryFor(Record record) = 0;
  // What the record must hold for the entry to be valid.
  virtual uint64_t valueWhileValid(const ReadEntry& entry) = 0;
  // Finds the memory that new versions for so many entries will need, or throws std::bad_alloc.
  virtual void reserveVersions(size_t /*count*/) {}
  // Gives new versions to the locked records of the buffer's entries, which hold the old values.
  virtual void advanceVersions() = 0;

  // The compiler's own would ask for the line only to read it, unless all of Tamp were built for newer processors.
  static void prefetchToWrite(const void* address) { asm("prefetchw (%0)" : : "r"(address)); }

  Record recordAt(const Place& place) const { return runtime_.recordOf(place.base, place.location, place.placement); }
  Record recordAt(const BufferEntry& entry) const {
    return runtime_.recordOf(entry.base, entry.location, entry.placement);
  }

  // Until the attempt ends. False if it has rolled back instead. It may throw std::bad_alloc.
  bool lock(Record record);

  Transaction& transaction_;
  Runtime& runtime_;
  WriteBuffer& buffer_;

 private:
  Log<Record> locked_;
};

}  // namespace tamp::stm
