// The threads of one VM: starting and ending them, stopping the world, and noticing that all of them are stuck.
#pragma once

#include <pthread.h>

#include <atomic>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>

#include "sched/condition.h"
#include "vm/threads/thread.h"

namespace tamp::vm {

class Threads {
 public:
  using Body = std::function<void(Thread&)>;

  explicit Threads(Vm& vm);

  // Below the limit that Java code sees, for the runtime and the compiler.
  static constexpr size_t kReservedStack = size_t{512} * 1024;

  // Runs `body` on a new native thread, which is stopped if its starter is. False if the system has no room for one.
  bool start(const Thread* starter, Object* javaThread, Role role, size_t stackBytes, Body body);

  // Makes a blocked Thread of the calling native thread. Null if there are too many.
  Thread* attachHost();
  void detachHost(Thread& thread);
  // The calling native thread's, or null.
  Thread* current();

  // Calls `action` with the thread that runs `javaThread`, if it is alive.
  void withThread(Object* javaThread, const std::function<void(Thread&)>& action);

  // For the host. Waits until only daemons are left.
  void awaitLastUserThread();
  // Stops the threads that there are now, and hosts' calls in progress.
  void stopAll(std::optional<int> exitStatus);
  // For the host. Stops all until none of the program's own threads is left.
  void stopAndJoinAll();
  std::optional<int> exitStatusOf(const Thread& stopped);

  // Runs `action` while all other threads are blocked. Returns false without doing so if another thread got there
  // first, once that one has finished.
  bool withWorldStopped(Thread& self, const std::function<void()>& action);
  // The same in two halves. The world stays stopped until the lock, if it is given, is handed back.
  std::unique_lock<std::mutex> stopWorld(Thread& self);
  void restartWorld(std::unique_lock<std::mutex> lock);
  bool isWorldStopped() const { return isWorldStopped_.load(); }
  void noteBlocked();
  void awaitRestart();

  // Only with the world stopped.
  template <class Action>
  void forEach(Action action) {
    for (auto& [id, thread] : threads_) action(*thread);
  }

  // A thread is idle while it waits with no deadline. Once all are, nothing can end any of those waits.
  void noteBusy() { busyCount_++; }
  void withdrawBusy() { busyCount_--; }
  void noteIdle();

  // Of the threads that have ended.
  stm::Statistics statistics();
  // Adds an ending thread's counts to those now, so that whoever joins it finds them there.
  void takeStatistics(Thread& thread);

 private:
  std::unique_ptr<Thread> makeThread(Role role);
  void run(Thread& thread, size_t stackBytes, Body body);
  void finish(Thread& thread);
  void remove(Thread& thread);
  void stopLocked(std::optional<int> exitStatus);
  void endOneHopelessRetry();

  Vm& vm_;
  sched::Scheduler& scheduler_;
  alignas(64) std::atomic<bool> isWorldStopped_ = false;

  alignas(64) std::atomic<int> busyCount_ = 0;

  std::mutex mutex_;
  sched::Condition blockedOrEnded_;
  sched::Condition restarted_;
  sched::Condition ended_;
  std::map<stm::OwnerId, std::unique_ptr<Thread>> threads_;
  int userThreadCount_ = 0;
  int startedThreadCount_ = 0;
  std::optional<sched::Scheduler::ThreadHandle>
      lastEnded_;  // Each thread that ends joins the one before it, and the host joins the last.
  stm::Statistics statistics_;
};

}  // namespace tamp::vm
