// Giving away what a field holds before assigning the field, as `head = new Node(value, head)` does.
//
// The field has a hole meanwhile. Java leaves the old value in it, and so does Tamp as long as that cannot be a second
// reference: whatever could read the hole is refused, and an exception drops the new holder. To know that, the checker
// follows each such value, and each consumed parameter, into the objects that carry it. Only if it may be kept by one
// that outlives an exception is the field set to null.
#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "lang/bytecode/verifier.h"
#include "lang/permissions/checker.h"

namespace tamp::lang {

bool Checker::canMoveOut(CellId id) const {
  const Cell& cell = state_.cells[id];
  if (cell.parent == kNoCell || !isExclusive(cell.held) || program_.fields[cell.field].isFinal) return false;
  if (cell.parent != kStatics && registerOfHolder(cell) == bc::kNone && cell.loadedAt == bc::kNone) return false;
  // Callers know which loans end by the fields that a method assigns.
  auto assignsField = [&](const bc::Instruction& each) {
    return assignsOlderField(method_, each) && each.id() == cell.field;
  };
  return state_.isSoleOwner(cell.parent) || std::ranges::any_of(method_.code, assignsField);
}

bc::Register Checker::registerOfHolder(const Cell& cell) const {
  const bc::TypeId type = program_.fields[cell.field].owner;
  for (bc::Register reg = 0; reg < std::ssize(state_.registers); ++reg) {
    if (cellIn(reg) == cell.parent && bc::isAssignable(program_, method_.registers[reg].type, type)) return reg;
  }
  return bc::kNone;
}

// As the old head is in `head = head.next`. Nothing will look at its fields again.
bool Checker::isAbandoned(CellId id) const {
  if (!state_.isSoleOwner(id) || state_.cells[id].carries != 0) return false;
  bool isReachable = false;
  neededBefore(pc_).forEach(
      [&](bc::Register reg) { isReachable |= cellIn(reg) != kNoCell && state_.mayBeWithin(id, cellIn(reg)); });
  return !isReachable;
}

void Checker::moveOut(bc::Register reg, Permission given) {
  const CellId id = cellIn(reg);
  const Cell cell = state_.cells[id];
  refuseTakingIfUndone(maskOf(cell.field));
  const Origins origin = originOfMove(moves_.try_emplace({pc_, reg}, moves_.size()).first->second);
  const bc::OpInfo& op = bc::info(instruction().op);
  // After a call, the handler has the remainder, which must be able to exist beside the field's permission.
  const bool canGoBack = op.immediate == bc::Immediate::Method ? given == program_.fields[cell.field].permission
                                                               : op.flow == bc::Flow::Next;
  const Permission held = state_.cells[cell.parent].held == Permission::Unique ? Permission::Unique : Permission::Share;
  if (isFinal_ && !isAbandoned(cell.parent))
    step().empties.push_back({cell.field, held, registerOfHolder(cell), cell.loadedAt, origin, canGoBack});
  // In a loop, the value of an earlier round could not be told from this one.
  state_.kept |= origin & state_.followed();
  state_.cut(cell.parent, cell.field, instruction().line);
  state_.carry(id, origin);
  state_.holes.insert({cell.parent, cell.field, pc_, origin});
}

// A new object is dropped by an exception. One that an exception may bring back can hold only parts of itself.
void Checker::noteStored(CellId holder, Origins origins) {
  const Cell& cell = state_.cells[holder];
  if (!state_.isPrivate(holder) || state_.isShared(holder) || cell.isViaShared || std::popcount(cell.carries) > 1) {
    state_.kept |= origins;
    return;
  }
  if (cell.carries != 0) state_.kept |= origins & ~cell.carries;
  state_.carry(holder, origins);
}

void Checker::passOn(const Contract& contract, size_t index, Origins origins, Passed& passed) {
  if (origins == 0) return;
  const Keeping keeping = variants_.keepingOf(contract);
  const Origins parameter = originOfParameter(index);
  if ((keeping.onThrow & parameter) != 0) {
    state_.kept |= origins;
    for (Emptying& emptying : step().empties) emptying.isUndoneByThrow &= (emptying.origin & origins) == 0;
    return;
  }
  const bool isKept = (keeping.onReturn & parameter) != 0 || !isExclusive(contract.ensures);
  (isKept ? passed.kept : passed.inResult) |= origins;
}

// A callee must not find a hole, through an argument or through a shared object.
void Checker::hideHolesFrom(const Contract& contract) {
  for (size_t index = 0; const bc::Register argument : arguments()) {
    if (contract.requirements[index++].isReturned) requireWhole(cellIn(argument));
  }
  for (const Hole& hole : state_.holes) {
    if (hole.holder == kNoCell) continue;
    if (state_.isShared(hole.holder)) step().vacated |= maskOf(hole.field);
    if (state_.cells[hole.holder].isViaShared) step().vacated |= state_.cells[hole.holder].path;
  }
}

bool Checker::requireFilled(const std::function<bool(const Hole&)>& matters, const Use& deadline) {
  const auto hole = std::ranges::find_if(state_.holes, matters);
  if (hole == state_.holes.end()) return true;
  const bc::Field& field = program_.fields[hole->field];
  fail(hole->madeAt, Diag::FieldLeftEmpty, nameOf(field.permission), field.name, deadline());
  return false;
}

bool Checker::requireWhole(CellId id) {
  return id == kNoCell ||
         requireFilled([&](const Hole& hole) { return hole.holder != kNoCell && state_.mayBeWithin(hole.holder, id); },
                       [&] { return fmt::format("line {} uses its holder", instruction().line); });
}

// A handler may read the fields that have holes, so it must not have their values as well.
void Checker::closeHolesFor(State& state, bc::Pc handler) const {
  Origins atHand = 0;
  neededBefore(handler).forEach([&](bc::Register reg) {
    const CellId id = state.registers[reg];
    if (id != kNoCell && state.cells[id].held != Permission::None) atHand |= state.cells[id].carries;
  });
  for (const Hole& hole : std::exchange(state.holes, {})) state.kept |= hole.origin & atHand;
}

}  // namespace tamp::lang
