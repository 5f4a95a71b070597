// Atomic blocks as the engines see them: the STM's operations, joined to unwinding, monitors, class initialization
// and deferred effects. All that return a bool return false with the thread unwinding if they fail.
#pragma once

#include "vm/model/members.h"
#include "vm/threads/thread.h"

namespace tamp::vm {

// ---- In a block: transactions.cpp ----

// Sets the thread unwinding to the block that the transaction has rolled back to, and returns false.
bool rolledBack(Thread& thread);
bool succeeded(Thread& thread, stm::Outcome outcome);
bool validateIfInTransaction(Thread& thread);
// Before a store to the thread's own state, which needs no record but must be undone with the block.
bool logUndoIfInTransaction(Thread& thread, Object* base, stm::Location location);

// Before each attempt at an outermost block, if blocks may run solo.
bool passSoloGate(Thread& thread);
// For a solo block: rolls it back, to run again speculatively.
bool giveUpSolo(Thread& thread);

// The slow paths of polls, at a method's entry and at a loop's back edge.
bool pollAtEntry(Thread& thread, const void* stackPointer);
bool pollInLoop(Thread& thread);

void retry(Thread& thread);
bool retryFor(Thread& thread, Duration limit);
// Rolls the innermost block back for an `orcatch` clause, which gets the exception. True if it cannot be undone.
bool undo(Thread& thread, Object* exception);

// ---- commit.cpp ----

// Ends the innermost block. If it then throws, from an action run after the commit, the block has ended all the same.
bool commit(Thread& thread);

// ---- Between two attempts: resumption.cpp ----

// Before an outermost block resumes that will sleep: first the block's id from Sharing::inputsOf, and then its inputs.
enum class InputKind : uint8_t { Number, Reference, Block };
void noteBlockInput(Thread& thread, InputKind kind, Value value);

enum class Next : uint8_t { Restart, Alternative, Unwind };

// For a block that a rollback has unwound to. It may sleep.
Next resume(Thread& thread);

// Once an outermost transaction is over, whether or not it has committed. An exception that is on its way stays so.
void endAttemptHooks(Thread& thread);

}  // namespace tamp::vm
