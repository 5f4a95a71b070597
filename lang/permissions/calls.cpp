// Calls: lending and consuming arguments, and taking the result.
#include <fmt/core.h>

#include <algorithm>

#include "lang/permissions/checker.h"

namespace tamp::lang {
namespace {

using Kind = Provenance::Kind;

}  // namespace

void Checker::call() {
  const Contract contract = chooseContract();
  const Passed passed = areApart(contract) ? passArguments(contract) : Passed{};
  refuseTakingIfUndone(variants_.assignedBy(instruction()));
  endLoansAtCall(contract);
  flowToHandler();  // No handler can reach an object whose constructor has thrown.
  state_.kept |= passed.kept;
  if (isConstructor(callee())) return takeObject(contract, passed.inResult);
  takeResult(contract, passed.inResult);
}

Checker::Passed Checker::passArguments(const Contract& contract) {
  Passed passed;
  for (size_t index = isConstructor(callee()) ? 1 : 0; index < arguments().size(); ++index) {
    const bc::Requirement& needs = contract.requirements[index];
    const Use use = [&] { return describeCallee(needs); };
    if (needs.isReturned) {
      lend(arguments()[index], needs.permission, use);
      continue;
    }
    if (needs.mayBeShared) handOver(arguments()[index]);
    passOn(contract, index, transfer(arguments()[index], needs.permission, use).value_or(0), passed);
  }
  if (isConstructor(callee()))
    require(arguments()[0], contract.requirements[0].permission,
            [&] { return describeCallee(contract.requirements[0]); });
  hideHolesFrom(contract);
  return passed;
}

// A virtual call asks for as much as the most demanding of its targets, which may be hard to think of.
std::string Checker::describeCallee(const bc::Requirement& needs) const {
  std::string name = describeMethod(program_, instruction().id());
  if (needs.isDeclared) return name;
  if (objector_ != bc::kNone && objector_ != callee().owner)
    return fmt::format("{}, because of class {},", name, program_.types[objector_].name);
  return isLibrary(callee()) ? name : name + ", without an annotation,";
}

void Checker::lend(bc::Register argument, Permission wanted, const Use& use) {
  if (cellIn(argument) == kNoCell) return;
  const Cell& cell = state_.cells[cellIn(argument)];
  if (cell.isViaShared) step().lent |= cell.path;
  // The callee may unlink a part, and keep that.
  if (mayWrite(wanted) && variants_.assignedBy(instruction()) != 0) state_.kept |= cell.carries;
  require(argument, wanted, use);
}

bool Checker::areApart(const Contract& contract) {
  for (size_t second = 1; second < arguments().size(); ++second) {
    for (size_t first = 0; first < second; ++first) {
      const CellId one = cellIn(arguments()[first]);
      const CellId other = cellIn(arguments()[second]);
      const Permission firstNeeds = contract.requirements[first].permission;
      const Permission secondNeeds = contract.requirements[second].permission;
      if (one == kNoCell || other == kNoCell || isValue(one) || canCoexist(firstNeeds, secondNeeds) ||
          !state_.mayOverlap(one, other))
        continue;
      const std::string names =
          describe(arguments()[first]) + (one == other ? "" : " and " + describe(arguments()[second]));
      fail(pc_, Diag::PermissionNeededTwice, describeMethod(program_, contract.method), nameOf(firstNeeds),
           nameOf(secondNeeds), names);
      return false;
    }
  }
  return true;
}

bool Checker::holdsArgument(CellId id) const {
  return std::ranges::any_of(arguments(),
                             [&](bc::Register each) { return state_.isCertainlyWithin(cellIn(each), id); });
}

bool Checker::isBeneathWritableArgument(CellId id, const Contract& contract) const {
  for (size_t index = 0; index < arguments().size(); ++index) {
    const CellId argument = cellIn(arguments()[index]);
    if (argument != kNoCell && mayWrite(contract.requirements[index].permission) && state_.mayBeWithin(id, argument))
      return true;
  }
  return false;
}

// The callee may assign fields beneath an argument, or of any shared object. An argument itself stays on loan, but if
// it came from a shared object it may no longer be in its field.
void Checker::endLoansAtCall(const Contract& contract) {
  const FieldMask assigned = variants_.assignedBy(instruction());
  std::vector<CellId> ended;
  std::vector<CellId> loosened;
  for (CellId id = 0; id < std::ssize(state_.cells); ++id) {
    const Cell& cell = state_.cells[id];
    if ((cell.path & assigned) == 0) continue;
    if (!holdsArgument(id)) {
      if (cell.isViaShared || isBeneathWritableArgument(id, contract)) ended.push_back(id);
    } else if (cell.isViaShared && cell.parent != kNoCell && (maskOf(cell.field) & assigned) != 0) {
      loosened.push_back(id);
    }
  }
  for (const CellId id : ended) state_.kill(id, here(Kind::Called));
  for (const CellId id : loosened) state_.cells[id].forgetParent();
}

Provenance Checker::provenanceOfResult(const Contract& contract) const {
  if (contract.tie == Tie::View) return here(Kind::View);
  const bool isKnown = callee().declaresResult || isLibrary(callee()) || contract.ensures != Permission::Share;
  return here(isKnown ? Kind::Result : Kind::NotEnsured);
}

void Checker::takeResult(const Contract& contract, Origins carries) {
  const bc::Register result = instruction().result;
  if (result == bc::kNone || method_.kindOf(result) != bc::Kind::Ref) return;
  if (contract.tie == Tie::Same) {
    state_.registers[result] = cellIn(arguments()[contract.tiedArgument]);
    return;
  }
  const bc::TypeId type = callee().result != bc::kObject ? callee().result : method_.registers[result].type;
  const CellId made = state_.add(
      {.held = contract.ensures, .type = type, .provenance = provenanceOfResult(contract), .carries = carries});
  if (contract.tie == Tie::View) tieToArguments(made, contract);
  state_.registers[result] = made;
}

void Checker::takeObject(const Contract& contract, Origins carries) {
  const CellId object = cellIn(arguments()[0]);
  if (object == kNoCell || (contract.tie == Tie::View && isUnderConstruction(object))) return;
  state_.weaken(object, contract.ensures, provenanceOfResult(contract));
  state_.carry(object, carries);
  if (contract.tie == Tie::View) tieToArguments(object, contract);
  // What it holds exclusively may be older than it is, and has not been opened.
  state_.cells[object].mayBeExclusive |=
      contract.ensures == Permission::Share && facts_.hasExclusiveFields(callee().owner);
}

}  // namespace tamp::lang
