// The reference engine. It runs the bytecode as plainly as it can, with every barrier in place, so that the JIT has
// something to be tested against.
#pragma once

#include <memory>

#include "vm/engine.h"

namespace tamp::vm {

std::unique_ptr<Engine> makeInterpreter();

}  // namespace tamp::vm
