#include "vm/threads/monitors.h"

#include <algorithm>
#include <bit>

#include "vm/access/access.h"
#include "vm/runtime/exceptions.h"
#include "vm/threads/thread_watch.h"
#include "vm/vm.h"

namespace tamp::vm {

bool Monitors::tryLock(Object* object, uint8_t flags) {
  uint8_t state = lockOf(object).load(std::memory_order_relaxed);
  return (state & kLocked) == 0 && lockOf(object).compare_exchange_strong(state, state | kLocked | flags);
}

// It looks ever less often, so that the holder keeps the line in its cache.
bool Monitors::spinForLock(Thread& thread, Object* object, uint8_t flags) {
  sched::Scheduler& scheduler = thread.transaction.scheduler;
  unsigned round = 0;
  return scheduler.spinUntil(scheduler.tuning.monitorSpins,
                             [&] { return std::has_single_bit(++round) && tryLock(object, flags); });
}

bool Monitors::isHeldByTransaction(Thread& thread, Object* object) {
  return (lockOf(object).load() & kByTransaction) != 0 && thread.transaction.owns({object});
}

bool Monitors::settleIfHandedOver(Thread& thread, Object* object) {
  if (thread.isUnwinding()) return false;
  if ((lockOf(object).load() & kCommitted) == 0) return true;
  thread.transaction.isUnsettled = true;
  return settle(thread);
}

Monitors::Bucket& Monitors::bucketFor(Thread& thread, Object* object) {
  return buckets_[(thread.transaction.hashOf(object) >> 8) % buckets_.size()];
}

bool Monitors::isHeldBy(Thread& thread, Object* object) {
  return isHeldByTransaction(thread, object) || thread.locks.contains(object) ||
         thread.block->enteredMonitors.contains(object);
}

bool Monitors::enter(Thread& thread, Object* object, const Method& method) {
  thread.transaction.scheduler.step();
  if (thread.isInTransaction()) return enterInBlock(thread, object, !method.owner->declaration->isLibrary);
  Root rooted(thread, object);
  thread.locks.makeRoom();
  bool isReentered = !tryLock(object, 0) && (isHeldBy(thread, object) || !acquire(thread, rooted, 0));
  thread.locks.push(rooted.get(), isReentered);
  return settleIfHandedOver(thread, rooted.get());
}

bool Monitors::exit(Thread& thread) {
  if (thread.isInTransaction()) {
    exitInBlock(thread);
    return true;
  }
  if (!settle(thread)) return false;
  thread.transaction.scheduler.step();
  Object* object = thread.locks.pop();
  return object == nullptr || release(thread, object);
}

// Monitors are not fair. But a block that has priority must get through, and so must plain code among blocks that
// keep the monitor for the whole of their length, so those two are handed it.
bool Monitors::acquire(Thread& thread, const Root& object, uint8_t flags, Time deadline) {
  for (; !spinForLock(thread, object.get(), flags); flags |= kContended) {
    Bucket& bucket = bucketFor(thread, object.get());
    Waiter waiter{.thread = thread, .object = object, .flags = static_cast<uint8_t>(flags | kContended)};
    std::unique_lock lock(bucket.mutex);
    uint8_t state = lockOf(object.get()).load(std::memory_order_relaxed);
    if ((state & kLocked) == 0 || !lockOf(object.get()).compare_exchange_strong(state, state | kContended)) continue;
    waiter.claims = thread.isInTransaction() || ((state & kByTransaction) != 0 && (flags & kContended) != 0);
    bucket.waiters.push_back(&waiter);
    lock.unlock();
    const bool mayGoOn = sleepForLock(thread, waiter, deadline);
    lock.lock();
    std::erase(bucket.waiters, &waiter);
    lock.unlock();
    if (waiter.isGranted && !thread.isUnwinding()) break;
    if (mayGoOn) continue;
    if (waiter.isGranted) lockOf(object.get()).fetch_and(kWatched | kCommitted);
    if (waiter.isWoken) wakeOne(thread, object.get());
    return false;
  }
  return true;
}

// The WaitGraph does not know who holds a monitor, but it can say whether one of this thread's own waiters does.
bool Monitors::sleepForLock(Thread& thread, const Waiter& waiter, Time deadline) {
  stm::Transaction& transaction = thread.transaction;
  stm::WaitGraph& waits = thread.vm.stm.waits;
  const bool canGiveUp = deadline != kNever;
  const bool hasRemedy = canGiveUp || transaction.suspended.canReleaseRecords();
  auto isOver = [&] {
    if (waiter.isWoken) return true;
    if (!hasRemedy || !waits.isAwaitedByHolderOf(transaction, waiter.object.get())) return false;
    if (!canGiveUp) transaction.suspended.releaseRecords(stm::AbortReason::Monitor);
    return canGiveUp;
  };
  const bool mayGoOn = thread.parkUntil(isOver, sched::Reason::Monitor, deadline, Activity::Blocked);
  if (hasRemedy) waits.isAwaitedByHolderOf(transaction, nullptr);
  return mayGoOn && waiter.isWoken;
}

bool Monitors::release(Thread& thread, Object* object) {
  return finishRelease(thread, object, lockOf(object).exchange(0));
}

bool Monitors::finishRelease(Thread& thread, Object* object, uint8_t state) {
  if ((state & kContended) != 0) wakeOne(thread, object);
  return (state & kWatched) == 0 || touchRecord(thread, object);
}

// The woken thread takes the lock as contended, and so in its turn wakes the next.
void Monitors::wakeOne(Thread& thread, Object* object) {
  Bucket& bucket = bucketFor(thread, object);
  std::scoped_lock lock(bucket.mutex);
  auto first = std::ranges::find_if(
      bucket.waiters, [&](Waiter* waiter) { return !waiter->awaitsNotify && waiter->object.get() == object; });
  if (first == bucket.waiters.end()) return;
  Waiter& waiter = **first;
  waiter.isGranted = waiter.claims && tryLock(object, waiter.flags);
  waiter.isWoken = true;
  waiter.thread.unpark();
  bucket.waiters.erase(first);
}

bool Monitors::requireHeld(Thread& thread, Object* object) {
  return isHeldBy(thread, object) || raise(thread, Throwable::IllegalMonitorState, "current thread is not owner");
}

bool Monitors::wait(Thread& thread, Object* object, Time deadline) {
  Root rooted(thread, object);
  if (!requireHeld(thread, object) || !settle(thread)) return false;
  Bucket& bucket = bucketFor(thread, rooted.get());
  Waiter waiter{.thread = thread, .object = rooted, .awaitsNotify = true};
  std::unique_lock lock(bucket.mutex);
  bucket.waiters.push_back(&waiter);
  lock.unlock();

  uint8_t heldAs = lockOf(rooted.get()).load() & (kByTransaction | kByProgram);
  if (release(thread, rooted.get())) {
    thread.parkUntil([&] { return waiter.isWoken || thread.isInterrupted(); }, sched::Reason::Notification, deadline,
                     deadline == kNever ? Activity::Waiting : Activity::TimedWaiting);
  }
  lock.lock();
  std::erase(bucket.waiters, &waiter);
  bool wasNotified = !waiter.awaitsNotify;
  lock.unlock();
  if (thread.isUnwinding() || !acquire(thread, rooted, heldAs | (waiter.isWoken ? kContended : 0))) {
    if (waiter.isWoken) wakeOne(thread, rooted.get());
    thread.locks.disown(rooted.get());
    std::erase(thread.block->heldMonitors, rooted.get());
    return false;
  }
  if (!settleIfHandedOver(thread, rooted.get())) return false;
  // The interrupt wins, so the notification goes to someone else (JLS 17.2.4).
  return !wasNotified || !thread.isInterrupted() || notify(thread, rooted.get(), false);
}

// Wakes no one yet: they could not have the monitor until this thread releases it.
bool Monitors::notify(Thread& thread, Object* object, bool wakesAll) {
  if (!requireHeld(thread, object)) return false;
  Bucket& bucket = bucketFor(thread, object);
  std::scoped_lock lock(bucket.mutex);
  for (Waiter* waiter : bucket.waiters) {
    if (!waiter->awaitsNotify || waiter->object.get() != object) continue;
    waiter->awaitsNotify = false;
    setActivity(thread, waiter->thread, Activity::Blocked);
    lockOf(object).fetch_or(kContended);
    if (!wakesAll) break;
  }
  return true;
}

bool Monitors::awaitRelease(Thread& thread, Object* object) {
  Root rooted(thread, object);
  return acquire(thread, rooted, 0) && release(thread, rooted.get());
}

void Monitors::releaseAll(Thread& thread) {
  while (!thread.locks.isEmpty()) {
    if (Object* object = thread.locks.pop()) release(thread, object);
  }
}

}  // namespace tamp::vm
