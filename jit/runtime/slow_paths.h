// What compiled code leaves to the runtime.
#pragma once

#include "jit/runtime/frames.h"

namespace tamp::jit {

class Linker;

// Does the whole of the operation at the frame's site, from wherever its fast path gave up. False if the thread is
// unwinding afterwards.
bool runSlowPath(vm::Thread& thread, const Frame& frame, Linker& linker);

}  // namespace tamp::jit
