// Finds the accesses to objects that the transaction has made and not yet let go of (section 4.2 of the first paper).
//
// The paper exempts such an object for the whole transaction. But once it is linked in place, a doomed transaction can
// reach it and store to it, so here the exemption ends when the object first escapes.
#pragma once

#include <vector>

#include "jit/compilation.h"

namespace tamp::jit {

// By node id.
std::vector<bool> findFreshAccesses(const Compilation& compilation);

}  // namespace tamp::jit
