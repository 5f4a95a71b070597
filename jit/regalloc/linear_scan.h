// Linear-scan register allocation with splitting, on SSA form.
//
// A value that ever leaves the registers is stored to its slot once, where it is defined. So spilling costs no move,
// only the pieces that have a register need recording, and a pad finds all that it needs in the frame.
#pragma once

#include <vector>

#include "jit/regalloc/lifetimes.h"

namespace tamp::jit {

struct Assignment {
  std::vector<Interval> pieces;  // Those that have a register, in order.
  bool isSpilled = false;
};

// By node id.
std::vector<Assignment> scan(const Graph& graph, const Lifetimes& lifetimes);

}  // namespace tamp::jit
