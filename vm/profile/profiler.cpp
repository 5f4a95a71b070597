#include "vm/profile/profiler.h"

#include <algorithm>
#include <numeric>

#include "lang/bytecode/flow_graph.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

// Tracing an access takes about a hundredth of this.
constexpr std::chrono::microseconds kTimeToEarnAccess{25};
constexpr int64_t kWindowAccesses = 3000;
constexpr int64_t kMostSavedAccesses = 4 * kWindowAccesses;
constexpr int kWelcomedThreads = 8;
constexpr size_t kMostRememberedRecords = size_t{1} << 16;
constexpr size_t kMostWritesUnderRecord = 64;

ConflictCause causeOf(const TracedAccess& own, const TracedAccess& rival) {
  if (own.object != rival.object) return ConflictCause::SameTableEntry;
  const TracedAccess::Description& first = own.description;
  const TracedAccess::Description& second = rival.description;
  if (first.field != second.field || first.isMonitor != second.isMonitor) {
    return own.usesWordRecord ? ConflictCause::SameWord : ConflictCause::OtherField;
  }
  if (own.index == rival.index) return ConflictCause::SameData;
  return own.usesWordRecord ? ConflictCause::SameTableEntry : ConflictCause::OtherElement;
}

}  // namespace

void SizeSamples::add(uint64_t total, uint64_t largest) {
  sum += total;
  most = std::max(most, largest);
}

BlockTally& BlockTally::operator+=(const BlockTally& other) {
  attempts += other.attempts;
  retries += other.retries;
  std::ranges::transform(aborts, other.aborts, aborts.begin(), std::plus{});
  sleeping += other.sleeping;
  wasted += other.wasted;
  untimedAborts += other.untimedAborts;
  for (size_t kind = 0; kind < timings.size(); kind++) {
    timings[kind].count += other.timings[kind].count;
    timings[kind].sum += other.timings[kind].sum;
  }
  sizeSamples += other.sizeSamples;
  reads.add(other.reads.sum, other.reads.most);
  writes.add(other.writes.sum, other.writes.most);
  undos.add(other.undos.sum, other.undos.most);
  return *this;
}

uint64_t BlockTally::commits() const { return attempts - std::accumulate(aborts.begin(), aborts.end(), retries); }

stm::Duration BlockTally::estimatedWaste() const {
  const Timing& typical = timings[0].count != 0 ? timings[0] : timings[1];
  if (typical.count == 0) return wasted;
  return wasted + typical.sum / static_cast<int64_t>(typical.count) * static_cast<int64_t>(untimedAborts);
}

Profiler::Profiler(Vm& vm) : vm_(vm), blocks_(1), budget_(kWindowAccesses), welcomesLeft_(kWelcomedThreads) {
  for (const Method& method : vm.image.methods()) {
    const bc::Method& code = *method.declaration;
    for (bc::ScopeId id = 0; const bc::Scope& scope : code.scopes) {
      if (scope.kind == bc::Scope::Kind::Atomic && !isInAtomicBlock(code, scope.parent)) {
        blockIds_.emplace(std::pair(method.id, id), blocks_.size());
        blocks_.push_back({&method, code.code[scope.entry].line});
      }
      id++;
    }
  }
  tallies_.resize(blocks_.size());
  earnedUntil_ = vm.scheduler.now();
}

bool Profiler::updateWindow(Thread& thread, stm::Time now) {
  std::unique_lock lock(windowMutex_, std::try_to_lock);
  if (!lock) return isWindowOpen_;
  int64_t earned = std::max<int64_t>(0, (now - earnedUntil_) / kTimeToEarnAccess);
  earnedUntil_ += earned * kTimeToEarnAccess;
  if (earned != 0) budget_ += std::min(earned, std::max<int64_t>(0, kMostSavedAccesses - budget_));

  bool isOpen = budget_ > (isWindowOpen_ ? 0 : kWindowAccesses);
  if (isOpen && !isWindowOpen_) {
    std::scoped_lock writers(mutex_);
    writers_.clear();
  }
  isWindowOpen_ = isOpen;
  if (vm_.options.stm.allowsSolo && !vm_.stm.traits.serializes)
    isOpen ? vm_.stm.gate.holdOpen() : vm_.stm.gate.letGo(thread.transaction);
  return isOpen;
}

void Profiler::welcomeThread() {
  if (welcomesLeft_-- > 0) budget_ += kWindowAccesses;
}

bool Profiler::spend() { return --budget_ > -kMostSavedAccesses; }

void Profiler::noteWrite(const Thread& thread, uint64_t transaction, const TracedAccess& access) {
  std::scoped_lock lock(mutex_);
  if (writers_.size() == kMostRememberedRecords) writers_.clear();
  auto& [latest, earlier] = writers_[access.record];
  if (latest && latest->thread != &thread) std::swap(latest, earlier);
  if (!latest || latest->thread != &thread || latest->transaction != transaction) {
    latest = std::make_shared<Writes>(Writes{&thread, transaction, {}});
  }
  if (latest->accesses.size() < kMostWritesUnderRecord) latest->accesses.push_back(access);
}

std::shared_ptr<const Profiler::Writes> Profiler::rivalOn(uint32_t record, const Thread& thread) {
  std::scoped_lock lock(mutex_);
  auto found = writers_.find(record);
  if (found == writers_.end()) return nullptr;
  auto& [latest, earlier] = found->second;
  return latest->thread != &thread ? latest : earlier;
}

// Of all the pairs of accesses under the record, it blames the first that comes nearest to a real conflict.
void Profiler::addConflict(int block, const Writes& rival, const std::vector<TracedAccess>& own, bool isLost) {
  std::scoped_lock lock(mutex_);
  std::optional<Conflict> blamed;
  for (const TracedAccess& access : own) {
    for (const TracedAccess& write : rival.accesses) {
      if (access.record != write.record) break;
      ConflictCause cause = causeOf(access, write);
      if (!blamed || cause < blamed->cause) blamed = {block, cause, access.description, write.description};
    }
  }
  if (!blamed) return;
  ConflictCount& count = conflicts_[*blamed];
  count.all++;
  count.rollbacks += isLost ? 1 : 0;
}

void Profiler::addTallies(const std::vector<BlockTally>& tallies) {
  std::scoped_lock lock(mutex_);
  for (size_t block = 0; block < tallies.size(); block++) tallies_[block] += tallies[block];
}

std::vector<BlockTally> Profiler::tallies() {
  std::scoped_lock lock(mutex_);
  return tallies_;
}

std::map<Conflict, ConflictCount> Profiler::conflicts() {
  std::scoped_lock lock(mutex_);
  return conflicts_;
}

}  // namespace tamp::vm
