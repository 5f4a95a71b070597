// Reading and assigning variables (JLS 15.26), captured ones and enclosing instances included.
#include <algorithm>

#include "lang/lowering/code_generator.h"
#include "lang/syntax/children.h"

namespace tamp::lang {

using bc::Op;

// Two declarations of one name never overlap in a method (JLS 6.4), so they share a register if their types agree.
Value CodeGenerator::local(const LocalSymbol& symbol) {
  if (const auto found = locals_.find(&symbol); found != locals_.end()) return found->second;
  if (const auto captured = std::ranges::find(owner_.captures, &symbol); captured != owner_.captures.end()) {
    const auto index = static_cast<FieldId>(captured - owner_.captures.begin());
    return code_.load(linker_.layOut(owner_).firstCapture + index, this_);
  }
  const TypeId type = linker_.typeOf(symbol.type());
  Value& shared = registersByName_[{symbol.name.text(), type}];
  if (!shared) shared = code_.variable(type, symbol.name.string());
  return locals_[&symbol] = shared;
}

Value CodeGenerator::instanceOf(const ClassSymbol& symbol) {
  Value instance = this_;
  for (ClassSymbol* current = &owner_; current != &symbol; current = current->enclosing) {
    const bool isAtHand = current == &owner_ && outerInstance_;
    instance = isAtHand ? outerInstance_ : code_.load(linker_.layOut(*current).outerInstance, instance);
  }
  return instance;
}

Value CodeGenerator::read(const NameExpr& name) {
  if (name.meaning == Meaning::ArrayLength) {
    const Value array = evaluateTyped(*name.to<Select>().qualifier);
    locate(name.word.span.begin);
    return code_.compute(Op::ArrayLength, bc::kInt, {array});
  }
  const Constant* constant = name.variable->constant();
  if (constant == nullptr) return load(placeOf(name));
  if (name.is<Select>()) {
    if (const Value object = objectOf(name)) code_.emit(Op::NullCheck, {object});
  }
  return code_.literal(*constant, linker_.typeOf(name.variable->type()));
}

// Nothing for a static field, though an expression before its name is still evaluated (JLS 15.11.1).
Value CodeGenerator::objectOf(const NameExpr& name) {
  const auto* select = name.as<Select>();
  if (!name.variable->isStatic()) {
    return select != nullptr ? evaluateTyped(*select->qualifier) : instanceOf(*name.to<Identifier>().implicitThis);
  }
  if (select != nullptr && !namesType(select->qualifier)) evaluateForEffect(*select->qualifier);
  return {};
}

CodeGenerator::Place CodeGenerator::placeOf(const Expr& target, List<Expr> later) {
  const Expr& inner = *withoutParentheses(&target);
  if (const auto* element = inner.as<Index>()) {
    Expr* index = element->index;
    const Value array = heldAcross(heldAcross(code_.exactly(evaluateTyped(*element->array)), {&index, 1}), later);
    const Place place{Place::Kind::Element, array, heldAcross(evaluateAs(*index, bc::kInt), later)};
    locate(element->array->span.end);
    return place;
  }
  const auto& name = inner.to<NameExpr>();
  if (const auto* symbol = name.variable->as<LocalSymbol>()) return {Place::Kind::Local, local(*symbol)};
  const Value object = heldAcross(objectOf(name), later);
  if (name.is<Select>()) locate(name.word.span.begin);
  return {.kind = Place::Kind::Field, .base = object, .field = code_.access(name.variable->to<FieldSymbol>())};
}

Value CodeGenerator::load(const Place& place) {
  if (place.kind == Place::Kind::Local) return place.base;
  if (place.kind == Place::Kind::Field) return code_.load(place.field, place.base);
  return code_.compute(Op::GetElement, linker_.elementOf(place.base.type), {place.base, place.index});
}

// Returns where the stored value can still be found.
Value CodeGenerator::store(const Place& place, Value value) {
  switch (place.kind) {
    case Place::Kind::Local: code_.assign(place.base, code_.convert(value, place.base.type)); return place.base;
    case Place::Kind::Field: code_.store(place.field, place.base, value); return value;
    default:
      code_.emit(Op::PutElement, {place.base, place.index, code_.convert(value, linker_.elementOf(place.base.type))});
      return value;
  }
}

// The value, copied if it is a variable that one of the later operands assigns (JLS 15.7.1).
Value CodeGenerator::heldAcross(Value value, List<Expr> later) {
  const auto changesIt = [&](const Expr* operand) { return assigns(*operand, value.reg); };
  return code_.isVariable(value) && std::ranges::any_of(later, changesIt) ? code_.copy(value) : value;
}

bool CodeGenerator::assigns(const Node& node, bc::Register reg) const {
  const Expr* target = nullptr;
  if (const auto* assign = node.as<Assign>()) target = assign->target;
  if (const auto* step = node.as<Unary>(); step != nullptr && step->op >= UnaryOp::PreIncrement) target = step->operand;
  if (const VariableSymbol* variable = target != nullptr ? variableOf(target) : nullptr) {
    const auto found = locals_.find(variable->as<LocalSymbol>());
    if (found != locals_.end() && found->second.reg == reg) return true;
  }
  bool doesAssign = false;
  if (!node.is<Lambda>())
    forEachChild(node, [&](const Node& child) { doesAssign = doesAssign || assigns(child, reg); });
  return doesAssign;
}

Value CodeGenerator::assignment(const Assign& assign) {
  Expr* operand = assign.value;
  const List<Expr> later(&operand, 1);
  const Place place = placeOf(*assign.target, later);
  const TypeId type = linker_.typeOf(assign.target->type);
  if (!assign.isCompound) {
    const Value value = evaluateAs(*operand, type);
    locate(assign.opSpan.begin);
    return store(place, value);
  }

  const TypeId operationType = linker_.typeOf(assign.operationType);
  if (isReference(operationType)) {
    const Value old = code_.convert(load(place), type);
    const Value text = code_.startText();
    code_.appendText(text, old);
    appendOperands(text, *operand);
    return store(place, code_.finishText(text));
  }
  const Value left = heldAcross(convertFrom(assign.target->type, load(place), operationType), later);
  const Value right = evaluateAs(*operand, isShift(assign.op) ? bc::kInt : operationType);
  locate(assign.opSpan.begin);
  return store(place, code_.convert(arithmetic(assign.op, left, right), type));
}

Value CodeGenerator::increment(const Unary& unary, bool isUsed) {
  const Place place = placeOf(*unary.operand);
  const TypeId type = linker_.typeOf(unary.operand->type);
  const TypeId operationType = linker_.typeOf(unary.operationType);
  const bool yieldsOld = isUsed && unary.op >= UnaryOp::PostIncrement;
  const bool adds = unary.op == UnaryOp::PreIncrement || unary.op == UnaryOp::PostIncrement;

  Value old = code_.convert(load(place), type);
  if (yieldsOld && code_.isVariable(old)) old = code_.copy(old);
  const Value left = code_.convert(old, operationType);
  const Value one = code_.literal({.integer = 1, .real = 1}, operationType);
  const Value stored = store(place, code_.convert(arithmetic(adds ? BinaryOp::Add : BinaryOp::Sub, left, one), type));
  return yieldsOld ? old : stored;
}

}  // namespace tamp::lang
