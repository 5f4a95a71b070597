// Results that borrow from the arguments of a library call: the argument itself, or an iterator or a view.
//
// A view keeps its collection in a backing field, but is itself only borrowed, and lies within the collection's cell.
// So it cannot be kept, and it dies with the loan. Its permission is share or pure, and speaks of the collection. Its
// own fields are open to any reference, which is safe because no access to them, or through them, loses a barrier.
#include <algorithm>

#include "lang/bytecode/verifier.h"
#include "lang/permissions/checker.h"

namespace tamp::lang {

std::vector<Contract> Checker::waysToTieResult(const Contract& contract) const {
  std::vector<Contract> ways;
  if (!isLibrary(callee())) return ways;
  for (bc::Register index = 0; index < std::ssize(contract.requirements); ++index) {
    const bool mayBeResult = bc::isAssignable(program_, contract.types[index], callee().result);
    if (!contract.requirements[index].isReturned || !mayBeResult) continue;
    ways.push_back(contract);
    ways.back().tie = Tie::Same;
    ways.back().tiedArgument = index;
  }
  const bool mayBeView = isConstructor(callee()) ? constructsNewView() : facts_.hasElements(callee().result);
  if (mayBeView && !tactics_.callsWithoutView.contains(pc_)) ways.push_back(asView(contract, Permission::Share));
  return ways;
}

bool Checker::constructsNewView() const {
  const CellId object = cellIn(arguments()[0]);
  return isLibrary(method_) && object != kNoCell && !isUnderConstruction(object) &&
         facts_.isView(state_.cells[object].type);
}

// A view's constructor borrows its object, which has no more permission than the view will have.
Contract Checker::asView(Contract contract, Permission atMost) const {
  contract.tie = Tie::View;
  contract.ensures = atMost;
  for (bc::Requirement& each : contract.requirements) {
    if (!each.isReturned) continue;
    each.permission = meet(each.permission, Permission::Share);
    contract.ensures = meet(contract.ensures, each.permission);
  }
  if (isConstructor(program_.methods[contract.method]))
    contract.requirements[0] = {.permission = contract.ensures, .isReturned = true};
  return contract;
}

void Checker::tieToArguments(CellId view, const Contract& contract) {
  state_.cells[view].isView = true;
  for (size_t index = 0; const bc::Register argument : arguments()) {
    const CellId source = cellIn(argument);
    if (!contract.requirements[index++].isReturned || source == kNoCell || source == view) continue;
    const Cell& cell = state_.cells[source];
    if (canGive(cell.held, Permission::Share) && (cell.isOwned || canMoveOut(source)))
      state_.cells[view].viewedAt = pc_;
    state_.tie(view, source);
  }
}

void Checker::loadBacking(CellId view) {
  const bc::Field& field = program_.fields[instruction().id()];
  const CellId backing = state_.add({.held = meet(state_.cells[view].held, Permission::Share),
                                     .isView = facts_.isIterator(field.type),
                                     .type = field.type,
                                     .provenance = state_.cells[view].provenance});
  state_.tie(backing, view);
  state_.registers[instruction().result] = backing;
}

// The view that this method makes is tied to all that the method borrows.
bool Checker::canBackView(CellId id) const {
  if (id == kNoCell || variant_.contract.tie != Tie::View) return false;
  const Cell& cell = state_.cells[id];
  return !cell.isOwned && cell.path == 0 && cell.viewedAt == bc::kNone && canGive(cell.held, variant_.contract.ensures);
}

bool Checker::storesBorrowedBacking() const {
  const bc::Instruction& it = instruction();
  return facts_.isBacking(it.id()) && isUnderConstruction(cellIn(it.a)) && canBackView(cellIn(it.b)) &&
         (state_.cells[cellIn(it.b)].isView || !facts_.isIterator(program_.fields[it.id()].type));
}

void Checker::returnTied() {
  const Contract& contract = variant_.contract;
  const CellId result = cellIn(instruction().a);
  if (contract.tie == Tie::View) {
    if (!canBackView(result) || !state_.cells[result].isView)
      give(instruction().a, Permission::Share, [] { return "the result"; });
    return;
  }
  const bool isReassigned = std::ranges::count(method_.code, contract.tiedArgument, &bc::Instruction::result) != 0;
  if (isReassigned || result != cellIn(contract.tiedArgument)) fail(pc_, Diag::PermissionsTooComplex);
}

// The collection could be given to the view for good instead.
void Checker::regretView(CellId id) {
  if (isFinal_ && state_.cells[id].viewedAt != bc::kNone) regrettedViews_.insert(state_.cells[id].viewedAt);
}

}  // namespace tamp::lang
