// Says why a call was refused. Where only one method could be meant, the message points at the argument at fault.
#include <fmt/core.h>

#include <algorithm>

#include "lang/semantics/attribution/attributor.h"
#include "lang/semantics/names/hints.h"

namespace tamp::lang {
namespace {

std::string describeArgument(const Argument& argument) {
  switch (argument.form) {
    case Argument::Form::Typed: return describe(argument.type);
    case Argument::Form::Choice: return describeArgument(*argument.parts.front());
    case Argument::Form::Call:
      return describe(argument.call->constraints.bounds().bestKnown(argument.call->signature.result));
    case Argument::Form::Lambda: return "a lambda";
    case Argument::Form::Reference: break;
  }
  return "a method reference";
}

std::string describeArguments(std::span<Argument* const> arguments) {
  std::string text;
  for (const Argument* argument : arguments) text += (text.empty() ? "" : ", ") + describeArgument(*argument);
  return text;
}

std::string describeChoices(std::span<MethodSymbol* const> methods) {
  constexpr size_t kMostShown = 4;
  std::string text;
  size_t count = 0;
  for (MethodSymbol* method : methods) {
    if (method->owner->isLibrary && !method->has(kPublic | kProtected)) continue;
    if (++count <= kMostShown) text += (count == 1 ? "; there is " : ", ") + describe(*method);
  }
  if (count > kMostShown) text += fmt::format(" and {} more", count - kMostShown);
  if (isJdkPackage(methods.front()->owner->package.text())) {
    text += "; if the JDK has another, it is not in Tamp's library";
  }
  return text;
}

}  // namespace

void Attributor::explainInapplicable(const CallSite& site, const Callable& callable, const Environment& environment) {
  size_t count = site.arguments.size();
  std::vector<Candidate> all = candidatesOf(callable, count, nullptr);
  std::vector<Applicable> hidden = Overloads(types_, site.arguments, site.typeArguments).select(all);
  if (!hidden.empty()) {
    MethodSymbol& method = *hidden.front().method;
    resolver_.reportInaccessible(site.word.span, describe(method), method, method.owner);
    return;
  }
  std::vector<Candidate> candidates = candidatesOf(callable, count, &environment);
  bool isWritten = site.expr != nullptr && !site.expr->is<MethodReference>();
  if (candidates.size() == 1 && count > 0 && isWritten) {
    explainMismatch(site, candidates.front());
    return;
  }

  const MethodSymbol& first = *callable.group.methods.front();
  const MethodSymbol* caller = environment.method;
  bool isImplicit =
      caller != nullptr && caller->constructorCall == site.expr && site.word.span.begin == caller->span.begin;
  if (isImplicit) {
    context_.report(Diag::NoImplicitSuperConstructor, site.word.span, first.owner,
                    describeChoices(callable.group.methods));
    return;
  }
  context_.report(Diag::NoApplicableMethod, site.word.span, first.isConstructor ? "constructor" : "method",
                  first.isConstructor ? describe(*first.owner) : first.name.string(), describeArguments(site.arguments),
                  describeChoices(callable.group.methods));
}

void Attributor::explainMismatch(const CallSite& site, const Candidate& candidate) {
  Overloads overloads(types_, site.arguments, site.typeArguments);
  Applicable attempt = overloads.newAttempt(candidate);
  overloads.tryApplying(candidate, candidate.method->isVarargs ? Overloads::Phase::Varargs : Overloads::Phase::Loose,
                        attempt);
  explainFailure(attempt.constraints, site.word.span, candidate.method);
}

void Attributor::explainFailure(Constraints& constraints, Span span, MethodSymbol* method) {
  std::string conflict = constraints.bounds().describeConflict();
  auto [argument, wanted] = constraints.failedGoal();
  if (argument == nullptr) {
    context_.report(Diag::CannotInfer, span, method, conflict);
    return;
  }
  const Type* target = conflict.empty() ? constraints.bounds().apply(wanted) : wanted;
  if (argument->functional != nullptr && explainShape(*argument, target)) return;
  std::string found = describeArgument(*argument);
  if (argument->functional != nullptr && argument->functional->exact) {
    const ExactReference& exact = *argument->functional->exact;
    found = fmt::format("a method reference of type ({}) -> {}", describe(exact.signature.parameters),
                        describe(exact.signature.result));
  }
  context_.report(Diag::TypeMismatch, argument->expr->span, target, found,
                  fmt::format(" in this call of {}{}", describe(*method), conflict));
}

// Returns whether the target is not a functional interface, or its method has another shape.
bool Attributor::explainShape(const Argument& argument, const Type* target) {
  Span span = argument.expr->span;
  std::optional<FunctionalTarget> found = functionalTarget(types_, argument, target);
  if (!found) {
    context_.report(Diag::NotFunctional, span, target);
    return true;
  }
  const FunctionType& function = found->function;
  if (hasShapeOf(argument, function)) return false;
  const auto* lambda = argument.expr->as<Lambda>();
  if (lambda == nullptr || lambda->parameters.size() != function.parameters.size()) {
    context_.report(Diag::FunctionArity, span, target, describe(function.parameters));
  } else if (function.result->isVoid()) {
    context_.report(Diag::LambdaHasResult, span, target);
  } else {
    context_.report(Diag::LambdaLacksResult, span, target, function.result);
  }
  return true;
}

}  // namespace tamp::lang
