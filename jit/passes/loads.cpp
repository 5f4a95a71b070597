// Replaces a load by what was last loaded from, or stored to, the same place.
#include <algorithm>

#include "jit/passes/memory.h"
#include "jit/passes/passes.h"
#include "vm/model/image.h"

namespace tamp::jit {
namespace {

constexpr size_t kMaxRemembered = 40;

struct Known {
  const Node* access;
  Node* value;
};

using State = std::vector<Known>;

bool isSamePlace(const Node& first, const Node& second) {
  if (resolved(first.base()) != resolved(second.base()) || first.isOnElement() != second.isOnElement()) return false;
  return first.isOnElement() ? resolved(first.element()) == resolved(second.element())
                             : first.immediate == second.immediate;
}

class LoadEliminator {
 public:
  explicit LoadEliminator(Compilation& compilation)
      : compilation_(compilation),
        graph_(compilation.graph),
        image_(compilation.image),
        atEnds_(graph_.blocks.size()) {}

  void run() {
    for (Block* block : graph_.blocks) {
      state_ = stateAtStart(*block);
      bool keepsAccesses = compilation_.options.stmOpt == StmOpt::None && graph_.modeIn(block) != Mode::Plain;
      for (Node* node : block->nodes) {
        if (keepsAccesses) state_.clear();
        visit(node);
      }
      atEnds_[block->order] = std::move(state_);
    }
    graph_.applyReplacements();
  }

 private:
  State stateAtStart(const Block& block) const {
    std::optional<State> common;
    for (const Block* before : block.predecessors) {
      if (before->order >= block.order) continue;
      const State& incoming = atEnds_[before->order];
      if (!common) {
        common = incoming;
        continue;
      }
      std::erase_if(*common, [&](const Known& known) {
        return std::ranges::none_of(incoming, [&](const Known& other) {
          return other.value == known.value && isSamePlace(*other.access, *known.access);
        });
      });
    }
    State state = common.value_or(State{});
    if (block.isPad()) state.clear();
    if (block.isLoopHeader()) {
      std::erase_if(state, [&](const Known& known) { return mayChangeIn(image_, *block.loop, *known.access); });
    }
    return state;
  }

  void visit(Node* node) {
    if (node->has(kFence) && !isBoxing(image_, *node)) {
      std::erase_if(state_, [this](const Known& known) { return !isImmutable(image_, *known.access); });
    }
    if (node->op != Op::Load && node->op != Op::Store) return;
    for (Node*& input : node->inputs) input = resolved(input);
    if (const bc::Field* field = fieldOf(image_, *node); field != nullptr && field->isVolatile) return;
    if (node->op == Op::Store) {
      std::erase_if(state_, [&](const Known& known) { return mayOverlap(image_, *known.access, *node); });
      remember(node, node->storedValue());
      return;
    }
    auto found = std::ranges::find_if(state_, [&](const Known& known) { return isSamePlace(*known.access, *node); });
    if (found == state_.end()) {
      remember(node, node);
    } else {
      node->replacement = found->value;
    }
  }

  void remember(const Node* access, Node* value) {
    if (state_.size() == kMaxRemembered) state_.erase(state_.begin());
    state_.push_back({access, value});
  }

  Compilation& compilation_;
  Graph& graph_;
  const vm::Image& image_;
  std::vector<State> atEnds_;
  State state_;
};

}  // namespace

void eliminateLoads(Compilation& compilation) { LoadEliminator(compilation).run(); }

}  // namespace tamp::jit
