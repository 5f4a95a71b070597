#include "vm/threads/monitors.h"

#include <immintrin.h>

#include <algorithm>

#include "vm/profile/thread_profile.h"
#include "vm/runtime/access.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/transactions.h"

namespace tamp::vm {
namespace {

constexpr unsigned kSpins = 8;
// How many rounds of Thread::pause a block waits for plain code, without and with priority.
constexpr unsigned kBlockPatience = 100;
constexpr unsigned kPriorityPatience = 1100;

std::atomic_ref<uint8_t> lockOf(Object* object) { return std::atomic_ref(object->lock); }

bool tryLock(Object* object, uint8_t flags) {
  uint8_t state = lockOf(object).load(std::memory_order_relaxed);
  return (state & Monitors::kLocked) == 0 &&
         lockOf(object).compare_exchange_strong(state, state | Monitors::kLocked | flags);
}

bool markContended(Object* object) {
  uint8_t state = lockOf(object).load(std::memory_order_relaxed);
  return (state & Monitors::kLocked) != 0 &&
         lockOf(object).compare_exchange_strong(state, state | Monitors::kContended);
}

bool isHeldByTransaction(Thread& thread, Object* object) {
  return (lockOf(object).load() & Monitors::kByTransaction) != 0 && thread.transaction.owns({object});
}

bool settleIfHandedOver(Thread& thread, Object* object) {
  if (thread.isUnwinding()) return false;
  if ((lockOf(object).load() & Monitors::kCommitted) == 0) return true;
  thread.transaction.isUnsettled = true;
  return settle(thread);
}

}  // namespace

Monitors::Bucket& Monitors::bucketFor(Thread& thread, Object* object) {
  return buckets_[(thread.transaction.hashOf(object) >> 8) % buckets_.size()];
}

bool Monitors::isHeldBy(Thread& thread, Object* object) {
  return isHeldByTransaction(thread, object) || thread.locks.contains(object);
}

bool Monitors::enter(Thread& thread, Object* object) {
  if (thread.isInTransaction()) return enterInTransaction(thread, object);
  Root rooted(thread, object);
  bool isReentered = !tryLock(object, 0) && (isHeldBy(thread, object) || !acquire(thread, rooted, 0));
  thread.locks.push(rooted.get(), isReentered);
  return settleIfHandedOver(thread, rooted.get());
}

bool Monitors::exit(Thread& thread) {
  if (thread.isInTransaction()) return true;
  if (!settle(thread)) return false;
  Object* object = thread.locks.pop();
  return object == nullptr || release(thread, object);
}

bool Monitors::acquire(Thread& thread, const Root& object, uint8_t flags) {
  for (;; flags |= kContended) {
    for (unsigned spin = 0; spin < kSpins; spin++) {
      if (tryLock(object.get(), flags)) return true;
      for (unsigned pauses = 1U << spin; pauses > 0; pauses--) _mm_pause();
    }
    Bucket& bucket = bucketFor(thread, object.get());
    Waiter waiter{thread, object, false};
    std::unique_lock lock(bucket.mutex);
    if (!markContended(object.get())) continue;
    bucket.waiters.push_back(&waiter);
    lock.unlock();
    bool mayGoOn = thread.parkUntil([&] { return waiter.isWoken.load(); }, stm::kNever, Activity::Blocked);
    lock.lock();
    std::erase(bucket.waiters, &waiter);
    if (mayGoOn) continue;
    lock.unlock();
    if (waiter.isWoken) wakeOne(thread, object.get());
    return false;
  }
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
  (*first)->isWoken = true;
  (*first)->thread.unpark();
  bucket.waiters.erase(first);
}

bool Monitors::requireHeld(Thread& thread, Object* object) {
  return isHeldBy(thread, object) || raise(thread, Throwable::IllegalMonitorState, "current thread is not owner");
}

bool Monitors::wait(Thread& thread, Object* object, stm::Deadline deadline) {
  Root rooted(thread, object);
  if (!requireHeld(thread, object) || !settle(thread)) return false;
  Bucket& bucket = bucketFor(thread, rooted.get());
  Waiter waiter{thread, rooted, true};
  std::unique_lock lock(bucket.mutex);
  bucket.waiters.push_back(&waiter);
  lock.unlock();

  uint8_t heldAs = lockOf(rooted.get()).load() & kByTransaction;
  if (release(thread, rooted.get())) {
    thread.parkUntil([&] { return waiter.isWoken || thread.isInterrupted(); }, deadline,
                     deadline == stm::kNever ? Activity::Waiting : Activity::TimedWaiting);
  }
  lock.lock();
  std::erase(bucket.waiters, &waiter);
  bool wasNotified = !waiter.awaitsNotify;
  lock.unlock();
  if (thread.isUnwinding() || !acquire(thread, rooted, heldAs | (waiter.isWoken ? kContended : 0))) {
    if (waiter.isWoken) wakeOne(thread, rooted.get());
    thread.locks.disown(rooted.get());
    std::erase(thread.block.monitors, rooted.get());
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
    waiter->thread.activity = Activity::Blocked;
    lockOf(object).fetch_or(kContended);
    if (!wakesAll) break;
  }
  return true;
}

bool Monitors::enterInTransaction(Thread& thread, Object* object) {
  stm::Transaction& transaction = thread.transaction;
  if (transaction.actsIrrevocably() && !isHeldBy(thread, object)) return enterIrrevocably(thread, object);
  if (thread.isTraced) thread.profile->noteMonitor(object);
  Root rooted(thread, object);
  if (!succeeded(thread, transaction.openForWrite(object))) return false;
  if (isHeldBy(thread, rooted.get())) return true;
  for (unsigned round = 0; !tryLock(rooted.get(), kByTransaction); round++) {
    if (round == (transaction.hasPriority() ? kPriorityPatience : kBlockPatience)) {
      // A doomed attempt must not wait for a monitor that no real one would want.
      if (!transaction.validate()) return rolledBack(thread);
      thread.block.awaitedMonitor = rooted.get();
      transaction.abort(stm::AbortReason::Monitor);
      return rolledBack(thread);
    }
    if (!thread.pause(round)) return false;
  }
  transaction.needsFullCommit = true;
  thread.block.monitors.push_back(rooted.get());
  return transaction.catchUp() || rolledBack(thread);
}

// The monitor comes before the record here: its holder may have a block to run on the object before it lets go.
bool Monitors::enterIrrevocably(Thread& thread, Object* object) {
  Root rooted(thread, object);
  if (!acquire(thread, rooted, 0)) return false;
  if (!succeeded(thread, thread.transaction.openForWrite(rooted.get()))) {
    release(thread, rooted.get());
    return false;
  }
  lockOf(rooted.get()).fetch_or(kByTransaction);
  thread.block.monitors.push_back(rooted.get());
  return true;
}

void Monitors::releaseEarly(Thread& thread, Object* object) {
  if (std::erase(thread.block.monitors, object) != 0) release(thread, object);
}

void Monitors::releaseFromTransaction(Thread& thread, std::vector<Object*>& held, bool willSleep) {
  for (Object* object : held) {
    uint8_t marks = lockOf(object).load() & (kWatched | kCommitted);
    marks |= (willSleep ? kWatched : 0) | (thread.transaction.isUnsettled ? kCommitted : 0);
    if ((lockOf(object).exchange(marks) & kContended) != 0) wakeOne(thread, object);
  }
  held.clear();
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
