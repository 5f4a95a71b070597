// Where control flow meets. Each cell of the result stands for a pair: one of either state, or null.
#include <algorithm>
#include <array>
#include <utility>

#include "lang/permissions/state.h"

namespace tamp::lang {
namespace {

using Pair = std::array<CellId, 2>;

class Join {
 public:
  Join(const State& first, const State& second)
      : sides_{&first, &second},
        latest_{std::vector(first.cells.size(), kNoCell), std::vector(second.cells.size(), kNoCell)},
        result_(first.registers.size()) {
    cellFor({kStatics, kStatics});
  }

  State run(const bc::BitSet& live) {
    live.forEach([&](bc::Register reg) {
      result_.registers[reg] = cellFor({sides_[0]->registers[reg], sides_[1]->registers[reg]});
    });
    keepHolders();
    result_.cells.reserve(pairs_.size());
    // This adds the pairs of parents and roots, so the list grows.
    for (size_t id = 1; id < pairs_.size(); ++id) {
      Cell cell = merge(pairs_[id]);
      result_.cells.push_back(std::move(cell));
    }
    for (size_t side = 0; side < sides_.size(); ++side) findUnmoved(side);
    for (CellId id = 1; id < std::ssize(pairs_); ++id) relate(id);
    for (size_t side = 0; side < sides_.size(); ++side) keepHoles(side);
    return std::move(result_);
  }

 private:
  CellId cellFor(Pair pair) {
    if (pair == Pair{kNoCell, kNoCell}) return kNoCell;
    const size_t known = pair[0] != kNoCell ? 0 : 1;
    CellId found = kNoCell;
    forEachCellFor(known, pair[known], [&](CellId id) { found = pairs_[id] == pair ? id : found; });
    if (found != kNoCell) return found;
    const auto id = static_cast<CellId>(pairs_.size());
    pairs_.push_back(pair);
    Pair& earlier = earlier_.emplace_back(Pair{kNoCell, kNoCell});
    for (size_t side = 0; side < sides_.size(); ++side) {
      if (pair[side] != kNoCell) earlier[side] = std::exchange(latest_[side][pair[side]], id);
    }
    return id;
  }

  template <class Action>
  void forEachCellFor(size_t side, CellId id, Action action) const {
    for (CellId each = latest_[side][id]; each != kNoCell; each = earlier_[each][side]) action(each);
  }

  // The cell that stands for this one, if just one does.
  CellId onlyCellFor(size_t side, CellId id) const {
    const CellId latest = id == kNoCell ? kNoCell : latest_[side][id];
    return latest != kNoCell && earlier_[latest][side] == kNoCell ? latest : kNoCell;
  }

  Cell merge(Pair pair) {
    const Cell& first = pair[0] != kNoCell ? sides_[0]->cells[pair[0]] : sides_[1]->cells[pair[1]];
    const Cell& second = pair[1] != kNoCell ? sides_[1]->cells[pair[1]] : first;
    Cell cell{.held = meet(first.held, second.held),
              .isOwned = first.isOwned && second.isOwned,
              .mayBeExclusive = first.mayBeExclusive || second.mayBeExclusive,
              .isViaShared = first.isViaShared || second.isViaShared,
              .isView = first.isView && second.isView,
              .type = first.type == second.type ? first.type : bc::kObject,
              .carries = first.carries | second.carries,
              .path = first.path | second.path,
              .viewedAt = std::max(first.viewedAt, second.viewedAt)};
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
      const Cell& own = sides_[side]->cells[pair[side]];
      if (pair[1 - side] == kNoCell) cell.root = onlyCellFor(side, own.root);
      auto addCellsFor = [&](CellId outer) {
        forEachCellFor(side, outer, [&](CellId each) { cell.within.insert(each); });
      };
      if (onlyCellFor(side, pair[side]) != id) addCellsFor(pair[side]);
      cell.within.insertCommon(own.within, unmoved_[side]);
      own.within.forEachOutside(unmoved_[side], addCellsFor);
    }
    cell.within.erase(id);
  }

  // Most cells keep their numbers, and their relations can be copied a word at a time.
  void findUnmoved(size_t side) {
    for (CellId id = 0; id < std::ssize(sides_[side]->cells); ++id) {
      if (onlyCellFor(side, id) == id) unmoved_[side].insert(id);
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

  // The method owned it, and has nothing left that may be the same object.
  bool isDropped(size_t side, CellId id) const {
    if (!sides_[side]->isSoleOwner(id)) return false;
    bool remains = latest_[side][id] != kNoCell;
    sides_[side]->cells[id].within.forEach([&](CellId other) { remains |= latest_[side][other] != kNoCell; });
    return !remains;
  }

  void keepHoles(size_t side) {
    result_.kept |= sides_[side]->kept;
    for (Hole hole : sides_[side]->holes) {
      const CellId holder = std::exchange(hole.holder, onlyCellFor(side, hole.holder));
      if (holder == kNoCell || hole.holder != kNoCell) {
        result_.holes.insert(hole);
      } else if (isDropped(side, holder)) {
        result_.kept |= hole.origin;
      } else {
        result_.lose(hole, sides_[side]->cells[holder].path);
      }
    }
  }

  std::array<const State*, 2> sides_;
  // The cells of the result that stand for one cell of a side form a chain.
  std::array<std::vector<CellId>, 2> latest_;
  std::vector<Pair> earlier_;
  std::array<CellSet, 2> unmoved_;
  std::vector<Pair> pairs_;
  State result_;
};

}  // namespace

State State::join(const State& first, const State& second, const bc::BitSet& live) {
  return Join(first, second).run(live);
}

}  // namespace tamp::lang
