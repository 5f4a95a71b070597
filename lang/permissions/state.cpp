#include "lang/permissions/state.h"

#include <algorithm>
#include <utility>

namespace tamp::lang {

State::State(size_t registerCount) : registers(registerCount, kNoCell) { add({}); }

CellId State::add(Cell cell) {
  cell.root = static_cast<CellId>(cells.size());
  cell.mayBeExclusive |= isExclusive(cell.held);
  return cells.emplace_back(std::move(cell)).root;
}

CellId State::childOf(CellId holder, bc::FieldId field) const {
  auto found =
      std::ranges::find_if(cells, [&](const Cell& cell) { return cell.parent == holder && cell.field == field; });
  return found == cells.end() ? kNoCell : static_cast<CellId>(found - cells.begin());
}

bool State::isShared(CellId id) const {
  return cells[id].held != Permission::Unique && cells[id].held != Permission::Immutable;
}

bool State::isSoleOwner(CellId id) const {
  return id != kNoCell && cells[id].isOwned && cells[id].held == Permission::Unique;
}

bool State::isPrivate(CellId id) const { return isSoleOwner(cells[id].root); }

bool State::isCertainlyWithin(CellId inner, CellId outer) const {
  while (inner != kNoCell && inner != outer) inner = cells[inner].parent;
  return inner == outer;
}

bool State::isUnderOtherField(CellId inner, CellId holder, bc::FieldId field) const {
  while (inner != kNoCell && cells[inner].parent != holder) inner = cells[inner].parent;
  return inner != kNoCell && cells[inner].field != field;
}

// Two shared references may be one, and a borrowed parameter may be on loan from either. Under one root, `within`
// knows.
bool State::mayMeetThroughShared(CellId first, CellId second) const {
  const Cell& one = cells[first];
  const Cell& other = cells[second];
  if (isPrivate(first) || isPrivate(second) || (one.root == other.root && one.root != kNoCell)) return false;
  return one.isViaShared || other.isViaShared || isShared(first) || isShared(second);
}

bool State::mayOverlap(CellId first, CellId second) const {
  // Whether a callee reaches a part through a share or pure holder is left to findReentries.
  auto covers = [&](CellId outer, CellId inner) {
    const bool mustClaim = cells[outer].held <= Permission::Pure && cells[outer].path == 0;
    return mayBeWithin(inner, outer) && !(mustClaim && cells[inner].isViaShared);
  };
  if (first == second || covers(first, second) || covers(second, first)) return true;
  const Cell& one = cells[first];
  const Cell& other = cells[second];
  return one.isViaShared && other.isViaShared && (one.path & other.path) != 0 && mayMeetThroughShared(first, second);
}

bool State::mayBeSame(CellId first, CellId second) const {
  if (first == second) return true;
  if (isCertainlyWithin(first, second) || isCertainlyWithin(second, first)) return false;
  return mayOverlap(first, second) ||
         (isShared(first) && isShared(second) && canCoexist(cells[first].held, cells[second].held));
}

void State::attach(CellId child, CellId holder, bc::FieldId field) {
  Cell& cell = cells[child];
  cell.isOwned = false;
  cell.isViaShared = cells[holder].isViaShared || isShared(holder);
  cell.path = cells[holder].path | maskOf(field);
  cell.root = cells[holder].root;
  cell.carries = cells[holder].carries;
  cell.within = cells[holder].within;
  cell.within.insert(holder);
  for (CellId id = 0; id < std::ssize(cells); ++id) {
    const bool mayBeUnderField = id != child && cells[id].within.contains(holder) &&
                                 (cells[id].path & maskOf(field)) != 0 && !isUnderOtherField(id, holder, field) &&
                                 !isCertainlyWithin(holder, id);
    if (!mayBeUnderField) continue;
    cell.within.insert(id);
    cells[id].within.insert(child);
  }
  cell.parent = holder;
  cell.field = field;
}

void State::tie(CellId view, CellId source) {
  for (CellId id = 0; id < std::ssize(cells); ++id) {
    if (id == view) continue;
    if (mayBeWithin(source, id)) cells[view].within.insert(id);
    if (mayBeWithin(id, source)) cells[id].within.insert(view);
  }
  Cell& cell = cells[view];
  cell.isOwned = false;
  cell.isViaShared |= cells[source].isViaShared;
  cell.carries |= cells[source].carries;
  cell.path |= cells[source].path;
  cell.root = kNoCell;
  cell.viewedAt = std::max(cell.viewedAt, cells[source].viewedAt);
}

void State::cut(CellId holder, bc::FieldId field, int line) {
  const CellId child = childOf(holder, field);
  std::vector<CellId> doubtful;
  for (CellId id = 0; id < std::ssize(cells); ++id) {
    if ((cells[id].path & maskOf(field)) == 0 || isCertainlyWithin(holder, id) || isUnderOtherField(id, holder, field))
      continue;
    if (child != kNoCell && isCertainlyWithin(id, child)) continue;
    if (mayBeWithin(id, holder) || mayMeetThroughShared(id, holder)) doubtful.push_back(id);
  }
  for (CellId id : doubtful) kill(id, {Provenance::Kind::Replaced, line});
  if (child != kNoCell) detach(child);
}

void State::detach(CellId child) {
  cells[child].forgetParent();
  cells[child].isOwned = true;
  for (CellId id = 0; id < std::ssize(cells); ++id) {
    Cell& cell = cells[id];
    const bool leaves = isCertainlyWithin(id, child);
    CellSet(cell.within).forEach([&](CellId other) {
      if (isCertainlyWithin(other, child) != leaves) cell.within.erase(other);
    });
    if (!leaves) continue;
    cell.root = child;
    cell.path = 0;
    cell.isViaShared = false;
    for (CellId step = id; step != child; step = cells[step].parent) {
      cell.path |= maskOf(cells[step].field);
      cell.isViaShared |= isShared(cells[step].parent);
    }
  }
}

void State::weaken(CellId id, Permission remainder, Provenance why) {
  const bool wasShared = isShared(id) && !cells[id].mayBeExclusive;
  for (CellId other = 0; other < std::ssize(cells); ++other) {
    Cell& cell = cells[other];
    if (!mayBeWithin(other, id) || (wasShared && cell.isViaShared)) continue;
    if (cell.path != 0 && remainder != Permission::Immutable) {
      kill(other, why);
    } else if (meet(cell.held, remainder) != cell.held) {
      cell.held = meet(cell.held, remainder);
      cell.provenance = why;
    }
  }
  cells[id].mayBeExclusive = isExclusive(cells[id].held);
}

void State::kill(CellId id, Provenance why) {
  Cell& cell = cells[id];
  if (cell.held == Permission::None) return;
  for (const Hole& hole : std::exchange(holes, {})) {
    if (hole.holder == id) {
      lose(hole, cell.path);
    } else {
      holes.insert(hole);
    }
  }
  cell = {.held = Permission::None, .type = cell.type, .provenance = why, .root = id, .viewedAt = cell.viewedAt};
  for (CellId other = 0; other < std::ssize(cells); ++other) {
    if (cells[other].parent == id) kill(other, why);
  }
}

Origins State::fill(CellId holder, bc::FieldId field) {
  auto isFilled = [&](const Hole& hole) {
    return hole.field == field && (hole.holder == holder || hole.mayBeLostIn(cells[holder]));
  };
  Origins closed = 0;
  Origins open = 0;
  for (const Hole& hole : holes) (isFilled(hole) ? closed : open) |= hole.origin;
  std::erase_if(holes, isFilled);
  for (Cell& cell : cells) cell.carries &= ~closed | open;
  return closed & ~open;
}

void State::lose(Hole hole, FieldMask path) {
  kept |= hole.origin;
  hole.holder = kNoCell;
  hole.lostPath = path;
  holes.insert(hole);
}

void State::carry(CellId id, Origins origins) {
  for (CellId other = 0; origins != 0 && other < std::ssize(cells); ++other) {
    if (mayBeWithin(id, other) || mayBeWithin(other, id)) cells[other].carries |= origins;
  }
}

Origins State::followed() const {
  Origins origins = 0;
  for (const Cell& cell : cells) origins |= cell.held != Permission::None ? cell.carries : 0;
  for (const Hole& hole : holes) origins |= hole.origin;
  return origins;
}

void State::adoptOrphans(const bc::BitSet& live) {
  live.forEach([&](bc::Register reg) {
    const CellId id = registers[reg];
    if (id == kNoCell || cells[id].parent == kNoCell || !isExclusive(cells[id].held) || cells[id].isViaShared ||
        !isPrivate(id))
      return;
    bool isAlone = true;
    live.forEach([&](bc::Register other) {
      const CellId rival = registers[other];
      isAlone &= rival == kNoCell || !mayBeWithin(rival, cells[id].root) || isCertainlyWithin(rival, id);
    });
    if (isAlone) detach(id);
  });
}

bool State::onlyAddsTo(const State& earlier, const bc::BitSet& live) const {
  bool isSame = kept == earlier.kept && holes == earlier.holes;
  live.forEach([&](bc::Register reg) { isSame &= registers[reg] == earlier.registers[reg]; });
  return isSame && std::ranges::equal(earlier.cells, std::span(cells).first(earlier.cells.size()));
}

void State::endLoansFromShared(int line) {
  for (CellId id = 0; id < std::ssize(cells); ++id) {
    if (cells[id].isViaShared) kill(id, {Provenance::Kind::BlockEnded, line});
  }
}

}  // namespace tamp::lang
