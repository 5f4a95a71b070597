#include "vm/runtime/suspension.h"

#include "vm/runtime/effects.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/irrevocable.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

using stm::AbortReason;

// From the reserve, so that a transaction that has run out of stack can still be compensated.
constexpr size_t kSpareStack = size_t{128} * 1024;

// Code that has paused, or polled, this often is taken to be waiting for the thread that it holds up.
constexpr int64_t kPausesInHoldUp = 64;
constexpr int64_t kFuelPerPoll = 16;

// An exception takes the thread out of the child's block, so that the library's own finally clauses run.
bool escalate(Thread& thread, Escalation escalation, AbortReason reason = AbortReason::Contention) {
  thread.open.level->escalation = escalation;
  thread.open.level->reason = reason;
  thread.vm.engine->call(thread, thread.vm.known.open->escape, {});
  return true;
}

}  // namespace

Suspension::Suspension(Thread& thread, Purpose purpose)
    : thread_(thread),
      level_{.outer = thread.open.level, .purpose = purpose},
      suspendedBlock_(thread.block),
      commitsBefore_(thread.transaction.statistics.commits),
      wasSoftwareOnly_(thread.router.isSoftwareOnly) {
  stm::Transaction& transaction = thread.transaction;
  level_.hasParentWritten =
      !transaction.writes.isEmpty() || (level_.outer != nullptr && level_.outer->hasParentWritten);
  // A hardware child cannot renew its ancestors' reads, so it gets the chance to spoil them only once.
  const bool hasLost = transaction.history.losses != 0 && !transaction.reads.isEmpty();
  const bool mustComplete = purpose >= Purpose::Completion;
  isSuspended_ = transaction.suspended.push(level_.yields(), mustComplete);
  if (!isSuspended_) {
    raise(thread, Throwable::StackOverflow, "open calls are nested too deeply");
    return;
  }
  thread.router.isSoftwareOnly |= hasLost || (mustComplete && !transaction.work.isEmpty());
  thread.open.level = &level_;
  thread.block = &level_.block;
  tookSpareStack_ = mustComplete && !std::exchange(thread.open.hasSpareStack, true);
  if (tookSpareStack_) thread.setStackEnd(thread.stackEnd - kSpareStack);
  // Whoever waits for the attempt to validate has either seen that it is suspended, or is seen here.
  transaction.scheduler.step();
  transaction.scheduler.fences.passLightly();
  if (transaction.hasWaiters.load(std::memory_order_relaxed)) tendForWaiters(thread);
}

Suspension::~Suspension() { resume(); }

void Suspension::resume() {
  if (!std::exchange(isSuspended_, false)) return;
  if (thread_.unwinding == Unwinding::Termination) thread_.transaction.abandon();
  if (stm::Statistics& statistics = thread_.transaction.statistics; level_.purpose != Purpose::PlainCode) {
    statistics.openCommits += statistics.commits - commitsBefore_;
    std::atomic_ref(statistics.commits).store(commitsBefore_, std::memory_order_relaxed);
  }
  if (tookSpareStack_) thread_.setStackEnd(thread_.stackEnd + kSpareStack);
  thread_.open.hasSpareStack &= !tookSpareStack_;
  thread_.router.isSoftwareOnly = wasSoftwareOnly_;
  thread_.open.level = level_.outer;
  thread_.block = suspendedBlock_;
  thread_.transaction.suspended.pop();
}

Value Suspension::call(const Method& hook, std::initializer_list<std::reference_wrapper<const Value>> arguments) {
  constexpr size_t kMostArguments = 4;
  Engine& engine = *thread_.vm.engine;
  if (!thread_.isUnwinding() && thread_.open.lockOwner == nullptr) {
    Value made = engine.call(thread_, thread_.vm.known.open->newOwner, {});
    if (!thread_.isUnwinding()) thread_.open.lockOwner = made.reference;
  }
  if (thread_.isUnwinding()) return {};
  std::array<Value, kMostArguments> values{Value::of(thread_.open.lockOwner)};
  std::ranges::copy(arguments, values.begin() + 1);
  Value result = engine.call(thread_, hook, std::span(values).first(arguments.size() + 1));
  return thread_.isUnwinding() ? Value{} : result;
}

bool Suspension::end() {
  resume();
  stm::Transaction& transaction = thread_.transaction;
  if (thread_.unwinding == Unwinding::Termination) return false;
  if (transaction.earlyRelease) {
    level_.escalation = Escalation::Abort;
    level_.reason = *transaction.earlyRelease;
  }
  if (level_.escalation == Escalation::None) return adoptEffects(thread_, level_.block) && !thread_.isUnwinding();
  takeException(thread_);
  if (transaction.isIrrevocable()) return false;
  if (level_.escalation == Escalation::BecomeIrrevocable) {
    becomeIrrevocable(thread_);
  } else if (level_.escalation == Escalation::Retry && level_.purpose == Purpose::Operation) {
    retry(thread_);
  } else {
    transaction.abort(level_.escalation == Escalation::Retry ? AbortReason::Veto : level_.reason);
    rolledBack(thread_);
  }
  return false;
}

bool escalatesRollback(Thread& thread) {
  const OpenLevel& level = *thread.open.level;
  stm::Transaction& transaction = thread.transaction;
  if (!level.yields()) {
    if (transaction.willSleep()) transaction.suspended.releaseRecords(AbortReason::Contention);
    return false;
  }
  // An initializer must not see stores that may be undone, but the library's look at nothing of the program's.
  if (const Class* awaited = thread.between.awaitedClass) {
    return level.hasParentWritten && !awaited->declaration->isLibrary &&
           escalate(thread, Escalation::Abort, AbortReason::Initialization);
  }
  if (level.escalation == Escalation::BecomeIrrevocable) return escalate(thread, level.escalation);
  if (transaction.willSleep()) return escalate(thread, Escalation::Retry);
  if (transaction.contention.isStandingBack()) return escalate(thread, Escalation::Abort);
  if (!transaction.suspended.areValid()) return escalate(thread, Escalation::Abort, AbortReason::Validation);
  const AbortReason reason = transaction.rollback.reason.value_or(AbortReason::Contention);
  return (reason == AbortReason::AbstractLock || reason == AbortReason::Monitor) &&
         escalate(thread, Escalation::Abort, reason);
}

// It cannot wait for priority, as its ancestors hold records.
bool escalatesStarvation(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  if (!thread.open.level->yields()) return false;
  if (transaction.contention.mustGiveWay()) return escalate(thread, Escalation::Abort, AbortReason::AbstractLock);
  return transaction.history.wantsPriority && !transaction.hasPriority() && escalate(thread, Escalation::Abort);
}

bool canEscalateFully(const Thread& thread) {
  const OpenLevel* level = thread.open.level->outer;
  while (level != nullptr && level->yields()) level = level->outer;
  return level == nullptr && thread.vm.stm.priority.irrevocable != thread.transaction.self;
}

// A wait for a monitor or in the WaitGraph is not counted here, since a deadlock through those is found exactly.
void tendForWaiters(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  if (thread.open.level == nullptr || transaction.suspended.tend() || thread.isInTransaction()) return;
  const int64_t longest = transaction.scheduler.tuning.holdUpFuel;
  int64_t& holdUp = thread.open.level->holdUp;
  if (thread.activity == Activity::Waiting || thread.isInHostCode) holdUp = longest;
  holdUp += thread.activity == Activity::TimedWaiting ? longest / kPausesInHoldUp : kFuelPerPoll;
  if (holdUp >= longest) return transaction.suspended.releaseRecords(AbortReason::Contention);
  if (!thread.open.isInOwnCode()) thread.requestPoll();
}

}  // namespace tamp::vm
