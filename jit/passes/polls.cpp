// Removes the polls that cannot matter: at the entry of a method that calls no other, and in short counted loops.
#include <algorithm>

#include "jit/passes/passes.h"

namespace tamp::jit {
namespace {

constexpr int64_t kMaxUnpolledIterations = 1024;

// An inner loop that starts `for (i = constant; i < constant; i += constant)`.
bool isShort(const Loop& loop) {
  const Block& header = *loop.header;
  const Node& test = *header.terminator();
  bool goesUp =
      test.op == Op::Branch && (test.condition() == bc::Condition::Lt || test.condition() == bc::Condition::Le);
  if (!goesUp || header.successors[1]->isIn(&loop) || test.inputs[1]->op != Op::Constant) return false;
  const Node* counter = test.inputs[0];
  int64_t limit = test.inputs[1]->immediate;
  auto isSmall = [](int64_t number) { return number > -kMaxUnpolledIterations && number < kMaxUnpolledIterations; };
  if (counter->op != Op::Phi || counter->block != &header || counter->type != Type::Int || !isSmall(limit))
    return false;
  auto startsOrSteps = [&](size_t index) {
    const Node* value = counter->inputs[index];
    if (!header.predecessors[index]->isIn(&loop)) return value->op == Op::Constant && isSmall(value->immediate);
    return value->op == Op::Add && value->inputs[0] == counter && value->inputs[1]->op == Op::Constant &&
           value->inputs[1]->immediate > 0 && isSmall(value->inputs[1]->immediate);
  };
  for (size_t index = 0; index < counter->inputs.size(); index++) {
    if (!startsOrSteps(index)) return false;
  }
  return std::ranges::all_of(loop.blocks, [&](const Block* block) { return block->loop == &loop; });
}

void removeFrom(Block* block, Op poll) {
  std::erase_if(block->nodes, [&](const Node* node) { return node->op == poll; });
}

}  // namespace

void removePolls(Compilation& compilation) {
  Graph& graph = compilation.graph;
  bool isLeaf = true;
  // A class initializer is a call too. An action after a commit is reached through a method that is no leaf.
  graph.forEachNode([&](const Node* node) {
    isLeaf &= node->op != Op::Call && node->op != Op::CallVirtual && node->op != Op::Initialize;
  });
  if (isLeaf) removeFrom(graph.blocks[0], Op::EntryPoll);
  for (const Loop& loop : graph.loops) {
    bool mayDrop = compilation.options.stmOpt >= StmOpt::Base || graph.modeIn(loop.header) == Mode::Plain;
    if (!mayDrop || !isShort(loop)) continue;
    for (Block* block : loop.blocks) removeFrom(block, Op::LoopPoll);
  }
}

}  // namespace tamp::jit
