#include "vm/threads/thread.h"

#include "vm/profile/thread_profile.h"
#include "vm/runtime/suspension.h"
#include "vm/threads/thread_watch.h"
#include "vm/vm.h"

namespace tamp::vm {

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
  publishActivity(*this, *this);
  if (profile) profile->noteStop();
  outermostBlock = {};
  between = {};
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
  transaction.scheduler.fences.storeLightly(isBlocked_, true);
  if (vm.threads.isWorldStopped()) vm.threads.noteBlocked();
}

void Thread::leaveBlocked() {
  for (transaction.scheduler.fences.storeLightly(isBlocked_, false); vm.threads.isWorldStopped(); isBlocked_ = false) {
    enterBlocked();
    vm.threads.awaitRestart();
  }
}

bool Thread::park(sched::Reason reason, Time deadline) {
  if (!checkNotStopping()) return false;
  // The rest of its cohort would only wait for the same record or gate.
  using enum sched::Reason;
  if (reason != Retry && reason != Record && reason != Gate && reason != BackOff) transaction.sleeper.passLead();
  const bool isDormant = open.level == nullptr && !transaction.epoch->isAnnounced();
  if (isDormant) vm.stm.epochs.markDormant(transaction.id());
  {
    BlockedScope parked(*this);
    transaction.scheduler.wait(parker_, reason, deadline, [&] {
      if (deadline == kNever) vm.threads.noteIdle();
    });
  }
  if (isDormant) vm.stm.epochs.markAwake(transaction.id());
  return checkNotStopping();
}

// The count goes up first: if it came after, the woken thread could park again and see it fall to zero.
void Thread::unpark() {
  vm.threads.noteBusy();
  if (!transaction.scheduler.wake(parker_)) vm.threads.withdrawBusy();
}

bool Thread::withWorldStopped(const std::function<void()>& action) {
  return vm.threads.withWorldStopped(*this, action);
}

// A block that has seen its own interrupt flag clear runs again to see it set, and is not given the exception.
stm::Disturbance Thread::parkInRetry(Time deadline) {
  if (isInterrupted() && !awaitsOwnInterrupt(*this)) return stm::Disturbance::Interrupted;
  if (deadline == Time::min()) return safepoint() ? stm::Disturbance::None : stm::Disturbance::Stopping;
  setActivity(*this, *this, deadline == kNever ? Activity::Waiting : Activity::TimedWaiting);
  isInRetry_ = true;
  bool mayGoOn = park(sched::Reason::Retry, deadline);
  isInRetry_ = false;
  activity = Activity::Runnable;
  if (!mayGoOn) return stm::Disturbance::Stopping;
  return isBlockedForever_.exchange(false) ? stm::Disturbance::BlockedForever : stm::Disturbance::None;
}

void Thread::endHopelessRetry() {
  isBlockedForever_ = true;
  unpark();
}

BlockState& Thread::blockAt(size_t depth) {
  OpenLevel* level = open.level;
  for (size_t above = transaction.suspended.depth(); above > depth; above--) level = level->outer;
  return level == nullptr ? outermostBlock : level->block;
}

bool Thread::holdsMonitor(Object* object) { return Monitors::isHeldBy(*this, object); }

void Thread::releaseMonitors(size_t depth, stm::Release why) { vm.monitors.releaseHeld(*this, blockAt(depth), why); }

void Thread::tendSuspended() { tendForWaiters(*this); }

void Thread::noteConflict(stm::Record record, bool isLost) {
  if (isTraced) profile->noteConflict(record, isLost);
}

void Thread::visitRoots(gc::RootVisitor& visitor) {
  for (Object** slot : {&exception, &javaThread, &open.lockOwner}) visitor.visit(*slot);
  for (Root* root = roots_; root != nullptr; root = root->outer_) visitor.visit(root->held_.reference);
  outermostBlock.visitRoots(visitor);
  for (OpenLevel* level = open.level; level != nullptr; level = level->outer) level->block.visitRoots(visitor);
  between.visitRoots(visitor);
  locks.visitRoots(visitor);
  transaction.visitRoots(visitor);
  vm.engine->visitRoots(*this, visitor);
}

WaitScope::WaitScope(Thread& thread, Activity as)
    : thread_(thread), isIrrevocable_(thread.vm.stm.priority.irrevocable == thread.transaction.self) {
  if (isIrrevocable_) {
    thread.vm.monitors.releaseExited(thread, 0);
    thread.vm.stm.waits.admitPlainStores(thread.transaction, true);
  }
  if (as != Activity::Runnable) setActivity(thread, thread, as);
  if (thread.open.level != nullptr && thread.transaction.hasWaiters) tendForWaiters(thread);
}

WaitScope::~WaitScope() {
  if (thread_.activity != Activity::Runnable) setActivity(thread_, thread_, Activity::Runnable);
  if (isIrrevocable_) thread_.vm.stm.waits.admitPlainStores(thread_.transaction, false);
}

}  // namespace tamp::vm
