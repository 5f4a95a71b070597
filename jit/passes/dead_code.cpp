// Keeps what has an effect and what that uses. An open or a log has no effect of its own: its proof keeps it.
#include "jit/passes/memory.h"
#include "jit/passes/passes.h"

namespace tamp::jit {

void removeDeadCode(Compilation& compilation) {
  constexpr int kSmallArray = 1024;
  Graph& graph = compilation.graph;
  std::vector<bool> isLive(graph.nodeCount());
  std::vector<const Node*> pending;
  auto keep = [&](const Node* node) {
    if (!isLive[node->id]) pending.push_back(node);
    isLive[node->id] = true;
  };
  graph.forEachNode([&](const Node* node) {
    bool cannotThrow = node->op == Op::NewArray && node->inputs[0]->op == Op::Constant &&
                       node->inputs[0]->immediate >= 0 && node->inputs[0]->immediate < kSmallArray;
    if (!node->has(kRemovable) && !cannotThrow && !isBoxing(compilation.image, *node)) keep(node);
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
