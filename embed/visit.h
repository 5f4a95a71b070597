// A native thread's way into a VM and out again.
//
// A host's thread is attached by its first call and detached when it ends. Between calls, and whenever host code runs
// within one, it is blocked, so no collection waits for it.
#pragma once

#include "embed/core.h"

namespace tamp::detail {

// A native thread's standing with one VM.
struct Attachment {
  std::shared_ptr<Core> core;
  Attachment* next = nullptr;
  vm::Thread* thread = nullptr;
  int depth = 0;  // Of Visits. One of the program's own threads starts at 1, since it is always inside.
  std::atomic<bool> isVisiting = false;
  uintptr_t stackBottom = 0;
  uintptr_t stackTop = 0;

  // The latest exceptions that bound functions threw, each with the HostException made of it.
  struct Thrown {
    Object made;
    std::exception_ptr original;
  };
  std::deque<Thrown> thrown;
};

// Carries a rollback through the host's frames. The thread remembers it too, in case the host swallows this.
struct Rollback {};

// While it lives, the VM exists and the calling thread is running in it. Throws Error if that cannot be.
class Visit {
 public:
  explicit Visit(Core& core);
  ~Visit();
  Visit(const Visit&) = delete;
  Visit& operator=(const Visit&) = delete;

  Core& core() const { return *attachment_.core; }
  vm::Thread& thread() const { return *attachment_.thread; }

  void throwIfUnwinding() {
    if (thread().isUnwinding()) [[unlikely]]
      throwToHost();
  }
  // As ScriptError, Stopped or Rollback.
  [[noreturn]] void throwToHost();

 private:
  void enterFromOutside();
  void enterFromHostCode();
  void leave();
  [[noreturn]] void throwScriptError();

  Attachment& attachment_;
};

// While it lives, the thread runs host code, which may call back.
class HostScope {
 public:
  explicit HostScope(vm::Thread& thread);
  ~HostScope();
  HostScope(const HostScope&) = delete;
  HostScope& operator=(const HostScope&) = delete;

 private:
  vm::Thread& thread_;
};

// Before the host sees anything that a transaction has read. False, and unwinding, if the attempt is doomed.
bool ensureConsistent(vm::Thread& thread);

// Turns what a bound function threw into a Java exception, unless the thread is unwinding already.
void throwToScript(Core& core, vm::Thread& thread, const std::exception_ptr& failure);

// The calling thread's, if it is a host's and is between calls.
vm::Thread* idleThreadOf(const Core& core);

}  // namespace tamp::detail
