// What the algorithms with version lists have in common: "Efficient support for in-place metadata in Java software
// transactional memory", section 4. The newest value stays in the field itself (section 4.3), so plain code reads it
// directly, and the list holds only the values that it replaced. An attempt that has not written reads from the list
// what has changed since its snapshot, and commits without validating.
#pragma once

#include "stm/algorithms/buffered/clocked.h"
#include "stm/algorithms/buffered/versions.h"

namespace tamp::stm {

class MultiVersion : public Clocked {
 public:
  struct Bounds {
    uint32_t listLength = UINT32_MAX;  // At which the older half goes.
    size_t chunks = SIZE_MAX;          // Of each thread's versions.
  };

  MultiVersion(Transaction& transaction, Versions& versions, Bounds bounds);

  const ReadEntry* firstStaleRead() final;
  void poll() final;
  void release(Ending ending, std::vector<Watch>* watches) final;

 private:
  std::optional<Outcome> readNewer(const Place& place, Record record, uint64_t version, uint64_t& bits) final;
  bool isPatient() const final { return onlyReads(); }
  void reserveVersions(size_t count) final { versions_.reserve(log_, count, bounds_.chunks); }
  void keepVersion(const BufferEntry& old, Record record, uint64_t time) final;
  bool onlyReads() const;

  Bounds bounds_;
  Versions& versions_;
  VersionLog& log_;
  bool isInThePast_ = false;
  int64_t oldVolatilesRead_ = 0;
};

}  // namespace tamp::stm
