// What the algorithms with a version clock have in common. A record's version is the time of the last commit to write
// under it. An attempt reads as of its snapshot, the time at which it began. To commit, it locks what it has written,
// takes the next time, checks that nothing it read is newer than its snapshot, and writes back.
//
// Plain code stores to what it has privatized without changing any version. So unlike in the published algorithms an
// attempt can still be doomed without knowing it, and even one that only reads keeps a read set.
#pragma once

#include "stm/algorithms/buffered/buffered.h"
#include "stm/algorithms/buffered/version_clock.h"

namespace tamp::stm {

class Clocked : public Buffered {
 public:
  explicit Clocked(Transaction& transaction)
      : Buffered(transaction), clock_(static_cast<VersionClock&>(*transaction.runtime.shared).now) {}

  void begin() final;
  Record recordOf(const ReadEntry& entry) const final { return {entry.holder, entry.record}; }
  const ReadEntry* firstStaleRead() override;
  const ReadEntry* catchUp() final;
  void preparePlainStore() final { reserveVersions(buffer_.entries.size() + 1); }
  uint64_t versionAfterPlainStore(const Place& place, uint64_t oldBits, uint64_t record) final;

 protected:
  // The record is unlocked, and held `version` when `bits` were read, which is after the snapshot. Nothing means that
  // the read should be tried again.
  virtual std::optional<Outcome> readNewer(const Place& place, Record record, uint64_t version, uint64_t& bits) = 0;
  // Whether a read waits for a locked record for as long as it takes.
  virtual bool isPatient() const { return false; }
  // The entry's value is about to stop being the latest, at `time`. Its record is locked.
  virtual void keepVersion(const BufferEntry& /*old*/, Record /*record*/, uint64_t /*time*/) {}

  Outcome read(const Place& place, uint64_t& bits) final;
  bool commitStores() override;
  ReadEntry entryFor(Record record) final { return {record.holder, record.offset}; }
  uint64_t valueWhileValid(const ReadEntry& entry) final;
  void advanceVersions() final;

 private:
  uint64_t tick() const { return clock_.fetch_add(kTick) + kTick; }
  bool isStale(uint64_t record) const;
  const ReadEntry* findStaleRead();
  void advanceVersion(const BufferEntry& old, uint64_t time);

  std::atomic<uint64_t>& clock_;
};

}  // namespace tamp::stm
