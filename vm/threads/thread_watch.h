// What a block can read of a thread: whether it is alive or interrupted, what it is doing, and which threads there are.
// None of that has a record, since the VM changes it outside all transactions. So that a retry misses no change, a
// block that reads one of these adds its very word to what it watches, and whoever changes the word wakes the sleepers.
#pragma once

#include "vm/threads/thread.h"

namespace tamp::vm {

// As the constants of tamp.internal.Vm.
enum class ThreadState : uint8_t { Phase, Interrupt, Activity };

// For a block, before it reads.
void watchThread(Thread& thread, Object* javaThread, ThreadState state);
void watchThreadStarts(Thread& thread);

// After a store to the thread's phase or interrupt flag.
void noteThreadChanged(Thread& thread, Object* javaThread);
void noteThreadStarted(Thread& thread);
void setActivity(Thread& thread, Thread& target, Activity activity);
// A thread that wakes in a retry goes on counting as waiting until this is called, once its block has got somewhere.
// Otherwise two blocks that read each other's state would keep waking each other.
void publishActivity(Thread& thread, Thread& target);

// Whether the attempt that is to sleep has seen its own thread's interrupt flag clear.
bool awaitsOwnInterrupt(const Thread& thread);

}  // namespace tamp::vm
