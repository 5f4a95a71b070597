#include "vm/threads/thread.h"

#include <immintrin.h>

#include <thread>

#include "vm/vm.h"

namespace tamp::vm {
namespace {

constexpr unsigned kSpinningRounds = 128;
constexpr unsigned kYieldingRounds = 1024;
constexpr std::chrono::microseconds kNap{100};

}  // namespace

Thread::Thread(Vm& owner, stm::OwnerId id, bool daemon)
    : writeBarrier(owner.heap->writeBarrier()), transaction(owner.stm, *this, id), vm(owner), isDaemon(daemon) {}

void Thread::adoptStack(size_t usableBytes) {
  stackEnd = reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) - usableBytes;
  requestPoll();
}

bool Thread::isInterrupted() const { return javaThread != nullptr && vm.known.threadInterrupted.load(javaThread) != 0; }

bool Thread::checkNotStopping() {
  if (!vm.threads.isStopping()) return true;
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
  isBlocked_ = true;
  if (vm.threads.isWorldStopped()) vm.threads.noteBlocked();
}

void Thread::leaveBlocked() {
  for (isBlocked_ = false; vm.threads.isWorldStopped(); isBlocked_ = false) {
    enterBlocked();
    vm.threads.awaitRestart();
  }
}

bool Thread::pause(unsigned round) {
  if (round < kSpinningRounds) {
    _mm_pause();
  } else if (round < kYieldingRounds) {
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

void Thread::beforeRelease(bool willSleep) { vm.monitors.releaseFromTransaction(*this, willSleep); }

void Thread::afterRelease(bool willSleep) { vm.solo.endAttempt(*this, willSleep); }

void Thread::visitRoots(gc::RootVisitor& visitor) {
  for (Object** slot : {&exception, &javaThread, &block.awaitedMonitor}) visitor.visit(*slot);
  for (InitializerFailure& failure : block.initializerFailures) visitor.visit(failure.error);
  for (Root* root = roots_; root != nullptr; root = root->outer_) visitor.visit(root->held_.reference);
  for (Effect& effect : block.effects) visitor.visit(effect.action);
  for (Object*& monitor : block.monitors) visitor.visit(monitor);
  locks.visitRoots(visitor);
  transaction.visitRoots(visitor);
  vm.engine->visitRoots(*this, visitor);
}

}  // namespace tamp::vm
