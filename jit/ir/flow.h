// The shape of a graph: its order, dominators, loops and cold blocks.
#pragma once

#include "jit/ir/graph.h"

namespace tamp::jit {

// Drops unreachable blocks, and sorts the rest into a reverse postorder that keeps each loop together.
void analyzeFlow(Graph& graph);

}  // namespace tamp::jit
