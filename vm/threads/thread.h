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
#include "vm/threads/block_state.h"
#include "vm/threads/lock_stack.h"
#include "vm/threads/parker.h"
#include "vm/value.h"

namespace tamp::vm {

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
enum class Activity : uint8_t { Runnable = 1, Blocked, Waiting, TimedWaiting };

// The program's end waits only for the first kind. A host's thread is the VM's only while it is in a call.
enum class Role : uint8_t { User, Daemon, Host };

class Thread final : public stm::Host {
 public:
  static constexpr size_t kMaxArguments = 256;

  // Code polls by comparing the stack pointer with this, so raising it interrupts the thread.
  std::atomic<uintptr_t> stackLimit = 0;
  uintptr_t stackEnd = 0;
  int32_t soloCountdown = 0;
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
  BlockState block;
  OpenState open;
  std::shared_ptr<RegexCache> regexes;  // Made on first use. Unlike a unique_ptr, it lets the type stay incomplete.
  stm::Deadline lastWaitForGate;
  bool isAwaitedByGate = false;
  std::atomic<bool> hasParkPermit = false;
  std::atomic<Activity> activity = Activity::Runnable;

  std::shared_ptr<ThreadProfile> profile;
  pthread_t native{};
  bool isInHostCode = false;      // Which may call back.
  std::optional<int> exitStatus;  // Once it is stopped: System.exit's, if that is why. Under the lock of Threads.

  Thread(Vm& owner, stm::OwnerId id, Role ownRole);

  // On the native thread itself, before it runs Java code.
  void setStackEnd(uintptr_t end);
  bool isOutOfStack(const void* stackPointer) const { return reinterpret_cast<uintptr_t>(stackPointer) <= stackEnd; }

  bool isUnwinding() const { return unwinding != Unwinding::None; }
  bool isInTransaction() const { return transaction.innermost != block.suspended; }
  bool isInterrupted() const;

  // A stopped thread unwinds at its next poll or wait. Once it has, it can recover and run again.
  bool isStopped() const { return isStopped_.load(); }
  void stop();
  void ignorePastStop() {
    if (isStopped()) isStopped_ = false;
  }
  void recover();

  // Lets a waiting collection run. False, and unwinding, if the thread is stopped.
  bool safepoint();
  void requestPoll() { stackLimit = UINTPTR_MAX; }
  bool isBlocked() const { return isBlocked_.load(); }
  void enterBlocked();
  void leaveBlocked();

  bool pause(unsigned round) override;
  bool park(stm::Deadline deadline) override;
  stm::Disturbance parkInRetry(stm::Deadline deadline) override;
  void beforeRelease(bool willSleep) override;
  void afterRelease(bool willSleep) override;
  void noteConflict(stm::Record record, bool isLost) override;
  void tendSuspendedWriters(bool isOverdue) override;
  void unpark() override;

  // Parks until the condition holds or the deadline passes. False if the thread is stopped.
  template <class Condition>
  bool parkUntil(Condition isOver, stm::Deadline deadline, Activity as) {
    activity = as;
    while (!isOver() && (deadline == stm::kNever || stm::Clock::now() < deadline) && park(deadline)) {
    }
    activity = Activity::Runnable;
    return unwinding != Unwinding::Termination;
  }

  bool isAsleepInRetry() const { return isInRetry_ && parker_.isParkedForGood(); }
  void endHopelessRetry();

  void visitRoots(gc::RootVisitor& visitor);

 private:
  friend class Root;

  bool checkNotStopping();

  Root* roots_ = nullptr;
  Parker parker_;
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
