// Giving an object that was unique or full away as share, in a transaction.
//
// A doomed transaction can follow a link that is never committed, and store to the object behind it. That is harmless
// for a new object, which dies with the rollback. But this one gets its old permission back, and is then used without
// barriers. So the transaction owns it while it runs, and if it has rolled back waits for the doomed writers
// afterwards.
#pragma once

#include "vm/threads/thread.h"

namespace tamp::vm {

// Both return false with the thread unwinding if they fail.
bool handOver(Thread& thread, Object* object);
// Once the transaction owns nothing.
bool drainAfterHandOver(Thread& thread);

}  // namespace tamp::vm
