// Validation, and rolling back all of a transaction or only its inner blocks (section 3.4).
#include "stm/eager/transaction.h"
#include "stm/runtime.h"

namespace tamp::stm {
namespace {

// After this many losses an inner block takes its parents with it, which lets the transaction back off.
constexpr unsigned kMaxPartialLosses = 4;

}  // namespace

bool Transaction::validate() {
  pollsSinceValidation_ = 0;
  ReadEntry* stale = runtime_.options.fault == Fault::SkipsValidation ? nullptr : firstStaleRead();
  if (stale == nullptr) {
    if (isValidatedWriter) epoch->noteValidation();
    return true;
  }
  host_.noteConflict(stale->holder, true);
  Memento* memento = innermost;
  while (Log<ReadEntry>::indexOf(memento->readMark) > Log<ReadEntry>::indexOf(stale)) memento = memento->parent;
  if (memento->parent == nullptr || losses_ >= kMaxPartialLosses) {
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
    collectWaitSet();
    lastAbort_.reset();
    rollBackAll(Next::Sleep);
  }
}

void Transaction::abandon() {
  if (isActive()) rollBackAll(Next::Restart);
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
  if (wantsPriority_ && !hasPriority_) {
    if (!runtime_.priority.acquire(host_)) return Resumption::Stopping;
    setPriority(true);
  }
  return Resumption::Restart;
}

Memento* Transaction::outermost() const {
  Memento* memento = innermost;
  while (memento->parent != nullptr) memento = memento->parent;
  return memento;
}

void Transaction::undoTo(UndoEntry* mark) {
  gc::WriteBarrier barrier = runtime_.heap.writeBarrier();
  undos.popTo(mark, [&](const UndoEntry& entry) {
    if (runtime_.options.fault == Fault::SkipsUndoEntries && random_.below(2) == 0) return;
    entry.location.store(entry.base, entry.value);
    if (entry.location.width() == Width::Reference && runtime_.heap.contains(entry.base)) {
      auto* slot = static_cast<Object**>(entry.location.addressIn(entry.base));
      barrier.afterStore(slot, reinterpret_cast<Object*>(entry.value));
    }
  });
}

void Transaction::rollBackNested(Memento* memento, Next next) {
  statistics.partialRollbacks++;
  rollBackTo(memento, next);
}

void Transaction::rollBackTo(Memento* memento, Next next) {
  undoTo(memento->undoMark);
  innermost = memento->parent;
  resumeAt_ = memento;
  next_ = next;
}

// Wakes no sleeper, as nothing has changed. Two that write before they retry would otherwise wake each other forever.
void Transaction::rollBackAll(Next next) {
  if (isIrrevocable_) outermost()->undoMark = undos.top;
  rollBackTo(outermost(), next);
  needsFullCommit = true;
  host_.beforeRelease(next == Next::Sleep);
  releaseRecords();
  if (isIrrevocable_) wakeSleepers();  // It was stopped, and its stores stand.
  clearLogs();
  host_.afterRelease(next == Next::Sleep);
}

}  // namespace tamp::stm
