// The builder's handlers and atomic blocks: see jit::Scope.
#include "jit/build/builder.h"
#include "vm/profile/profiler.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::jit {

// What lies outside the method's own atomic blocks has only a main version.
Builder::Version Builder::versionIn(bc::ScopeId id) const { return bc::isInAtomicBlock(code_, id) ? version_ : kMain; }

Scope* Builder::scopeFor(bc::ScopeId id) const {
  return id == bc::kNone ? outerScope_ : scopes_[id][versionIn(id)].scope;
}

void Builder::assign(bc::Register reg, Node* value, bc::ScopeId scope) {
  registers_[reg] = value;
  for (; scope != bc::kNone; scope = code_.scopes[scope].parent) {
    const auto& slots = scopes_[scope][versionIn(scope)].slots;
    if (auto found = slots.find(reg); found != slots.end()) emit(Op::Save, Type::None, {value}, found->second);
  }
}

void Builder::saveAll(const OpenScope& open) {
  for (auto [reg, slot] : open.slots) emit(Op::Save, Type::None, {registers_[reg]}, slot);
}

bc::BitSet Builder::assignedWithin(bc::ScopeId id) const {
  bc::BitSet assigned(code_.registers.size());
  std::vector<bool> isInside(code_.scopes.size());
  for (bc::ScopeId scope = id; scope < std::ssize(code_.scopes); scope++) {
    bc::ScopeId parent = code_.scopes[scope].parent;
    isInside[scope] = scope == id || (parent != bc::kNone && isInside[parent]);
  }
  for (const bc::Instruction& instruction : code_.code) {
    if (instruction.result != bc::kNone && instruction.scope != bc::kNone && isInside[instruction.scope]) {
      assigned.insert(instruction.result);
    }
  }
  return assigned;
}

void Builder::enterScope(Scope* scope, const std::function<void()>& buildPad) {
  emit(Op::Enter, Type::None, {}, scope->id);
  forEachSuccessor(2, [&](size_t index) {
    if (index == 0) {
      block_->scope = scope;
      goTo(pc_ + 1);
    } else {
      scope->pad = block_;
      buildPad();
    }
  });
}

void Builder::enterTry(bc::ScopeId id) {
  bc::Pc handler = code_.scopes[id].target;
  OpenScope& open = scopes_[id][version_];
  open.scope = graph_.newScope({.mode = mode(), .parent = block_->scope});
  bc::BitSet assigned = assignedWithin(id);
  flow_->blockAt(handler).liveIn.forEach([&](bc::Register reg) {
    if (!assigned.contains(reg)) return;
    open.slots.emplace(reg, graph_.slots.size());
    graph_.slots.push_back({typeOf(code_.kindOf(reg)), open.scope});
  });
  saveAll(open);
  enterScope(open.scope, [&] {
    for (auto [reg, slot] : open.slots) {
      registers_[reg] = typed(emit(Op::Reload, graph_.slots[slot].type, {}, slot), code_.registers[reg].type);
    }
    goTo(handler);
  });
}

// An inner block that cannot retry is simply part of its parent (section 4.1).
bool Builder::flattens(bc::ScopeId id) const {
  if (mode() == Mode::Hardware) return true;  // A retry or an undo aborts it whole.
  return mode() != Mode::Plain && compilation_.options.stmOpt >= StmOpt::Base && code_.scopes[id].target == bc::kNone &&
         !compilation_.vm.sharing.mayRetry(code_, id);
}

void Builder::noteForProfile(Op note, bc::ScopeId id) {
  const vm::Profiler* profiler = compilation_.vm.profiler.get();
  if (profiler != nullptr && mode() == Mode::Plain) emit(note, Type::None, {}, profiler->blockAt(method_, id));
}

void Builder::noteInputs(bc::ScopeId id) {
  const vm::RetryInputs* inputs = mode() == Mode::Plain ? compilation_.vm.sharing.inputsOf(method_.id, id) : nullptr;
  if (inputs == nullptr) return;
  auto note = [this](Node* value, vm::InputKind kind) {
    emit(Op::NoteInput, Type::None, {value}, static_cast<int>(kind));
  };
  note(graph_.integer(inputs->block), vm::InputKind::Block);
  for (bc::Register input : inputs->registers) {
    note(registers_[input], code_.kindOf(input) == bc::Kind::Ref ? vm::InputKind::Reference : vm::InputKind::Number);
  }
}

int Builder::routeOf(bc::ScopeId id) const { return (method_.id * 5 + id) % stm::Router::kRoutes; }

// A restart comes back to a block of its own, with the registers as they are now, so that one needs no phis.
Block* Builder::startRestartLoop(bc::ScopeId id) {
  Block* restart = graph_.newBlock(block_->scope);
  emit(Op::Jump);
  connect(std::exchange(block_, restart), restart);
  noteForProfile(Op::NoteAttempt, id);
  return restart;
}

void Builder::begin(bc::ScopeId id) {
  if (flattens(id)) {
    scopes_[id][version_] = {.scope = block_->scope, .isFlattened = true};
    goTo(pc_ + 1);
    return;
  }
  const stm::Options& options = compilation_.vm.options.stm;
  bool isHybrid = options.hardware != stm::Hardware::Off;
  Block* restart = startRestartLoop(id);
  if (mode() != Mode::Plain || !(options.allowsSolo || isHybrid)) {
    enterAtomic(id, mode() == Mode::Plain ? Mode::Speculative : mode(), restart);
    return;
  }
  Node* takesShortcut = isHybrid ? emit(Op::TryHardware, Type::Int, {}, routeOf(id)) : emit(Op::TrySolo, Type::Int);
  emit(Op::Branch, Type::None, {takesShortcut, graph_.integer(0)}, static_cast<int>(bc::Condition::Ne));
  forEachSuccessor(2, [&](size_t index) {
    version_ = index == 0 ? kShortcut : kMain;
    enterAtomic(id, index != 0 ? Mode::Speculative : isHybrid ? Mode::Hardware : Mode::Solo, restart);
  });
}

Node* Builder::commit(bc::ScopeId id) {
  if (scopes_[id][version_].isFlattened) return nullptr;
  const Scope* scope = block_->scope;
  if (scope->mode == Mode::Hardware) return emit(Op::CommitHardware, Type::None, {scope->handle}, routeOf(id));
  bool isNested = (scope->parent == nullptr ? graph_.mode : scope->parent->mode) != Mode::Plain;
  Op speculative = compilation_.vm.options.stm.traits().buffers ? Op::CommitBuffered : Op::Commit;
  Op outermost = scope->mode == Mode::Solo ? Op::CommitSolo : speculative;
  return emit(isNested ? Op::CommitNested : outermost, Type::None, {scope->handle});
}

void Builder::enterAtomic(bc::ScopeId id, Mode mode, Block* restart) {
  const bc::Pc alternative = code_.scopes[id].target;
  const bool isUndoable = code_.scopes[id].isUndoable;
  Scope* scope = scopes_[id][version_].scope =
      graph_.newScope({.isAtomic = true,
                       .hasAlternative = alternative != bc::kNone && !isUndoable,
                       .isUndoable = isUndoable,
                       .mode = mode,
                       .parent = block_->scope});
  scope->handle = emit(Op::Begin, Type::Handle, {}, scope->id);
  auto startAgain = [&] {
    emit(Op::Jump);
    connect(block_, restart);
  };
  enterScope(scope, [&] {
    // The rollback has restored the registers, but not the copies that handlers read.
    for (bc::ScopeId outer = code_.scopes[id].parent; outer != bc::kNone; outer = code_.scopes[outer].parent) {
      saveAll(scopes_[outer][versionIn(outer)]);
    }
    noteForProfile(Op::NoteRollback, id);
    if (mode == Mode::Speculative) noteInputs(id);
    Node* takesAlternative = emit(Op::Resume, Type::Int);
    if (alternative == bc::kNone) return startAgain();
    emit(Op::Branch, Type::None, {takesAlternative, graph_.integer(0)}, static_cast<int>(bc::Condition::Ne));
    forEachSuccessor(2, [&](size_t index) { index == 0 ? goTo(alternative) : startAgain(); });
  });
}

}  // namespace tamp::jit
