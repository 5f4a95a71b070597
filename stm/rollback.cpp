// Validation, and rolling back all of a transaction or only its inner blocks (section 3.4).
#include "stm/open/new_objects.h"
#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

// After this many losses an inner block takes its parents with it, which lets the transaction back off.
constexpr unsigned kMaxPartialLosses = 4;

}  // namespace

bool Transaction::validate() {
  pollsSinceValidation_ = 0;
  const ReadEntry* stale = runtime.options.fault == Fault::SkipsValidation ? nullptr : algorithm->firstStaleRead();
  if (stale != nullptr) return rollBackFrom(*stale);
  if (isValidatedWriter) epoch->noteValidation();
  return true;
}

bool Transaction::catchUp() {
  const ReadEntry* stale = traits.usesClock ? algorithm->catchUp() : nullptr;
  return stale == nullptr || rollBackFrom(*stale);
}

// An inner block cannot start again under the snapshot that it failed with, so with a clock all of them do.
bool Transaction::rollBackFrom(const ReadEntry& stale) {
  host.noteConflict(algorithm->recordOf(stale), true);
  Memento* memento = innermost;
  while (Log<ReadEntry>::indexOf(memento->readMark) > Log<ReadEntry>::indexOf(&stale)) memento = memento->parent;
  if (memento->parent == nullptr || losses_ >= kMaxPartialLosses || traits.usesClock) {
    abort(AbortReason::Validation);
    return false;
  }
  losses_++;
  needsFullCommit = true;
  reads.truncate(memento->readMark);
  rollBackNested(memento, Next::Restart);
  return false;
}

void Transaction::abort(AbortReason reason) {
  statistics.aborts[static_cast<size_t>(reason)]++;
  lastAbort_ = reason;
  bool isLoss =
      reason != AbortReason::Initialization && reason != AbortReason::Irrevocable && reason != AbortReason::Solo;
  losses_ += static_cast<unsigned>(isLoss);
  rollBackAll(isLoss ? Next::BackOff : Next::Restart);
}

Memento* Transaction::clauseWithAlternative() const {
  Memento* clause = innermost;
  while (clause != nullptr && clause->hasAlternative == 0) clause = clause->parent;
  return clause;
}

// An abandoned clause leaves its reads and its records to its parent: they are why the next clause runs.
void Transaction::retry() {
  if (Memento* clause = clauseWithAlternative()) {
    statistics.retries++;
    rollBackNested(clause, Next::Alternative);
  } else if (validate()) {
    statistics.retries++;
    lastAbort_.reset();
    rollBackAll(Next::Sleep);
  }
}

void Transaction::abandon() {
  if (isActive()) rollBackAll(Next::Restart);
  if (isRollingBack()) {  // No compensation can run now.
    undoTo(pendingMark_);
    finishRollback();
  }
  next_ = Next::Restart;
  waitSet_.clear();
  forgetHistory();
}

Resumption Transaction::resume() {
  // The host may run other transactions before it resumes this one, and must then find a plain restart here.
  switch (std::exchange(next_, Next::Restart)) {
    case Next::Alternative: return Resumption::Alternative;
    case Next::Sleep:
      if (Resumption resumption = sleep(); resumption != Resumption::Restart) {
        forgetHistory();
        return resumption;
      }
      break;
    case Next::BackOff:
      if (!backOff()) return Resumption::Stopping;
      break;
    case Next::Restart: break;
  }
  // Priority can only begin with an attempt, as it is no use for what has been read already.
  return isActive() || !isStarving() || seekPriority() ? Resumption::Restart : Resumption::Stopping;
}

Memento* Transaction::outermost() const {
  Memento* memento = innermost;
  while (memento->parent != nullptr) memento = memento->parent;
  return memento;
}

void Transaction::undoTo(UndoEntry* mark) {
  undos.popTo(mark, [&](const UndoEntry& entry) {
    if (runtime.options.fault == Fault::SkipsUndoEntries && random_.below(2) == 0) return;
    runtime.restore(entry);
  });
}

void Transaction::rollBackNested(Memento* memento, Next next) {
  statistics.partialRollbacks++;
  rollBackTo(memento, next);
  algorithm->cutBackTo(*memento);
}

void Transaction::rollBackTo(Memento* memento, Next next) {
  if (openChildren.exist) {
    pendingMark_ = memento->undoMark;
    spareNewObjects(undos, pendingMark_, runtime.shapes);
  } else {
    undoTo(memento->undoMark);
  }
  mustDrain |= hasHandedOver;
  innermost = memento->parent;
  resumeAt_ = memento;
  next_ = next;
}

void Transaction::rollBackAll(Next next) {
  if (isIrrevocable_) outermost()->undoMark = undos.top;
  rollBackTo(outermost(), next);
  needsFullCommit = hasRolledBack = true;
  if (!isRollingBack()) releaseAll();
}

void Transaction::releaseAll() {
  host.beforeRelease(willSleep());
  if (!willSleep()) waitSet_.clear();
  releaseRecords(isIrrevocable_ ? Ending::Kept : Ending::Undone, willSleep() ? &waitSet_ : nullptr);
  clearLogs();
  host.afterRelease(willSleep());
}

Object* Transaction::undoToOpenCall() {
  while (undos.size() > Log<UndoEntry>::indexOf(pendingMark_)) {
    UndoEntry entry = undos.pop();
    if (entry.location == kOpenCallNote) return entry.base;
    runtime.restore(entry);
  }
  return nullptr;
}

void Transaction::finishRollback() {
  undos.truncate(std::exchange(pendingMark_, nullptr));
  if (!isActive()) releaseAll();
}

void Transaction::cancelResumption() {
  next_ = Next::Restart;
  if (!isActive()) forgetHistory();
}

}  // namespace tamp::stm
