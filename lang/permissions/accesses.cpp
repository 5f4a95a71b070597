// Loads and stores, where the paper's rules 1 to 4 apply (section 3.2), and the captures of lambdas.
#include <fmt/core.h>

#include <algorithm>

#include "lang/permissions/checker.h"

namespace tamp::lang {
namespace {

using bc::Op;
using Kind = Provenance::Kind;

}  // namespace

bool Checker::access(bc::Register base, bool writes, const Use& use) {
  if (!require(base, writes ? Permission::Share : Permission::Pure, use) || cellIn(base) == kNoCell) return false;
  const Cell& cell = state_.cells[cellIn(base)];
  if (cell.held > Permission::Pure && cell.held != Permission::None) step().held = cell.held;
  variant_.writesThroughBarrier |=
      isFinal_ && writes && cell.held != Permission::Unique && (!cell.isOwned || cell.mayBeExclusive);
  return true;
}

bool Checker::accessField(bool writes) {
  const bc::Instruction& it = instruction();
  const bc::Field& field = program_.fields[it.id()];
  const Use use = [&] { return fmt::format("{} '{}'", writes ? "assigning" : "reading", field.name); };
  if (field.isStatic) return true;
  if (facts_.isView(field.owner)) return require(it.a, Permission::Pure, use) && cellIn(it.a) != kNoCell;
  return access(it.a, writes, use);
}

// Rule 4. An initializer may fill a field that nothing can have borrowed from yet.
bool Checker::claim(CellId holder, bool writes) {
  if (!state_.isShared(holder)) return true;
  const bc::Field& field = program_.fields[instruction().id()];
  const bool initializes =
      field.isStatic ? method_.name == "<clinit>" && method_.owner == field.owner : isUnderConstruction(holder);
  if (isInAtomicBlock(method_, instruction().scope) || (writes && initializes)) {
    step().claims = true;
    step().isReentrant = state_.cells[holder].held != Permission::Full && !(writes && initializes);
    return true;
  }
  const Cell& cell = state_.cells[holder];
  fail(pc_, Diag::ExclusiveFieldOutside, nameOf(field.permission), field.name,
       field.isStatic ? "it is static"
                      : fmt::format("{} needs unique permission there, and {} is held: {}", describe(instruction().a),
                                    nameOf(cell.held), describe(cell.provenance)));
  return false;
}

void Checker::loadField() {
  const bc::Instruction& it = instruction();
  const bc::Field& field = program_.fields[it.id()];
  const bool hasHolder = accessField(false);
  if (facts_.isCapture(it.id()))
    return define({.held = variants_.neededFor(it.id()), .type = field.type, .provenance = here(Kind::InLambda)});
  if (hasHolder && facts_.isBacking(it.id()) && !state_.cells[cellIn(it.a)].isOwned) return loadBacking(cellIn(it.a));
  if (isExclusive(field.permission)) {
    const CellId holder = field.isStatic ? kStatics : cellIn(it.a);
    if (hasHolder && claim(holder, false)) return loadExclusive(holder);
    state_.registers[it.result] = kNoCell;
    return;
  }
  define({.held = field.permission,
          .type = field.type,
          .provenance = here(field.permission == Permission::Share ? Kind::Unannotated : Kind::Field)});
}

void Checker::loadExclusive(CellId holder) {
  const bc::Instruction& it = instruction();
  const bc::Field& field = program_.fields[it.id()];
  auto isReadHere = [&](const Hole& hole) {
    if (hole.field != it.id()) return false;
    return hole.holder == kNoCell ? hole.mayBeLostIn(state_.cells[holder]) : state_.mayBeSame(hole.holder, holder);
  };
  requireFilled(isReadHere, [&] { return fmt::format("line {} may read it", it.line); });
  const Cell outer = state_.cells[holder];
  const Permission held = mayWrite(outer.held) ? field.permission : Permission::Immutable;
  const Provenance provenance = held == field.permission ? here(Kind::Field) : outer.provenance;
  // The parts of what is immutable for good are so too.
  if (outer.held == Permission::Immutable && outer.isOwned && !outer.mayBeExclusive) {
    return define({.held = held, .type = field.type, .provenance = provenance});
  }
  for (Cell& cell : state_.cells) {
    if (cell.loadedAt == pc_) cell.loadedAt = bc::kNone;
  }
  CellId child = state_.childOf(holder, it.id());
  if (child == kNoCell) {
    child = state_.add({.held = held, .type = field.type, .provenance = provenance});
    state_.attach(child, holder, it.id());
  }
  state_.cells[child].loadedAt = pc_;
  state_.registers[it.result] = child;
}

void Checker::storeField() {
  const bc::Instruction& it = instruction();
  const bc::Field& field = program_.fields[it.id()];
  if (facts_.isCapture(it.id())) return capture();
  if (!accessField(true) || storesBorrowedBacking()) return;
  const bc::Register value = field.isStatic ? it.a : it.b;
  if (!isExclusive(field.permission)) {
    give(value, field.permission, [&] { return fmt::format("field '{}'", field.name); });
  } else if (const CellId holder = field.isStatic ? kStatics : cellIn(it.a); claim(holder, true)) {
    storeExclusive(holder, value);
  }
}

// Afterwards the value is still at hand, but on loan from the field.
void Checker::storeExclusive(CellId holder, bc::Register value) {
  const bc::FieldId id = instruction().id();
  const bc::Field& field = program_.fields[id];
  const Use use = [&] { return fmt::format("field '{}'", field.name); };
  const CellId stored = cellIn(value);
  if (stored != kNoCell && stored == state_.childOf(holder, id)) return;
  refuseTakingIfUndone(maskOf(id));
  if (stored != kNoCell && state_.isCertainlyWithin(holder, stored)) {
    return fail(pc_, Diag::PermissionNeededTwice, use(), nameOf(field.permission), nameOf(state_.cells[holder].held),
                describe(value));
  }
  // In `head = head.next`, the old head is unlinked first, and is then the method's own to take apart.
  if (const CellId old = state_.childOf(holder, id);
      stored != kNoCell && old != kNoCell && state_.isCertainlyWithin(stored, old)) {
    state_.cut(holder, id, instruction().line);
  }
  const Cell before = stored == kNoCell ? Cell{} : state_.cells[stored];
  const std::optional<Origins> origins = transfer(value, field.permission, use);
  state_.cut(holder, id, instruction().line);
  const Origins settled = state_.fill(holder, id);
  noteStored(holder, origins.value_or(0) & ~settled);
  const bool isGuarded = !state_.isShared(holder) || isInAtomicBlock(method_, instruction().scope);
  if (stored == kNoCell || !origins || !isGuarded || state_.cells[holder].held == Permission::None) return;
  state_.cells[stored] = {
      .held = field.permission, .mayBeExclusive = true, .type = before.type, .provenance = here(Kind::Field)};
  for (Cell& cell : state_.cells) cell.within.erase(stored);
  state_.attach(stored, holder, id);
}

// A lambda may run at any time, in any number of threads at once, unless it goes straight to a new Thread.
void Checker::capture() {
  const bc::Instruction& it = instruction();
  const Permission needed = variants_.neededFor(it.id());
  const CellId id = cellIn(it.b);
  if (id == kNoCell || isUnborn(id)) return;
  const Permission held = state_.cells[id].held;
  if (isExclusive(needed) && !isHandedToThread())
    return blameLambda(canGive(held, Permission::Share) ? Permission::Share : held);
  if (!canGive(held, needed) && held != Permission::None && !isValue(id)) return blameLambda(held);
  if (isExclusive(needed) && isFinal_) variant_.threadLambdas.push_back(program_.fields[it.id()].owner);
  give(it.b, needed, [] { return "the lambda"; }, Kind::Captured);
}

// The error is shown where the lambda uses what it cannot be given.
void Checker::blameLambda(Permission offered) {
  if (!isFinal_) return;
  const bc::FieldId capture = instruction().id();
  const bc::Type& lambda = program_.types[program_.fields[capture].owner];
  Contract contract = variants_.declaredBy(lambda.lambdaBody);
  contract.requirements[capture - lambda.fields[0]] = {.permission = offered, .isDeclared = true};
  const std::optional<Diagnostic>& error = variants_.all()[variants_.check(contract)].error;
  if (error && !lambda.isLibrary) return record(*error);
  fail(pc_, Diag::PermissionLacking, "the lambda", nameOf(variants_.neededFor(capture)), describe(instruction().b),
       nameOf(offered), describe(state_.cells[cellIn(instruction().b)].provenance));
}

// Whether the closure's one use, with no jump between, is to construct a @RunsTaskOnce class, such as Thread.
bool Checker::isHandedToThread() const {
  bc::Register closure = instruction().a;
  for (bc::Pc pc = pc_ + 1; pc < flow_.blockAt(pc_).end; ++pc) {
    const bc::Instruction& next = method_.code[pc];
    bool usesIt = false;
    forEachOperand(method_, next, [&](bc::Register operand) { usesIt |= operand == closure; });
    if (!usesIt || (next.op == Op::PutField && next.b != closure)) continue;
    if ((next.op != Op::Move && next.op != Op::Call) || flow_.liveBefore(pc + 1).contains(closure)) return false;
    if (next.op == Op::Call) {
      const bc::Method& taker = program_.methods[next.id()];
      return isConstructor(taker) && program_.types[taker.owner].effects.runsTaskOnce;
    }
    closure = next.result;
  }
  return false;
}

}  // namespace tamp::lang
