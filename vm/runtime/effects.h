// Effects that happen once: output and actions, which a transaction puts off until it commits.
#pragma once

#include <mutex>
#include <string>

#include "sched/condition.h"
#include "vm/threads/thread.h"

namespace tamp::vm {

// Prints at once in plain code and in an irrevocable block.
bool print(Thread& thread, int stream, std::string bytes);
bool runAfterCommit(Thread& thread, Object* action);
// `bytes` is about how much memory it holds.
bool deferHostAction(Thread& thread, std::function<void(Thread&)> action, size_t bytes);

// Takes over those of an open child that has committed.
bool adoptEffects(Thread& thread, BlockState& child);

// For the commit: see vm/runtime/commit.cpp. Printing needs the lock.
using OutputLock = std::unique_lock<sched::Mutex>;
OutputLock lockOutput(Thread& thread);
bool hasDeferredOutput(Thread& thread);
void printEffects(Thread& thread);
bool runActions(Thread& thread);

// For a block that has become irrevocable, and may now go on to wait for an answer.
void printDeferredOutput(Thread& thread);

}  // namespace tamp::vm
