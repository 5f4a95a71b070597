#include "jit/regalloc/lifetimes.h"

#include <algorithm>
#include <ranges>

namespace tamp::jit {
namespace {

template <class Action>
void forEachOperand(const Node* node, Action action) {
  if (node->op == Op::NoBarrier) return;  // It makes no code.
  for (const Node* input : node->inputs) {
    if (needsLocation(input)) action(input);
  }
}

}  // namespace

int Interval::nextCovered(int position) const {
  auto range = std::ranges::upper_bound(ranges, position, {}, &Range::to);
  return range == ranges.end() ? kNowhere : std::max(position, range->from);
}

int Interval::nextIntersection(const Interval& other) const {
  int position = other.start();
  for (int before = -1; position != before && position != kNowhere;) {
    before = position;
    position = nextCovered(position);
    if (position != kNowhere) position = other.nextCovered(position);
  }
  return position;
}

int Interval::nextUse(int position, bool onlyNeedingRegister) const {
  auto use = std::ranges::lower_bound(uses, position, {}, &Use::position);
  if (onlyNeedingRegister) use = std::ranges::find_if(use, uses.end(), &Use::needsRegister);
  return use == uses.end() ? kNowhere : use->position;
}

int Interval::lastUseBefore(int position) const {
  auto use = std::ranges::lower_bound(uses, position, {}, &Use::position);
  return use == uses.begin() ? -1 : std::prev(use)->position;
}

// The rest takes over the storage. A value with thousands of uses is split at each, and must not leave a copy in each
// piece.
Interval Interval::splitAt(int position) {
  Interval rest{value, std::move(ranges), std::move(uses)};
  auto range = std::ranges::upper_bound(rest.ranges, position, {}, &Range::to);
  auto use = std::ranges::lower_bound(rest.uses, position, {}, &Use::position);
  ranges.assign(rest.ranges.begin(), range);
  uses.assign(rest.uses.begin(), use);
  if (range != rest.ranges.end() && range->from < position)
    ranges.push_back({std::exchange(range->from, position), position});
  rest.ranges.erase(rest.ranges.begin(), range);
  rest.uses.erase(rest.uses.begin(), use);
  return rest;
}

Lifetimes::Lifetimes(const Graph& graph)
    : order(graph.blocks),
      intervals(graph.nodeCount()),
      graph_(graph),
      positions_(graph.nodeCount()),
      bounds_(graph.blocks.size()),
      liveIn_(graph.blocks.size(), bc::BitSet(graph.nodeCount())) {
  std::ranges::stable_partition(order, [&](const Block* block) { return !block->isCold; });
  number();
  findLiveValues();
  for (const Block* block : std::views::reverse(order)) buildIntervals(block);
  for (Interval& interval : intervals) {
    std::ranges::reverse(interval.ranges);
    std::ranges::reverse(interval.uses);
  }
}

void Lifetimes::number() {
  int position = 0;
  for (const Block* block : order) {
    int start = position;
    if (block->isPad()) clobbers.push_back(start);
    for (const Node* phi : block->phis) positions_[phi->id] = start;
    for (const Node* node : block->nodes) {
      positions_[node->id] = position += 2;
      if (node->has(kCall)) clobbers.push_back(position + 1);
    }
    bounds_[block->order] = {start, position += 2};
  }
}

const Block* Lifetimes::blockAt(int position) const {
  return *std::ranges::upper_bound(order, position, {}, [this](const Block* block) { return endOf(block); });
}

// What a pad needs is live throughout its scope.
bc::BitSet Lifetimes::liveOutOf(const Block* block) const {
  bc::BitSet live(graph_.nodeCount());
  for (const Block* next : block->successors) {
    live.insertAll(liveInto(next));
    size_t index = next->phis.empty() ? 0 : next->indexOf(block);
    for (const Node* phi : next->phis) {
      if (needsLocation(phi->inputs[index])) live.insert(phi->inputs[index]->id);
    }
  }
  for (const Scope* scope = block->scope; scope != nullptr; scope = scope->parent) live.insertAll(liveInto(scope->pad));
  return live;
}

void Lifetimes::findLiveValues() {
  for (bool changed = true; changed;) {
    changed = false;
    for (const Block* block : std::views::reverse(graph_.blocks)) {
      bc::BitSet live = liveOutOf(block);
      for (const Node* node : std::views::reverse(block->nodes)) {
        live.erase(node->id);
        forEachOperand(node, [&](const Node* input) { live.insert(input->id); });
      }
      for (const Node* phi : block->phis) live.erase(phi->id);
      changed |= liveIn_[block->order].insertAll(live);
    }
    changed &= !graph_.loops.empty() || !graph_.scopes.empty();
  }
}

// Ranges and uses are gathered backwards.
void Lifetimes::buildIntervals(const Block* block) {
  int start = startOf(block);
  liveOutOf(block).forEach([&](int id) { addRange(id, start, endOf(block)); });
  if (const Block* next = block->successors.size() == 1 ? block->successors[0] : nullptr;
      next != nullptr && !next->phis.empty()) {
    size_t index = next->indexOf(block);
    for (const Node* phi : next->phis) {
      if (needsLocation(phi->inputs[index]))
        intervals[phi->inputs[index]->id].uses.push_back({endOf(block) - 1, false});
    }
  }
  for (const Node* node : std::views::reverse(block->nodes)) {
    if (needsLocation(node)) define(node);
    bool needsRegister = !node->has(kCall) && node->op != Op::Return && node->op != Op::Save;
    forEachOperand(node, [&](const Node* input) {
      addRange(input->id, start, positionOf(node) + 1);
      intervals[input->id].uses.push_back({positionOf(node), needsRegister});
    });
  }
  for (const Node* phi : block->phis) define(phi);
}

void Lifetimes::addRange(int id, int from, int to) {
  std::vector<Range>& ranges = intervals[id].ranges;
  if (!ranges.empty() && ranges.back().from <= to) {
    ranges.back().from = from;
  } else {
    ranges.push_back({from, to});
  }
}

void Lifetimes::define(const Node* value) {
  Interval& interval = intervals[value->id];
  int position = definitionOf(value);
  if (interval.ranges.empty()) interval.ranges.push_back({position, position + 1});
  interval.value = value;
  interval.ranges.back().from = position;
  if (value->op > Op::Phi) interval.uses.push_back({position, true});
}

}  // namespace tamp::jit
