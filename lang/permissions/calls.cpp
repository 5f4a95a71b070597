// Calls: lending and consuming arguments, and choosing a specialized callee (section 3.3 leaves that as future work).
#include <fmt/core.h>

#include <algorithm>

#include "lang/bytecode/verifier.h"
#include "lang/permissions/checker.h"

namespace tamp::lang {
namespace {

using Kind = Provenance::Kind;

}  // namespace

void Checker::call() {
  const Contract contract = chooseContract();
  const bool constructs = program_.methods[contract.method].name == "<init>";
  const CellId receiver = constructs ? cellIn(method_.argumentsOf(instruction())[0]) : kNoCell;
  const Passed passed = areApart(contract) ? passArguments(contract) : Passed{};
  endLoansAtCall(contract);
  flowToHandler();  // No handler can reach an object whose constructor has thrown.
  state_.kept |= passed.kept;
  takeResult(contract, receiver, passed.inResult);
}

Checker::Passed Checker::passArguments(const Contract& contract) {
  const std::span<const bc::Register> arguments = method_.argumentsOf(instruction());
  const Use use = [&] { return describeMethod(program_, contract.method); };
  const bool constructs = program_.methods[contract.method].name == "<init>";
  Passed passed;
  for (size_t index = constructs ? 1 : 0; index < arguments.size(); ++index) {
    const bc::Requirement& needs = contract.requirements[index];
    if (needs.isReturned) {
      lend(arguments[index], needs.permission, use);
      continue;
    }
    if (needs.mayBeShared) handOver(arguments[index]);
    passOn(contract, index, transfer(arguments[index], needs.permission, use).value_or(0), passed);
  }
  if (constructs) require(arguments[0], Permission::Unique, use);
  hideHolesFrom(contract, use);
  return passed;
}

void Checker::lend(bc::Register argument, Permission wanted, const Use& use) {
  if (cellIn(argument) == kNoCell) return;
  const Cell& cell = state_.cells[cellIn(argument)];
  if (cell.isViaShared) step().lent |= cell.path;
  // The callee may unlink a part, and keep that.
  if (mayWrite(wanted) && variants_.assignedBy(instruction()) != 0) state_.kept |= cell.carries;
  require(argument, wanted, use);
}

// What the caller can offer beyond what is asked. An unannotated parameter may turn out only to be borrowed; and one of
// the library, which has no annotations at all, only to be read.
std::optional<bc::Requirement> Checker::offerFor(size_t index, const Contract& declared) const {
  const std::span<const bc::Register> arguments = method_.argumentsOf(instruction());
  const CellId id = cellIn(arguments[index]);
  const bc::Requirement& asked = declared.requirements[index];
  if (id == kNoCell || isValue(id) || (asked.isDeclared && !asked.isReturned)) return std::nullopt;
  const Cell& cell = state_.cells[id];
  const bool isLibrary = program_.types[program_.methods[declared.method].owner].isLibrary;
  if (cell.held == Permission::None || !(canGive(cell.held, asked.permission) || isLibrary)) return std::nullopt;
  if (cell.held == Permission::Share && cell.isOwned && !cell.mayBeExclusive) return std::nullopt;

  Permission offered = mayWrite(asked.permission) || cell.held <= Permission::Pure ? cell.held : Permission::Immutable;
  for (size_t other = 0; other < arguments.size(); ++other) {
    const CellId rival = cellIn(arguments[other]);
    if (other != index && rival != kNoCell && isExclusive(cell.held) && state_.mayOverlap(id, rival))
      offered = asked.permission;
  }
  if (asked.isReturned && offered == asked.permission) return std::nullopt;
  return bc::Requirement{.permission = offered, .isReturned = true, .isDeclared = asked.isDeclared};
}

// Arrays.copyOf, for one, has a helper fill in and return the array that it has made.
bool Checker::isLibraryTailCall() const {
  const bc::Pc next = pc_ + (method_.code[pc_ + 1].op == bc::Op::Cast ? 2 : 1);
  return program_.types[method_.owner].isLibrary && variant_.contract.ensures == Permission::Unique &&
         instruction().result != bc::kNone && method_.code[next].op == bc::Op::Return;
}

void Checker::offerForGood(Contract& contract) const {
  for (size_t index = 0; const bc::Register argument : method_.argumentsOf(instruction())) {
    const CellId id = cellIn(argument);
    if (id != kNoCell && state_.cells[id].isOwned && state_.cells[id].held == Permission::Unique)
      contract.requirements[index] = {Permission::Unique};
    ++index;
  }
}

// An unannotated superclass may leave `this` unique, and the library a new object or array.
bool Checker::mayEnsureUnique() const {
  const bc::Method& callee = program_.methods[instruction().id()];
  const bool isLibrary = program_.types[callee.owner].isLibrary;
  if (callee.name != "<init>")
    return isLibrary && callee.isStatic &&
           (program_.types[callee.result].element != bc::kNone || (callee.isNative && callee.result == bc::kObject) ||
            isLibraryTailCall());
  const CellId object = cellIn(method_.argumentsOf(instruction())[0]);
  const bool isText =
      callee.owner == variants_.stringType() || program_.types[callee.owner].name == "java.lang.StringBuilder";
  return !callee.declaresResult && ((isConstructor() && object == cellIn(0)) ||
                                    (isLibrary && !isText && !program_.types[method_.owner].isLibrary));
}

// Tries all the offers together, and failing that takes them one by one.
Contract Checker::chooseContract() {
  const bc::Instruction& it = instruction();
  const std::span<const bc::Register> arguments = method_.argumentsOf(it);
  const bc::Method& callee = program_.methods[it.id()];
  Contract declared = variants_.declaredBy(it.id());
  declared.isVirtual = it.op == bc::Op::CallVirtual;

  std::vector<std::function<void(Contract&)>> offers;
  for (size_t index = 0; index < arguments.size(); ++index) {
    const std::optional<bc::Requirement> offer = offerFor(index, declared);
    if (!offer) continue;
    const bc::TypeId known = state_.cells[cellIn(arguments[index])].type;
    const bc::TypeId type = bc::isAssignable(program_, known, declared.types[index]) ? known : declared.types[index];
    offers.emplace_back([=](Contract& contract) {
      contract.requirements[index] = *offer;
      contract.types[index] = type;
    });
  }
  if (mayEnsureUnique()) {
    const CellId first = arguments.empty() ? kNoCell : cellIn(arguments[0]);
    offers.emplace_back([&, first](Contract& contract) {
      contract.ensures = Permission::Unique;
      if (callee.isNative && first != kNoCell) contract.types[0] = state_.cells[first].type;
      if (isLibraryTailCall()) offerForGood(contract);
    });
  }

  Contract chosen = declared;
  for (const auto& offer : offers) offer(chosen);
  if (!offers.empty() && !variants_.passes(chosen)) {
    chosen = declared;
    for (const auto& offer : offers) {
      Contract tried = chosen;
      offer(tried);
      if (variants_.passes(tried)) chosen = std::move(tried);
    }
  }
  if (chosen != declared) step().callee = variants_.check(chosen);
  return chosen;
}

bool Checker::areApart(const Contract& contract) {
  const std::span<const bc::Register> arguments = method_.argumentsOf(instruction());
  for (size_t second = 1; second < arguments.size(); ++second) {
    for (size_t first = 0; first < second; ++first) {
      const CellId one = cellIn(arguments[first]);
      const CellId other = cellIn(arguments[second]);
      const Permission firstNeeds = contract.requirements[first].permission;
      const Permission secondNeeds = contract.requirements[second].permission;
      if (one == kNoCell || other == kNoCell || isValue(one) || canCoexist(firstNeeds, secondNeeds) ||
          !state_.mayOverlap(one, other))
        continue;
      fail(pc_, Diag::PermissionNeededTwice, describeMethod(program_, contract.method), nameOf(firstNeeds),
           nameOf(secondNeeds),
           one == other ? describe(arguments[first])
                        : describe(arguments[first]) + " and " + describe(arguments[second]));
      return false;
    }
  }
  return true;
}

// The callee may assign fields beneath an argument, or of any shared object. An argument itself stays on loan, but if
// it came from a shared object it may no longer be in its field.
void Checker::endLoansAtCall(const Contract& contract) {
  const FieldMask assigned = variants_.assignedBy(instruction());
  const std::span<const bc::Register> arguments = method_.argumentsOf(instruction());
  std::vector<CellId> ended;
  std::vector<CellId> loosened;
  for (CellId id = 0; id < std::ssize(state_.cells); ++id) {
    if ((state_.cells[id].path & assigned) == 0) continue;
    bool isLent = false;
    bool isBeneath = false;
    for (size_t index = 0; index < arguments.size(); ++index) {
      const CellId argument = cellIn(arguments[index]);
      if (argument == kNoCell) continue;
      isLent |= state_.isCertainlyWithin(argument, id);
      isBeneath |= mayWrite(contract.requirements[index].permission) && state_.mayBeWithin(id, argument);
    }
    if (!isLent && (isBeneath || state_.cells[id].isViaShared)) ended.push_back(id);
    const Cell& cell = state_.cells[id];
    if (isLent && cell.isViaShared && cell.parent != kNoCell && (maskOf(cell.field) & assigned) != 0)
      loosened.push_back(id);
  }
  for (const CellId id : ended) state_.kill(id, here(Kind::Called));
  for (const CellId id : loosened) {
    Cell& cell = state_.cells[id];
    cell.parent = kNoCell;
    cell.field = cell.loadedAt = bc::kNone;
  }
}

void Checker::takeResult(const Contract& contract, CellId receiver, Origins carries) {
  const bc::Method& callee = program_.methods[contract.method];
  const Provenance provenance = here(callee.declaresResult ? Kind::Result : Kind::Unannotated);
  if (callee.name != "<init>")
    return define({.held = contract.ensures, .type = callee.result, .provenance = provenance, .carries = carries});
  if (receiver == kNoCell) return;
  state_.weaken(receiver, contract.ensures, provenance);
  state_.carry(receiver, carries);
  // What it holds exclusively may be older than it is, and has not been opened.
  state_.cells[receiver].mayBeExclusive |=
      contract.ensures == Permission::Share && variants_.hasExclusiveFields(callee.owner);
}

}  // namespace tamp::lang
