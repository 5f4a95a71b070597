// The conflict profiler: what each atomic block did, and on which fields blocks met.
//
// A short transaction takes less time than reading the clock, so only the counts are exact. Times and set sizes come
// from sampled attempts. Conflicts come from windows in which all threads trace every access, and which a budget keeps
// to a small share of the run. A program with few transactions never exhausts the budget, and is traced throughout.
#pragma once

#include <array>
#include <atomic>
#include <compare>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <unordered_map>
#include <vector>

#include "stm/host.h"
#include "stm/statistics.h"
#include "vm/model/members.h"

namespace tamp::vm {

class Vm;

struct SourceLine {
  const Method* method = nullptr;  // Null for the host's code.
  int line = 0;

  auto operator<=>(const SourceLine&) const = default;
};

struct SizeSamples {
  uint64_t sum = 0;
  uint64_t most = 0;

  void add(uint64_t total, uint64_t largest);
};

struct BlockTally {
  struct Timing {
    uint64_t count = 0;
    stm::Duration sum{};
  };

  uint64_t attempts = 0;
  uint64_t retries = 0;
  std::array<uint64_t, std::size(stm::kAbortReasonNames)> aborts{};

  stm::Duration sleeping{};
  stm::Duration wasted{};  // Backing off, and in those aborted attempts that were timed.
  uint64_t untimedAborts = 0;
  std::array<Timing, 2> timings;  // Of attempts that were not traced, and of those that were and so ran slower.

  uint64_t sizeSamples = 0;
  SizeSamples reads, writes, undos;

  BlockTally& operator+=(const BlockTally& other);
  uint64_t commits() const;
  stm::Duration estimatedWaste() const;
};

// One access, in terms that survive collections.
struct TracedAccess {
  // What the report calls it.
  struct Description {
    SourceLine own;      // The program's innermost frame.
    SourceLine library;  // The innermost of all, if that is the library's.
    const Class* type = nullptr;
    const Field* field = nullptr;  // Null for an element or a monitor.
    bool isMonitor = false;
    bool writes = false;

    auto operator<=>(const Description&) const = default;
  };

  uint32_t record;
  uint32_t object;
  uint32_t index;
  bool usesWordRecord;
  Description description;
};

// All but the first are false conflicts: the two blocks used different data under one record.
enum class ConflictCause : uint8_t { SameData, OtherField, OtherElement, SameWord, SameTableEntry };

struct Conflict {
  int block;
  ConflictCause cause;
  TracedAccess::Description loser;
  TracedAccess::Description winner;

  auto operator<=>(const Conflict&) const = default;
};

struct ConflictCount {
  uint64_t all = 0;
  uint64_t rollbacks = 0;  // The rest only waited.
};

class Profiler {
 public:
  static constexpr int kHostBlock = 0;

  // What one transaction has written under one record. It grows while the transaction runs.
  struct Writes {
    const Thread* thread;
    uint64_t transaction;
    std::vector<TracedAccess> accesses;
  };

  explicit Profiler(Vm& vm);

  // Of the method's outermost atomic scopes.
  int blockAt(const Method& method, bc::ScopeId scope) const { return blockIds_.at({method.id, scope}); }
  const std::vector<SourceLine>& blocks() const { return blocks_; }

  // Opens or closes the window as the budget says, and returns whether it is open. Objects may move.
  bool updateWindow(Thread& thread, stm::Time now);
  // Lets a thread that is about to run its first block meet the others under trace.
  void welcomeThread();
  // False if the budget is so overdrawn that even a transaction in progress must stop tracing.
  bool spend();

  void noteWrite(const Thread& thread, uint64_t transaction, const TracedAccess& access);
  // Null if no other thread has written under the record in this window.
  std::shared_ptr<const Writes> rivalOn(uint32_t record, const Thread& thread);
  void addConflict(int block, const Writes& rival, const std::vector<TracedAccess>& own, bool isLost);
  void addTallies(const std::vector<BlockTally>& tallies);

  std::vector<BlockTally> tallies();
  std::map<Conflict, ConflictCount> conflicts();

 private:
  Vm& vm_;
  std::vector<SourceLine> blocks_;
  std::map<std::pair<bc::MethodId, bc::ScopeId>, int> blockIds_;

  std::atomic<int64_t> budget_;  // In traced accesses.
  std::atomic<int> welcomesLeft_;
  std::atomic<bool> isWindowOpen_ = false;
  std::mutex windowMutex_;  // Only ever tried, since its holder may stop the world.
  stm::Time earnedUntil_;

  std::mutex mutex_;  // For what follows.
  std::unordered_map<uint32_t, std::array<std::shared_ptr<Writes>, 2>>
      writers_;  // The last two threads', latest first.
  std::vector<BlockTally> tallies_;
  std::map<Conflict, ConflictCount> conflicts_;
};

}  // namespace tamp::vm
