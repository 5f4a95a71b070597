// What can be said of a node from its inputs alone.
#pragma once

#include <optional>

#include "jit/compilation.h"

namespace tamp::jit {

// A value to use in its place, or the node itself, perhaps rewritten. Any other node means that a check cannot fail.
Node* fold(Compilation& compilation, Node* node);

// The outcome of a Compare, Select or Branch, if its operands decide it.
std::optional<bool> decide(const Node& comparison);

bc::Condition mirrored(bc::Condition condition);

}  // namespace tamp::jit
