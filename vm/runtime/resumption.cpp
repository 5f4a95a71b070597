// What comes between a rollback and the next attempt.
#include <fmt/core.h>

#include "vm/profile/thread_profile.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/hand_over.h"
#include "vm/runtime/initialization.h"
#include "vm/runtime/open_nesting.h"
#include "vm/runtime/suspension.h"
#include "vm/runtime/transactions.h"
#include "vm/threads/thread_watch.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

std::string currentPlace(Thread& thread) {
  std::string place;
  thread.vm.engine->visitFrames(thread, [&](const Method& method, int line) {
    place = fmt::format("{}:{}", method.owner->declaration->sourcePath, line);
    return false;
  });
  return place;
}

// A hook throws only for lack of stack or memory, which the block will meet for itself.
bool runHook(Thread& thread, Object* hook) {
  const Value argument = Value::of(hook);
  thread.vm.engine->call(thread, thread.vm.known.runAction, {&argument, 1});
  takeException(thread);
  return !thread.isUnwinding();
}

bool runHookAfterRollback(Thread& thread) {
  if (thread.open.level != nullptr || thread.between.afterRollback == nullptr) return true;
  thread.transaction.work.add(stm::Work::Cleanups);
  const Suspension suspension(thread, Purpose::PlainCode);
  return !thread.isUnwinding() && runHook(thread, thread.between.afterRollback);
}

// Sees to whatever made the last attempt give up.
bool removeObstacle(Thread& thread) {
  BetweenAttempts& between = thread.between;
  if (between.awaitedMonitor == nullptr && between.awaitedClass == nullptr) return true;
  thread.transaction.contention.yieldPriority();
  if (between.awaitedMonitor != nullptr) {
    return thread.vm.monitors.awaitRelease(thread, std::exchange(between.awaitedMonitor, nullptr));
  }
  return initializeBetweenAttempts(thread, *std::exchange(between.awaitedClass, nullptr));
}

// The VM's share of the rollback, and all that must come before the STM backs off or sleeps.
bool prepareResumption(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  BlockState& block = *thread.block;
  Monitors::forgetRolledBack(thread);
  if (block.handOver == HandOver::Made) block.handOver = HandOver::TakenBack;
  if (transaction.isRollingBack() && !finishOpenRollback(thread)) return false;
  if (block.hasClearedInterrupt) noteThreadChanged(thread, thread.javaThread);
  if (Class*& awaited = thread.between.awaitedClass; transaction.isActive())
    return awaited == nullptr || initializeBetweenAttempts(thread, *std::exchange(awaited, nullptr));
  block.hasClearedInterrupt = false;
  block.effects.resize(block.effectCount.value);
  if (!drainAfterHandOver(thread) || !runHookAfterRollback(thread)) return false;
  return (thread.open.level == nullptr || !escalatesRollback(thread)) && removeObstacle(thread);
}

void raiseFor(Thread& thread, stm::Resumption resumption) {
  switch (resumption) {
    case stm::Resumption::OutOfMemory: raise(thread, Throwable::OutOfMemory, kLogsExhausted); break;
    case stm::Resumption::Interrupted:
      raise(thread, Throwable::TransactionInterrupted, "interrupted while waiting in retry");
      break;
    case stm::Resumption::BlockedForever:
      raise(thread, Throwable::BlockedForever,
            fmt::format("the atomic block at {} waits in retry, and no thread is left that could wake it",
                        currentPlace(thread)));
      break;
    default: thread.unwinding = Unwinding::Termination;
  }
}

// Returns whether the block takes its alternative.
bool awaitNextAttempt(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  const bool watchesLocks = transaction.isRollingBack() && transaction.willSleep();
  if (!prepareResumption(thread)) return false;
  const stm::Resumption resumption = transaction.resume();
  if (watchesLocks && !stopWatchingLocks(thread)) return false;
  if (thread.profile) thread.profile->noteResumption();
  if (resumption > stm::Resumption::Alternative) raiseFor(thread, resumption);
  if (resumption == stm::Resumption::Restart && thread.open.level != nullptr && !transaction.isActive())
    escalatesStarvation(thread);
  return resumption == stm::Resumption::Alternative;
}

}  // namespace

// Without memory for them the block merely sleeps alone.
void noteBlockInput(Thread& thread, InputKind kind, Value value) {
  stm::BlockInputs& inputs = thread.transaction.sleeper.inputs;
  try {
    if (kind == InputKind::Block) inputs = {.block = value.as<uint32_t>()};
    if (kind == InputKind::Number) inputs.numbers.push_back(value.bits);
    if (kind == InputKind::Reference) inputs.references.push_back(value.reference);
  } catch (const std::bad_alloc&) {
    inputs.block = 0;
  }
}

Next resume(Thread& thread) {
  thread.unwinding = Unwinding::None;
  const bool takesAlternative = catchingOutOfMemory(thread, [&] { return awaitNextAttempt(thread); });
  Object* undoneBy = std::exchange(thread.block->undoneBy, nullptr);
  if (!thread.isUnwinding()) {
    thread.exception = takesAlternative ? undoneBy : nullptr;
    return takesAlternative ? Next::Alternative : Next::Restart;
  }
  // A child that has escalated leaves its sleep for its parent to take over.
  const bool hasEscalated = thread.open.level != nullptr && thread.open.level->escalation != Escalation::None;
  if (thread.unwinding == Unwinding::Exception && !hasEscalated) {
    thread.transaction.cancelResumption();
    publishActivity(thread, thread);
    if (!thread.isInTransaction()) endAttemptHooks(thread);
  }
  return Next::Unwind;
}

void endAttemptHooks(Thread& thread) {
  if (thread.open.level != nullptr || thread.between.atEnd == nullptr || thread.unwinding == Unwinding::Termination)
    return;
  const Root thrown(thread, takeException(thread));
  thread.between.afterRollback = nullptr;
  if (runHook(thread, std::exchange(thread.between.atEnd, nullptr)) && thrown.get() != nullptr)
    raise(thread, thrown.get());
}

}  // namespace tamp::vm
