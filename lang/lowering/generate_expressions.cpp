// Operators and conditions (JLS 15.14 to 15.25).
//
// Conditions branch in just the way that JLS 16.1 describes, constants included, so a variable that is definitely
// assigned in the source is assigned on every path through the bytecode.
#include "lang/lowering/code_generator.h"

namespace tamp::lang {
namespace {

using bc::Op;

// By BinaryOp.
constexpr Op kArithmetic[] = {Op::Add, Op::Sub,  Op::Mul, Op::Div, Op::Rem, Op::Shl,
                              Op::Shr, Op::Ushr, Op::And, Op::Or,  Op::Xor};

bool isComparison(BinaryOp op) { return op >= BinaryOp::Eq && op <= BinaryOp::Ge; }
bool isLogical(BinaryOp op) { return op >= BinaryOp::LogicalAnd; }

bc::Condition conditionOf(BinaryOp op) {
  return static_cast<bc::Condition>(static_cast<int>(op) - static_cast<int>(BinaryOp::Eq));
}

bool isConcatenation(const Expr& expression) {
  const auto* binary = expression.as<Binary>();
  return binary != nullptr && binary->op == BinaryOp::Add && binary->operationType->isReference();
}

bool isNullLiteral(const Expr& expression) { return expression.is<Literal>() && expression.type->isNull(); }

}  // namespace

Value CodeGenerator::evaluate(const Expr& expression) {
  const size_t mark = code_.mark();
  const Value value = expression.constant != nullptr
                          ? code_.literal(*expression.constant, linker_.typeOf(expression.type))
                          : dispatch(expression);
  code_.release(mark, value);
  return value;
}

Value CodeGenerator::evaluateAs(const Expr& expression, TypeId type) {
  if (const auto* initializer = expression.as<ArrayInitializer>()) return arrayInitializer(*initializer, type);
  if (expression.type->isNull() && isReference(type)) {
    if (!isNullLiteral(expression)) evaluateForEffect(expression);
    return code_.constant(type, 0);
  }
  // An int constant fits any integer type to which it is converted without a cast, and a double exactly.
  const bool isIntConstant = expression.constant != nullptr && expression.type->isPrimitive(Primitive::Int);
  if (isIntConstant && !isReference(type)) {
    const int64_t value = expression.constant->integer;
    return code_.literal({.integer = value, .real = static_cast<double>(value)}, type);
  }
  return convertFrom(expression.type, evaluate(expression), type);
}

// Which box to open is known only from the static type, which the value may have lost to erasure.
Value CodeGenerator::convertFrom(const Type* type, Value value, TypeId to) {
  if (!isReference(to)) value = code_.convert(value, linker_.typeOf(type));
  return code_.convert(value, to);
}

void CodeGenerator::evaluateForEffect(const Expr& expression) {
  const size_t mark = code_.mark();
  if (const auto* step = expression.as<Unary>(); step != nullptr && step->op >= UnaryOp::PreIncrement) {
    increment(*step, false);
  } else {
    code_.discard(evaluate(expression));
  }
  code_.release(mark);
}

Value CodeGenerator::dispatch(const Expr& expression) {
  switch (expression.kind) {
    case NodeKind::Identifier:
    case NodeKind::Select: return read(expression.to<NameExpr>());
    case NodeKind::This: return instanceOf(*expression.to<This>().instanceOf);
    case NodeKind::Super: return instanceOf(*expression.to<Super>().instanceOf);
    case NodeKind::ClassLiteral: return code_.classObject(linker_.typeOf(expression.to<ClassLiteral>().named->type));
    case NodeKind::Parenthesized: return evaluate(*expression.to<Parenthesized>().inner);
    case NodeKind::Index: return load(placeOf(expression));
    case NodeKind::Call: return call(expression.to<Call>());
    case NodeKind::New: return newObject(expression.to<New>());
    case NodeKind::NewArray: return newArray(expression.to<NewArray>());
    case NodeKind::Unary: return unary(expression.to<Unary>());
    case NodeKind::Binary: return binary(expression.to<Binary>());
    case NodeKind::Assign: return assignment(expression.to<Assign>());
    case NodeKind::Conditional: return conditional(expression.to<Conditional>());
    case NodeKind::Cast: return cast(expression.to<Cast>());
    case NodeKind::InstanceOf: return typeTest(expression.to<InstanceOf>());
    case NodeKind::Lambda:
    case NodeKind::MethodReference: return newClosure(expression.to<FunctionalExpr>());
    case NodeKind::SwitchExpr: return switchExpression(expression.to<SwitchExpr>());
    default: return code_.constant(bc::kObject, 0);  // The one literal that is no constant.
  }
}

Value CodeGenerator::unary(const Unary& unary) {
  if (unary.op >= UnaryOp::PreIncrement) return increment(unary, true);
  if (unary.op == UnaryOp::Not) return truthOf(unary);
  const Value operand = evaluateAs(*unary.operand, unary.type);
  if (unary.op == UnaryOp::Plus) return operand;
  if (unary.op == UnaryOp::Minus) return code_.compute(Op::Neg, operand.type, {operand});
  return arithmetic(BinaryOp::Xor, operand, code_.constant(operand.type, -1));
}

Value CodeGenerator::binary(const Binary& binary) {
  if (isLogical(binary.op)) return truthOf(binary);
  if (isConcatenation(binary)) return concatenation(binary);
  const auto [left, right] = operandsOf(binary);
  return isComparison(binary.op) ? code_.compare(conditionOf(binary.op), left, right)
                                 : arithmetic(binary.op, left, right);
}

std::pair<Value, Value> CodeGenerator::operandsOf(const Binary& binary) {
  const TypeId type = linker_.typeOf(binary.operationType);
  Expr* second = binary.right;
  const Value left = heldAcross(evaluateAs(*binary.left, type), {&second, 1});
  const Value right = evaluateAs(*second, isShift(binary.op) ? bc::kInt : type);
  locate(binary.opSpan.begin);
  return {left, right};
}

Value CodeGenerator::arithmetic(BinaryOp op, Value left, Value right) {
  return code_.compute(kArithmetic[static_cast<size_t>(op)], left.type, {left, right});
}

Value CodeGenerator::concatenation(const Binary& binary) {
  const Value text = code_.startText();
  appendOperands(text, binary);
  return code_.finishText(text);
}

void CodeGenerator::appendOperands(Value text, const Expr& operand) {
  const Expr& inner = *withoutParentheses(&operand);
  if (inner.constant == nullptr && isConcatenation(inner)) {
    appendOperands(text, *inner.to<Binary>().left);
    appendOperands(text, *inner.to<Binary>().right);
    return;
  }
  const bool isPrecise = inner.type->isPrimitive() || TypeSystem::isKnown(inner.type, Known::String);
  const size_t mark = code_.mark();
  code_.appendText(text, isPrecise ? evaluateTyped(inner) : evaluateAs(inner, bc::kObject));
  code_.release(mark);
}

Value CodeGenerator::conditional(const Conditional& conditional) {
  const Value result = code_.temporary(linker_.typeOf(conditional.type));
  const Label end = code_.label();
  const size_t mark = code_.mark();
  // A chain of conditionals shares one result, as long as no conversion lies between its links.
  const Expr* rest = &conditional;
  while (rest->is<Conditional>() && linker_.typeOf(rest->type) == result.type) {
    const auto& link = rest->to<Conditional>();
    const Label otherwise = code_.label();
    branch(*link.condition, false, otherwise);
    code_.assign(result, evaluateAs(*link.whenTrue, result.type));
    code_.release(mark);
    code_.jump(end);
    code_.bind(otherwise);
    rest = link.whenFalse;
  }
  code_.assign(result, evaluateAs(*rest, result.type));
  code_.bind(end);
  return result;
}

Value CodeGenerator::cast(const Cast& cast) {
  const TypeId type = linker_.typeOf(cast.targets[0]->type);
  const Value operand =
      isReference(type) && cast.operand->type->isNull() ? evaluateAs(*cast.operand, type) : evaluate(*cast.operand);
  locate(cast.span.begin);
  const Value value = convertFrom(cast.operand->type, operand, type);
  for (const TypeTree* further : cast.targets.subspan(1)) code_.convert(value, linker_.typeOf(further->type));
  return value;
}

Value CodeGenerator::typeTest(const InstanceOf& test) {
  if (test.binding != nullptr) return truthOf(test);
  const Value operand = evaluateAs(*test.operand, bc::kObject);
  return code_.compute(Op::InstanceOf, bc::kBoolean, {operand}, linker_.typeOf(test.tested->type));
}

Value CodeGenerator::truthOf(const Expr& condition) {
  const Value result = code_.temporary(bc::kBoolean);
  const Label end = code_.label();
  code_.emit(Op::Const, {}, 0, result);
  branch(condition, false, end);
  code_.emit(Op::Const, {}, 1, result);
  code_.bind(end);
  return result;
}

// Jumps if the condition comes out as `when`, and otherwise falls through.
void CodeGenerator::branch(const Expr& condition, bool when, Label target) {
  const Expr& inner = *withoutParentheses(&condition);
  const auto* negation = inner.as<Unary>();
  const auto* operation = inner.as<Binary>();
  const size_t mark = code_.mark();
  if (inner.constant != nullptr) {
    if ((inner.constant->integer != 0) == when) code_.jump(target);
  } else if (negation != nullptr && negation->op == UnaryOp::Not) {
    branch(*negation->operand, !when, target);
  } else if (operation != nullptr && isLogical(operation->op)) {
    branchOnLogical(*operation, when, target);
  } else if (operation != nullptr && isComparison(operation->op)) {
    const auto [left, right] = operandsOf(*operation);
    code_.branch(conditionOf(operation->op), left, right, when, target);
  } else if (inner.is<Conditional>()) {
    branchOnConditional(inner.to<Conditional>(), when, target);
  } else if (inner.is<InstanceOf>() && inner.to<InstanceOf>().binding != nullptr) {
    branchOnPattern(inner.to<InstanceOf>(), when, target);
  } else if (inner.is<SwitchExpr>()) {
    branchOnSwitch(inner.to<SwitchExpr>(), when, target);
  } else {
    code_.branch(evaluateAs(inner, bc::kBoolean), when, target);
  }
  code_.release(mark);
}

void CodeGenerator::branchOnLogical(const Binary& binary, bool when, Label target) {
  const bool decisive = binary.op == BinaryOp::LogicalOr;  // What the left must be for the right not to matter.
  const Label after = code_.label();
  branch(*binary.left, decisive, decisive == when ? target : after);
  branch(*binary.right, when, target);
  code_.bind(after);
}

void CodeGenerator::branchOnConditional(const Conditional& conditional, bool when, Label target) {
  const Label otherwise = code_.label();
  const Label after = code_.label();
  branch(*conditional.condition, false, otherwise);
  branch(*conditional.whenTrue, when, target);
  code_.jump(after);
  code_.bind(otherwise);
  branch(*conditional.whenFalse, when, target);
  code_.bind(after);
}

void CodeGenerator::branchOnPattern(const InstanceOf& test, bool when, Label target) {
  const Value operand = evaluateAs(*test.operand, bc::kObject);
  const Value binding = local(test.binding->symbol->to<LocalSymbol>());
  const Label after = code_.label();
  code_.branch(code_.compute(Op::InstanceOf, bc::kBoolean, {operand}, binding.type), false, when ? after : target);
  code_.assign(binding, code_.convert(operand, binding.type));
  if (when) code_.jump(target);
  code_.bind(after);
}

}  // namespace tamp::lang
