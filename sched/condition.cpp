#include "sched/condition.h"

namespace tamp::sched {

void Condition::Waiter::unlink() {
  previous->next = next;
  next->previous = previous;
  previous = next = this;
}

void Condition::waitOnce(std::unique_lock<std::mutex>& lock, Time deadline) {
  Waiter waiter{.previous = ring_.previous, .next = &ring_};
  waiter.previous->next = waiter.next->previous = &waiter;
  lock.unlock();
  scheduler_.wait(waiter.parker, reason_, deadline, [] {});
  lock.lock();
  waiter.unlink();
}

void Condition::notifyOne() {
  Waiter* first = ring_.next;
  if (first == &ring_) return;
  first->unlink();
  scheduler_.wake(first->parker);
}

void Condition::notifyAll() {
  while (ring_.next != &ring_) notifyOne();
}

void Mutex::lock() {
  std::unique_lock lock(mutex_);
  released_.wait(lock, [this] { return !isHeld_; });
  isHeld_ = true;
}

void Mutex::unlock() {
  std::scoped_lock lock(mutex_);
  isHeld_ = false;
  released_.notifyOne();
}

}  // namespace tamp::sched
