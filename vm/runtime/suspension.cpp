#include "vm/runtime/suspension.h"

#include "vm/runtime/effects.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/initialization.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

using stm::AbortReason;

// From the reserve, so that a transaction that has run out of stack can still be compensated.
constexpr size_t kSpareStack = size_t{128} * 1024;
constexpr std::chrono::milliseconds kLongestStarvation{100};

// An exception takes the thread out of the child's block, so that the library's own finally clauses run.
bool escalate(Thread& thread, Escalation escalation, AbortReason reason = AbortReason::Contention) {
  thread.open.level->escalation = escalation;
  thread.open.level->reason = reason;
  thread.vm.engine->call(thread, thread.vm.known.open->escape, {});
  return false;
}

// An initializer must not see stores that may be undone, but the library's look at nothing of the program's.
bool seeToAwaitedClass(Thread& thread) {
  const OpenLevel& level = *thread.open.level;
  if (level.yields() && level.hasParentWritten && !thread.block.awaitedClass->declaration->isLibrary) {
    return escalate(thread, Escalation::Abort, AbortReason::Initialization);
  }
  Class& type = *std::exchange(thread.block.awaitedClass, nullptr);
  Suspension suspension(thread, Purpose::Completion);
  return !thread.isUnwinding() && initializeBetweenAttempts(thread, type);
}

}  // namespace

Suspension::Suspension(Thread& thread, Purpose purpose)
    : thread_(thread),
      level_{.outer = thread.open.level,
             .purpose = purpose,
             .wasInBlock = thread.transaction.isActive() || thread.transaction.isRollingBack()},
      commitsBefore_(thread.transaction.statistics.commits),
      wasSoftwareOnly_(thread.router.isSoftwareOnly) {
  stm::Transaction& transaction = thread.transaction;
  level_.hasParentWritten =
      !transaction.writes.isEmpty() || (level_.outer != nullptr && level_.outer->hasParentWritten);
  // A hardware child cannot renew its ancestors' reads, so it gets the chance to spoil them only once.
  bool hasLost = transaction.hasLost() && !transaction.reads.isEmpty();
  bool mustComplete = purpose >= Purpose::Completion;
  isSuspended_ = transaction.suspend(level_.yields(), mustComplete);
  if (!isSuspended_) {
    raise(thread, Throwable::StackOverflow, "open calls are nested too deeply");
    return;
  }
  thread.router.isSoftwareOnly |= hasLost || (mustComplete && transaction.needsFullCommit);
  thread.open.level = &level_;
  swapBlockState();
  tookSpareStack_ = mustComplete && !std::exchange(thread.open.hasSpareStack, true);
  if (tookSpareStack_) thread.setStackEnd(thread.stackEnd - kSpareStack);
}

Suspension::~Suspension() { resume(); }

void Suspension::swapBlockState() {
  BlockState& block = thread_.block;
  block.effects.swap(level_.effects);
  std::swap(block.effectCount.value, level_.effectCount);
  block.monitors.swap(level_.monitors);
  std::swap(block.suspended, level_.suspended);
}

void Suspension::resume() {
  if (!std::exchange(isSuspended_, false)) return;
  if (thread_.unwinding == Unwinding::Termination) thread_.transaction.abandon();
  stm::Statistics& statistics = thread_.transaction.statistics;
  statistics.openCommits += statistics.commits - commitsBefore_;
  std::atomic_ref(statistics.commits).store(commitsBefore_, std::memory_order_relaxed);
  if (tookSpareStack_) thread_.setStackEnd(thread_.stackEnd + kSpareStack);
  thread_.open.hasSpareStack &= !tookSpareStack_;
  thread_.router.isSoftwareOnly = wasSoftwareOnly_;
  thread_.open.level = level_.outer;
  swapBlockState();
  thread_.transaction.resumeSuspended();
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
  if (transaction.isSacrificed()) level_.escalation = Escalation::Abort;
  if (level_.escalation == Escalation::None) {
    level_.effects.resize(level_.effectCount);
    return (level_.effects.empty() || adoptEffects(thread_, std::move(level_.effects))) && !thread_.isUnwinding();
  }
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

bool seeToChildRollback(Thread& thread) {
  OpenLevel& level = *thread.open.level;
  stm::Transaction& transaction = thread.transaction;
  if (thread.block.awaitedClass != nullptr) return seeToAwaitedClass(thread);
  if (!level.yields()) {
    thread.block.awaitedMonitor = nullptr;
    if (transaction.willSleep()) sacrificeSuspended(thread);
    return true;
  }
  if (level.escalation == Escalation::BecomeIrrevocable) return escalate(thread, level.escalation);
  if (transaction.willSleep()) return escalate(thread, Escalation::Retry);
  if (transaction.isStandingBack()) return escalate(thread, Escalation::Abort);
  if (!transaction.areAncestorsValid()) return escalate(thread, Escalation::Abort, AbortReason::Validation);
  AbortReason reason = transaction.lastAbort().value_or(AbortReason::Contention);
  return (reason != AbortReason::AbstractLock && reason != AbortReason::Monitor) ||
         escalate(thread, Escalation::Abort, reason);
}

bool seeToStarvingChild(Thread& thread) {
  OpenLevel& level = *thread.open.level;
  stm::Transaction& transaction = thread.transaction;
  if (level.yields()) return !transaction.isStarving() || escalate(thread, Escalation::Abort);
  if (!transaction.hasLostOften()) {
    level.starvingSince = stm::kNever;
    return true;
  }
  stm::Deadline now = stm::Clock::now();
  level.starvingSince = std::min(level.starvingSince, now);
  if (now - level.starvingSince > kLongestStarvation) sacrificeSuspended(thread);
  return !transaction.isStarving() || thread.pause(stm::kNappingRound);
}

bool canEscalateFully(const Thread& thread) {
  const OpenLevel* level = thread.open.level->outer;
  while (level != nullptr && level->yields()) level = level->outer;
  return level == nullptr && thread.vm.stm.irrevocableOwner != thread.transaction.self;
}

// The undo logs also restore the count of effects, which by now is that of another transaction.
bool sacrificeSuspended(Thread& thread, AbortReason reason) {
  uint64_t effectCount = thread.block.effectCount.value;
  size_t count = thread.transaction.sacrificeSuspended();
  thread.block.effectCount.value = effectCount;
  OpenLevel* level = thread.open.level;
  for (size_t left = count; left > 0; left--, level = level->outer) {
    if (level->wasInBlock) level->effectCount = 0;
    level->reason = reason;
    thread.vm.monitors.releaseFromTransaction(thread, level->monitors, false);
  }
  return count != 0;
}

}  // namespace tamp::vm
