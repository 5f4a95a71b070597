#include "lang/lowering/emitter.h"

#include <algorithm>
#include <utility>

namespace tamp::lang {
namespace {

using bc::Op;

bc::TypeId registerTypeFor(bc::TypeId type) { return std::max<bc::TypeId>(type, bc::kInt); }

template <typename Visitor>
void forEachRegister(bc::Method& method, Visitor visit) {
  for (bc::Register& argument : method.arguments) visit(argument);
  for (bc::Instruction& instruction : method.code) {
    if (instruction.result != bc::kNone) visit(instruction.result);
    bc::Register* operands[] = {&instruction.a, &instruction.b, &instruction.c};
    for (bc::Register* operand : std::span(operands).first(bc::info(instruction.op).operandCount)) visit(*operand);
  }
}

}  // namespace

Emitter::Emitter(std::span<const bc::TypeId> parameters) : parameters_(parameters.begin(), parameters.end()) {
  for (const bc::TypeId type : parameters) addRegister(type, "arg");
}

Value Emitter::parameter(size_t index, std::string name) {
  body_.registers[index].name = std::move(name);
  return {static_cast<bc::Register>(index), parameters_[index]};
}

Value Emitter::variable(bc::TypeId type, std::string name) { return {addRegister(type, std::move(name)), type}; }

Value Emitter::temporary(bc::TypeId type) {
  std::vector<bc::Register>& free = freeTemporaries_[registerTypeFor(type)];
  if (free.empty()) free.push_back(addRegister(type, ""));
  temporaries_.push_back(free.back());
  free.pop_back();
  return {temporaries_.back(), type};
}

bc::Register Emitter::addRegister(bc::TypeId type, std::string name) {
  body_.registers.push_back({registerTypeFor(type), std::move(name)});
  return static_cast<bc::Register>(body_.registers.size() - 1);
}

void Emitter::release(size_t mark, Value kept) {
  bool holdsKept = false;
  for (; temporaries_.size() > mark; temporaries_.pop_back()) {
    const bc::Register reg = temporaries_.back();
    holdsKept |= reg == kept.reg;
    if (reg != kept.reg) freeTemporaries_[body_.registers[reg].type].push_back(reg);
  }
  if (holdsKept) temporaries_.push_back(kept.reg);
}

void Emitter::append(bc::Instruction instruction) {
  if (!isReachable_) return;
  // A scope's target must lie in its parent, even if the code there leaves the parent at once.
  const bc::ScopeId opened = std::exchange(targetOf_, bc::kNone);
  if (opened != bc::kNone && body_.scopes[opened].parent != scope_) {
    const Label next = label();
    body_.code.push_back({.op = Op::Jump, .scope = body_.scopes[opened].parent, .line = line_, .immediate = use(next)});
    bind(next);
  }
  instruction.scope = scope_;
  instruction.line = line_;
  instruction.position = position_;
  body_.code.push_back(instruction);
  isReachable_ = bc::info(instruction.op).flow == bc::Flow::Next;
}

void Emitter::emit(Op op, std::initializer_list<Value> operands, int64_t immediate, Value result) {
  const auto operand = [&](size_t index) {
    return index < operands.size() ? std::data(operands)[index].reg : bc::kNone;
  };
  append({.op = op, .result = result.reg, .a = operand(0), .b = operand(1), .c = operand(2), .immediate = immediate});
}

Value Emitter::compute(Op op, bc::TypeId type, std::initializer_list<Value> operands, int64_t immediate) {
  const Value result = temporary(type);
  emit(op, operands, immediate, result);
  return result;
}

Value Emitter::compare(bc::Condition condition, Value a, Value b) {
  const Value result = temporary(bc::kBoolean);
  append({.op = Op::Compare, .condition = condition, .result = result.reg, .a = a.reg, .b = b.reg});
  return result;
}

Value Emitter::call(Op op, bc::MethodId method, bc::TypeId result, std::span<const Value> arguments) {
  const Value value = result == bc::kVoid ? Value() : temporary(result);
  const auto first = static_cast<bc::Register>(body_.arguments.size());
  for (const Value argument : arguments) body_.arguments.push_back(argument.reg);
  append({.op = op, .result = value.reg, .a = first, .b = static_cast<int32_t>(arguments.size()), .immediate = method});
  return value;
}

Value Emitter::copy(Value value) { return {compute(Op::Move, registerType(value), {value}).reg, value.type}; }

// The instruction just emitted, if it alone gives the temporary its value.
bc::Instruction* Emitter::definitionOf(Value value) {
  if (!isReachable_ || !value || isVariable(value) || body_.code.empty() || lastJoin_ == here()) return nullptr;
  return body_.code.back().result == value.reg ? &body_.code.back() : nullptr;
}

void Emitter::assign(Value target, Value value) {
  if (bc::Instruction* definition = definitionOf(value)) {
    definition->result = target.reg;
  } else if (target.reg != value.reg) {
    emit(Op::Move, {value}, 0, target);
  }
}

void Emitter::discard(Value value) {
  bc::Instruction* definition = definitionOf(value);
  if (definition != nullptr && bc::info(definition->op).defines == bc::Defines::Maybe) definition->result = bc::kNone;
}

Label Emitter::label() {
  labels_.emplace_back();
  return static_cast<Label>(labels_.size() - 1);
}

int32_t Emitter::use(Label label) {
  labels_[static_cast<size_t>(label)].isUsed |= isReachable_;
  return static_cast<int32_t>(label);
}

void Emitter::bind(Label label) {
  LabelState& state = labels_[static_cast<size_t>(label)];
  if (!isReachable_ && !state.isUsed) return;
  const bool followsOwnJump = lastJoin_ < here() - 1 && body_.code.back().op == Op::Jump &&
                              body_.code.back().id() == static_cast<int32_t>(label);
  if (followsOwnJump) body_.code.pop_back();
  state.pc = lastJoin_ = here();
  isReachable_ = true;
}

void Emitter::jump(Label target) { append({.op = Op::Jump, .immediate = use(target)}); }

void Emitter::branch(bc::Condition condition, Value a, Value b, bool when, Label target) {
  append({.op = Op::Branch, .condition = condition, .when = when, .a = a.reg, .b = b.reg, .immediate = use(target)});
}

void Emitter::branch(Value truth, bool when, Label target) {
  branch(when ? bc::Condition::Ne : bc::Condition::Eq, truth, constant(bc::kBoolean, 0), true, target);
}

void Emitter::switchOn(Value key, std::vector<Case> cases, Label otherwise) {
  if (!isReachable_) return;
  std::ranges::sort(cases, {}, &Case::key);
  bc::SwitchTable& table = body_.switches.emplace_back();
  for (const Case& entry : cases) table.cases.push_back({entry.key, use(entry.target)});
  table.otherwise = use(otherwise);
  emit(Op::Switch, {key}, std::ssize(body_.switches) - 1);
}

bc::ScopeId Emitter::open(bc::Scope::Kind kind) {
  const auto id = static_cast<bc::ScopeId>(body_.scopes.size());
  emit(kind == bc::Scope::Kind::Catch ? Op::Try : Op::Begin, {}, id);
  body_.scopes.push_back({.kind = kind, .parent = scope_, .entry = here() - 1});
  return scope_ = id;
}

bc::ScopeId Emitter::openUndoable() {
  const bc::ScopeId id = open(bc::Scope::Kind::Atomic);
  body_.scopes[id].isUndoable = true;
  return id;
}

void Emitter::commit() {
  emit(Op::Commit, {}, scope_);
  scope_ = body_.scopes[scope_].parent;
}

void Emitter::bindTarget(bc::ScopeId scope) {
  body_.scopes[scope].target = lastJoin_ = here();
  scope_ = body_.scopes[scope].parent;
  targetOf_ = scope;
  isReachable_ = true;
}

void Emitter::resolveLabels() {
  for (bc::Instruction& instruction : body_.code) {
    if (bc::info(instruction.op).immediate == bc::Immediate::Target) {
      instruction.immediate = labels_[instruction.id()].pc;
    }
  }
  for (bc::SwitchTable& table : body_.switches) {
    for (bc::SwitchTable::Case& entry : table.cases) entry.target = labels_[entry.target].pc;
    table.otherwise = labels_[table.otherwise].pc;
  }
}

void Emitter::dropUnusedRegisters() {
  std::vector<bool> isUsed(body_.registers.size());
  forEachRegister(body_, [&](bc::Register reg) { isUsed[reg] = true; });
  std::vector<bc::Register> renamed(body_.registers.size());
  std::vector<bc::RegisterInfo> kept;
  for (size_t reg = 0; reg < body_.registers.size(); ++reg) {
    renamed[reg] = static_cast<bc::Register>(kept.size());
    if (isUsed[reg] || reg < parameters_.size()) kept.push_back(std::move(body_.registers[reg]));
  }
  body_.registers = std::move(kept);
  forEachRegister(body_, [&](bc::Register& reg) { reg = renamed[reg]; });
}

void Emitter::moveInto(bc::Method& method) {
  resolveLabels();
  dropUnusedRegisters();
  method.code = std::move(body_.code);
  method.registers = std::move(body_.registers);
  method.arguments = std::move(body_.arguments);
  method.scopes = std::move(body_.scopes);
  method.switches = std::move(body_.switches);
}

}  // namespace tamp::lang
