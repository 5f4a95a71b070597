#include "jit/regalloc/linear_scan.h"

#include <algorithm>
#include <array>
#include <deque>
#include <queue>

#include "jit/regalloc/registers.h"

namespace tamp::jit {
namespace {

class Scanner {
 public:
  Scanner(const Graph& graph, const Lifetimes& lifetimes)
      : graph_(graph),
        lifetimes_(lifetimes),
        assignments_(graph.nodeCount()),
        latest_(graph.nodeCount(), kNoRegister),
        wanted_(graph.nodeCount(), kNoRegister),
        phiUsers_(graph.nodeCount()) {
    for (const Interval& interval : lifetimes.intervals) enqueue(interval);
    graph.forEachNode([this](const Node* node) { noteHints(node); });
    auto firstCold = std::ranges::find_if(lifetimes.order, &Block::isCold);
    coldStart_ = firstCold == lifetimes.order.end() ? kNowhere : lifetimes.startOf(*firstCold);
  }

  std::vector<Assignment> run() {
    while (!unhandled_.empty()) {
      Interval& current = pieces_[unhandled_.top().second];
      unhandled_.pop();
      position_ = current.start();
      std::erase_if(holders_,
                    [this](const Interval* holder) { return holder->ranges.empty() || holder->end() <= position_; });
      allocate(current);
    }
    for (Interval& piece : pieces_) {
      if (piece.reg != kNoRegister && !piece.ranges.empty())
        assignments_[piece.value->id].pieces.push_back(std::move(piece));
    }
    for (Assignment& assignment : assignments_) std::ranges::sort(assignment.pieces, {}, &Interval::start);
    return std::move(assignments_);
  }

 private:
  using PerRegister = std::array<int, kRegisterCount>;

  void enqueue(Interval interval) {
    if (interval.ranges.empty()) return;
    unhandled_.emplace(interval.start(), pieces_.size());
    pieces_.push_back(std::move(interval));
  }

  void noteHints(const Node* node) {
    if (node->op == Op::Parameter) {
      Location arrival = locationOfParameter(*graph_.method->declaration, node->index());
      if (arrival.isRegister()) latest_[node->id] = arrival.index;
    }
    CallingConvention convention;
    for (const Node* input : node->inputs) {
      if (node->op == Op::Phi) phiUsers_[input->id] = node;
      if (node->op != Op::Call && node->op != Op::CallVirtual) continue;
      if (Location passed = convention.next(input->type); passed.isRegister()) wanted_[input->id] = passed.index;
    }
  }

  // The registers that would save a move, best first.
  std::array<int, 5> hintsFor(const Node* value) const {
    const Node* phi = phiUsers_[value->id];
    auto ofInput = [&](size_t index) {
      return index < value->inputs.size() ? latest_[value->inputs[index]->id] : kNoRegister;
    };
    return {latest_[value->id], phi == nullptr ? kNoRegister : latest_[phi->id], wanted_[value->id], ofInput(0),
            ofInput(1)};
  }

  int firstClobber(const Interval& interval) const {
    const std::vector<int>& clobbers = lifetimes_.clobbers;
    int definition = lifetimes_.definitionOf(interval.value);
    for (auto [from, to] : interval.ranges) {
      auto next = std::ranges::lower_bound(clobbers, from == definition ? from + 1 : from);
      if (next != clobbers.end() && *next < to) return *next;
    }
    return kNowhere;
  }

  void allocate(Interval& current) {
    int clobber = firstClobber(current);
    if (clobber < current.nextUse(position_, true) &&
        lifetimes_.blockAt(clobber)->isCold == (position_ >= coldStart_)) {
      spill(current, position_);
      return;
    }
    if (clobber != kNowhere) spill(current, spillPoint(current, clobber));
    if (!current.ranges.empty() && !takeFreeRegister(current)) takeBusyRegister(current);
  }

  void assign(Interval& current, int reg) {
    current.reg = latest_[current.value->id] = reg;
    holders_.push_back(&current);
  }

  bool takeFreeRegister(Interval& current) {
    PerRegister freeUntil;
    freeUntil.fill(0);
    std::span<const int8_t> candidates = registersFor(current.value->type);
    for (int reg : candidates) freeUntil[reg] = kNowhere;
    for (const Interval* holder : holders_) {
      if (freeUntil[holder->reg] > position_)
        freeUntil[holder->reg] = std::min(freeUntil[holder->reg], holder->nextIntersection(current));
    }
    int chosen = *std::ranges::max_element(candidates, {}, [&](int reg) { return freeUntil[reg]; });
    int enough = std::min(freeUntil[chosen], position_ < coldStart_ ? coldStart_ : kNowhere);
    for (int hint : hintsFor(current.value)) {
      if (hint == kNoRegister || freeUntil[hint] < std::max(enough, position_ + 1)) continue;
      chosen = hint;
      break;
    }
    if (freeUntil[chosen] != kNowhere) {
      int movePoint = freeUntil[chosen] & ~1;
      if (movePoint <= position_) return false;
      enqueue(current.splitAt(movePoint));
    }
    assign(current, chosen);
    return true;
  }

  // A value that its loop has used is needed again at the loop's end, though no use lies ahead in the line.
  int nextNeed(const Interval& holder) const {
    int next = holder.nextUse(position_, false);
    const Block* block = lifetimes_.blockAt(position_);
    if (block->loop == nullptr || block->isCold) return next;
    int header = lifetimes_.startOf(block->loop->header);
    if (holder.lastUseBefore(position_) < header || !holder.covers(header)) return next;
    auto lastHot = std::find_if(block->loop->blocks.rbegin(), block->loop->blocks.rend(),
                                [](const Block* each) { return !each->isCold; });
    return std::min(next, lifetimes_.endOf(*lastHot));
  }

  void takeBusyRegister(Interval& current) {
    PerRegister neededAt;
    neededAt.fill(kNowhere);
    std::vector<Interval*> rivals;
    for (Interval* holder : holders_) {
      if (holder->nextIntersection(current) == kNowhere) continue;
      rivals.push_back(holder);
      // Only a use that needs the register right now pins it.
      int need = holder->nextUse(position_, true) == position_ ? position_ : std::max(nextNeed(*holder), position_ + 1);
      neededAt[holder->reg] = std::min(neededAt[holder->reg], need);
    }
    int chosen =
        *std::ranges::max_element(registersFor(current.value->type), {}, [&](int reg) { return neededAt[reg]; });
    int firstNeed = current.nextUse(position_, true);
    if (firstNeed > position_ + 1 && std::max(current.nextUse(position_, false), position_ + 1) >= neededAt[chosen]) {
      spill(current, position_);
      return;
    }
    for (Interval* rival : rivals) {
      if (rival->reg == chosen) spill(*rival, rival->covers(position_) ? spillPoint(*rival, position_) : position_);
    }
    assign(current, chosen);
  }

  // Leaves a loop that does not use the value without it, or its back edge would reload it.
  int spillPoint(const Interval& interval, int latest) const {
    const Block* block = lifetimes_.blockAt(latest);
    int lastUse = interval.lastUseBefore(latest);
    int point = latest;
    for (const Loop* loop = block->isCold ? nullptr : block->loop; loop != nullptr; loop = loop->parent) {
      if (int header = lifetimes_.startOf(loop->header); header > lastUse && header >= interval.start()) point = header;
    }
    return point;
  }

  // Before the outermost loop that holds the use, if a register can last from there.
  int reloadPoint(int earliest, int use) const {
    const Block* block = lifetimes_.blockAt(use);
    auto clobber = std::ranges::upper_bound(lifetimes_.clobbers, use);
    if (clobber != lifetimes_.clobbers.begin()) earliest = std::max(earliest, *std::prev(clobber) + 1);
    int point = use;
    for (const Loop* loop = block->isCold ? nullptr : block->loop; loop != nullptr; loop = loop->parent) {
      if (int header = lifetimes_.startOf(loop->header); header >= earliest) point = header;
    }
    return point;
  }

  // From `position` until it next needs a register, the value is only in its slot.
  void spill(Interval& interval, int position) {
    Interval rest = interval.splitAt(position);
    if (rest.ranges.empty()) return;
    assignments_[rest.value->id].isSpilled = true;
    int use = rest.nextUse(position, true);
    if (use != kNowhere) enqueue(rest.splitAt(reloadPoint(std::max(position, position_) + 1, use)));
  }

  const Graph& graph_;
  const Lifetimes& lifetimes_;
  std::vector<Assignment> assignments_;
  std::vector<int> latest_;  // By node id, as are the next two: the register that it last had.
  std::vector<int> wanted_;  // The register in which a call takes it.
  std::vector<const Node*> phiUsers_;
  std::deque<Interval> pieces_;
  std::priority_queue<std::pair<int, size_t>, std::vector<std::pair<int, size_t>>, std::greater<>> unhandled_;
  std::vector<Interval*> holders_;  // Pieces that have a register and have not ended, whether in a hole or not.
  int position_ = 0;
  int coldStart_;
};

}  // namespace

Location locationOfParameter(const bc::Method& method, int index) {
  CallingConvention convention;
  Location location;
  for (bc::TypeId type : std::span(method.parameters).first(index + 1))
    location = convention.next(typeOf(bc::kindOf(type)));
  return location;
}

std::vector<Assignment> scan(const Graph& graph, const Lifetimes& lifetimes) { return Scanner(graph, lifetimes).run(); }

}  // namespace tamp::jit
