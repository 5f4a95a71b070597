// Irrevocable blocks, and the acts that only they may do. All that return a bool return false with the thread
// unwinding if they fail.
#pragma once

#include <string_view>

#include "vm/threads/thread.h"

namespace tamp::vm {

bool becomeIrrevocable(Thread& thread);

// Before an operation that cannot be undone. Throws IllegalStateException in a block that can still roll back.
bool requireIrrevocable(Thread& thread, std::string_view operation);

// For a block that can act irrevocably, and is about to. After either, no `orcatch` can undo the blocks that are
// running. The first is for an act that may also pass objects to other threads.
bool actIrrevocably(Thread& thread);
void noteIrrevocableAct(Thread& thread);

// Before other code can reach what the block has made: see stm/attempt/birth_tags.h.
bool publish(Thread& thread);

// At each volatile, monitor and thread's state in a block. An irrevocable one that keeps coming here, and stores
// nothing under those monitors, is taken to be spinning.
void noteSynchronization(Thread& thread);

}  // namespace tamp::vm
