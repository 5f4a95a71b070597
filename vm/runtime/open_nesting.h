// Calls of open and boosted methods, and their clauses (section 3.2 of "Hybrid STM/HTM for Nested Transactions on
// OpenJDK"). The abstract locks and the pending calls are ordinary objects of the library: see tamp.OpenNesting. This
// is where the transaction is suspended for that code. All that return a bool return false with the thread unwinding.
#pragma once

#include "vm/threads/thread.h"

namespace tamp::vm {

struct OpenCallTraits {
  bool isBoosted;
  bool hasClauses;
  stm::OpenCalls leaves;
};

bool callOpen(Thread& thread, Object* call, const OpenCallTraits& traits);
bool lockFromBlock(Thread& thread, Object* space, Object* shape, Object* mode);

// These two are as the constants of tamp.LockOwner. In a deadlock, the request with the lowest stance gives way.
enum class Stance : uint8_t { Ordinary, Priority, Unabortable, Compensating };
enum class LockWaitEnd : uint8_t { Released, MustGiveWay, MustReleaseRecords };

LockWaitEnd awaitLock(Thread& thread, Object* lock, stm::OwnerId holder, Stance stance);

// Runs the onvalidate clauses, and rolls back if one refuses.
bool validateOpenCalls(Thread& thread);
// Runs the compensations among the undos, and releases the abstract locks if nothing is left of the transaction.
bool finishOpenRollback(Thread& thread);
// After a sleep that followed such a rollback.
bool stopWatchingLocks(Thread& thread);
// After the records have been released.
void finishOpenCommit(Thread& thread, const stm::OpenCalls& calls);
// For a thread that was stopped, and is to run again.
void recoverOpenCalls(Thread& thread);

}  // namespace tamp::vm
