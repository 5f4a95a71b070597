// Where each value is at each point, the moves that get it there, and the stack maps.
#pragma once

#include <map>
#include <vector>

#include "jit/regalloc/linear_scan.h"
#include "jit/regalloc/registers.h"

namespace tamp::jit {

// The moves of one list happen all at once.
struct Move {
  Location to;
  Location from;
};

// The references that outlive a site. One that has a slot and is in a register too is listed in both.
struct StackMap {
  uint32_t registers = 0;
  std::vector<int> slots;
};

class Allocation {
 public:
  explicit Allocation(const Graph& graph);

  const std::vector<Block*>& order() const { return lifetimes_.order; }
  int slotCount() const { return slotCount_; }

  Location inputOf(const Node* node, size_t index) const {
    return locate(node->inputs[index], lifetimes_.positionOf(node));
  }
  Location resultOf(const Node* node) const { return locate(node, lifetimes_.definitionOf(node)); }
  // Where it must be stored once defined, or -1.
  int slotOf(const Node* value) const { return slots_[value->id]; }

  std::vector<Move> movesBefore(const Node* node) const;
  std::vector<Move> movesOnEdge(const Block* from, const Block* to) const;
  const StackMap& stackMapAt(const Node* site) const { return stackMaps_[site->id]; }

 private:
  Location locate(const Node* value, int position) const;
  void assignSlots();
  void findMoves();
  void buildStackMaps();

  Lifetimes lifetimes_;
  std::vector<Assignment> assignments_;
  std::vector<int> slots_;
  int slotCount_ = 0;
  std::multimap<int, Move> moves_;
  std::vector<StackMap> stackMaps_;
};

}  // namespace tamp::jit
