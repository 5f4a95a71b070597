#include "vm/threads/threads.h"

#include <algorithm>

#include "vm/vm.h"

namespace tamp::vm {
struct Threads::Launch {
  Thread& thread;
  size_t stackBytes;
  Body body;
};

bool Threads::start(const Thread* starter, Object* javaThread, Role role, size_t stackBytes, Body body) {
  std::optional<stm::OwnerId> id = vm_.stm.writers.join();
  if (!id) return false;
  auto thread = std::make_unique<Thread>(vm_, *id, role);
  thread->javaThread = javaThread;
  if (javaThread != nullptr) vm_.known.threadId.store(javaThread, *id);
  auto launch = std::make_unique<Launch>(Launch{*thread, stackBytes, std::move(body)});

  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stackBytes + kReservedStack);
  std::scoped_lock lock(mutex_);
  int error = pthread_create(&thread->native, &attributes, runNative, launch.get());
  pthread_attr_destroy(&attributes);
  if (error != 0) return false;
  std::ignore = launch.release();
  if (starter != nullptr && starter->isStopped()) thread->stop();
  threads_.emplace(*id, std::move(thread));
  userThreadCount_ += role == Role::User ? 1 : 0;
  startedThreadCount_++;
  noteBusy();
  return true;
}

void* Threads::runNative(void* launch) {
  std::unique_ptr<Launch> owned(static_cast<Launch*>(launch));
  Thread& thread = owned->thread;
  Threads& threads = thread.vm.threads;
  thread.setStackEnd(reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) - owned->stackBytes);
  threads.awaitRestart();  // Also waits for `start` to finish.
  thread.leaveBlocked();
  owned->body(thread);
  thread.recover();
  owned.reset();
  threads.finish(thread);
  return nullptr;
}

void Threads::finish(Thread& thread) {
  std::optional<pthread_t> previous;
  {
    std::scoped_lock lock(mutex_);
    userThreadCount_ -= thread.role == Role::User ? 1 : 0;
    startedThreadCount_--;
    remove(thread);
    previous = std::exchange(lastEnded_, pthread_self());
    if (userThreadCount_ == 0) ended_.notify_all();
  }
  if (previous) pthread_join(*previous, nullptr);
}

void Threads::remove(Thread& thread) {
  statistics_ += thread.transaction.statistics;
  threads_.erase(static_cast<stm::OwnerId>(thread.transaction.self));
  if (--busyCount_ == 0) endOneHopelessRetry();
  blockedOrEnded_.notify_all();
}

Thread* Threads::attachHost() {
  std::optional<stm::OwnerId> id = vm_.stm.writers.join();
  if (!id) return nullptr;
  auto thread = std::make_unique<Thread>(vm_, *id, Role::Host);
  thread->native = pthread_self();
  std::scoped_lock lock(mutex_);
  noteBusy();
  return threads_.emplace(*id, std::move(thread)).first->second.get();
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
  constexpr std::chrono::milliseconds kPatience{50};
  std::unique_lock lock(mutex_);
  do {
    stopLocked(std::nullopt);
  } while (!ended_.wait_for(lock, kPatience, [this] { return startedThreadCount_ == 0; }));
  std::optional<pthread_t> last = std::exchange(lastEnded_, std::nullopt);
  lock.unlock();  // Its thread-local destructors may be waiting for someone who needs this.
  if (last) pthread_join(*last, nullptr);
}

bool Threads::withWorldStopped(Thread& self, const std::function<void()>& action) {
  std::unique_lock lock = stopWorld(self);
  if (!lock) return false;
  action();
  restartWorld(std::move(lock));
  return true;
}

std::unique_lock<std::mutex> Threads::stopWorld(Thread& self) {
  if (isWorldStopped_.exchange(true)) {
    BlockedScope waiting(self);
    return {};
  }
  vm_.fences.passHeavily();
  std::unique_lock lock(mutex_);
  auto isStopped = [&](const auto& entry) { return entry.second.get() == &self || entry.second->isBlocked(); };
  forEach([](Thread& thread) { thread.requestPoll(); });
  blockedOrEnded_.wait(lock, [&] { return std::ranges::all_of(threads_, isStopped); });
  return lock;
}

void Threads::restartWorld(std::unique_lock<std::mutex> lock) {
  isWorldStopped_ = false;
  restarted_.notify_all();
  lock.unlock();
}

void Threads::noteBlocked() {
  std::scoped_lock lock(mutex_);
  blockedOrEnded_.notify_all();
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

void Threads::requestPolls() {
  std::scoped_lock lock(mutex_);
  forEach([](Thread& thread) { thread.requestPoll(); });
}

uint64_t Threads::commitCount() {
  std::scoped_lock lock(mutex_);
  uint64_t count = statistics_.commits;
  forEach([&](Thread& thread) {
    count += std::atomic_ref(thread.transaction.statistics.commits).load(std::memory_order_relaxed);
  });
  return count;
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
