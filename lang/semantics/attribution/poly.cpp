// Expressions whose type may depend on their target (JLS 15.2): preparing them, and finishing them once it is known.
#include <algorithm>

#include "lang/semantics/attribution/attributor.h"
#include "lang/semantics/attribution/folding.h"

namespace tamp::lang {

Argument* Attributor::newArgument(Argument::Form form, Expr* expr) {
  auto* argument = context_.arena.make<Argument>();
  argument->form = form;
  argument->expr = expr;
  return argument;
}

Argument* Attributor::typed(Expr* expr, const Type* type) {
  Argument* argument = newArgument(Argument::Form::Typed, expr);
  argument->type = type;
  if (expr != nullptr) expr->type = type;
  return argument;
}

Argument* Attributor::prepare(Expr* expr, const Environment& environment) {
  switch (expr->kind) {
    case NodeKind::Parenthesized: return prepareParenthesized(expr->to<Parenthesized>(), environment);
    case NodeKind::Call: return prepareCall(expr->to<Call>(), environment);
    case NodeKind::New: return prepareNew(expr->to<New>(), environment);
    case NodeKind::Conditional: return prepareConditional(expr->to<Conditional>(), environment);
    case NodeKind::SwitchExpr: return prepareSwitch(expr->to<SwitchExpr>(), environment);
    case NodeKind::Lambda: return prepareLambda(expr->to<Lambda>(), environment);
    case NodeKind::MethodReference: return prepareReference(expr->to<MethodReference>(), environment);
    default: return typed(expr, attributeStandalone(expr, environment));
  }
}

Argument* Attributor::prepareParenthesized(Parenthesized& expr, const Environment& environment) {
  Argument* inner = prepare(expr.inner, environment);
  expr.constant = expr.inner->constant;
  if (inner->form == Argument::Form::Typed) return typed(&expr, inner->type);
  Argument* choice = newArgument(Argument::Form::Choice, &expr);
  choice->parts = {inner};
  return choice;
}

// JLS 15.25
Argument* Attributor::prepareConditional(Conditional& expr, const Environment& environment) {
  attributeCondition(expr.condition, environment);
  Argument* choice = newArgument(Argument::Form::Choice, &expr);
  Argument* first = prepare(expr.whenTrue, withBindings(expr.condition, true, environment));
  Argument* second = prepare(expr.whenFalse, withBindings(expr.condition, false, environment));
  choice->parts = {first, second};

  auto isPrimitiveOrBox = [this](const Argument* branch) {
    if (branch->form != Argument::Form::Typed) return false;
    return branch->type->isNull() || (!branch->type->is<TypeVariable>() && types_.unboxed(branch->type) != nullptr);
  };
  bool haveOneType = first->type != nullptr && first->type == second->type;
  if (!haveOneType && !std::ranges::all_of(choice->parts, isPrimitiveOrBox)) return choice;

  const Type* type = commonType(choice->parts);
  const Constant* condition = expr.condition->constant;
  if (condition != nullptr && expr.whenTrue->constant != nullptr && expr.whenFalse->constant != nullptr) {
    expr.constant = foldConversion(context_.arena, condition->integer != 0 ? *expr.whenTrue : *expr.whenFalse, type);
  }
  return typed(&expr, type);
}

// The type of a conditional or a switch that has no target (JLS 15.25, 15.28.1).
const Type* Attributor::commonType(std::span<Argument* const> branches) {
  TypeVector boxed;
  for (const Argument* branch : branches) {
    if (branch->type->isVoid()) return context_.fail(Diag::VoidValue, branch->expr->span);
    if (branch->type->isError()) return branch->type;
  }
  const Type* first = branches.front()->type;
  if (std::ranges::all_of(branches, [&](const Argument* branch) { return types_.isSame(branch->type, first); })) {
    return first;
  }
  if (const Type* numeric = commonNumericType(branches)) return numeric;
  for (const Argument* branch : branches) boxed.push_back(types_.boxed(branch->type));
  return types_.capture(types_.leastUpperBound(boxed));
}

// JLS 5.6, in a choice: the narrowest type that holds every branch. Null if they are not all numbers, or all booleans.
const Type* Attributor::commonNumericType(std::span<Argument* const> branches) {
  for (Primitive which : {Primitive::Boolean, Primitive::Byte, Primitive::Char, Primitive::Short, Primitive::Int,
                          Primitive::Long, Primitive::Float, Primitive::Double}) {
    const Type* candidate = primitive(which);
    auto isExactly = [&](const Argument* branch) { return types_.unboxed(branch->type) == candidate; };
    auto fits = [&](const Argument* branch) {
      const Constant* value = branch->type->isPrimitive(Primitive::Int) ? branch->expr->constant : nullptr;
      return types_.unboxed(branch->type) != nullptr && types_.isAssignable(branch->type, value, candidate);
    };
    if ((which >= Primitive::Int || std::ranges::any_of(branches, isExactly)) && std::ranges::all_of(branches, fits)) {
      return candidate;
    }
  }
  return nullptr;
}

// `solved` is the inference of an enclosing call, which the argument may have been part of.
void Attributor::finish(Argument& argument, const Type* target, Constraints* solved) {
  switch (argument.form) {
    case Argument::Form::Typed: checkAssignable(*argument.expr, argument.type, target); break;
    case Argument::Form::Choice:
      for (Argument* part : argument.parts) finish(*part, target, solved);
      argument.expr->type = argument.expr->is<Parenthesized>() ? argument.parts.front()->expr->type : target;
      break;
    case Argument::Form::Call:
      if (solved != nullptr && solved->bounds().has(argument.call->variables.front())) {
        finishCall(argument, solved);
      } else {
        solveCall(argument, target);
      }
      break;
    default: finishFunctional(argument, target, solved);
  }
}

const Type* Attributor::finishAlone(Argument& argument) {
  switch (argument.form) {
    case Argument::Form::Typed: break;
    case Argument::Form::Choice:
      for (Argument* part : argument.parts) finishAlone(*part);
      argument.type = argument.expr->type = commonType(argument.parts);
      break;
    case Argument::Form::Call: solveCall(argument, nullptr); break;
    default: context_.report(Diag::NoFunctionalTarget, argument.expr->span); abandon(argument);
  }
  return argument.type;
}

// After an error around it. A lambda's body is still searched for errors of its own.
void Attributor::abandon(Argument& argument) {
  if (argument.form == Argument::Form::Typed) return;
  if (argument.form == Argument::Form::Lambda) {
    attributeWith(argument, TypeVector(argument.expr->to<Lambda>().parameters.size(), types_.errorType()));
  }
  for (Argument* part : argument.parts) abandon(*part);
  argument.form = Argument::Form::Typed;
  argument.type = argument.expr->type = types_.errorType();
}

}  // namespace tamp::lang
