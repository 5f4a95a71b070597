// Setting an attempt aside for its open children, and looking after it meanwhile.
#include <immintrin.h>

#include <algorithm>
#include <ranges>
#include <span>

#include "stm/eager/validation.h"
#include "stm/open/new_objects.h"
#include "stm/open/suspended.h"
#include "stm/runtime.h"

namespace tamp::stm {
namespace {

// Each depth has its own logs and epoch.
constexpr size_t kMaxDepth = 1000;

}  // namespace

bool Suspended::isValid(uint64_t self) {
  return !isSacrificed_ && (hasPriority || findStaleRead(reads, self) == nullptr);
}

// The notes stay in the log, for the compensations that are still to run.
void Suspended::undoAndRelease(const Runtime& runtime) {
  spareNewObjects(undos, undos.bottom, runtime.shapes);
  std::vector<UndoEntry*> stores;
  undos.forEach([&](UndoEntry& entry) {
    if (!entry.isNote()) stores.push_back(&entry);
  });
  for (UndoEntry* entry : std::views::reverse(stores)) {
    runtime.restore(*entry);
    entry->location = kSpentNote;
  }
  writes.forEach([](Object* holder) { recordOf(holder).store(nextVersion(recordOf(holder).load())); });
  writes.clear();
  epoch->retire();
  isValidatedWriter = false;
  isSacrificed_ = true;
}

// A child stores to what its parent has found, so the parent counts as a writer from here: see stm/writers.h.
bool Transaction::prepareOpenCall() {
  needsFullCommit = true;
  if (!hasPriority_ && !reads.isEmpty() && !std::exchange(isValidatedWriter, true)) {
    epoch->announce();
    _mm_mfence();
  }
  if (!ensureConsistent()) return false;
  if (isValidatedWriter && reads.isEmpty()) epoch->noteValidation();
  openChildren.exist = true;
  return true;
}

bool Transaction::suspend(bool yields, bool mustComplete) {
  if (depth_ >= kMaxDepth && !mustComplete) return false;
  if (depth_ == suspended_.size()) {
    std::optional<OwnerId> id = runtime.writers.join();
    if (!id) return false;
    Suspended& spare = *suspended_.emplace_back(std::make_unique<Suspended>());
    spare.epochId = *id;
    spare.epoch = &runtime.writers.epochOf(*id);
    spare.epoch->lentTo = static_cast<OwnerId>(self);
  }
  Suspended& parent = *suspended_[depth_];
  parent.hasRead = haveAncestorsRead() || (!hasPriority_ && !reads.isEmpty()) || !waitSet_.empty();
  parent.yields = yields;
  parent.allYield = yields && (depth_ == 0 || suspended_[depth_ - 1]->allYield);
  parent.hasPriority = hasPriority_;
  parent.isIrrevocable = std::exchange(isIrrevocable_, isIrrevocable_ && !yields);
  parent.firstWaitedAt = yields ? firstWaitedAt_ : std::exchange(firstWaitedAt_, kNever);
  parent.patience = std::exchange(patience_, Clock::duration::max());
  swap(parent);
  depth_++;
  needsFullCommit = startsWithFullCommit();
  return true;
}

void Transaction::resumeSuspended() {
  Suspended& parent = *suspended_[depth_ - 1];
  if (std::exchange(next_, Next::Restart) == Next::Sleep) {
    parent.waitSet_.insert(parent.waitSet_.end(), waitSet_.begin(), waitSet_.end());
    parent.patience = std::min(parent.patience, patience_);
  }
  needsFullCommit = true;
  forgetHistory();
  if (isIrrevocable_ && revocableAncestors().size() == depth_) runtime.irrevocableOwner = 0;
  depth_--;
  swap(parent);
  isIrrevocable_ = parent.isIrrevocable;
  firstWaitedAt_ = parent.firstWaitedAt;
  patience_ = parent.patience;
}

bool Transaction::actsIrrevocably() {
  return isIrrevocable_ = isIrrevocable_ || (depth_ != 0 && suspended_[depth_ - 1]->isIrrevocable);
}

// Those above the last irrevocable one.
std::span<std::unique_ptr<Suspended>> Transaction::revocableAncestors() {
  size_t first = depth_;
  while (first > 0 && !suspended_[first - 1]->isIrrevocable) first--;
  return std::span(suspended_).subspan(first, depth_ - first);
}

bool Transaction::cannotGiveWay() const {
  return runtime.irrevocableOwner == self || (depth_ != 0 && !suspended_[depth_ - 1]->allYield);
}

void Transaction::reportHoldUp(OwnerId rival) {
  const uint64_t name = cannotGiveWay() ? self : hasPriority_ ? Epoch::kMerePriority : 0;
  if (rival != 0 && name != 0) runtime.writers.epochOf(rival).holdsUp = static_cast<OwnerId>(name);
}

bool Transaction::inheritsPriority() const { return depth_ != 0 && suspended_[depth_ - 1]->hasPriority; }

// The inline commit releases only an announced writer's records, and one with priority never announces itself.
bool Transaction::startsWithFullCommit() const {
  return runtime.options.isBeingTested() || haveAncestorsRead() || inheritsPriority();
}

bool Transaction::haveAncestorsRead() const { return depth_ != 0 && suspended_[depth_ - 1]->hasRead; }

// The paper has ancestors forget their reads of what a child writes. Here they move on to the version that the child is
// about to publish, so they still conflict with others.
void Transaction::renewAncestorsReads() {
  if (!haveAncestorsRead()) return;
  std::vector<Object*> released;
  auto renew = [&](Object* holder, uint64_t& version) {
    if (recordOf(holder).load(std::memory_order_relaxed) != (version | self)) return;
    if (released.empty()) {
      writes.forEach([&](Object* each) { released.push_back(each); });
      std::ranges::sort(released);
    }
    if (std::ranges::binary_search(released, holder)) version = nextVersion(version);
  };
  for (const auto& ancestor : std::span(suspended_).first(depth_)) {
    if (!ancestor->hasPriority) ancestor->reads.forEach([&](ReadEntry& entry) { renew(entry.holder, entry.record); });
    for (Watch& watch : ancestor->waitSet_) renew(watch.record.holder, watch.value);
  }
}

bool Transaction::areAncestorsValid() {
  for (const auto& ancestor : std::views::reverse(revocableAncestors())) {
    if (!ancestor->yields) break;
    if (!ancestor->isValid(self)) return false;
  }
  return true;
}

bool Transaction::tendSuspended() {
  bool areValid = true;
  for (const auto& attempt : std::span(suspended_).first(depth_)) {
    if (!Epoch::isAnnounced(attempt->epoch->get())) continue;
    // A waiter trusts only the second validation that it sees.
    for (int times = 0; times < 2; times++) {
      const bool holds = !attempt->isRollingBack() && attempt->isValid(self);
      if (holds) attempt->epoch->noteValidation();
      areValid &= holds;
    }
  }
  return areValid;
}

// Those above the outermost may have stored under its records, so they go too.
size_t Transaction::sacrificeSuspended() {
  if (isActive() || isRollingBack() || isIrrevocable_) return 0;
  std::span attempts = revocableAncestors();
  auto outermost = std::ranges::find_if(attempts, [](const auto& attempt) {
    return !attempt->writes.isEmpty() || Epoch::isAnnounced(attempt->epoch->get());
  });
  for (const auto& attempt : std::views::reverse(std::span(outermost, attempts.end()))) {
    if (attempt->isActive() || attempt->isRollingBack()) attempt->undoAndRelease(runtime);
  }
  return attempts.end() - outermost;
}

}  // namespace tamp::stm
