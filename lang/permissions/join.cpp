// Where control flow meets. Each cell of the result stands for a pair: one of either state, or null.
#include <algorithm>
#include <array>

#include "lang/permissions/state.h"

namespace tamp::lang {
namespace {

using Pair = std::array<CellId, 2>;

class Join {
 public:
  Join(const State& first, const State& second) : sides_{&first, &second}, result_(first.registers.size()) {}

  State run(const bc::BitSet& live) {
    live.forEach([&](bc::Register reg) {
      result_.registers[reg] = cellFor({sides_[0]->registers[reg], sides_[1]->registers[reg]});
    });
    keepHolders();
    // This adds the pairs of parents and roots, so the list grows.
    for (size_t id = 1; id < pairs_.size(); ++id) {
      Cell cell = merge(pairs_[id]);
      result_.cells.push_back(std::move(cell));
    }
    for (CellId id = 1; id < std::ssize(pairs_); ++id) relate(id);
    for (size_t side = 0; side < sides_.size(); ++side) keepHoles(side);
    return std::move(result_);
  }

 private:
  CellId cellFor(Pair pair) {
    if (pair == Pair{kNoCell, kNoCell}) return kNoCell;
    const auto found = std::ranges::find(pairs_, pair);
    if (found != pairs_.end()) return static_cast<CellId>(found - pairs_.begin());
    pairs_.push_back(pair);
    return static_cast<CellId>(pairs_.size() - 1);
  }

  // The cell that stands for this one, if just one does.
  CellId onlyCellFor(size_t side, CellId id) const {
    auto isIt = [&](const Pair& pair) { return pair[side] == id; };
    if (id == kNoCell || std::ranges::count_if(pairs_, isIt) != 1) return kNoCell;
    return static_cast<CellId>(std::ranges::find_if(pairs_, isIt) - pairs_.begin());
  }

  Cell merge(Pair pair) {
    const Cell& first = pair[0] != kNoCell ? sides_[0]->cells[pair[0]] : sides_[1]->cells[pair[1]];
    const Cell& second = pair[1] != kNoCell ? sides_[1]->cells[pair[1]] : first;
    Cell cell{.held = meet(first.held, second.held),
              .isOwned = first.isOwned && second.isOwned,
              .mayBeExclusive = first.mayBeExclusive || second.mayBeExclusive,
              .isViaShared = first.isViaShared || second.isViaShared,
              .type = first.type == second.type ? first.type : bc::kObject,
              .carries = first.carries | second.carries,
              .path = first.path | second.path};
    cell.provenance = cell.held == first.held && cell.isOwned == first.isOwned ? first.provenance : second.provenance;
    if (pair[0] == kNoCell || pair[1] == kNoCell) return cell;
    if (first.root != kNoCell && second.root != kNoCell) cell.root = cellFor({first.root, second.root});
    if (first.parent != kNoCell && second.parent != kNoCell && first.field == second.field) {
      cell.parent = cellFor({first.parent, second.parent});
      cell.field = first.field;
      cell.loadedAt = first.loadedAt == second.loadedAt ? first.loadedAt : bc::kNone;
    }
    return cell;
  }

  void relate(CellId id) {
    Cell& cell = result_.cells[id];
    const Pair& pair = pairs_[id];
    for (size_t side = 0; side < sides_.size(); ++side) {
      if (pair[side] == kNoCell) continue;
      if (pair[1 - side] == kNoCell) cell.root = onlyCellFor(side, sides_[side]->cells[pair[side]].root);
      for (CellId other = 0; other < std::ssize(pairs_); ++other) {
        const CellId outer = pairs_[other][side];
        if (other != id && outer != kNoCell && sides_[side]->mayBeWithin(pair[side], outer)) cell.within.insert(other);
      }
    }
  }

  // So that assigning the same field of another object does not pass for filling the hole.
  void keepHolders() {
    for (const Hole& hole : sides_[0]->holes) {
      const auto same = std::ranges::find(sides_[1]->holes, hole.madeAt, &Hole::madeAt);
      if (same != sides_[1]->holes.end() && !sides_[0]->isSoleOwner(hole.holder) &&
          onlyCellFor(0, hole.holder) == kNoCell)
        cellFor({hole.holder, same->holder});
    }
  }

  // An object that the method owned and has dropped needs no mending.
  void keepHoles(size_t side) {
    result_.kept |= sides_[side]->kept;
    for (Hole hole : sides_[side]->holes) {
      const bool wasOwned = sides_[side]->isSoleOwner(hole.holder);
      hole.holder = onlyCellFor(side, hole.holder);
      if (hole.holder == kNoCell) result_.kept |= hole.origin;
      if (hole.holder != kNoCell || !wasOwned) result_.holes.insert(hole);
    }
  }

  std::array<const State*, 2> sides_;
  std::vector<Pair> pairs_{{kStatics, kStatics}};
  State result_;
};

}  // namespace

State State::join(const State& first, const State& second, const bc::BitSet& live) {
  return Join(first, second).run(live);
}

}  // namespace tamp::lang
