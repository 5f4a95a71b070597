// Waiting for an abstract lock. The locks themselves are the library's: see lib/tamp/LockOwner.java.
#include "vm/runtime/open_nesting.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

constexpr unsigned kRoundsBetweenTendings = 16;
constexpr uint64_t kLastStateInTheWay = 1;  // AbstractLock.HELD

}  // namespace

// The holder may be waiting for this thread in a way that the graph cannot see, such as by spinning. So a transaction
// that can roll back does so after a while, and starts again.
LockWaitEnd awaitLock(Thread& thread, Object* lock, stm::OwnerId holder, Stance stance) {
  using enum stm::Remedy;
  constexpr stm::Remedy kRemedies[] = {RollBack, RollBackWithPriority, Throw, GoAhead};
  stm::Transaction& transaction = thread.transaction;
  const sched::Tuning& tuning = transaction.scheduler.tuning;
  const Root rooted(thread, lock);
  const stm::Location state = thread.vm.known.open->lockState;
  stm::Wait wait{.reason = sched::Reason::AbstractLock, .rival = holder, .isOver = [&] {
                   return state.load(rooted.get()) > kLastStateInTheWay;
                 }};
  unsigned round = 0;
  const bool isOver = transaction.scheduler.spinUntil(tuning.abstractLockSpins, [&] {
    if (round++ % kRoundsBetweenTendings == 1) transaction.suspended.tend();
    return wait.isOver();
  });
  if (isOver) return LockWaitEnd::Released;

  const bool canRollBack = stance <= Stance::Priority;
  wait.remedy = kRemedies[static_cast<int>(stance)];
  wait.canReleaseRecords = !canRollBack && transaction.suspended.canReleaseRecords();
  wait.canLeaveQueue = transaction.contention.isMerelyQueued();
  if (canRollBack)
    wait.deadline =
        transaction.scheduler.now() + (stance == Stance::Ordinary ? tuning.patience : tuning.patienceWithPriority);
  const stm::WaitEnd end = transaction.contention.wait(wait);
  if (end != stm::WaitEnd::Deadlock && end != stm::WaitEnd::TimedOut) return LockWaitEnd::Released;
  if (wait.remedy == LeaveQueue) return LockWaitEnd::Released;
  if (wait.remedy == ReleaseRecords) return LockWaitEnd::MustReleaseRecords;
  return LockWaitEnd::MustGiveWay;
}

}  // namespace tamp::vm
