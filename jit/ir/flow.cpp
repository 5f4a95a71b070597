#include "jit/ir/flow.h"

#include <algorithm>
#include <ranges>

namespace tamp::jit {
namespace {

// Visiting the ways out of a loop first puts them after it. Otherwise the first successor comes first.
std::vector<Block*> visitingOrder(const Block* block, bool knowsLoops) {
  std::vector<Block*> order = block->successors;
  if (knowsLoops && order.size() > 1) {
    std::ranges::stable_partition(order, [&](const Block* successor) { return successor->isIn(block->loop); });
  }
  return order;
}

void sortBlocks(Graph& graph, bool knowsLoops) {
  std::vector<bool> isSeen(graph.blockCount());
  std::vector<Block*> postorder;
  std::vector<std::pair<Block*, std::vector<Block*>>> path;
  auto visit = [&](Block* block) {
    isSeen[block->id] = true;
    path.emplace_back(block, visitingOrder(block, knowsLoops));
  };
  for (visit(graph.blocks.front()); !path.empty();) {
    auto& [block, pending] = path.back();
    if (pending.empty()) {
      postorder.push_back(block);
      path.pop_back();
      continue;
    }
    Block* next = pending.back();
    pending.pop_back();
    if (!isSeen[next->id]) visit(next);
  }
  for (Block* block : graph.blocks) {
    if (isSeen[block->id]) continue;
    block->order = -1;
    for (Block* successor : block->successors) forgetPredecessor(successor, block);
    block->successors.clear();
  }
  graph.blocks.assign(postorder.rbegin(), postorder.rend());
  for (int order = 0; Block * block : graph.blocks) block->order = order++;
}

// Java's loops have one entry each, so one sweep over the forward edges is enough.
void findDominators(Graph& graph) {
  for (Block* block : graph.blocks) {
    Block* common = nullptr;
    for (Block* other : block->predecessors) {
      if (other->order >= block->order) continue;
      while (common != nullptr && common != other) {
        Block*& deeper = common->order > other->order ? common : other;
        deeper = deeper->dominator;
      }
      common = other;
    }
    block->dominator = common;
  }
}

// Numbers the dominator tree in preorder, children in reverse postorder.
void numberDominatorTree(Graph& graph) {
  std::vector<int> sizes(graph.blocks.size(), 1);
  for (Block* block : std::views::reverse(graph.blocks)) {
    if (block->dominator != nullptr) sizes[block->dominator->order] += sizes[block->order];
  }
  graph.dominatorOrder.resize(graph.blocks.size());
  for (Block* block : graph.blocks) {
    block->treeFirst = block->treeLast = block->dominator == nullptr ? 0 : block->dominator->treeLast + 1;
    if (block->dominator != nullptr) block->dominator->treeLast += sizes[block->order];
    graph.dominatorOrder[block->treeFirst] = block;
  }
}

// Cold blocks can only unwind, or are reached only by unwinding. All that a cold block dominates is cold.
void findColdBlocks(Graph& graph) {
  for (Block* block : graph.blocks) block->isCold = block->isUnlikely || block->isPad();
  for (Block* block : std::views::reverse(graph.blocks)) {
    auto isColdAhead = [&](const Block* next) { return next->isCold && next->order > block->order; };
    block->isCold |= block->terminator()->op != Op::Return && std::ranges::all_of(block->successors, isColdAhead);
  }
  for (Block* block : std::views::drop(graph.blocks, 1)) {
    auto isColdOrBack = [&](const Block* before) { return before->isCold || before->order >= block->order; };
    block->isCold |= std::ranges::all_of(block->predecessors, isColdOrBack);
  }
}

Loop* outermost(Loop* loop) {
  while (loop->parent != nullptr) loop = loop->parent;
  return loop;
}

// Inner loops come first, so a block that has a loop already stands for all of that loop.
void collectLoop(Graph& graph, Block* header, std::vector<Block*> pending) {
  Loop* loop = header->loop = &graph.loops.emplace_back(Loop{.header = header});
  loop->isRestart = std::ranges::all_of(pending, &Block::isCold) && !header->isCold;
  while (!pending.empty()) {
    Block* block = pending.back();
    pending.pop_back();
    if (block->loop == nullptr) {
      block->loop = loop;
    } else if (Loop* inner = outermost(block->loop); inner != loop) {
      inner->parent = loop;
      block = inner->header;
    } else {
      continue;
    }
    pending.insert(pending.end(), block->predecessors.begin(), block->predecessors.end());
  }
}

void findLoops(Graph& graph) {
  graph.loops.clear();
  for (Block* block : graph.blocks) block->loop = nullptr;
  for (Block* header : std::views::reverse(graph.blocks)) {
    std::vector<Block*> latches;
    std::ranges::copy_if(header->predecessors, std::back_inserter(latches),
                         [&](const Block* before) { return before->order >= header->order; });
    if (!latches.empty()) collectLoop(graph, header, std::move(latches));
  }
}

}  // namespace

void analyzeFlow(Graph& graph) {
  sortBlocks(graph, false);
  findDominators(graph);
  findColdBlocks(graph);
  findLoops(graph);
  if (!graph.loops.empty()) sortBlocks(graph, true);
  numberDominatorTree(graph);
  for (Block* block : graph.blocks) {
    block->loopDepth = 0;
    for (Loop* loop = block->loop; loop != nullptr; loop = loop->parent) {
      loop->blocks.push_back(block);
      block->loopDepth += loop->isRestart ? 0 : 1;
    }
  }
}

}  // namespace tamp::jit
