// Escape analysis across calls.
#pragma once

#include "lang/bytecode/program.h"

namespace tamp::vm {

// Whether anything but the method's own frames might get hold of the object passed as this parameter.
bool mayLeak(const bc::Program& program, bc::MethodId method, int parameter);

}  // namespace tamp::vm
