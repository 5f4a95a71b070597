// Validation, and rolling back all of a transaction or only its inner blocks (section 3.4).
#include "stm/attempt/compaction.h"
#include "stm/attempt/new_objects.h"
#include "stm/check.h"
#include "stm/fault.h"
#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

// After this many losses an inner block takes its parents with it, which lets the transaction back off.
constexpr unsigned kMostPartialLosses = 4;
constexpr uint32_t kInjectionOdds = 24;
constexpr size_t kDeepestInjection = 8;  // Each depth of open nesting multiplies the work of those above it.

constexpr size_t kFewReads = 256;
constexpr size_t kMostReadsChecked = size_t{1} << 20;
constexpr size_t kChecksOfAnyLength = 64;

bool isLoss(AbortReason reason) {
  return reason != AbortReason::Initialization && reason != AbortReason::Irrevocable && reason != AbortReason::Solo;
}

}  // namespace

bool Transaction::validate() {
  fuelSinceValidation_ = 0;
  scheduler.step();
  const ReadEntry* stale = TAMP_PLANTED(SkipsValidation) ? nullptr : algorithm->firstStaleRead();
  if (stale != nullptr) return rollBackFrom(*stale);
  if (isValidatedWriter) epoch->noteValidation();
  if (epoch->isAnnounced()) wakeWaiters();
  return true;
}

bool Transaction::catchUp() {
  const ReadEntry* stale = algorithm->catchUp();
  return stale == nullptr || rollBackFrom(*stale);
}

bool Transaction::ensureConsistent() {
  if (hasPriority() || reads.isEmpty() || traits.keepsVersions) return true;
  return mayCheckAgain() && (hasPriority() || validate());
}

// Priority keeps even readers out, so it is not taken for checks whose cost a constant bounds.
bool Transaction::mayCheckAgain() {
  if (reads.size() <= kFewReads) return true;
  work.add(Work::LongLogs);
  upkeep.readsChecked += reads.size();
  if (upkeep.readsChecked <= kMostReadsChecked + kChecksOfAnyLength * reads.size()) return true;
  upkeep.readsChecked = 0;
  compactReads(*this, *algorithm);
  return reads.size() <= kFewReads || contention.takePriority();
}

bool Transaction::drawConflict() {
  if (hasPriority() || openCalls.lackParent || suspended.depth() > kDeepestInjection) return false;
  if (random_.below(kInjectionOdds) != 0) return false;
  if (innermost->parent != nullptr && random_.below(2) == 0) {
    reads.truncate(innermost->readMark);
    history.losses++;
    work.add(Work::History);
    rollBackTo(innermost, Sequel::Restart);
  } else {
    abort(AbortReason::Injected);
  }
  return true;
}

// An inner block cannot start again under the snapshot that it failed with, so with a clock all of them do.
bool Transaction::rollBackFrom(const ReadEntry& stale) {
  host.noteConflict(algorithm->recordOf(stale), true);
  Memento* block = innermost;
  while (block->parent != nullptr && Log<ReadEntry>::indexOf(block->readMark) > Log<ReadEntry>::indexOf(&stale))
    block = block->parent;
  if (block->parent == nullptr || history.losses >= kMostPartialLosses || traits.usesClock) {
    abort(AbortReason::Validation);
    return false;
  }
  history.losses++;
  work.add(Work::History);
  reads.truncate(block->readMark);
  rollBackTo(block, Sequel::Restart);
  return false;
}

void Transaction::abort(AbortReason reason) {
  statistics.aborts[static_cast<size_t>(reason)]++;
  rollback.reason = reason;
  history.losses += isLoss(reason) ? 1 : 0;
  rollBackTo(outermost(), isLoss(reason) ? Sequel::BackOff : Sequel::Restart);
}

// Like an abandoned clause, it leaves its reads and its records to its parent.
bool Transaction::undo() {
  TAMP_CHECK(innermost->parent != nullptr);
  if ((innermost->flags & Memento::kHasActedIrrevocably) != 0) return false;
  rollBackTo(innermost, Sequel::Alternative);
  return true;
}

bool Transaction::restartRevocableBlocks() {
  Memento* outer = nullptr;
  for (Memento* block = innermost; block->parent != nullptr && (block->flags & Memento::kHasActedIrrevocably) == 0;
       block = block->parent) {
    outer = block;
  }
  if (outer != nullptr) rollBackTo(outer, Sequel::Restart);
  return outer != nullptr;
}

Memento* Transaction::clauseWithAlternative() const {
  Memento* clause = innermost;
  while (clause != nullptr && (clause->flags & Memento::kHasAlternative) == 0) clause = clause->parent;
  return clause;
}

// An abandoned clause leaves its reads and its records to its parent: they are why the next clause runs.
void Transaction::retry() {
  Memento* clause = clauseWithAlternative();
  if (clause == nullptr) {
    if (!validate()) return;
    // A rollback cannot fail, so the room for what it will watch is found first.
    watches.reserve(watches.size() + reads.size() + writes.size() + algorithm->mostOwnWatches());
    rollback.reason.reset();
  }
  statistics.retries++;
  rollBackTo(clause != nullptr ? clause : outermost(), clause != nullptr ? Sequel::Alternative : Sequel::Sleep);
}

bool Transaction::retryFor(Duration limit) {
  if (sleeper.timeWaited() >= limit) return true;
  history.timeLimit = std::min(history.timeLimit, limit);
  work.add(Work::History);
  retry();
  return false;
}

Memento* Transaction::outermost() const {
  Memento* block = innermost;
  while (block->parent != nullptr) block = block->parent;
  return block;
}

void Transaction::rollBackTo(Memento* block, Sequel sequel) {
  if (!isRollingBack()) lifecycle.enter(Phase::RollingBack);
  const bool isWhole = block->parent == nullptr;
  // Only a stop gets here in an irrevocable attempt, whose stores stay.
  UndoEntry* mark = isWhole && isIrrevocable() ? undos.top : undoMarkOf(*block);
  spareNewObjects(undos, mark, firstTagOf(*block), openCalls.exist ? runtime.shapes : nullptr);
  rollback = {.block = block, .pendingMark = mark, .sequel = sequel, .reason = rollback.reason};
  if (isWhole) {
    innermost = nullptr;
    work.add(Work::History);
  } else {
    statistics.partialRollbacks++;
    endInnerBlock(*block);
  }
  if (openCalls.exist) return;
  undoTo(mark);
  finishRollback();
  if (!isWhole) algorithm->cutBackTo(*block);
}

void Transaction::undoTo(UndoEntry* mark) {
  undos.popTo(mark, [&](const UndoEntry& entry) {
    if (TAMP_PLANTED(SkipsUndoEntries) && random_.below(2) == 0) return;
    scheduler.step();
    runtime.restore(entry);
  });
}

Object* Transaction::undoToOpenCall() {
  while (undos.size() > Log<UndoEntry>::indexOf(rollback.pendingMark)) {
    UndoEntry entry = undos.pop();
    if (entry.location == kOpenCallNote) return entry.base;
    scheduler.step();
    runtime.restore(entry);
  }
  return nullptr;
}

void Transaction::finishRollback() {
  undos.truncate(std::exchange(rollback.pendingMark, nullptr));
  lifecycle.enter(isActive() ? Phase::Running : Phase::Waiting);
  if (isActive()) return;
  if (!willSleep()) watches.clear();
  endAttempt(willSleep() ? Release::Sleep : Release::Rollback);
}

Resumption Transaction::resume() {
  const Sequel sequel = std::exchange(rollback.sequel, Sequel::Restart);
  if (isActive()) return sequel == Sequel::Alternative ? Resumption::Alternative : Resumption::Restart;
  Resumption resumption = Resumption::OutOfMemory;
  try {
    resumption = awaitNextAttempt(sequel);
  } catch (const std::bad_alloc&) {  // NOLINT(bugprone-empty-catch): the value above stands.
  }
  lifecycle.enter(Phase::Idle);
  if (resumption != Resumption::Restart) forgetHistory();
  return resumption;
}

Resumption Transaction::awaitNextAttempt(Sequel sequel) {
  if (sequel == Sequel::OutOfMemory) return Resumption::OutOfMemory;
  if (sequel != Sequel::Sleep)
    return contention.awaitTurn(sequel == Sequel::BackOff) ? Resumption::Restart : Resumption::Stopping;
  switch (sleeper.sleep()) {
    case Disturbance::None: return Resumption::Restart;
    case Disturbance::Interrupted: return Resumption::Interrupted;
    case Disturbance::BlockedForever: return Resumption::BlockedForever;
    default: return Resumption::Stopping;
  }
}

void Transaction::cancelResumption() {
  rollback.sequel = Sequel::Restart;
  if (isActive()) return;
  if (lifecycle.phase() == Phase::Waiting) lifecycle.enter(Phase::Idle);
  forgetHistory();
}

void Transaction::abandon() {
  if (isActive()) rollBackTo(outermost(), Sequel::Restart);
  if (isRollingBack()) {  // No compensation can run now.
    undoTo(rollback.pendingMark);
    finishRollback();
  }
  if (isSolo()) runtime.gate.leave(*this);  // It was stopped between the gate and its block.
  algorithm->leave();
  cancelResumption();
  wakeWaiters();
}

}  // namespace tamp::stm
