// Lays a graph out in a line, and finds where along it each value is live.
//
// A block's phis are defined at its start. Each node has an even position, at which it reads its inputs, and it defines
// its result at the odd one after. So a result may share a register with an input.
#pragma once

#include <climits>
#include <vector>

#include "jit/ir/graph.h"
#include "lang/bytecode/bit_set.h"

namespace tamp::jit {

inline constexpr int kNowhere = INT_MAX;

struct Range {
  int from;
  int to;  // Not included.
};

struct Use {
  int position;
  bool needsRegister;
};

// A value's lifetime, or a piece of it.
struct Interval {
  const Node* value = nullptr;
  std::vector<Range> ranges;
  std::vector<Use> uses;
  int reg = -1;

  int start() const { return ranges.front().from; }
  int end() const { return ranges.back().to; }
  // The first position from there on that it covers, or kNowhere. The others likewise.
  int nextCovered(int position) const;
  bool covers(int position) const { return nextCovered(position) == position; }
  int nextIntersection(const Interval& other) const;
  int nextUse(int position, bool onlyNeedingRegister) const;
  int lastUseBefore(int position) const;  // Or -1.

  // Takes away, and returns, all from `position` on.
  Interval splitAt(int position);
};

class Lifetimes {
 public:
  explicit Lifetimes(const Graph& graph);

  std::vector<Block*> order;        // Hot blocks, and then cold ones.
  std::vector<Interval> intervals;  // By node id. Those of nodes that need no register are empty.
  std::vector<int> clobbers;        // The positions that no register survives: calls and pads.

  int positionOf(const Node* node) const { return positions_[node->id]; }
  int definitionOf(const Node* value) const { return positionOf(value) + (value->op <= Op::Phi ? 0 : 1); }
  int startOf(const Block* block) const { return bounds_[block->order].from; }
  int endOf(const Block* block) const { return bounds_[block->order].to; }
  const Block* blockAt(int position) const;
  const bc::BitSet& liveInto(const Block* block) const { return liveIn_[block->order]; }

 private:
  void number();
  void findLiveValues();
  bc::BitSet liveOutOf(const Block* block) const;
  void buildIntervals(const Block* block);
  void addRange(int id, int from, int to);
  void define(const Node* value);

  const Graph& graph_;
  std::vector<int> positions_;
  std::vector<Range> bounds_;
  std::vector<bc::BitSet> liveIn_;
};

inline bool needsLocation(const Node* value) { return isMachineValue(value->type) && !value->isConstant(); }

}  // namespace tamp::jit
