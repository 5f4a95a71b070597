// The ways into an expression, and the kinds that need no file of their own: literals, arrays and casts.
#include <algorithm>

#include "lang/semantics/attribution/attributor.h"
#include "lang/semantics/attribution/folding.h"

namespace tamp::lang {
namespace {

bool mayNeedTarget(const Expr* expr) {
  switch (expr->kind) {
    case NodeKind::Parenthesized:
    case NodeKind::Call:
    case NodeKind::New:
    case NodeKind::Conditional:
    case NodeKind::SwitchExpr:
    case NodeKind::Lambda:
    case NodeKind::MethodReference: return true;
    default: return false;
  }
}

// Whether a cast gives the expression its target type, instead of converting it (JLS 15.16).
bool isFunctional(const Argument& argument) {
  if (argument.form != Argument::Form::Choice) return argument.functional != nullptr;
  return std::ranges::any_of(argument.parts, [](const Argument* part) { return isFunctional(*part); });
}

}  // namespace

const Type* Attributor::attribute(Expr* expr, const Environment& environment) {
  if (mayNeedTarget(expr)) return finishAlone(*prepare(expr, environment));
  return expr->type = attributeStandalone(expr, environment);
}

const Type* Attributor::attributeValue(Expr* expr, const Environment& environment) {
  if (attribute(expr, environment)->isVoid()) expr->type = context_.fail(Diag::VoidValue, expr->span);
  return expr->type;
}

const Type* Attributor::attributeStandalone(Expr* expr, const Environment& environment) {
  switch (expr->kind) {
    case NodeKind::Literal: return attributeLiteral(expr->to<Literal>());
    case NodeKind::Identifier:
    case NodeKind::Select: return attributeName(expr->to<NameExpr>(), NameUse::Value, environment);
    case NodeKind::This: return attributeThis(expr->to<This>(), environment);
    case NodeKind::ClassLiteral: return attributeClassLiteral(expr->to<ClassLiteral>(), environment);
    case NodeKind::Index: return types_.capture(attributeIndex(expr->to<Index>(), environment));
    case NodeKind::ConstructorCall: return attributeConstructorCall(expr->to<ConstructorCall>(), environment);
    case NodeKind::NewArray: return attributeNewArray(expr->to<NewArray>(), environment);
    case NodeKind::Unary: return attributeUnary(expr->to<Unary>(), environment);
    case NodeKind::Binary: return attributeBinary(expr->to<Binary>(), environment);
    case NodeKind::Assign: return attributeAssign(expr->to<Assign>(), environment);
    case NodeKind::Cast: return attributeCast(expr->to<Cast>(), environment);
    case NodeKind::InstanceOf: return attributeInstanceOf(expr->to<InstanceOf>(), environment);
    default: return context_.fail(Diag::NotAValue, expr->span);
  }
}

void Attributor::check(Expr* expr, const Type* target, const Environment& environment) {
  if (auto* initializer = expr->as<ArrayInitializer>()) {
    checkArrayInitializer(*initializer, target, environment);
  } else if (mayNeedTarget(expr)) {
    finish(*prepare(expr, environment), target, nullptr);
  } else {
    checkAssignable(*expr, attribute(expr, environment), target);
  }
}

void Attributor::checkAssignable(const Expr& expr, const Type* type, const Type* target) {
  if (types_.isAssignable(type, expr.constant, target)) return;
  const char* hint = "";
  if (type->isPrimitive() && target->isPrimitive() && types_.isCastable(type, target)) {
    hint = "; the conversion may lose information, so it needs a cast";
  } else if (const auto* assign = expr.as<Assign>(); assign != nullptr && target->isPrimitive(Primitive::Boolean)) {
    hint = "; '==' compares, '=' assigns";
  }
  context_.report(Diag::TypeMismatch, expr.span, target, type, hint);
}

const Type* Attributor::attributeLiteral(Literal& literal) {
  if (literal.form == Literal::Form::Null) return types_.nullType();
  literal.constant = &literal.value;
  switch (literal.form) {
    case Literal::Form::Boolean: return primitive(Primitive::Boolean);
    case Literal::Form::Char: return primitive(Primitive::Char);
    case Literal::Form::Int: return primitive(Primitive::Int);
    case Literal::Form::Long: return primitive(Primitive::Long);
    case Literal::Form::Float: return primitive(Primitive::Float);
    case Literal::Form::Double: return primitive(Primitive::Double);
    default: return types_.string();
  }
}

const Type* Attributor::attributeClassLiteral(ClassLiteral& literal, const Environment& environment) {
  const Type* named = resolver_.resolve(literal.named, environment);
  if (named->isError()) return named;
  if (!TypeSystem::isReifiable(named)) return context_.fail(Diag::NotReifiable, literal.span, "a class literal", named);
  return types_.classType(types_.known(Known::Class)->symbol, {types_.boxed(types_.erasure(named))});
}

const Type* Attributor::attributeIndex(Index& index, const Environment& environment) {
  const Type* type = attributeValue(index.array, environment);
  check(index.index, primitive(Primitive::Int), environment);
  const auto* array = TypeSystem::upperBound(type)->as<ArrayType>();
  return array != nullptr ? array->element : context_.fail(Diag::TypeMismatch, index.array->span, "an array", type, "");
}

const Type* Attributor::attributeNewArray(NewArray& creation, const Environment& environment) {
  const Type* type = resolver_.resolve(creation.named, environment);
  for (Expr* length : creation.lengths) check(length, primitive(Primitive::Int), environment);
  if (creation.initializer != nullptr) {
    checkArrayInitializer(*creation.initializer, type, environment);
  } else if (!TypeSystem::isReifiable(type)) {
    context_.report(Diag::GenericArrayCreation, creation.span, type);
  }
  return type;
}

void Attributor::checkArrayInitializer(ArrayInitializer& initializer, const Type* target,
                                       const Environment& environment) {
  const auto* array = target->as<ArrayType>();
  initializer.type = target;
  if (array == nullptr) {
    context_.report(Diag::TypeMismatch, initializer.span, target, "an array initializer", "");
  } else if (!TypeSystem::isReifiable(array)) {
    context_.report(Diag::GenericArrayCreation, initializer.span, target);
  }
  for (Expr* element : initializer.elements) {
    check(element, array != nullptr ? array->element : types_.errorType(), environment);
  }
}

const Type* Attributor::attributeCast(Cast& cast, const Environment& environment) {
  TypeVector parts;
  for (TypeTree* tree : cast.targets) {
    const Type* part = resolver_.resolve(tree, environment);
    bool isAllowed = part->is<ClassType>() && (parts.empty() || part->classSymbol()->isInterface());
    if (cast.targets.size() > 1 && !isAllowed) return context_.fail(Diag::BadBound, tree->span, part);
    parts.push_back(part);
  }
  const Type* target = types_.intersection(parts);
  Argument& operand = *prepare(cast.operand, environment);
  if (isFunctional(operand)) {
    finish(operand, target, nullptr);
  } else if (const Type* type = finishAlone(operand); !types_.isCastable(type, target)) {
    context_.report(Diag::ImpossibleCast, cast.span, type, target);
  } else {
    cast.constant = foldConversion(context_.arena, *cast.operand, target);
  }
  return types_.capture(target);
}

}  // namespace tamp::lang
