#include "jit/regalloc/allocation.h"

#include <algorithm>

namespace tamp::jit {

Allocation::Allocation(const Graph& graph)
    : lifetimes_(graph),
      assignments_(scan(graph, lifetimes_)),
      slots_(graph.nodeCount(), -1),
      stackMaps_(graph.nodeCount()) {
  assignSlots();
  findMoves();
  buildStackMaps();
}

Location Allocation::locate(const Node* value, int position) const {
  if (value->isConstant()) return {Location::Kind::Constant, 0, value};
  const std::vector<Interval>& pieces = assignments_[value->id].pieces;
  auto piece = std::ranges::upper_bound(pieces, position, {}, &Interval::end);
  return piece != pieces.end() && piece->covers(position) ? Location::inRegister(piece->reg)
                                                          : Location::inSlot(slotOf(value));
}

void Allocation::assignSlots() {
  std::vector<const Interval*> spilled;
  for (const Interval& interval : lifetimes_.intervals) {
    if (interval.value != nullptr && assignments_[interval.value->id].isSpilled) spilled.push_back(&interval);
  }
  std::ranges::stable_sort(spilled, {}, &Interval::start);
  std::multimap<int, int> slotsByEnd;
  for (const Interval* interval : spilled) {
    bool isOneFree = !slotsByEnd.empty() && slotsByEnd.begin()->first <= interval->start();
    int slot = slots_[interval->value->id] = isOneFree ? slotsByEnd.extract(slotsByEnd.begin()).mapped() : slotCount_++;
    slotsByEnd.emplace(interval->end(), slot);
  }
}

// For pieces that start within a block. The others are reached by their edges' moves.
void Allocation::findMoves() {
  for (const Assignment& assignment : assignments_) {
    for (const Interval& piece : assignment.pieces) {
      int start = piece.start();
      if (start == lifetimes_.definitionOf(piece.value) || start == lifetimes_.startOf(lifetimes_.blockAt(start)))
        continue;
      moves_.emplace(start, Move{Location::inRegister(piece.reg), locate(piece.value, start - 1)});
    }
  }
}

std::vector<Move> Allocation::movesBefore(const Node* node) const {
  std::vector<Move> moves;
  for (auto [each, last] = moves_.equal_range(lifetimes_.positionOf(node)); each != last; ++each)
    moves.push_back(each->second);
  return moves;
}

std::vector<Move> Allocation::movesOnEdge(const Block* from, const Block* to) const {
  int before = lifetimes_.endOf(from) - 1;
  int after = lifetimes_.startOf(to);
  std::vector<Move> moves;
  auto add = [&](Location target, const Node* value) {
    if (Location source = locate(value, before); source != target) moves.push_back({target, source});
  };
  lifetimes_.liveInto(to).forEach([&](int id) {
    const Node* value = lifetimes_.intervals[id].value;
    if (Location target = locate(value, after); target.isRegister()) add(target, value);
  });
  size_t index = to->phis.empty() ? 0 : to->indexOf(from);
  for (const Node* phi : to->phis) add(locate(phi, after), phi->inputs[index]);
  return moves;
}

void Allocation::buildStackMaps() {
  std::vector<const Node*> sites;
  for (const Block* block : order()) {
    std::ranges::copy_if(block->nodes, std::back_inserter(sites), [](const Node* node) { return node->has(kSite); });
  }
  auto after = [this](const Node* site) { return lifetimes_.positionOf(site) + 1; };
  for (const Interval& interval : lifetimes_.intervals) {
    const Node* value = interval.value;
    if (value == nullptr || value->type != Type::Ref) continue;
    for (auto [from, to] : interval.ranges) {
      for (auto site = std::ranges::lower_bound(sites, from, {}, after); site != sites.end() && after(*site) < to;
           ++site) {
        if (*site == value) continue;
        StackMap& map = stackMaps_[(*site)->id];
        if (Location location = locate(value, after(*site)); location.isRegister())
          map.registers |= 1U << location.index;
        if (slotOf(value) >= 0) map.slots.push_back(slotOf(value));
      }
    }
  }
}

}  // namespace tamp::jit
