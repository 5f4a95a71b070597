#include "lang/permissions/checker.h"

#include <fmt/core.h>

#include <algorithm>

#include "lang/bytecode/verifier.h"

namespace tamp::lang {
namespace {

using bc::Op;
using Kind = Provenance::Kind;

constexpr size_t kMaxWalksPerBlock = 200;

bool mayThrow(Op op) {
  constexpr Op kSafe[] = {Op::Const,   Op::Move,       Op::Add,     Op::Sub,  Op::Mul,    Op::And,
                          Op::Or,      Op::Xor,        Op::Shl,     Op::Shr,  Op::Ushr,   Op::Neg,
                          Op::Convert, Op::Narrow,     Op::Compare, Op::Jump, Op::Branch, Op::Switch,
                          Op::Return,  Op::ReturnVoid, Op::Try,     Op::Undo};
  return std::ranges::count(kSafe, op) == 0;
}

}  // namespace

Variant checkBody(Variants& variants, const Contract& contract) {
  for (Tactics tactics;;) {
    Checker checker(variants, contract, tactics);
    Variant variant = checker.run();
    const std::optional<Tactics> better = variant.error ? checker.betterTactics() : std::nullopt;
    if (!better) return variant;
    tactics = *better;
  }
}

Checker::Checker(Variants& variants, const Contract& contract, const Tactics& tactics)
    : variants_(variants),
      program_(variants.program()),
      facts_(variants.facts()),
      tactics_(tactics),
      method_(program_.methods[contract.method]),
      flow_(method_),
      variant_{contract},
      entries_(flow_.blocks().size()),
      state_(method_.registers.size()) {}

Variant Checker::run() {
  if (method_.code.empty()) return variant_;
  flowTo(0, entryState());
  for (size_t walks = 0; !pending_.empty(); ++walks) {
    if (walks > kMaxWalksPerBlock * entries_.size())
      return {variant_.contract, Diagnostic{Diag::PermissionsTooComplex, spanAt(0)}};
    walk(pending_.extract(pending_.begin()).value());
  }
  isFinal_ = true;
  for (int block = 0; block < std::ssize(entries_); ++block) walk(block);
  for (auto& [pc, step] : variant_.steps)
    std::erase_if(step.empties, [this](const Emptying& emptying) { return (emptying.origin & everKept_) == 0; });
  return std::move(variant_);
}

std::optional<Tactics> Checker::betterTactics() const {
  Tactics better = tactics_;
  better.callsWithoutView.insert(regrettedViews_.begin(), regrettedViews_.end());
  if (better.callsWithoutView != tactics_.callsWithoutView) return better;
  better.infersAllResults = true;
  return couldInferMore_ && !tactics_.infersAllResults ? std::optional(better) : std::nullopt;
}

State Checker::entryState() const {
  State state(method_.registers.size());
  const Contract& contract = variant_.contract;
  const Origins followed = variants_.followedUnder(contract);
  for (bc::Register reg = 0; reg < std::ssize(method_.parameters); ++reg) {
    if (method_.kindOf(reg) != bc::Kind::Ref) continue;
    const bc::Requirement& given = contract.requirements[reg];
    const bool isCapture = given.isDeclared && !method_.requirements[reg].isDeclared;
    const Kind kind = isCapture ? Kind::InLambda : given.isDeclared ? Kind::Parameter : Kind::Unannotated;
    state.registers[reg] = state.add({.held = given.permission,
                                      .isOwned = !given.isReturned,
                                      .isView = contract.views.contains(reg),
                                      .type = contract.types[reg],
                                      .provenance = {kind, method_.line != 0 ? method_.line : method_.code[0].line},
                                      .carries = followed & originOfParameter(reg)});
  }
  return state;
}

// An instruction that throws may have done none of its work or, if it is a call, all of it but the result.
void Checker::walk(int block) {
  const std::optional<State>& entry = entries_[block];
  if (!entry) return;
  state_ = *entry;
  lastThrown_.reset();
  const bc::FlowGraph::Block& range = flow_.blocks()[block];
  for (pc_ = range.start; pc_ < range.end; ++pc_) {
    objector_ = bc::kNone;
    if (mayThrow(instruction().op)) flowToHandler();
    execute();
    if (isFinal_) everKept_ |= state_.kept;
  }
  pc_ = range.end - 1;
  for (const int next : range.successors) {
    const bc::Pc target = flow_.blocks()[next].start;
    if (method_.code[target].op != Op::Caught) flowTo(target, state_);
  }
}

// The live registers, and those whose objects go back to the caller although no instruction uses them.
bc::BitSet Checker::neededBefore(bc::Pc pc) const {
  const bc::FlowGraph::Block& block = flow_.blockAt(pc);
  bc::BitSet needed = pc == block.start ? block.liveIn : flow_.liveBefore(pc);
  if (isConstructor(method_)) needed.insert(0);
  if (variant_.contract.tie == Tie::Same) needed.insert(variant_.contract.tiedArgument);
  addNeededAfterUndo(pc, needed);
  return needed;
}

void Checker::flowTo(bc::Pc target, State state) {
  if (isFinal_) return;
  if (!isInAtomicBlock(method_, method_.code[target].scope)) state.endLoansFromShared(instruction().line);
  const bc::BitSet live = neededBefore(target);
  state.adoptOrphans(live);
  std::optional<State>& entry = entries_[flow_.indexAt(target)];
  State joined = State::join(entry ? *entry : state, state, live);
  if (entry == joined) return;
  entry = std::move(joined);
  pending_.insert(flow_.indexAt(target));
}

void Checker::flowToHandler() {
  const bc::ScopeId handler = enclosingCatch(method_, instruction().scope);
  if (handler == bc::kNone && isFinal_ && (instruction().op != Op::Commit || variants_.mayCommitThrow()))
    variant_.keeping.onThrow |= state_.kept;
  if (handler == bc::kNone || isFinal_) return;
  const bc::Pc target = method_.scopes[handler].target;
  if (lastThrown_ && state_.onlyAddsTo(*lastThrown_, flow_.blockAt(target).liveIn)) return;
  lastThrown_ = state_;
  State state = state_;
  closeHolesFor(state, target);
  flowTo(target, std::move(state));
}

void Checker::execute() {
  const bc::Instruction& it = instruction();
  switch (it.op) {
    case Op::Cast:
      if (cellIn(it.a) != kNoCell && bc::isAssignable(program_, it.id(), state_.cells[cellIn(it.a)].type))
        state_.cells[cellIn(it.a)].type = it.id();
      [[fallthrough]];
    case Op::Move: state_.registers[it.result] = cellIn(it.a); return;
    case Op::Const: state_.registers[it.result] = kNoCell; return;
    case Op::New:
      return define({.held = program_.types[it.id()].lambdaBody == bc::kNone ? Permission::Unique : Permission::Share,
                     .provenance = here(Kind::Result)});
    case Op::NewArray: return define({.held = Permission::Unique, .provenance = here(Kind::Result)});
    case Op::GetField:
    case Op::GetStatic: return loadField();
    case Op::PutField:
    case Op::PutStatic: return storeField();
    case Op::GetElement: access(it.a, false, [] { return "reading an element"; }); break;
    case Op::PutElement:
    case Op::CompareAndSet:
      if (access(it.a, true, [] { return "storing an element"; }))
        give(it.c, Permission::Share, [] { return "an array's element"; });
      break;
    case Op::Call:
    case Op::CallVirtual: return call();
    case Op::Throw: give(it.a, Permission::Share, [] { return "throwing"; }); return flowToHandler();
    case Op::Return:
    case Op::ReturnVoid: return leave();
    case Op::Begin: return begin();
    case Op::Commit: return commit();
    case Op::Undo: return undo();
    default: break;
  }
  define({.provenance = here(Kind::Unannotated)});
}

void Checker::commit() {
  if (isInAtomicBlock(method_, method_.scopes[instruction().id()].parent)) return;
  auto isVisible = [this](const Hole& hole) {
    return hole.holder == kNoCell || state_.isShared(hole.holder) || state_.cells[hole.holder].isViaShared;
  };
  requireFilled(isVisible, [] { return "the atomic block ends"; });
  state_.endLoansFromShared(instruction().line);
}

void Checker::leave() {
  const Permission ensured = variant_.contract.ensures;
  if (instruction().op == Op::Return && variant_.contract.tie != Tie::None) {
    returnTied();
  } else if (instruction().op == Op::Return) {
    transfer(instruction().a, ensured, [] { return "the result"; });
    if (isExclusive(ensured) && variants_.isOverriddenResultShared(variant_.contract.method))
      step().handsOver.push_back(instruction().a);
  } else if (isConstructor(method_)) {
    if (require(0, ensured, [] { return "what the constructor ensures"; })) requireWhole(cellIn(0));
  }
  requireFilled([this](const Hole& hole) { return !state_.isSoleOwner(hole.holder); },
                [] { return "the method returns"; });
  if (isFinal_) variant_.keeping.onReturn |= state_.kept;
}

void Checker::define(Cell cell) {
  const bc::Register result = instruction().result;
  if (result == bc::kNone || method_.kindOf(result) != bc::Kind::Ref) return;
  const bc::Instruction& it = instruction();
  if (cell.type == bc::kObject)
    cell.type = it.op == Op::New || it.op == Op::NewArray ? it.id() : method_.registers[result].type;
  if (it.op == Op::ConstString) cell.type = facts_.string();
  state_.registers[result] = state_.add(std::move(cell));
}

void Checker::record(Diagnostic error) {
  if (variant_.error && variant_.error->span.begin <= error.span.begin) return;
  variant_.error = std::move(error);
  variant_.objector = objector_;
}

// Code that the compiler supplies has no place of its own.
Span Checker::spanAt(bc::Pc pc) const {
  const bc::Instruction& it = method_.code[pc];
  Position position = it.position != kNowhere ? it.position : method_.position;
  if (position == kNowhere && bc::info(it.op).immediate == bc::Immediate::Method)
    position = program_.methods[it.id()].position;
  return {position, position};
}

std::string Checker::describe(bc::Register reg) const {
  if (!method_.registers[reg].name.empty()) return fmt::format("'{}'", method_.registers[reg].name);
  const bc::FieldId field = state_.cells[cellIn(reg)].field;
  if (field != bc::kNone) return fmt::format("'{}'", program_.fields[field].name);
  return "this " + program_.types[method_.registers[reg].type].simpleName;
}

std::string Checker::describe(Provenance provenance) {
  constexpr std::string_view kWordings[] = {
#define X(name, wording) wording,
      TAMP_PROVENANCES(X)
#undef X
  };
  return fmt::format(fmt::runtime(kWordings[static_cast<size_t>(provenance.kind)]), provenance.line);
}

}  // namespace tamp::lang
