#include "stm/open/open_stack.h"

#include <algorithm>
#include <ranges>

#include "stm/algorithms/eager/validation.h"
#include "stm/attempt/new_objects.h"
#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

constexpr size_t kMaxDepth = 1000;  // Each depth has its own logs and epoch.

bool isUnfinished(const Attempt& attempt) { return attempt.isActive() || attempt.isRollingBack(); }

}  // namespace

OpenStack::~OpenStack() {
  for (const auto& spare : levels_) transaction_.runtime.retire(*spare, spare->id);
}

// A child stores to what its parent has found, so the parent counts as a writer from here: see stm/quiescence/epochs.h.
bool OpenStack::prepareOpenCall() {
  Transaction& own = transaction_;
  own.work.add(Work::OpenCalls);
  if (!own.hasPriority() && !own.reads.isEmpty() && !std::exchange(own.isValidatedWriter, true)) {
    own.epoch->announce();
    sched::Fences::passFully();
  }
  if (!own.ensureConsistent()) return false;
  if (own.isValidatedWriter && own.reads.isEmpty()) own.epoch->noteValidation();
  own.openCalls.exist = true;
  return true;
}

bool OpenStack::addSpare() {
  try {
    levels_.reserve(levels_.size() + 1);
    auto spare = std::make_unique<Level>();
    std::optional<OwnerId> id = transaction_.runtime.epochs.takeId();
    if (!id) return false;
    transaction_.runtime.equip(*spare, spare->id = *id, transaction_.id());
    levels_.push_back(std::move(spare));
    return true;
  } catch (const std::bad_alloc&) {
    return false;
  }
}

bool OpenStack::push(bool yields, bool mustComplete) {
  if ((depth_ >= kMaxDepth && !mustComplete) || (depth_ == levels_.size() && !addSpare())) return false;
  Transaction& own = transaction_;
  Level& parent = *levels_[depth_];
  parent.yields = yields;
  parent.allYield = yields && allYield();
  parent.isAnyIrrevocable = own.isIrrevocable() || isAnyIrrevocable();
  parent.isAnyUnfinished = isUnfinished(own) || isAnyUnfinished();
  parent.hasAnyRead = (!own.hasPriority() && !own.reads.isEmpty()) || !own.watches.empty() || haveReads();
  own.sleeper.noteVariation();
  own.publish();
  own.lifecycle.suspend();
  own.epoch->isSuspended.store(true, std::memory_order_release);
  parent.takeOver(own);
  depth_++;
  inheritFrom(parent);
  return true;
}

void OpenStack::inheritFrom(const Level& parent) {
  Transaction& own = transaction_;
  own.innermost = nullptr;
  own.lifecycle = {};
  own.isValidatedWriter = false;
  own.openCalls = {};
  own.rollback = {};
  own.upkeep = {};
  own.earlyRelease.reset();
  if (parent.hasPriority()) own.lifecycle.switchTo(Mode::Priority);
  if (parent.isIrrevocable() && !parent.yields) own.lifecycle.switchTo(Mode::Irrevocable);
  own.inheritedMode = own.lifecycle.mode();
  own.history = {.firstSleptAt = parent.yields ? parent.history.firstSleptAt : kNever};
  own.work = own.standingWork();
  own.contention.divertAppends();
  own.renewTagsIfDue();
}

void OpenStack::pop() {
  Transaction& own = transaction_;
  Level& parent = top();
  if (own.willSleep()) {
    try {
      parent.watches.insert(parent.watches.end(), own.watches.begin(), own.watches.end());
    } catch (const std::bad_alloc&) {
      own.history.timeLimit = {};  // It cannot know when to wake, so it does not sleep.
    }
    parent.history.timeLimit = std::min(parent.history.timeLimit, own.history.timeLimit);
    parent.work.add(Work::History);
  }
  own.cancelResumption();
  depth_--;
  own.takeOver(parent);
  own.epoch->isSuspended.store(false, std::memory_order_release);
  own.lifecycle.resume();
  own.contention.divertAppends();
}

// Those above the last irrevocable one.
OpenStack::Levels OpenStack::revocable() const {
  size_t first = depth_;
  while (first > 0 && !levels_[first - 1]->isIrrevocable()) first--;
  return all().subspan(first);
}

bool OpenStack::isValid(Level& level) const {
  return !level.earlyRelease &&
         (level.hasPriority() || findStaleRead(level.reads, transaction_.self, [] {}) == nullptr);
}

bool OpenStack::areValid() {
  for (const auto& level : std::views::reverse(revocable())) {
    if (!level->yields) break;
    if (!isValid(*level)) return false;
  }
  return true;
}

void OpenStack::markIrrevocableAct() {
  for (const auto& level : std::views::reverse(all())) {
    if (!level->yields) break;
    level->markIrrevocableAct();
  }
}

// The paper has ancestors forget their reads of what a child writes. Here they move on to the version that the child is
// about to publish, so they still conflict with others. With no memory for that they merely fail their validation.
void OpenStack::renewReads() try {
  Transaction& own = transaction_;
  std::vector<Object*> released;
  auto renew = [&](Object* holder, uint64_t& version) {
    if (recordOf(holder).load(std::memory_order_relaxed) != (version | own.self)) return;
    if (released.empty()) {
      own.writes.forEach([&](Object* each) { released.push_back(each); });
      std::ranges::sort(released);
    }
    if (std::ranges::binary_search(released, holder)) version = nextVersion(version);
  };
  for (const auto& level : all()) {
    if (!level->hasPriority()) level->reads.forEach([&](ReadEntry& entry) { renew(entry.holder, entry.record); });
    for (Watch& watch : level->watches) renew(watch.record.holder, watch.value);
  }
} catch (const std::bad_alloc&) {  // NOLINT(bugprone-empty-catch): see above.
}

bool OpenStack::tend() {
  bool areAllValid = true;
  for (const auto& level : all()) {
    // A waiter trusts only the second validation that it sees.
    for (int times = 0; times < 2 && level->epoch->isAnnounced(); times++) {
      const bool holds = !level->isRollingBack() && isValid(*level);
      if (holds) level->epoch->noteValidation();
      areAllValid &= holds;
    }
  }
  transaction_.wakeWaiters();
  return areAllValid;
}

// Those above the outermost may have stored under its records, so they go too.
OpenStack::Levels OpenStack::releasable() const {
  if (isUnfinished(transaction_)) return {};
  const Levels levels = revocable();
  auto holdsAnything = [](const auto& level) { return !level->writes.isEmpty() || level->epoch->isAnnounced(); };
  return {std::ranges::find_if(levels, holdsAnything), levels.end()};
}

void OpenStack::releaseRecords(AbortReason reason) {
  for (size_t depth = depth_; const auto& level : std::views::reverse(releasable())) {
    depth--;
    if (!isUnfinished(*level)) continue;
    undoAndRelease(*level, depth);
    level->earlyRelease = reason;
  }
  transaction_.wakeWaiters();
}

// The notes stay in the log, for the compensations that are still to run.
void OpenStack::undoAndRelease(Level& level, size_t depth) {
  Transaction& own = transaction_;
  spareNewObjects(level.undos, level.undos.bottom, level.tags.attemptFrom, own.runtime.shapes);
  level.undos.forEachNewestFirst([&](UndoEntry& entry) {
    if (entry.isNote()) return;
    own.runtime.restore(entry);
    entry.location = kSpentNote;
  });
  own.host.releaseMonitors(depth, Release::Rollback);
  level.writes.forEach([&](Object* holder) { own.releaseRecord({holder}, nextVersion(recordOf(holder).load())); });
  level.writes.clear();
  level.epoch->retire();
  level.isValidatedWriter = false;
}

void OpenStack::pruneUndos() {
  for (const auto& level : all()) level->pruneUndos();
}

uint64_t OpenStack::visitRoots(gc::RootVisitor& visitor) {
  uint64_t changed = 0;
  for (const auto& level : all()) changed += level->visitRoots(visitor);
  return changed;
}

}  // namespace tamp::stm
