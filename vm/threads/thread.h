// A Java thread. Compiled code keeps its address in a register and works on the first fields directly.
//
// A thread is running, and may touch the heap, or blocked, and may not. Objects move only while all threads but the
// collecting one are blocked. Any function here or in vm/runtime that may wait or allocate can therefore move objects,
// and a reference held across it belongs in a Root.
//
// Java exceptions are not C++ exceptions. A function that fails leaves `unwinding` set and returns false or null.
#pragma once

#include <atomic>
#include <functional>
#include <list>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <pthread.h>
#include "gc/heap.h"
#include "stm/hybrid/router.h"
#include "stm/transaction.h"
#include "vm/access/plan.h"
#include "vm/threads/block_state.h"
#include "vm/threads/lock_stack.h"
#include "vm/value.h"

namespace tamp::vm {

using sched::Duration;
using sched::kNever;
using sched::Time;

class RegexCache;
class Root;
class Thread;
class ThreadProfile;
class Vm;

enum class Unwinding : uint8_t {
  None,
  Exception,    // To the nearest handler.
  Rollback,     // To the block that the transaction names, past all handlers.
  Termination,  // To the bottom of the stack, past everything.
};

// The order of Thread.State, less NEW and TERMINATED.
enum class Activity : uint8_t { Runnable, Blocked, Waiting, TimedWaiting };

// The program's end waits only for the first kind. A host's thread is the VM's only while it is in a call.
enum class Role : uint8_t { User, Daemon, Host };

class Thread final : public stm::Host {
 public:
  static constexpr size_t kMaxArguments = 256;

  // Code polls by comparing the stack pointer with this, so raising it interrupts the thread.
  std::atomic<uintptr_t> stackLimit = 0;
  uintptr_t stackEnd = 0;
  int32_t* attemptsUntilSample = nullptr;  // For each block: see ThreadProfile.
  bool isTraced = false;
  gc::AllocationBuffer allocation;
  const gc::WriteBarrier writeBarrier;
  Unwinding unwinding = Unwinding::None;
  Object* exception = nullptr;
  void* topFrame = nullptr;  // The engine's own.
  LockStack locks;
  stm::Transaction transaction;
  Value arguments[kMaxArguments]{};  // Those that a call does not pass in registers. Not roots.
  stm::Router router;

  Vm& vm;
  const Role role;
  Object* javaThread = nullptr;
  BlockState outermostBlock;
  BlockState* block = &outermostBlock;  // That of the current attempt.
  BetweenAttempts between;
  OpenState open;
  std::shared_ptr<RegexCache> regexes;  // Made on first use. Unlike a unique_ptr, it lets the type stay incomplete.
  std::atomic<bool> hasParkPermit = false;
  std::atomic<Activity> activity = Activity::Runnable;

  std::shared_ptr<ThreadProfile> profile;
  pthread_t native{};
  sched::Scheduler::ThreadHandle handle = 0;  // Unless it is a host's.
  bool isInHostCode = false;                  // Which may call back.
  std::optional<int> exitStatus;  // Once it is stopped: System.exit's, if that is why. Under the lock of Threads.

  Thread(Vm& owner, stm::OwnerId id, Role ownRole);

  // On the native thread itself, before it runs Java code.
  void setStackEnd(uintptr_t end);
  bool isOutOfStack(const void* stackPointer) const { return reinterpret_cast<uintptr_t>(stackPointer) <= stackEnd; }

  bool isUnwinding() const { return unwinding != Unwinding::None; }
  bool isInTransaction() const { return transaction.isActive(); }
  Mode mode() const { return !isInTransaction() ? Mode::Plain : transaction.isSolo() ? Mode::Solo : Mode::Speculative; }
  bool isInterrupted() const;

  // A stopped thread unwinds at its next poll or wait. Once it has, it can recover and run again.
  bool isStopped() const { return isStopped_.load(); }
  void stop();
  void ignorePastStop() {
    if (isStopped()) isStopped_ = false;
  }
  void recover();

  // Lets a waiting collection run. False, and unwinding, if the thread is stopped.
  bool safepoint() override;
  void requestPoll() override { stackLimit = UINTPTR_MAX; }
  bool isBlocked() const { return isBlocked_.load(); }
  void enterBlocked();
  void leaveBlocked();

  bool park(sched::Reason reason, Time deadline) override;
  stm::Disturbance parkInRetry(Time deadline) override;
  void unpark() override;
  bool withWorldStopped(const std::function<void()>& action) override;
  bool holdsMonitor(Object* object) override;
  void releaseMonitors(size_t depth, stm::Release why) override;
  void tendSuspended() override;
  void noteConflict(stm::Record record, bool isLost) override;

  // Parks until the condition holds or the deadline passes. False if the thread is stopped.
  template <class Condition>
  bool parkUntil(Condition isOver, sched::Reason reason, Time deadline, Activity as);

  bool isAsleepInRetry() const { return isInRetry_ && parker_.state == sched::Parker::kWaitingWithoutDeadline; }
  void endHopelessRetry();

  void visitRoots(gc::RootVisitor& visitor);

 private:
  friend class Root;

  bool checkNotStopping();
  BlockState& blockAt(size_t depth);

  Root* roots_ = nullptr;
  sched::Parker parker_;
  std::atomic<bool> isBlocked_ = true;
  std::atomic<bool> isStopped_ = false;
  std::atomic<bool> isInRetry_ = false;
  std::atomic<bool> isBlockedForever_ = false;
};

// A reference held by C++ code, which follows its object. Roots of a thread live and die in stack order.
class Root {
 public:
  Root(Thread& thread, Object* object) : thread_(thread), outer_(thread.roots_), held_{.reference = object} {
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wdangling-pointer"  // GCC 12 misses that the destructor takes it out again.
#endif
    thread.roots_ = this;
#pragma GCC diagnostic pop
  }
  ~Root() { thread_.roots_ = outer_; }
  Root(const Root&) = delete;
  Root& operator=(const Root&) = delete;

  Object* const& get() const { return held_.reference; }
  const Value& value() const { return held_; }
  Array* array() const { return held_.as<Array*>(); }

 private:
  friend class Thread;

  Thread& thread_;
  Root* outer_;
  Value held_;
};

// For a wait that the program has asked for, or that another thread's code must end. What an irrevocable block or a
// suspended attempt holds may be just what that thread needs, so they let go of what they can.
class WaitScope {
 public:
  WaitScope(Thread& thread, Activity as);
  ~WaitScope();
  WaitScope(const WaitScope&) = delete;
  WaitScope& operator=(const WaitScope&) = delete;

 private:
  Thread& thread_;
  bool isIrrevocable_;
};

template <class Condition>
bool Thread::parkUntil(Condition isOver, sched::Reason reason, Time deadline, Activity as) {
  const WaitScope waiting(*this, as);
  while (!isOver() && (deadline == kNever || transaction.scheduler.now() < deadline) && park(reason, deadline)) {
  }
  return unwinding != Unwinding::Termination;
}

// For a call that may take long and does not touch the heap.
class BlockedScope {
 public:
  explicit BlockedScope(Thread& thread) : thread_(thread) { thread.enterBlocked(); }
  ~BlockedScope() { thread_.leaveBlocked(); }
  BlockedScope(const BlockedScope&) = delete;
  BlockedScope& operator=(const BlockedScope&) = delete;

 private:
  Thread& thread_;
};

}  // namespace tamp::vm
