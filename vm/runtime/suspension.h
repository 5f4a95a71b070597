// Running code above a suspended transaction, and what becomes of the blocks in that code when they cannot get through.
//
// A block that runs for its parent never waits long, since the parent holds records and abstract locks: it escalates,
// and the parent rolls back or retries in its place. A block that must complete keeps trying, and in the end has the
// transactions beneath it release their records.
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
  // Resumes the transaction, and has it do whatever was escalated. False if the thread is then unwinding, or if the
  // code must simply run again.
  bool end();

 private:
  void swapBlockState();
  void resume();

  Thread& thread_;
  OpenLevel level_;
  uint64_t commitsBefore_;
  bool wasSoftwareOnly_;
  bool tookSpareStack_ = false;
  bool isSuspended_ = false;
};

// For an outermost block above a suspended transaction, before and after it backs off. False if the thread is
// unwinding.
bool seeToChildRollback(Thread& thread);
bool seeToStarvingChild(Thread& thread);

// Whether the code that is running can be given up together with all the transactions beneath it.
bool canEscalateFully(const Thread& thread);

// See Transaction::sacrificeSuspended. False if nothing was released.
bool sacrificeSuspended(Thread& thread, stm::AbortReason reason = stm::AbortReason::Contention);

}  // namespace tamp::vm
