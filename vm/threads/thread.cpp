#include "vm/threads/thread.h"

#include <immintrin.h>

#include <thread>

#include "vm/profile/thread_profile.h"
#include "vm/runtime/suspension.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

constexpr unsigned kRoundsBetweenTendings = 16;
constexpr std::chrono::microseconds kNap{100};

}  // namespace

Thread::Thread(Vm& owner, stm::OwnerId id, Role ownRole)
    : writeBarrier(owner.heap->writeBarrier()), transaction(owner.stm, *this, id), vm(owner), role(ownRole) {
  if (vm.profiler) profile = std::make_shared<ThreadProfile>(*vm.profiler, *this);
}

// A poll that has been asked for must stay asked for.
void Thread::setStackEnd(uintptr_t end) {
  if (uintptr_t old = std::exchange(stackEnd, end); old != end) stackLimit.compare_exchange_strong(old, end);
}

void Thread::stop() {
  isStopped_ = true;
  requestPoll();
  unpark();
}

void Thread::recover() {
  isStopped_ = false;
  transaction.abandon();  // It may have been stopped between two attempts.
  vm.monitors.releaseAll(*this);
  transaction.isUnsettled = true;
  if (profile) profile->noteStop();
  block = {};
  exception = nullptr;
  unwinding = Unwinding::None;
}

bool Thread::isInterrupted() const { return javaThread != nullptr && vm.known.threadInterrupted.load(javaThread) != 0; }

bool Thread::checkNotStopping() {
  if (!isStopped()) return true;
  unwinding = Unwinding::Termination;
  return false;
}

bool Thread::safepoint() {
  if (stackLimit.load(std::memory_order_relaxed) == stackEnd) return true;
  stackLimit = stackEnd;
  if (vm.threads.isWorldStopped()) BlockedScope waiting(*this);
  if (checkNotStopping()) return true;
  requestPoll();
  return false;
}

void Thread::enterBlocked() {
  vm.fences.storeLightly(isBlocked_, true);
  if (vm.threads.isWorldStopped()) vm.threads.noteBlocked();
}

void Thread::leaveBlocked() {
  for (vm.fences.storeLightly(isBlocked_, false); vm.threads.isWorldStopped(); isBlocked_ = false) {
    enterBlocked();
    vm.threads.awaitRestart();
  }
}

bool Thread::pause(unsigned round) {
  if (open.level != nullptr && (round >= stm::kYieldingRound || round % kRoundsBetweenTendings == 1))
    transaction.tendSuspended();
  if (round < stm::kYieldingRound) {
    _mm_pause();
  } else if (round < stm::kNappingRound) {
    std::this_thread::yield();
  } else {
    BlockedScope napping(*this);
    std::this_thread::sleep_for(kNap);
  }
  return safepoint();
}

bool Thread::park(stm::Deadline deadline) {
  if (!checkNotStopping()) return false;
  BlockedScope parked(*this);
  if (!parker_.takePermitOrPrepare(deadline != stm::kNever)) {
    if (deadline == stm::kNever) vm.threads.noteIdle();
    parker_.wait(deadline);
  }
  return checkNotStopping();
}

// The count goes up first: if it came after, the woken thread could park again and see it fall to zero.
void Thread::unpark() {
  vm.threads.noteBusy();
  if (!parker_.unpark()) vm.threads.withdrawBusy();
}

stm::Disturbance Thread::parkInRetry(stm::Deadline deadline) {
  if (isInterrupted()) return stm::Disturbance::Interrupted;
  if (deadline == stm::Deadline::min()) return safepoint() ? stm::Disturbance::None : stm::Disturbance::Stopping;
  isInRetry_ = true;
  activity = deadline == stm::kNever ? Activity::Waiting : Activity::TimedWaiting;
  bool mayGoOn = park(deadline);
  activity = Activity::Runnable;
  isInRetry_ = false;
  if (!mayGoOn) return stm::Disturbance::Stopping;
  return isBlockedForever_.exchange(false) ? stm::Disturbance::BlockedForever : stm::Disturbance::None;
}

void Thread::endHopelessRetry() {
  isBlockedForever_ = true;
  unpark();
}

void Thread::beforeRelease(bool willSleep) { vm.monitors.releaseFromTransaction(*this, block.monitors, willSleep); }

void Thread::afterRelease(bool willSleep) { vm.solo.endAttempt(*this, willSleep); }

void Thread::noteConflict(stm::Record record, bool isLost) {
  if (isTraced) profile->noteConflict(record, isLost);
}

// A suspended transaction may lie beneath code that is waiting for this very thread.
void Thread::tendSuspendedWriters(bool isOverdue) {
  if (!vm.image.hasOpenNesting()) return;
  vm.threads.withWorldStopped(*this, [&] {
    vm.threads.forEach([&](Thread& other) {
      if (&other == this) return;
      if (!other.transaction.tendSuspended() && isOverdue) sacrificeSuspended(other);
    });
  });
}

void Thread::visitRoots(gc::RootVisitor& visitor) {
  for (Object** slot : {&exception, &javaThread, &block.awaitedMonitor, &open.lockOwner}) visitor.visit(*slot);
  for (InitializerFailure& failure : block.initializerFailures) visitor.visit(failure.error);
  for (Root* root = roots_; root != nullptr; root = root->outer_) visitor.visit(root->held_.reference);
  for (Effect& effect : block.effects) visitor.visit(effect.action);
  for (Object*& monitor : block.monitors) visitor.visit(monitor);
  for (OpenLevel* level = open.level; level != nullptr; level = level->outer) {
    for (Effect& effect : level->effects) visitor.visit(effect.action);
    for (Object*& monitor : level->monitors) visitor.visit(monitor);
  }
  locks.visitRoots(visitor);
  transaction.visitRoots(visitor);
  vm.engine->visitRoots(*this, visitor);
}

}  // namespace tamp::vm
