// Keeps what has an effect and what that uses. An open or a log has no effect of its own: its proof keeps it.
#include "jit/passes/passes.h"

namespace tamp::jit {

void removeDeadCode(Compilation& compilation) {
  Graph& graph = compilation.graph;
  std::vector<bool> isLive(graph.nodeCount());
  std::vector<const Node*> pending;
  auto keep = [&](const Node* node) {
    if (!isLive[node->id]) pending.push_back(node);
    isLive[node->id] = true;
  };
  graph.forEachNode([&](const Node* node) {
    if (!node->has(kRemovable)) keep(node);
  });
  while (!pending.empty()) {
    const Node* node = pending.back();
    pending.pop_back();
    for (const Node* input : node->inputs) keep(input);
  }
  auto isDead = [&](const Node* node) { return !isLive[node->id]; };
  for (Block* block : graph.blocks) {
    std::erase_if(block->phis, isDead);
    std::erase_if(block->nodes, isDead);
  }
}

}  // namespace tamp::jit
