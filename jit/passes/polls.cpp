// A method that calls no other cannot overflow the stack or run for long without a loop, so it needs no entry poll.
#include "jit/passes/passes.h"

namespace tamp::jit {

void removePolls(Compilation& compilation) {
  Graph& graph = compilation.graph;
  bool isLeaf = true;
  graph.forEachNode([&](const Node* node) {
    // A class initializer is a call too. An action after a commit is reached through a method that is no leaf.
    isLeaf &= node->op != Op::Call && node->op != Op::CallVirtual && node->op != Op::Initialize;
  });
  if (isLeaf) std::erase_if(graph.blocks[0]->nodes, [](const Node* node) { return node->op == Op::EntryPoll; });
}

}  // namespace tamp::jit
