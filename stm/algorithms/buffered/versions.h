// The old values of locations, outside the heap.
//
// Each thread appends the versions that it replaces to a queue of chunks, in the order of the clock. A version is
// needed only by attempts whose snapshot is before its end, and such an attempt is the only kind that follows a link to
// it. So chunks leave the front of the queue as the oldest snapshot passes them, and no list is ever unlinked.
#pragma once

#include <list>
#include <map>

#include "stm/algorithms/buffered/version_clock.h"
#include "stm/runtime.h"

namespace tamp::stm {

struct Version {
  Object* base;
  Location location;
  uint64_t value;
  uint64_t from;
  uint64_t until;
  Version* next;

  // Word by word, as a bounded algorithm may reuse a version while it is being read.
  Version copy();
  void assign(Version other);
};

struct VersionChunk {
  static constexpr size_t kCapacity = 512;

  std::array<Version, kCapacity> versions;
  size_t size = 0;
  size_t oldCount = 0;  // How many have been through a collection.

  uint64_t until() const { return size == 0 ? 0 : versions[size - 1].until; }
};

struct VersionLog {
  std::list<VersionChunk> chunks;
  std::list<VersionChunk> spares;
};

class Versions : public VersionClock {
 public:
  explicit Versions(Runtime& runtime) : runtime_(runtime) {}

  // It outlives its thread, for the next with the same id.
  VersionLog& logOf(OwnerId id);

  // Finds the memory for so many more, so that adding them cannot fail. It may throw std::bad_alloc.
  void reserve(VersionLog& log, size_t count, size_t mostChunks);
  // Once the log has `mostChunks`, it reuses the oldest even if that is still needed.
  Version* add(VersionLog& log, const Version& version, size_t mostChunks);

  void visitRoots(gc::RootVisitor& visitor) final;

  // A version that was read holds only if this has not passed the snapshot afterwards.
  alignas(64) std::atomic<uint64_t> horizon = 0;

 private:
  void makeRoom(VersionLog& log, size_t mostChunks);
  uint64_t oldestSnapshot() const;

  Runtime& runtime_;
  std::mutex mutex_;
  std::map<OwnerId, VersionLog> logs_;
  uint64_t forgottenUntil_ = 0;  // Collections no longer keep the references of the versions up to this.
};

}  // namespace tamp::stm
