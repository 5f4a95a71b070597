// Atomic blocks as the engines see them: the STM's operations, joined to unwinding, monitors, class initialization
// and deferred effects. All that return a bool return false with the thread unwinding if they fail.
#pragma once

#include <string_view>

#include "vm/model/members.h"
#include "vm/threads/thread.h"

namespace tamp::vm {

// Sets the thread unwinding to the block that the transaction has rolled back to, and returns false.
bool rolledBack(Thread& thread);
bool succeeded(Thread& thread, stm::Outcome outcome);
bool validateIfInTransaction(Thread& thread);
// Before a store to the thread's own state, which needs no record but must be undone with the block.
bool logUndoIfInTransaction(Thread& thread, Object* base, stm::Location location);

// The slow paths of polls, at a method's entry and at a loop's back edge.
bool pollAtEntry(Thread& thread, const void* stackPointer);
bool pollInLoop(Thread& thread);

// Ends the innermost block. If it then throws, from an action run after the commit, the block has ended all the same.
bool commit(Thread& thread);
void retry(Thread& thread);
bool retryFor(Thread& thread, stm::Clock::duration patience);

enum class Next : uint8_t { Restart, Alternative, Unwind };

// For a block that a rollback has unwound to. It may sleep.
Next resume(Thread& thread);

bool becomeIrrevocable(Thread& thread);
bool requireIrrevocable(Thread& thread, std::string_view operation);

// While it lives, Java code that the thread calls is plain code. Only for what need not be undone.
class PlainScope {
 public:
  explicit PlainScope(Thread& thread)
      : thread_(thread), outer_(std::exchange(thread.block.suspended, thread.transaction.innermost)) {}
  ~PlainScope() { thread_.block.suspended = outer_; }
  PlainScope(const PlainScope&) = delete;
  PlainScope& operator=(const PlainScope&) = delete;

 private:
  Thread& thread_;
  const stm::Memento* outer_;
};

}  // namespace tamp::vm
