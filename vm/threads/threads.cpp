#include "vm/threads/threads.h"

#include <algorithm>

#include "vm/vm.h"

namespace tamp::vm {

Threads::Threads(Vm& vm)
    : vm_(vm),
      scheduler_(vm.scheduler),
      blockedOrEnded_(scheduler_, sched::Reason::WorldStop),
      restarted_(scheduler_, sched::Reason::WorldRestart),
      ended_(scheduler_, sched::Reason::ThreadsEnd) {}

// Null if there are too many, or there is no memory.
std::unique_ptr<Thread> Threads::makeThread(Role role) {
  std::optional<stm::OwnerId> id = vm_.stm.epochs.takeId();
  try {
    return id ? std::make_unique<Thread>(vm_, *id, role) : nullptr;
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

bool Threads::start(const Thread* starter, Object* javaThread, Role role, size_t stackBytes, Body body) {
  std::unique_ptr<Thread> made = makeThread(role);
  if (!made) return false;
  Thread& thread = *made;
  thread.javaThread = javaThread;
  if (javaThread != nullptr) vm_.known.threadId.store(javaThread, thread.transaction.self);
  // The node is made first, so that nothing can fail once the thread is running.
  decltype(threads_) entry;
  entry.emplace(thread.transaction.id(), std::move(made));

  std::scoped_lock lock(mutex_);
  auto handle = scheduler_.spawn(
      stackBytes + kReservedStack,
      [this, &thread, stackBytes, body = std::move(body)]() mutable { run(thread, stackBytes, std::move(body)); });
  if (!handle) return false;
  thread.handle = *handle;
  if (starter != nullptr && starter->isStopped()) thread.stop();
  threads_.merge(entry);
  userThreadCount_ += role == Role::User ? 1 : 0;
  startedThreadCount_++;
  noteBusy();
  return true;
}

void Threads::run(Thread& thread, size_t stackBytes, Body body) {
  thread.setStackEnd(reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) - stackBytes);
  {
    std::scoped_lock lock(mutex_);  // Waits for `start` to finish.
    thread.native = pthread_self();
  }
  thread.leaveBlocked();
  std::exchange(body, {})(thread);
  thread.recover();
  finish(thread);
}

void Threads::finish(Thread& thread) {
  std::optional<sched::Scheduler::ThreadHandle> previous;
  sched::Scheduler& scheduler = scheduler_;
  {
    std::scoped_lock lock(mutex_);
    userThreadCount_ -= thread.role == Role::User ? 1 : 0;
    startedThreadCount_--;
    previous = std::exchange(lastEnded_, thread.handle);
    remove(thread);
    if (userThreadCount_ == 0) ended_.notifyAll();
  }
  if (previous) scheduler.join(*previous);
}

void Threads::remove(Thread& thread) {
  statistics_ += thread.transaction.statistics;
  threads_.erase(thread.transaction.id());
  if (--busyCount_ == 0) endOneHopelessRetry();
  blockedOrEnded_.notifyAll();
}

Thread* Threads::attachHost() {
  std::unique_ptr<Thread> thread = makeThread(Role::Host);
  if (!thread) return nullptr;
  const stm::OwnerId id = thread->transaction.id();
  thread->native = pthread_self();
  std::scoped_lock lock(mutex_);
  noteBusy();
  return threads_.emplace(id, std::move(thread)).first->second.get();
}

void Threads::detachHost(Thread& thread) {
  std::scoped_lock lock(mutex_);
  remove(thread);
}

Thread* Threads::current() {
  std::scoped_lock lock(mutex_);
  auto found = std::ranges::find(threads_, pthread_self(), [](const auto& entry) { return entry.second->native; });
  return found == threads_.end() ? nullptr : found->second.get();
}

void Threads::withThread(Object* javaThread, const std::function<void(Thread&)>& action) {
  std::scoped_lock lock(mutex_);
  auto found = threads_.find(static_cast<stm::OwnerId>(vm_.known.threadId.load(javaThread)));
  if (found != threads_.end() && found->second->javaThread == javaThread) action(*found->second);
}

void Threads::awaitLastUserThread() {
  std::unique_lock lock(mutex_);
  ended_.wait(lock, [this] { return userThreadCount_ == 0; });
}

void Threads::stopAll(std::optional<int> exitStatus) {
  std::scoped_lock lock(mutex_);
  stopLocked(exitStatus);
}

void Threads::stopLocked(std::optional<int> exitStatus) {
  forEach([&](Thread& thread) {
    if (!thread.isStopped()) thread.exitStatus = exitStatus;
    thread.stop();
  });
}

std::optional<int> Threads::exitStatusOf(const Thread& stopped) {
  std::scoped_lock lock(mutex_);
  return stopped.exitStatus;
}

// Over and over, since a stopped thread recovers to tell its joiners that it has ended.
void Threads::stopAndJoinAll() {
  std::unique_lock lock(mutex_);
  do {
    stopLocked(std::nullopt);
  } while (!ended_.wait(
      lock, [this] { return startedThreadCount_ == 0; }, scheduler_.now() + scheduler_.tuning.stopInterval));
  auto last = std::exchange(lastEnded_, std::nullopt);
  lock.unlock();  // Its thread-local destructors may be waiting for someone who needs this.
  if (last) scheduler_.join(*last);
}

bool Threads::withWorldStopped(Thread& self, const std::function<void()>& action) {
  std::unique_lock lock = stopWorld(self);
  if (!lock) return false;
  try {
    action();
  } catch (...) {
    restartWorld(std::move(lock));
    throw;
  }
  restartWorld(std::move(lock));
  return true;
}

std::unique_lock<std::mutex> Threads::stopWorld(Thread& self) {
  if (isWorldStopped_.exchange(true)) {
    BlockedScope waiting(self);
    return {};
  }
  scheduler_.fences.passHeavily();
  std::unique_lock lock(mutex_);
  auto isStopped = [&](const auto& entry) { return entry.second.get() == &self || entry.second->isBlocked(); };
  forEach([](Thread& thread) { thread.requestPoll(); });
  blockedOrEnded_.wait(lock, [&] { return std::ranges::all_of(threads_, isStopped); });
  scheduler_.noteWorldStopped(true);
  return lock;
}

void Threads::restartWorld(std::unique_lock<std::mutex> lock) {
  scheduler_.noteWorldStopped(false);
  isWorldStopped_ = false;
  restarted_.notifyAll();
  lock.unlock();
}

void Threads::noteBlocked() {
  std::scoped_lock lock(mutex_);
  blockedOrEnded_.notifyAll();
}

void Threads::awaitRestart() {
  std::unique_lock lock(mutex_);
  restarted_.wait(lock, [this] { return !isWorldStopped_; });
}

void Threads::noteIdle() {
  if (--busyCount_ != 0) return;
  std::scoped_lock lock(mutex_);
  if (busyCount_ == 0) endOneHopelessRetry();
}

// One at a time, since what that thread does next may wake the others.
void Threads::endOneHopelessRetry() {
  if (userThreadCount_ == 0) return;
  Thread* chosen = nullptr;
  forEach([&](Thread& thread) {
    if (thread.isAsleepInRetry() && (chosen == nullptr || thread.role < chosen->role)) chosen = &thread;
  });
  if (chosen != nullptr) chosen->endHopelessRetry();
}

void Threads::takeStatistics(Thread& thread) {
  std::scoped_lock lock(mutex_);
  statistics_ += std::exchange(thread.transaction.statistics, {});
}

stm::Statistics Threads::statistics() {
  std::scoped_lock lock(mutex_);
  return statistics_;
}

}  // namespace tamp::vm
