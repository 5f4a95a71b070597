// Clauses that an exception undoes: those that `orcatch` or @RollbackOn covers.
//
// After `atomic { throw new Failure(x); } orcatch (Failure e) { ... }` the variable x has its object back, but so has
// e, because the objects that a clause has made keep their state. So unlike a retry, an undo does not restore the
// permission to an object that an exception can carry:
//
// - A variable keeps only what it still held when the exception left the clause.
// - A unique or full field cannot be made to hold less, so the clause may not take the value out of one.
#include <algorithm>

#include "lang/permissions/checker.h"

namespace tamp::lang {
namespace {

using bc::Op;

// The innermost undoable scope at or around `scope`, or none.
bc::ScopeId enclosingUndoable(const bc::Method& method, bc::ScopeId scope) {
  while (scope != bc::kNone && !method.scopes[scope].isUndoable) scope = method.scopes[scope].parent;
  return scope;
}

bool isAssignedIn(const bc::Method& method, bc::ScopeId scope, bc::Register reg) {
  return std::ranges::any_of(method.code, [&](const bc::Instruction& each) {
    bc::ScopeId around = each.result == reg ? each.scope : bc::kNone;
    while (around != bc::kNone && around != scope) around = method.scopes[around].parent;
    return around == scope;
  });
}

}  // namespace

// The registers that an undo brings back are followed through the clause, even where it has no more use for them.
void Checker::addNeededAfterUndo(bc::Pc pc, bc::BitSet& needed) const {
  for (bc::ScopeId scope = enclosingUndoable(method_, method_.code[pc].scope); scope != bc::kNone;
       scope = enclosingUndoable(method_, method_.scopes[scope].parent)) {
    needed.insertAll(flow_.blockAt(method_.scopes[scope].target).liveIn);
  }
}

// What an Undo passes on depends on the state at its Begin, so it is walked again whenever that has changed.
void Checker::begin() {
  if (isFinal_ || !method_.scopes[instruction().id()].isUndoable) return;
  for (bc::Pc pc = pc_; pc < std::ssize(method_.code); ++pc) {
    const bc::Instruction& each = method_.code[pc];
    if (each.op == Op::Undo && each.id() == instruction().id()) pending_.insert(flow_.indexAt(pc));
  }
}

void Checker::undo() {
  const bc::Scope& scope = method_.scopes[instruction().id()];
  const std::optional<State>& atBegin = entries_[flow_.indexAt(scope.entry)];
  if (!atBegin) return;
  State restored = *atBegin;
  restored.kept |= state_.kept;
  neededBefore(scope.target).forEach([&](bc::Register reg) {
    const CellId id = atBegin->registers[reg];
    if (id != kNoCell && mayBeCarriedAway(atBegin->cells[id])) keepOnlyRemainder(restored, reg, scope);
  });
  flowTo(scope.target, std::move(restored));
}

// Whether the clause could leave the permission with an exception. A view ends if its collection goes that way.
bool Checker::mayBeCarriedAway(const Cell& cell) const {
  const bool isBorrowedFromCaller = !cell.isOwned && cell.path == 0;
  return cell.isView ||
         (isExclusive(cell.held) && !isBorrowedFromCaller && variants_.exceptionReach().mayCarry(cell.type));
}

// Nothing is left if the object has gone into a field, or if the checker has lost sight of it with its variable.
void Checker::keepOnlyRemainder(State& restored, bc::Register reg, const bc::Scope& scope) const {
  const CellId id = restored.registers[reg];
  const Provenance why{Provenance::Kind::Undone, method_.code[scope.entry].line};
  if (cellIn(reg) == kNoCell || isAssignedIn(method_, instruction().id(), reg))
    return restored.weaken(id, Permission::None, why);
  const Cell& now = state_.cells[cellIn(reg)];
  const Permission remainder = restored.cells[id].isOwned && !now.isOwned ? Permission::None : now.held;
  if (remainder == restored.cells[id].held) return;
  restored.weaken(id, remainder, why);
  restored.cells[id].mayBeExclusive |= now.mayBeExclusive;
}

// The current instruction may take the values out of these fields, by assigning them or by moving from them.
void Checker::refuseTakingIfUndone(FieldMask fields) {
  if (enclosingUndoable(method_, instruction().scope) == bc::kNone) return;
  const bool isCall = bc::info(instruction().op).immediate == bc::Immediate::Method;
  for (const bc::FieldId id : variants_.exceptionReach().carriedFields()) {
    if ((maskOf(id) & fields) == 0) continue;
    const bc::Field& field = program_.fields[id];
    return fail(pc_, Diag::TakenInUndoneClause, isCall ? describeMethod(program_, instruction().id()) : "this",
                nameOf(field.permission), field.name);
  }
}

}  // namespace tamp::lang
