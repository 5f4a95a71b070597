// Makes a graph's control flow smaller without changing what it computes.
#pragma once

#include "jit/ir/graph.h"

namespace tamp::jit {

// Returns whether that may have uncovered more to simplify.
bool tidyBlocks(Graph& graph);

}  // namespace tamp::jit
