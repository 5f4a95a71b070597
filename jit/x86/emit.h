// From a legalized graph to installed machine code.
#pragma once

#include <string>

#include "jit/compilation.h"

namespace tamp::jit {

class Linker;

// Returns the code's address. If there is a `listing`, the annotated assembly goes there.
uintptr_t emit(Compilation& compilation, Linker& linker, std::vector<ShownLine>* listing = nullptr);

}  // namespace tamp::jit
