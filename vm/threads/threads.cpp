#include "vm/threads/threads.h"

#include <algorithm>

#include "vm/vm.h"

namespace tamp::vm {
namespace {

// Below the limit that Java code sees, for the runtime and the compiler.
constexpr size_t kReservedStack = size_t{512} * 1024;

}  // namespace

struct Threads::Launch {
  Thread& thread;
  size_t stackBytes;
  Body body;
};

bool Threads::start(Object* javaThread, bool isDaemon, size_t stackBytes, Body body) {
  std::optional<stm::OwnerId> id = vm_.stm.writers.join();
  if (!id) return false;
  auto thread = std::make_unique<Thread>(vm_, *id, isDaemon);
  thread->javaThread = javaThread;
  if (javaThread != nullptr) vm_.known.threadId.store(javaThread, *id);
  auto launch = std::make_unique<Launch>(Launch{*thread, stackBytes, std::move(body)});

  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stackBytes + kReservedStack);
  std::scoped_lock lock(mutex_);
  pthread_t native{};
  int error = pthread_create(&native, &attributes, runNative, launch.get());
  pthread_attr_destroy(&attributes);
  if (error != 0) return false;
  std::ignore = launch.release();
  threads_.emplace(*id, std::move(thread));
  userThreadCount_ += isDaemon ? 0 : 1;
  noteBusy();
  return true;
}

void* Threads::runNative(void* launch) {
  std::unique_ptr<Launch> owned(static_cast<Launch*>(launch));
  Thread& thread = owned->thread;
  Threads& threads = thread.vm.threads;
  thread.adoptStack(owned->stackBytes);
  threads.awaitRestart();  // Also waits for `start` to finish.
  thread.leaveBlocked();
  owned->body(thread);
  thread.transaction.abandon();  // It may have been stopped between two attempts.
  thread.vm.monitors.releaseAll(thread);
  owned.reset();
  threads.finish(thread);
  return nullptr;
}

void Threads::finish(Thread& thread) {
  std::optional<pthread_t> previous;
  {
    std::scoped_lock lock(mutex_);
    statistics_ += thread.transaction.statistics;
    userThreadCount_ -= thread.isDaemon ? 0 : 1;
    threads_.erase(static_cast<stm::OwnerId>(thread.transaction.self));
    if (--busyCount_ == 0) endOneHopelessRetry();
    previous = std::exchange(lastEnded_, pthread_self());
    blockedOrEnded_.notify_all();
    if (userThreadCount_ == 0) ended_.notify_all();
  }
  if (previous) pthread_join(*previous, nullptr);
}

void Threads::withThread(Object* javaThread, const std::function<void(Thread&)>& action) {
  std::scoped_lock lock(mutex_);
  auto found = threads_.find(static_cast<stm::OwnerId>(vm_.known.threadId.load(javaThread)));
  if (found != threads_.end() && found->second->javaThread == javaThread) action(*found->second);
}

void Threads::awaitLastUserThread() {
  std::unique_lock lock(mutex_);
  ended_.wait(lock, [this] { return userThreadCount_ == 0 || isStopping_; });
}

void Threads::stopAll() {
  std::scoped_lock lock(mutex_);
  isStopping_ = true;
  forEach([](Thread& thread) {
    thread.requestPoll();
    thread.unpark();
  });
  ended_.notify_all();
}

void Threads::joinAll() {
  std::unique_lock lock(mutex_);
  ended_.wait(lock, [this] { return threads_.empty(); });
  if (auto last = std::exchange(lastEnded_, std::nullopt)) pthread_join(*last, nullptr);
}

bool Threads::withWorldStopped(Thread& self, const std::function<void()>& action) {
  if (isWorldStopped_.exchange(true)) {
    BlockedScope waiting(self);
    return false;
  }
  std::unique_lock lock(mutex_);
  auto isStopped = [&](const auto& entry) { return entry.second.get() == &self || entry.second->isBlocked(); };
  forEach([](Thread& thread) { thread.requestPoll(); });
  blockedOrEnded_.wait(lock, [&] { return std::ranges::all_of(threads_, isStopped); });
  action();
  isWorldStopped_ = false;
  restarted_.notify_all();
  return true;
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
  if (userThreadCount_ == 0 || isStopping_) return;
  Thread* chosen = nullptr;
  forEach([&](Thread& thread) {
    if (thread.isAsleepInRetry() && (chosen == nullptr || (chosen->isDaemon && !thread.isDaemon))) chosen = &thread;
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
