// Binds a virtual call to what it will, or probably will, run.
#pragma once

#include "jit/compilation.h"

namespace tamp::jit {

// Makes it a direct call if it has only one possible target.
bool bindIfCertain(const vm::Image& image, Node& call);

// Puts guarded direct calls before it for the few receivers that have been seen. Leaves replacements pending and the
// flow to be analyzed, if it returns true.
bool bindLikelyTargets(Compilation& compilation, Node* call);

}  // namespace tamp::jit
