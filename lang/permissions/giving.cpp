// Requiring a permission, and giving it away for good.
#include <algorithm>

#include "lang/permissions/checker.h"

namespace tamp::lang {

// In the arguments of super(...), a lambda or a class takes `this` only to reach the enclosing instance.
bool Checker::isUnborn(CellId id) const {
  auto constructsThis = [this](const bc::Instruction& each) {
    return each.op == bc::Op::Call && isConstructor(program_.methods[each.id()]) && method_.argumentsOf(each)[0] == 0;
  };
  return isUnderConstruction(id) && state_.cells[id].isOwned &&
         std::ranges::any_of(std::span(method_.code).subspan(pc_ + 1), constructsThis) &&
         !constructsThis(instruction());
}

bool Checker::require(bc::Register reg, Permission wanted, const Use& use) {
  const CellId id = cellIn(reg);
  if (id == kNoCell) return true;
  const Cell& cell = state_.cells[id];
  if (canGive(cell.held, wanted) || (isValue(id) && !isExclusive(wanted))) return true;
  regretView(id);
  if (isFinal_)
    fail(pc_, Diag::PermissionLacking, use(), nameOf(wanted), describe(reg), nameOf(cell.held),
         describe(cell.provenance));
  return false;
}

std::optional<Origins> Checker::transfer(bc::Register reg, Permission wanted, const Use& use, Provenance::Kind why) {
  const CellId id = cellIn(reg);
  if (id == kNoCell || (isValue(id) && !isExclusive(wanted)) || isUnborn(id)) return 0;
  if (!require(reg, wanted, use) || !requireWhole(id)) return std::nullopt;
  if (const Cell& cell = state_.cells[id]; !cell.isOwned && !canMoveOut(id)) {
    regretView(id);
    fail(pc_, Diag::PermissionNotOwned, use(), nameOf(wanted), describe(reg), nameOf(cell.held), whyBorrowed(cell));
    return std::nullopt;
  }
  if (!state_.cells[id].isOwned) moveOut(reg, wanted);
  if (wanted == Permission::Share) handOver(reg);
  const Origins origins = state_.cells[id].carries;
  state_.weaken(id, remainderOf(state_.cells[id].held, wanted), here(why));
  return origins;
}

std::string_view Checker::whyBorrowed(const Cell& cell) {
  if (cell.isView) return "an iterator or a view borrows from its collection";
  return cell.path != 0 ? "it belongs to a field; assign the field first to take it out"
                        : "the caller gets it back, unless the parameter says returned = false";
}

void Checker::give(bc::Register reg, Permission wanted, const Use& use, Provenance::Kind why) {
  state_.kept |= transfer(reg, wanted, use, why).value_or(0);
}

void Checker::handOver(bc::Register reg) {
  if (cellIn(reg) != kNoCell && state_.cells[cellIn(reg)].mayBeExclusive) step().handsOver.push_back(reg);
}

}  // namespace tamp::lang
