// The descriptors of "Language Support for Lightweight Transactions", which let other threads see through, and take
// over from, a commit in progress.
//
// An ownership record holds a version, or else a Claim and the number of commits that have acquired the record and
// not yet left it. Nothing that is installed in a record changes, except its descriptor's status.
#pragma once

#include <span>

#include "stm/runtime.h"

namespace tamp::stm::wstm {

enum class Status : uint8_t { Active, ReadPhase, Committed, Aborted };

struct Descriptor;

struct Update {
  Object* base;
  Location location;
  uint64_t value;
  const Update* next;  // Under the same record.
};

// One commit's hold on one record.
struct alignas(32) Claim {
  Descriptor* descriptor = nullptr;
  Object* holder = nullptr;
  uint64_t oldVersion = 0;
  const Update* updates = nullptr;  // They count, and may be read by others, only once the descriptor has committed.
  bool isStolen = false;
  std::vector<Update> inherited;  // From the commits that it was stolen from, which may not have written them yet.
};

struct Descriptor {
  std::atomic<Status> status = Status::Active;
  std::vector<Claim> claims;  // Both are reserved in advance, since others point into them.
  std::vector<Update> updates;
  bool mayBeInstalled = false;

  bool has(const Claim* claim) const { return claim >= claims.data() && claim < claims.data() + claims.size(); }
};

// A claimed record has the one id that no thread has as its owner, then the count, then the claim's address.
class Claimed {
 public:
  static constexpr uint32_t kMostWriters = 63;

  static bool isClaim(uint64_t record) { return ownerOf(record) == kOwnerMask; }
  static Claim* claimIn(uint64_t record) { return reinterpret_cast<Claim*>(record >> kAddressShift << kAlignmentBits); }
  static uint32_t writersIn(uint64_t record) { return record >> kCountShift & kMostWriters; }

  static uint64_t record(const Claim* claim, uint64_t writers) {
    return reinterpret_cast<uint64_t>(claim) >> kAlignmentBits << kAddressShift | writers << kCountShift | kOwnerMask;
  }

 private:
  static constexpr int kAlignmentBits = 5;
  static constexpr int kCountShift = 16;
  static constexpr int kAddressShift = 22;
};

// One thread's descriptors. The paper leaves them to the collector; these are reused once no hazard pointer is at them.
struct Pool {
  alignas(64) std::atomic<const Claim*> hazard = nullptr;
  std::vector<std::unique_ptr<Descriptor>> used;
  std::vector<std::unique_ptr<Descriptor>> free;
};

class Pools final : public SharedState {
 public:
  explicit Pools(Runtime& runtime) : runtime_(runtime) {}
  ~Pools() override;

  // It outlives its thread, for the next with the same id.
  Pool& poolOf(OwnerId id);

  std::unique_ptr<Algorithm> makeAlgorithm(Transaction& transaction) override;

  // How many records have been stolen and not yet written back.
  alignas(64) std::atomic<int> lateWriteBacks = 0;

  // An active one with room for so many updates.
  Descriptor& take(Pool& pool, size_t updates);

 private:
  void recycle(Pool& pool);

  Runtime& runtime_;
  ZeroedArray<std::atomic<Pool*>> pools_{Epochs::kMostIds + 1};
};

}  // namespace tamp::stm::wstm
