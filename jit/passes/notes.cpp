// Under --profile, has each access that can conflict note itself while its thread is traced. This comes late, so that
// the code is otherwise what it would have been.
#include <algorithm>

#include "jit/passes/memory.h"
#include "jit/passes/passes.h"
#include "vm/vm.h"

namespace tamp::jit {

void insertNotes(Compilation& compilation) {
  if (!compilation.vm.profiler) return;
  Graph& graph = compilation.graph;
  auto isOpen = [](const Node* input) { return input->op == Op::OpenForRead || input->op == Op::OpenForWrite; };
  for (Block* block : graph.blocks) {
    if (graph.modeIn(block) != Mode::Speculative) continue;
    for (Node* node : std::exchange(block->nodes, {})) {
      if (node->op == Op::TxnLoad || node->op == Op::TxnStore ||
          (isAccess(*node) && std::ranges::any_of(node->inputs, isOpen))) {
        std::vector<Node*> place(node->inputs.begin(), node->inputs.begin() + (node->isOnElement() ? 2 : 1));
        graph.append(block, node->origin,
                     node->op == Op::Load || node->op == Op::TxnLoad ? Op::NoteRead : Op::NoteWrite, Type::None,
                     std::move(place), node->immediate);
      }
      block->nodes.push_back(node);
    }
  }
}

}  // namespace tamp::jit
