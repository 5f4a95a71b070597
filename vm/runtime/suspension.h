// Running code above a suspended attempt, and what becomes of the blocks in that code when they cannot get through.
//
// A block that runs for its parent never waits long, since the parent holds records and abstract locks. It *escalates*:
// the parent rolls back or retries in its place. A block that must complete waits for as long as it takes, and if that
// is a deadlock has the attempts beneath it release their records.
#pragma once

#include <initializer_list>

#include "vm/threads/thread.h"

namespace tamp::vm {

struct Method;

class Suspension {
 public:
  // If there is no room, the thread is unwinding afterwards.
  Suspension(Thread& thread, Purpose purpose);
  ~Suspension();
  Suspension(const Suspension&) = delete;
  Suspension& operator=(const Suspension&) = delete;

  // Calls one of the OpenHooks, with the thread's lock owner and then these. References must lie in Roots.
  Value call(const Method& hook, std::initializer_list<std::reference_wrapper<const Value>> arguments = {});
  // Resumes the attempt, and has it do whatever was escalated. False if the thread is then unwinding, or if the code
  // must simply run again.
  bool end();

 private:
  void resume();

  Thread& thread_;
  OpenLevel level_;
  BlockState* suspendedBlock_;
  uint64_t commitsBefore_;
  bool wasSoftwareOnly_;
  bool tookSpareStack_ = false;
  bool isSuspended_ = false;
};

// For an outermost block above a suspended attempt, before and after it backs off. If they return true, the thread is
// unwinding.
bool escalatesRollback(Thread& thread);
bool escalatesStarvation(Thread& thread);

// Whether the code that is running can be given up together with all the attempts beneath it.
bool canEscalateFully(const Thread& thread);

// For a thread with suspended attempts, for which another waits: see OpenStack::tend. If one is doomed, and the code
// above it waits or spins in its turn, they release their records.
void tendForWaiters(Thread& thread);

}  // namespace tamp::vm
