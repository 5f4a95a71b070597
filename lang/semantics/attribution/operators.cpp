// Unary, binary and assignment operators (JLS 15.14 to 15.26).
#include "lang/semantics/attribution/attributor.h"
#include "lang/semantics/attribution/folding.h"

namespace tamp::lang {
namespace {

constexpr std::array kUnarySpellings = {"+", "-", "~", "!", "++", "--", "++", "--"};
constexpr std::array kBinarySpellings = {"+", "-",  "*",  "/", "%",  "<<", ">>", ">>>", "&", "|",
                                         "^", "==", "!=", "<", "<=", ">",  ">=", "&&",  "||"};

bool isBoolean(const PrimitiveType* type) { return type != nullptr && type->primitive == Primitive::Boolean; }
bool isNumeric(const PrimitiveType* type) { return type != nullptr && type->primitive >= Primitive::Byte; }
bool isIntegral(const PrimitiveType* type) { return isNumeric(type) && type->primitive <= Primitive::Long; }

bool isString(TypeSystem& types, const Type* type) { return !type->isNull() && types.isSubtype(type, types.string()); }

// Null if the operator does not take such operands.
const Type* primitiveOperation(TypeSystem& types, BinaryOp op, const PrimitiveType* a, const PrimitiveType* b) {
  bool areBoolean = isBoolean(a) && isBoolean(b);
  bool areIntegral = isIntegral(a) && isIntegral(b);
  switch (op) {
    case BinaryOp::Shl:
    case BinaryOp::Shr:
    case BinaryOp::Ushr: return areIntegral ? types.promoted(a, a) : nullptr;
    case BinaryOp::LogicalAnd:
    case BinaryOp::LogicalOr: return areBoolean ? a : nullptr;
    case BinaryOp::And:
    case BinaryOp::Or:
    case BinaryOp::Xor:
      if (!areIntegral) return areBoolean ? a : nullptr;
      break;
    case BinaryOp::Eq:
    case BinaryOp::Ne:
      if (areBoolean) return a;
      break;
    default: break;
  }
  return isNumeric(a) && isNumeric(b) ? types.promoted(a, b) : nullptr;
}

// Only the class's own initialization may assign its blank finals (JLS 16); flow analysis sees that it does so once.
bool mayInitialize(const NameExpr& name, const FieldSymbol& field, const Environment& environment) {
  if (field.declaration->initializer != nullptr || field.owner != environment.currentClass) return false;
  if (environment.lambda != nullptr || field.isStatic() != environment.isStatic) return false;
  const MethodSymbol* method = environment.method;
  if (method != nullptr && (!method->isConstructor || method->declaration->isCompact)) return false;
  if (name.is<Identifier>()) return true;
  const auto* receiver = withoutParentheses(name.to<Select>().qualifier)->as<This>();
  return receiver != nullptr && receiver->qualifier == nullptr;
}

}  // namespace

const Type* Attributor::attributeUnary(Unary& unary, const Environment& environment) {
  bool assigns = unary.op >= UnaryOp::PreIncrement;
  const Type* type = assigns ? attributeTarget(unary.operand, NameUse::UpdatedTarget, environment)
                             : attributeValue(unary.operand, environment);
  const PrimitiveType* unboxed = types_.unboxed(type);
  bool fits = unary.op == UnaryOp::Complement ? isIntegral(unboxed) : isNumeric(unboxed);
  if (unary.op == UnaryOp::Not) fits = isBoolean(unboxed);
  if (!fits) return context_.fail(Diag::BadOperand, unary.span, kUnarySpellings[static_cast<size_t>(unary.op)], type);
  unary.operationType = unary.op == UnaryOp::Not ? unboxed : types_.promoted(unboxed, unboxed);
  unary.constant = foldUnary(context_.arena, unary);
  return assigns ? type : unary.operationType;
}

const Type* Attributor::operationType(BinaryOp op, const Type* left, const Type* right, Span span) {
  if (left->isError() || right->isError()) return types_.errorType();
  if (op == BinaryOp::Add && (isString(types_, left) || isString(types_, right))) return types_.string();
  if ((op == BinaryOp::Eq || op == BinaryOp::Ne) && left->isReference() && right->isReference()) {
    return types_.isCastable(left, right) || types_.isCastable(right, left)
               ? types_.object()
               : context_.fail(Diag::Incomparable, span, left, right);
  }
  const Type* type = primitiveOperation(types_, op, types_.unboxed(left), types_.unboxed(right));
  if (type != nullptr) return type;
  return context_.fail(Diag::BadOperands, span, kBinarySpellings[static_cast<size_t>(op)], left, right);
}

const Type* Attributor::attributeBinary(Binary& binary, const Environment& environment) {
  const Type* left = attributeValue(binary.left, environment);
  const Type* right =
      binary.op >= BinaryOp::LogicalAnd
          ? attributeValue(binary.right, withBindings(binary.left, binary.op == BinaryOp::LogicalAnd, environment))
          : attributeValue(binary.right, environment);
  if (binary.op >= BinaryOp::LogicalAnd) checkBindingsDiffer(binary);
  binary.operationType = operationType(binary.op, left, right, binary.opSpan);
  if (binary.operationType->isError()) return binary.operationType;
  binary.constant = foldBinary(context_.arena, binary);
  return binary.op >= BinaryOp::Eq ? primitive(Primitive::Boolean) : binary.operationType;
}

const Type* Attributor::attributeAssign(Assign& assign, const Environment& environment) {
  const Type* target =
      attributeTarget(assign.target, assign.isCompound ? NameUse::UpdatedTarget : NameUse::Target, environment);
  if (!assign.isCompound) {
    check(assign.value, target, environment);
    return types_.capture(target);
  }
  assign.operationType = operationType(assign.op, target, attributeValue(assign.value, environment), assign.opSpan);
  if (!types_.isCastable(assign.operationType, target)) {
    context_.report(Diag::TypeMismatch, assign.value->span, target, assign.operationType, "");
  }
  return target;
}

// The variable's own type, which is not captured.
const Type* Attributor::attributeTarget(Expr* target, NameUse use, const Environment& environment) {
  if (auto* inner = target->as<Parenthesized>()) return target->type = attributeTarget(inner->inner, use, environment);
  if (auto* index = target->as<Index>()) return target->type = attributeIndex(*index, environment);
  if (!target->is<Identifier>() && !target->is<Select>()) {
    return attribute(target, environment)->isError() ? target->type : context_.fail(Diag::NotAVariable, target->span);
  }
  auto& name = target->to<NameExpr>();
  if (!attributeName(name, use, environment)->isError()) checkWritable(name, environment);
  return name.type;
}

void Attributor::checkWritable(const NameExpr& name, const Environment& environment) {
  bool isWritable = name.variable != nullptr && !name.variable->has(kFinal);
  if (name.variable != nullptr && !isWritable) {
    const auto* local = name.variable->as<LocalSymbol>();
    isWritable = local != nullptr
                     ? local->role == LocalSymbol::Role::Variable && local->declaration->initializer == nullptr
                     : mayInitialize(name, name.variable->to<FieldSymbol>(), environment);
  }
  if (!isWritable) context_.report(Diag::FinalNotWritable, name.word.span, name.word.name);
}

}  // namespace tamp::lang
