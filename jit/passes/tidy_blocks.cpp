#include "jit/passes/tidy_blocks.h"

#include <algorithm>

#include "jit/ir/flow.h"
#include "jit/passes/fold.h"

namespace tamp::jit {
namespace {

bool absorbSuccessor(Block* block) {
  if (block->terminator()->op != Op::Jump) return false;
  Block* next = block->successors[0];
  if (next->predecessors.size() != 1 || next->scope != block->scope) return false;
  for (Node* phi : next->phis) phi->replacement = phi->inputs[0];
  block->nodes.pop_back();
  for (Node* node : next->nodes) node->block = block;
  block->nodes.insert(block->nodes.end(), next->nodes.begin(), next->nodes.end());
  block->isUnlikely |= next->isUnlikely;
  block->successors = std::exchange(next->successors, {});
  for (Block* successor : block->successors) std::ranges::replace(successor->predecessors, next, block);
  next->predecessors.clear();
  return true;
}

bool joinChains(Graph& graph) {
  bool hasJoined = false;
  for (Block* block : graph.blocks) {
    while (!block->successors.empty() && absorbSuccessor(block)) hasJoined = true;
  }
  return hasJoined;
}

// An inlined test that returns true or false leaves a block that only merges constants and branches on them.
// Each way in that settles the branch can go straight to where it leads.
class Threader {
 public:
  explicit Threader(Graph& graph) : graph_(graph), useCounts_(graph.nodeCount()) {
    graph.forEachNode([this](const Node* node) {
      for (const Node* input : node->inputs) useCounts_[input->id]++;
    });
  }

  bool run() {
    bool hasThreaded = false;
    for (Block* block : std::vector(graph_.blocks)) {
      if (isOnlyTest(*block)) hasThreaded |= thread(block);
    }
    return hasThreaded;
  }

 private:
  bool isOnlyTest(const Block& block) const {
    const Node* last = block.terminator();
    return block.nodes.size() == 1 && block.phis.size() == 1 && last->op == Op::Branch &&
           last->inputs[0] == block.phis[0] && last->inputs[1]->isConstant() && useCounts_[block.phis[0]->id] == 1 &&
           !block.isLoopHeader();
  }

  bool thread(Block* block) {
    bool hasThreaded = false;
    Block* joins[2] = {};
    for (Block* before : std::vector(block->predecessors)) {
      Node test = *block->terminator();
      test.inputs[0] = block->phis[0]->inputs[block->indexOf(before)];
      std::optional<bool> holds = decide(test);
      if (!holds || block->predecessors.size() == 1) continue;
      Block*& join = joins[*holds ? 0 : 1];
      if (join == nullptr) join = openJoin(block->successors[*holds ? 0 : 1]);
      forgetPredecessor(block, before);
      before->successors.clear();
      connect(before, join);
      hasThreaded = true;
    }
    return hasThreaded;
  }

  // A successor of a branch can have no second predecessor, so its contents move on to one that can.
  Block* openJoin(Block* successor) {
    for (Node* phi : successor->phis) phi->replacement = phi->inputs[0];
    Block* join = splitBlock(graph_, successor, 0);
    join->isUnlikely = successor->isUnlikely;
    graph_.append(successor, nullptr, Op::Jump, Type::None);
    connect(successor, join);
    return join;
  }

  Graph& graph_;
  std::vector<int> useCounts_;
};

void settle(Graph& graph) {
  analyzeFlow(graph);
  graph.applyReplacements();
}

}  // namespace

bool tidyBlocks(Graph& graph) {
  if (joinChains(graph)) settle(graph);
  if (!Threader(graph).run()) return false;
  settle(graph);
  return true;
}

}  // namespace tamp::jit
