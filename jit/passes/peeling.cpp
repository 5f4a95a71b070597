// Puts a copy of an inner loop's first iteration before it. What does not change from one iteration to the next is then
// redundant in the loop, be it arithmetic, a load, a check or a barrier. Nothing is moved, so nothing can run that
// would not have, or rise above the condition that guards it.
#include <algorithm>
#include <unordered_map>

#include "jit/ir/flow.h"
#include "jit/passes/memory.h"
#include "jit/passes/passes.h"
#include "jit/passes/ssa_variable.h"

namespace tamp::jit {
namespace {

constexpr size_t kMaxLoopSize = 160;
constexpr size_t kMaxGrowth = 1200;

// An exit is split in two, which a phi in it would not survive.
void removeLonePhis(Graph& graph) {
  for (Block* block : graph.blocks) {
    if (block->predecessors.size() != 1) continue;
    for (Node* phi : block->phis) phi->replacement = phi->inputs[0];
  }
  graph.applyReplacements();
}

// Zero if it cannot be peeled.
size_t peelableSize(const Loop& loop) {
  size_t size = 0;
  for (const Block* block : loop.blocks) {
    if (block->loop != &loop || block->terminator()->op == Op::Enter) return 0;
    size += block->nodes.size();
  }
  return loop.header->isCold || size > kMaxLoopSize ? 0 : size;
}

bool hasInvariantWork(const Compilation& compilation, const Loop& loop) {
  auto isOutside = [&](const Node* input) { return input->isConstant() || input->block->loop != &loop; };
  auto isInvariant = [&](const Node* node) {
    bool hasBarriers = compilation.graph.modeIn(node->block) != Mode::Plain;
    if (isAccess(*node) && hasBarriers && !node->isOnElement()) return isOutside(node->base());
    if (!std::ranges::all_of(node->inputs, isOutside)) return false;
    return node->has(kNumbered) || (node->op == Op::Load && !mayChangeIn(compilation.image, loop, *node));
  };
  return std::ranges::any_of(loop.blocks, [&](const Block* block) {
    auto isPassed = [&](const Block* latch) { return latch->loop != &loop || block->dominates(latch); };
    return std::ranges::all_of(loop.header->predecessors, isPassed) && std::ranges::any_of(block->nodes, isInvariant);
  });
}

class Peeler {
 public:
  Peeler(Graph& graph, const Loop& loop) : graph_(graph), loop_(loop), header_(loop.header) {}

  void run() {
    std::vector<Block*> others = graph_.blocks;
    std::erase_if(others, [this](const Block* block) { return block->loop == &loop_; });
    for (Block* block : loop_.blocks) copyBlock(block);
    for (Block* block : loop_.blocks) copyEdges(block, others);
    enterThroughCopy();
    mergeEscapingValues(others);
  }

 private:
  Node* copyOf(Node* value) const {
    auto found = values_.find(value);
    return found == values_.end() ? value : found->second;
  }

  void copyBlock(Block* block) {
    Block* copy = blocks_[block] = graph_.newBlock(block->scope);
    copy->isUnlikely = block->isUnlikely;
    auto copyNode = [&](Node* node) {
      Node* made = values_[node] = graph_.newNode(copy, node->origin, node->op, node->type);
      int id = made->id;
      *made = *node;
      made->id = id;
      made->block = copy;
      return made;
    };
    std::ranges::transform(block->phis, std::back_inserter(copy->phis), copyNode);
    std::ranges::transform(block->nodes, std::back_inserter(copy->nodes), copyNode);
  }

  void copyEdges(Block* block, std::vector<Block*>& others) {
    Block* copy = blocks_[block];
    for (const auto* list : {&copy->phis, &copy->nodes}) {
      for (Node* node : *list)
        std::ranges::transform(node->inputs, node->inputs.begin(), [this](Node* input) { return copyOf(input); });
    }
    if (block != header_) {
      for (Block* before : block->predecessors) copy->predecessors.push_back(blocks_[before]);
    }
    for (Block* next : block->successors) {
      if (next == header_) {
        for (Node* phi : header_->phis) phi->inputs.push_back(copyOf(phi->inputs[header_->indexOf(block)]));
        connect(copy, header_);
      } else if (next->loop == &loop_) {
        copy->successors.push_back(blocks_[next]);
      } else {
        others.push_back(joinExit(copy, next));
      }
    }
  }

  // Returns the block where the two ways out meet.
  Block* joinExit(Block* copy, Block* exit) {
    Block* join = splitBlock(graph_, exit, 0);
    join->isUnlikely = exit->isUnlikely;
    Block* exitOfCopy = graph_.newBlock(exit->scope);
    connect(copy, exitOfCopy);
    for (Block* way : {exit, exitOfCopy}) {
      graph_.append(way, nullptr, Op::Jump, Type::None);
      connect(way, join);
    }
    return join;
  }

  void enterThroughCopy() {
    Block* copy = blocks_[header_];
    for (Node* phi : copy->phis) phi->inputs.clear();
    for (Block* before : std::vector(header_->predecessors)) {
      bool isLatch = before->loop == &loop_ ||
                     std::ranges::any_of(blocks_, [&](const auto& pair) { return pair.second == before; });
      if (isLatch) continue;
      for (Node* phi : header_->phis) copyOf(phi)->inputs.push_back(phi->inputs[header_->indexOf(before)]);
      forgetPredecessor(header_, before);
      before->successors.clear();
      connect(before, copy);
    }
  }

  void mergeEscapingValues(const std::vector<Block*>& others) {
    std::vector<Node*> users;
    for (Block* block : others) {
      users.insert(users.end(), block->phis.begin(), block->phis.end());
      users.insert(users.end(), block->nodes.begin(), block->nodes.end());
    }
    std::unordered_map<Node*, SsaVariable> variables;
    for (Node* user : users) {
      for (size_t index = 0; index < user->inputs.size(); index++) {
        Node* value = user->inputs[index];
        if (!values_.contains(value)) continue;
        auto [entry, isNew] = variables.try_emplace(value, graph_, value->type, value->knownClass);
        SsaVariable& variable = entry->second;
        if (isNew) {
          for (Node* version : {value, copyOf(value)}) variable.defineAtEnd(version->block, version);
        }
        user->inputs[index] =
            user->op == Op::Phi ? variable.atEnd(user->block->predecessors[index]) : variable.atStart(user->block);
      }
    }
  }

  Graph& graph_;
  const Loop& loop_;
  Block* header_;
  std::unordered_map<Block*, Block*> blocks_;
  std::unordered_map<Node*, Node*> values_;
};

}  // namespace

void peelLoops(Compilation& compilation) {
  Graph& graph = compilation.graph;
  std::vector<Block*> headers;
  size_t growth = 0;
  for (const Loop& loop : graph.loops) {
    size_t size = peelableSize(loop);
    if (size == 0 || growth + size > kMaxGrowth || graph.blocks.size() > kMaxRebuiltBlocks) continue;
    if (!hasInvariantWork(compilation, loop)) continue;
    growth += size;
    headers.push_back(loop.header);
  }
  for (Block* header : headers) {
    removeLonePhis(graph);
    Peeler(graph, *header->loop).run();
    analyzeFlow(graph);
  }
  if (!headers.empty()) cleanUp(compilation);
}

}  // namespace tamp::jit
