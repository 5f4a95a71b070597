// Puts one variable into SSA form after the fact, making phis only where its value is asked for.
#pragma once

#include <unordered_map>

#include "jit/ir/graph.h"

namespace tamp::jit {

// It recurses over merges, so passes leave graphs with more blocks than this alone.
inline constexpr size_t kMaxRebuiltBlocks = 1500;

class SsaVariable {
 public:
  SsaVariable(Graph& graph, Type type, const vm::Class* knownClass)
      : graph_(graph), type_(type), knownClass_(knownClass) {}

  // All of these come before the first question. Every path to a block that is asked about must pass one.
  void defineAtEnd(const Block* block, Node* value) { atEnd_[block] = value; }

  Node* atEnd(Block* block) {
    while (!atEnd_.contains(block) && block->predecessors.size() == 1) block = block->predecessors[0];
    auto defined = atEnd_.find(block);
    return defined != atEnd_.end() ? defined->second : atStart(block);
  }

  Node* atStart(Block* block) {
    if (block->predecessors.size() == 1) return atEnd(block->predecessors[0]);
    auto [entry, isNew] = phis_.try_emplace(block);
    if (!isNew) return entry->second;
    Node* phi = entry->second = graph_.newPhi(block, type_, {});
    phi->knownClass = knownClass_;
    for (Block* before : block->predecessors) phi->inputs.push_back(atEnd(before));
    return phi;
  }

 private:
  Graph& graph_;
  Type type_;
  const vm::Class* knownClass_;
  std::unordered_map<const Block*, Node*> atEnd_;
  std::unordered_map<const Block*, Node*> phis_;
};

}  // namespace tamp::jit
