// Two passes that look ahead of a barrier.
#include <algorithm>
#include <ranges>

#include "jit/passes/passes.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

// Whether every way on from there opens the same record for writing, bar those that throw or roll back.
bool isAlwaysWritten(const Node& read, const Block& block, size_t position, int& budget) {
  for (const Node* node : std::span(block.nodes).subspan(position)) {
    if (node->op == Op::OpenForWrite && node->inputs == read.inputs) return true;
    if (--budget < 0) return false;
  }
  bool hasWayOn = false;
  for (const Block* next : block.successors) {
    if (next->isCold && !read.block->isCold) continue;
    if (next->order <= block.order || !isAlwaysWritten(read, *next, 0, budget)) return false;
    hasWayOn = true;
  }
  return hasWayOn;
}

// A solo transaction meets no conflicts. It rolls back only at a retry, or for what it must ask of the runtime.
bool mayRollBack(const Node& node) {
  switch (node.op) {
    case Op::Initialize:
    case Op::MonitorEnter:
    case Op::EntryPoll:
    case Op::LoopPoll:
    case Op::OpenForWrite:
    case Op::SharedLoad:
    case Op::SharedStore:
    case Op::SharedSet:
    case Op::Resume:
    case Op::Retry:
    case Op::Undo:
    case Op::Return: return true;
    default: return node.has(kCall) && node.has(kSite);
  }
}

class UndoRemover {
 public:
  explicit UndoRemover(Graph& graph) : graph_(graph), mayRollBackFrom_(graph.blocks.size()) {}

  void run() {
    for (bool changed = true; changed;) {
      changed = false;
      for (const Block* block : std::views::reverse(graph_.blocks)) {
        bool may = isSolo(block) && (mayRollBackAfter(block) || std::ranges::any_of(block->nodes, [](const Node* node) {
                                       return mayRollBack(*node);
                                     }));
        changed |= may != mayRollBackFrom_[block->order];
        mayRollBackFrom_[block->order] = may;
      }
    }
    for (Block* block : graph_.blocks) {
      if (isSolo(block) && !mayRollBackAfter(block)) exemptLastLogs(block);
    }
  }

 private:
  bool isSolo(const Block* block) const { return graph_.modeIn(block) == Mode::Solo; }

  bool mayRollBackAfter(const Block* block) const {
    for (const Scope* scope = block->scope; scope != nullptr; scope = scope->parent) {
      if (!scope->isAtomic && mayRollBackFrom_[scope->pad->order]) return true;
    }
    return std::ranges::any_of(block->successors, [this](const Block* next) { return mayRollBackFrom_[next->order]; });
  }

  // Its store follows it at once. One later that value numbering has merged with it can only come later still.
  static void exemptLastLogs(Block* block) {
    for (Node* node : std::views::reverse(block->nodes)) {
      if (mayRollBack(*node)) return;
      if (node->op != Op::LogUndo) continue;
      node->inputs.resize(2);
      node->op = Op::NoBarrier;
      node->immediate = static_cast<int>(Exemption::Final);
    }
  }

  Graph& graph_;
  std::vector<bool> mayRollBackFrom_;
};

}  // namespace

// Section 4.2 of the first paper, which goes by a profile where this goes by the graph.
void promoteReads(Compilation& compilation) {
  constexpr int kLookAhead = 300;
  bool hasPromoted = false;
  for (Block* block : compilation.graph.blocks) {
    for (size_t position = 0; Node * node : block->nodes) {
      int budget = kLookAhead;
      position++;
      if (node->op != Op::OpenForRead || !isAlwaysWritten(*node, *block, position, budget)) continue;
      node->op = Op::OpenForWrite;
      hasPromoted = true;
    }
  }
  if (hasPromoted) simplify(compilation);
}

// A clone's caller may roll back, so only a block's own code qualifies. An injected conflict can come at any commit.
void removeFinalUndos(Compilation& compilation) {
  if (compilation.graph.mode == Mode::Plain && !compilation.vm.options.stm.abortStressSeed)
    UndoRemover(compilation.graph).run();
}

}  // namespace tamp::jit
