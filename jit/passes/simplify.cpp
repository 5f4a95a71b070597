// Value numbering down the dominator tree, with folding on the way.
#include <algorithm>

#include "jit/ir/flow.h"
#include "jit/passes/fold.h"
#include "jit/passes/known_values.h"
#include "jit/passes/passes.h"
#include "jit/passes/tidy_blocks.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

constexpr int kMaxRounds = 6;

// The open of a private object does nothing, so it cannot stand for one that comes after the object is published.
bool mayPublish(const Compilation& compilation) {
  const vm::Sharing& sharing = compilation.vm.sharing;
  const Graph& graph = compilation.graph;
  if (!graph.hasBarriers || !(sharing.mayBeIrrevocable() || compilation.image.hasOpenNesting())) return false;
  bool may = false;
  graph.forEachNode([&](const Node* node) {
    if (graph.modeIn(node->block) != Mode::Speculative) return;
    if (node->op == Op::Call || node->op == Op::CallVirtual || node->op == Op::CallNative)
      may |= sharing.mayPublish(node->index(), node->op == Op::CallVirtual);
    const bool synchronizes = node->op == Op::MonitorEnter || node->op == Op::SharedLoad ||
                              node->op == Op::SharedStore || node->op == Op::SharedSet;
    may |= synchronizes && sharing.mayBeIrrevocable();
  });
  return may;
}

class Numbering {
 public:
  explicit Numbering(Compilation& compilation)
      : compilation_(compilation),
        graph_(compilation.graph),
        null_(graph_.constant(Type::Ref, 0)),
        keepsOpens_(mayPublish(compilation)) {}

  // Returns whether another round may find more.
  bool run() {
    removeTrivialPhis();
    for (Block* block : graph_.dominatorOrder) {
      if (block->order != 0 && block->predecessors.empty()) continue;
      known_.enter(block);
      for (Node* phi : block->phis) visit(phi);
      for (Node* node : block->nodes) visit(node);
      decideTerminator(block);
    }
    hasChangedFlow_ |= removeTrivialPhis();
    graph_.applyReplacements();
    return hasChangedFlow_;
  }

 private:
  bool removeTrivialPhis() {
    bool hasRemovedAny = false;
    for (bool hasRemoved = true; hasRemoved; hasRemovedAny |= hasRemoved) {
      hasRemoved = false;
      for (Block* block : graph_.blocks) {
        for (Node* phi : block->phis) hasRemoved |= visit(phi);
      }
    }
    return hasRemovedAny;
  }

  // Returns whether it was replaced.
  bool visit(Node* node) {
    if (node->replacement != nullptr) return false;
    for (Node*& input : node->inputs) input = resolved(input);
    Node* simpler = fold(compilation_, node);
    bool keepsBarrier = node->type == Type::Proof && compilation_.options.stmOpt == StmOpt::None;
    keepsBarrier |=
        (node->op == Op::OpenForRead || node->op == Op::OpenForWrite) && keepsOpens_ && node->inputs[1]->op != Op::Cell;
    // A compensation needs the value as of its call, and any call in between may be an open one. An irrevocable block
    // shows by its entries that it is not spinning.
    keepsBarrier |= node->op == Op::LogUndo && (compilation_.image.hasOpenNesting() || keepsOpens_);
    if (simpler == node && node->has(kNumbered) && !keepsBarrier) simpler = number(node);
    if (simpler != node) node->replacement = resolved(simpler);
    return simpler != node;
  }

  Node* number(Node* node) {
    if (Node* implied = fromFacts(node)) return implied;
    KnownValues::Key key = KnownValues::keyOf(*node);
    if (Node* earlier = known_.find(key)) return earlier;
    known_.add(key, node);
    if (node->op == Op::NullCheck) known_.assume(bc::Condition::Eq, node->inputs[0], null_, false);
    return node;
  }

  Node* fromFacts(Node* node) {
    const std::vector<Node*>& inputs = node->inputs;
    auto passesIf = [&](bool isCertain) { return isCertain ? graph_.integer(0) : nullptr; };
    switch (node->op) {
      case Op::NullCheck: return passesIf(known_.outcome(bc::Condition::Eq, inputs[0], null_) == false);
      case Op::BoundsCheck: return passesIf(known_.isInBounds(inputs[0], inputs[1]));
      case Op::CastCheck: {
        const Node* test = known_.find({Op::InstanceOf, Type::Int, node->immediate, {inputs[0]}});
        return passesIf(test != nullptr && known_.outcome(bc::Condition::Ne, test, graph_.integer(0)) == true);
      }
      case Op::OpenForRead: return known_.find({Op::OpenForWrite, Type::Proof, 0, {inputs[0], inputs[1]}});

      case Op::Compare: {
        std::optional<bool> outcome = known_.outcome(node->condition(), inputs[0], inputs[1]);
        return outcome ? graph_.integer(*outcome ? 1 : 0) : nullptr;
      }
      default: return nullptr;
    }
  }

  std::optional<size_t> knownSuccessor(const Node& last) const {
    if (last.op == Op::Switch && last.inputs[0]->isConstant()) {
      const auto& cases = graph_.switches[last.immediate].cases;
      auto found = std::ranges::find(cases, last.inputs[0]->index(), &SwitchTable::Case::key);
      return found == cases.end() ? 0 : found->successor;
    }
    if (last.op != Op::Branch) return std::nullopt;
    std::optional<bool> holds = decide(last);
    if (!holds) holds = known_.outcome(last.condition(), last.inputs[0], last.inputs[1]);
    return holds ? std::optional<size_t>(*holds ? 0 : 1) : std::nullopt;
  }

  void decideTerminator(Block* block) {
    if (std::optional<size_t> taken = knownSuccessor(*block->terminator())) {
      keepOnlySuccessor(block, *taken);
      hasChangedFlow_ = true;
    }
  }

  Compilation& compilation_;
  Graph& graph_;
  Node* null_;
  bool keepsOpens_;
  KnownValues known_;
  bool hasChangedFlow_ = false;
};

}  // namespace

void simplify(Compilation& compilation) {
  Graph& graph = compilation.graph;
  bool mayFindMore = true;
  for (int round = 0; mayFindMore && round < kMaxRounds; round++) {
    mayFindMore = Numbering(compilation).run();
    if (mayFindMore) analyzeFlow(graph);
    mayFindMore |= tidyBlocks(graph);
  }
}

}  // namespace tamp::jit
