// Lambdas (JLS 15.27), and what they share with method references.
#include <algorithm>

#include "lang/semantics/attribution/attributor.h"
#include "lang/semantics/attribution/completion.h"

namespace tamp::lang {
namespace {

// JLS 14.8
bool isStatementExpression(const Expr& expr) {
  if (const auto* unary = expr.as<Unary>()) return unary->op >= UnaryOp::PreIncrement;
  return expr.is<Assign>() || expr.is<Call>() || expr.is<New>();
}

}  // namespace

Argument* Attributor::newFunctional(Argument::Form form, Expr& expr, const Environment& environment) {
  Argument* argument = newArgument(form, &expr);
  argument->environment = context_.arena.make<Environment>(environment);
  argument->functional = context_.arena.make<FunctionalFacts>();
  return argument;
}

Argument* Attributor::prepareLambda(Lambda& lambda, const Environment& environment) {
  Argument* argument = newFunctional(Argument::Form::Lambda, lambda, environment);
  FunctionalFacts& facts = *argument->functional;
  if (lambda.parameters.empty() || lambda.parameters.front()->typeTree != nullptr) {
    TypeVector declared;
    for (VariableDecl* parameter : lambda.parameters)
      declared.push_back(resolver_.resolve(parameter->typeTree, environment));
    attributeWith(*argument, declared);
    facts.declaredParameters = std::move(declared);
  }
  if (lambda.block == nullptr) {
    facts.fitsVoid = isStatementExpression(*lambda.expression);
    facts.fitsValue = true;
    return argument;
  }
  // A body that returns a value on some paths only is left for flow analysis to point at.
  Completion completion = completionOf(*lambda.block);
  facts.fitsVoid = !completion.returnsValue;
  facts.fitsValue = !completion.returnsNothing && (completion.returnsValue || !completion.isNormal);
  return argument;
}

void Attributor::attributeWith(Argument& argument, TypeList parameters) {
  if (std::exchange(argument.functional->isAttributed, true)) return;
  if (argument.form == Argument::Form::Lambda) {
    attributeLambdaBody(argument, parameters);
  } else {
    argument.parts = {resolveReference(argument, parameters)};
  }
}

void Attributor::attributeLambdaBody(Argument& argument, TypeList parameters) {
  auto& lambda = argument.expr->to<Lambda>();
  Environment inner = *argument.environment;
  ++inner.depth;
  inner.lambda = context_.arena.make<LambdaScope>(LambdaScope{inner.lambda, &lambda, &argument, inner.depth});
  inner.jumps = nullptr;
  inner.thrown = &argument.functional->thrown;
  for (size_t i = 0; i < parameters.size(); ++i) {
    declare(newLocal(*lambda.parameters[i], parameters[i], LocalSymbol::Role::Parameter, inner), inner);
  }
  if (lambda.block != nullptr) {
    attributeBlock(*lambda.block, inner);
  } else {
    argument.parts.push_back(prepare(lambda.expression, inner));
  }
}

void Attributor::finishFunctional(Argument& argument, const Type* target, Constraints* solved) {
  std::optional<FunctionalTarget> found = functionalTarget(types_, argument, target);
  if (!found || !hasShapeOf(argument, found->function)) {
    explainShape(argument, target);
    abandon(argument);
    return;
  }
  if (argument.form == Argument::Form::Lambda && !checkLambdaParameters(argument, *found, target)) {
    abandon(argument);
    return;
  }
  const FunctionType& function = found->function;
  attributeWith(argument, function.parameters);
  for (Argument* result : argument.parts) {
    if (function.result->isVoid()) {
      finishAlone(*result);
    } else {
      finish(*result, function.result, solved);
    }
  }
  auto& expr = argument.expr->to<FunctionalExpr>();
  expr.function = function;
  expr.type = found->ground;
}

bool Attributor::checkLambdaParameters(const Argument& argument, const FunctionalTarget& found, const Type* target) {
  const auto& lambda = argument.expr->to<Lambda>();
  MethodSymbol* method = found.function.method;
  if (!method->signature().typeParameters.empty() && !TypeSystem::isRaw(found.ground)) {
    context_.report(Diag::LambdaForGenericMethod, lambda.span, method);
    return false;
  }
  const std::optional<TypeVector>& declared = argument.functional->declaredParameters;
  if (!declared) return true;
  for (size_t i = 0; i < declared->size(); ++i) {
    if (types_.isSame((*declared)[i], found.function.parameters[i])) continue;
    context_.report(Diag::TypeMismatch, lambda.parameters[i]->span, found.function.parameters[i], (*declared)[i],
                    " as the lambda's parameter");
    return false;
  }
  if (types_.isSubtype(found.ground, target)) return true;
  context_.report(Diag::TypeMismatch, lambda.span, target, found.ground, "");
  return false;
}

}  // namespace tamp::lang
