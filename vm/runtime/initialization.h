// Class initialization (JLS 12.4.2). A block that needs one rolls back, has it done as plain code, and starts again, so
// an initializer runs once and is never undone.
#pragma once

#include "vm/model/members.h"
#include "vm/threads/thread.h"

namespace tamp::vm {

// False, with the thread unwinding, if the class cannot be used now.
bool initialize(Thread& thread, Class& type);

inline bool ensureInitialized(Thread& thread, Class& type) { return type.isInitialized() || initialize(thread, type); }

// Keeps what the initializer throws for the attempt that needs the class again. False only if the VM is stopping.
bool initializeBetweenAttempts(Thread& thread, Class& type);

}  // namespace tamp::vm
