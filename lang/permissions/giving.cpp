// Requiring a permission, giving it away for good, and moving it out of a field.
#include <fmt/core.h>

#include <algorithm>

#include "lang/bytecode/verifier.h"
#include "lang/permissions/checker.h"

namespace tamp::lang {

// Strings and boxes never change, so any number of references can have any permission that is not exclusive.
bool Checker::isValue(CellId id) const {
  constexpr std::string_view kNames[] = {"String",    "Integer", "Long",  "Short", "Byte",
                                         "Character", "Boolean", "Float", "Double"};
  const bc::Type& type = program_.types[state_.cells[id].type];
  return type.isLibrary && type.name.starts_with("java.lang.") && std::ranges::count(kNames, type.simpleName) != 0;
}

// In the arguments of super(...), a lambda or a class takes `this` only to reach the enclosing instance.
bool Checker::isUnborn(CellId id) const {
  auto constructsThis = [this](const bc::Instruction& each) {
    return each.op == bc::Op::Call && program_.methods[each.id()].name == "<init>" && method_.argumentsOf(each)[0] == 0;
  };
  return isConstructor() && id == cellIn(0) &&
         std::ranges::any_of(std::span(method_.code).subspan(pc_ + 1), constructsThis) &&
         !constructsThis(instruction());
}

bool Checker::require(bc::Register reg, Permission wanted, const Use& use) {
  const CellId id = cellIn(reg);
  if (id == kNoCell) return true;
  const Cell& cell = state_.cells[id];
  if (canGive(cell.held, wanted) || (isValue(id) && !isExclusive(wanted))) return true;
  if (isFinal_)
    fail(pc_, Diag::PermissionLacking, use(), nameOf(wanted), describe(reg), nameOf(cell.held),
         describe(cell.provenance));
  return false;
}

bool Checker::requireWhole(CellId id, const Use& use) {
  const auto hole = std::ranges::find_if(state_.holes, [&](const Hole& each) { return each.holder == id; });
  if (id == kNoCell || hole == state_.holes.end()) return true;
  const bc::Field& field = program_.fields[hole->field];
  fail(hole->madeAt, Diag::FieldLeftEmpty, nameOf(field.permission), field.name,
       fmt::format("{} on line {}", use(), instruction().line));
  return false;
}

bool Checker::give(bc::Register reg, Permission wanted, const Use& use, Provenance::Kind why) {
  const CellId id = cellIn(reg);
  if (id == kNoCell || (isValue(id) && !isExclusive(wanted)) || isUnborn(id)) return true;
  if (!require(reg, wanted, use) || !requireWhole(id, use)) return false;
  if (!state_.cells[id].isOwned && !moveOut(id)) {
    const Cell& cell = state_.cells[id];
    const std::string reason = cell.path != 0 ? "it belongs to a field, which must be assigned before it can be moved"
                                              : "the caller gets it back, unless the parameter says returned = false";
    fail(pc_, Diag::PermissionNotOwned, use(), nameOf(wanted), describe(reg), nameOf(cell.held), reason);
    return false;
  }
  if (wanted == Permission::Share) handOver(reg);
  state_.weaken(id, remainderOf(state_.cells[id].held, wanted), here(why));
  return true;
}

// `head = new Node(value, head)` gives the field's permission away before it assigns the field. The field is set to
// null meanwhile, so that neither an exception nor a callback can find a second reference there.
bool Checker::moveOut(CellId id) {
  const Cell cell = state_.cells[id];
  if (cell.parent == kNoCell || !isExclusive(cell.held) || program_.fields[cell.field].isFinal) return false;
  const Cell& holder = state_.cells[cell.parent];
  const bc::Register atHand = registerHolding(cell.parent, program_.fields[cell.field].owner);
  if (cell.parent != kStatics && atHand == bc::kNone && cell.loadedAt == bc::kNone) return false;
  // Callers know which loans end by the fields that a method assigns.
  auto assignsField = [&](const bc::Instruction& each) {
    return assignsOlderField(method_, each) && each.id() == cell.field;
  };
  if (!(holder.isOwned && holder.held == Permission::Unique) && std::ranges::none_of(method_.code, assignsField))
    return false;
  step().empties.push_back(
      {cell.field, holder.held == Permission::Unique ? holder.held : Permission::Share, atHand, cell.loadedAt});
  state_.cut(cell.parent, cell.field, instruction().line);
  state_.holes.insert({cell.parent, cell.field, pc_});
  return true;
}

bc::Register Checker::registerHolding(CellId id, bc::TypeId type) const {
  for (bc::Register reg = 0; reg < std::ssize(state_.registers); ++reg) {
    if (cellIn(reg) == id && bc::isAssignable(program_, method_.registers[reg].type, type)) return reg;
  }
  return bc::kNone;
}

void Checker::handOver(bc::Register reg) {
  if (cellIn(reg) != kNoCell && state_.cells[cellIn(reg)].mayBeExclusive) step().handsOver.push_back(reg);
}

}  // namespace tamp::lang
