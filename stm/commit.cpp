// Committing (figure 6), and the end of an attempt, which a whole rollback shares with it.
#include "stm/attempt/quick_commit.h"
#include "stm/check.h"
#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {

bool Transaction::tryCommitQuickly() {
  if (innermost->parent != nullptr) {
    endInnerBlock(*innermost);
    return true;
  }
  if (!work.isEmpty() || traits.buffers || algorithm->firstStaleRead() != nullptr) return false;
  completeCommit();
  return true;
}

void Transaction::endInnerBlock(const Memento& block) {
  tags.unloggedFrom = block.parentUnloggedFrom;
  innermost = block.parent;
}

// An algorithm finds all the memory that it needs before it changes anything.
bool Transaction::prepareCommit() {
  TAMP_CHECK(lifecycle.phase() == Phase::Running && innermost->parent == nullptr);
  try {
    return !injectsConflict() && algorithm->commit();
  } catch (const std::bad_alloc&) {
    rollBackTo(innermost, Sequel::OutOfMemory);
    return false;
  }
}

void Transaction::completeCommit() {
  const bool hasHistory = work.has(Work::History);
  lifecycle.enter(Phase::Idle);
  isUnsettled = true;
  std::atomic_ref(statistics.commits).store(statistics.commits + 1, std::memory_order_relaxed);  // Others sample it.
  endAttempt(Release::Commit);
  if (hasHistory) forgetHistory();
}

// Monitors go first, since a block that gets an object's record expects its monitor to be free of transactions.
void Transaction::endAttempt(Release why) {
  const bool keepsStores = why == Release::Commit || isIrrevocable();
  const bool willSleep = why == Release::Sleep;
  const CommitWork due = work;
  tags.endAttempt();
  if (due.has(Work::Monitors)) host.releaseMonitors(suspended.depth(), why);
  algorithm->release(keepsStores ? Ending::Kept : Ending::Undone, willSleep ? &watches : nullptr);
  if (!writes.isEmpty()) releaseWriteSet(keepsStores, willSleep);
  algorithm->leave();
  resetAttempt();
  if (isSolo()) runtime.gate.leave(*this);
  if (due.has(Work::Gate)) runtime.gate.noteDrained(willSleep);
  if (due.has(Work::Tags)) renewTagsIfDue();
  wakeWaiters();
}

// A rollback advances the versions too, since readers may have seen what it undid. But it wakes no sleeper: two that
// write before they retry would wake each other forever. A sleep watches the write set, since a read of what the
// transaction owns is not logged.
void Transaction::releaseWriteSet(bool keepsStores, bool watchesThem) {
  if (work.has(Work::Ancestors)) suspended.renewReads();
  writes.forEach([&](Object* holder) {
    uint64_t version = nextVersion(recordOf(holder).load(std::memory_order_relaxed));
    if (watchesThem) watches.push_back({{holder}, version});
    releaseRecord({holder}, version);
  });
  if (keepsStores && !runtime.sleepers.isEmpty()) writes.forEach([this](Object* holder) { wakeSleepers({holder}); });
}

void Transaction::releaseRecord(Record record, uint64_t version) {
  scheduler.step();
  if (hasClaimants.load(std::memory_order_relaxed)) [[unlikely]]
    return runtime.waits.release(*this, record, version);
  record.word().store(version, std::memory_order_release);
}

void Transaction::wakeWaiters() {
  scheduler.step();
  scheduler.fences.passLightly();
  if (hasWaiters.load(std::memory_order_relaxed)) [[unlikely]]
    runtime.waits.wakeWaiters(*this);
}

void Transaction::wakeSleepers(Record record) {
  if (!runtime.sleepers.isEmpty()) runtime.sleepers.wake(keyOf(record));
}

void Transaction::resetAttempt() {
  if (work.has(Work::LongLogs)) {
    reads.clear();
    writes.clear();
    undos.clear();
    upkeep = {};
  }
  epoch->retire();
#define COPY(when, member, source) member = source;  // NOLINT(bugprone-macro-parentheses)
#define CLEAR(when, member) member = {};             // NOLINT(bugprone-macro-parentheses)
  TAMP_ATTEMPT_RESETS(COPY, CLEAR)
#undef COPY
#undef CLEAR
  if (work.isEmpty()) return;
  openCalls = {};
  earlyRelease.reset();
  work = standingWork();
}

// Drops what is kept from one attempt to the next.
void Transaction::forgetHistory() {
  TAMP_CHECK(lifecycle.phase() == Phase::Idle);
  contention.endTransaction();
  sleeper.passLead();
  history = {};
  watches.clear();
  work = standingWork();
}

// What every attempt at this depth of suspension starts with.
CommitWork Transaction::standingWork() const {
  CommitWork standing;
  if (runtime.options.abortStressSeed) standing.add(Work::Injection);
  if (suspended.haveReads()) standing.add(Work::Ancestors);
  if (hasPriority() || lifecycle.phase() == Phase::Waiting) standing.add(Work::History);
  return standing;
}

void Transaction::checkRunning() const {
  TAMP_CHECK(lifecycle.phase() == Phase::Running && isActive());
  TAMP_CHECK(!isSolo() || runtime.gate.isHeld());
  TAMP_CHECK(innermost->parent != nullptr || (reads.isEmpty() && undos.isEmpty() && !isValidatedWriter));
  TAMP_CHECK(tags.unloggedFrom == tags.next && tags.current == tags.next);
}

void Transaction::checkIdle() const {
  TAMP_CHECK(lifecycle.phase() == Phase::Idle && lifecycle.mode() == inheritedMode && !isActive());
  TAMP_CHECK(reads.isEmpty() && writes.isEmpty() && undos.isEmpty() && watches.empty());
  TAMP_CHECK(!isValidatedWriter && !epoch->isAnnounced() && history.losses == 0);
  TAMP_CHECK(tags.privateFrom == tags.next && tags.region->privateFrom == tags.next);
}

}  // namespace tamp::stm
