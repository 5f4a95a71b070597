// Method calls (JLS 15.12), and what they share with constructor calls and method references.
#include <algorithm>

#include "lang/semantics/attribution/attributor.h"

namespace tamp::lang {
namespace {

bool isErroneous(const Argument* argument) {
  return argument->type != nullptr && TypeSystem::isErroneous(argument->type);
}

bool isInBrokenClass(const Environment& environment) {
  for (Level level(environment); level; level.moveOut()) {
    if (level->currentClass->hasBrokenHeader) return true;
  }
  return false;
}

}  // namespace

Attributor::CallSite Attributor::prepareSite(Invocation& invocation, Word word, const Environment& environment) {
  CallSite site{&invocation, word, {}, resolver_.resolveArguments(invocation.typeArguments, environment)};
  for (size_t i = 0; i < site.typeArguments.size(); ++i) {
    const Type*& argument = site.typeArguments[i];
    if (!argument->is<WildcardType>()) continue;
    argument = context_.fail(Diag::WildcardNotAllowed, invocation.typeArguments[i]->span, argument);
  }
  site.arguments.reserve(invocation.arguments.size());
  for (Expr* expr : invocation.arguments) {
    Argument* argument = prepare(expr, environment);
    if (argument->type != nullptr && argument->type->isVoid())
      argument->type = context_.fail(Diag::VoidValue, expr->span);
    site.arguments.push_back(argument);
  }
  return site;
}

Argument* Attributor::prepareCall(Call& call, const Environment& environment) {
  Callable callable;
  if (call.qualifier == nullptr) {
    callable.group = resolver_.findMethods(call.word.name, environment);
    if (callable.group.methods.empty() && !isInBrokenClass(environment))
      resolver_.missingMethod(call.word, environment);
  } else if (const Type* site = siteOf(attributeQualifier(call.qualifier, environment), call.word.span);
             !site->isError()) {
    callable = {resolver_.findMethods(site, call.word.name), call.qualifier->is<Super>() ? nullptr : site};
    if (callable.group.methods.empty()) resolver_.missingMethod(site, call.word);
  }
  CallSite site = prepareSite(call, call.word, environment);
  Applicable* chosen = resolveCall(site, callable, environment);
  if (chosen != nullptr && !checkReceiver(call, callable, *chosen->method, environment)) chosen = nullptr;
  return beginCall(site, chosen, environment);
}

// JLS 15.12.3
bool Attributor::checkReceiver(Call& call, const Callable& callable, MethodSymbol& method,
                               const Environment& environment) {
  if (call.qualifier == nullptr) {
    if (method.isStatic()) return true;
    Level level(environment);
    while (level->currentClass != callable.group.site->classSymbol()) level.moveOut();
    if (!level.hasInstance()) resolver_.reportNoInstance(level, call.word.span, "method " + describe(method));
    call.implicitThis = level->currentClass;
    Captures::noteThis(environment);
    return true;
  }
  if (namesType(call.qualifier)) {
    if (!method.isStatic()) context_.report(Diag::StaticContext, call.word.span, "method " + describe(method));
    return method.isStatic();
  }
  if (method.isStatic() && method.owner->isInterface()) {
    context_.report(Diag::StaticInterfaceCall, call.word.span, &method, method.owner);
  } else if (call.qualifier->is<Super>() && method.has(kAbstract)) {
    context_.report(Diag::AbstractSuperCall, call.word.span, &method, method.owner);
  }
  return true;
}

// Those that take so many arguments, and that are accessible if an environment is given.
std::vector<Candidate> Attributor::candidatesOf(const Callable& callable, size_t count,
                                                const Environment* accessibleFrom) {
  auto isAccessible = [&](const MethodSymbol& method) {
    const Type* through = callable.accessedThrough;
    if (through != nullptr && through->is<ArrayType>() && method.name == "clone") return true;
    // A protected constructor serves other packages only as a superclass's (JLS 6.6.2.2).
    if (method.isConstructor && method.has(kProtected)) {
      return through == nullptr || method.owner->package == accessibleFrom->file->package;
    }
    return resolver_.isAccessible(method, method.owner, through, *accessibleFrom);
  };
  std::vector<Candidate> candidates;
  for (MethodSymbol* method : callable.group.methods) {
    if (!acceptsArity(*method, count) || (accessibleFrom != nullptr && !isAccessible(*method))) continue;
    candidates.push_back({method, signatureOf(callable, *method)});
  }
  return candidates;
}

Signature Attributor::signatureOf(const Callable& callable, MethodSymbol& method) {
  const Type* site = callable.group.site;
  Signature signature = site != nullptr ? types_.memberSignature(site, method) : method.signature();
  if (callable.created != nullptr) signature.result = callable.created;
  if (callable.isDiamond) {
    // JLS 15.9.3
    const auto& ofClass = callable.created->symbol->header().typeParameters;
    signature.typeParameters.insert(signature.typeParameters.begin(), ofClass.begin(), ofClass.end());
  }
  if (site == nullptr || method.arity != 0 || method.owner->erasure != types_.object()) return signature;
  if (method.name == "clone" && site->is<ArrayType>()) return {.result = site};
  if (method.name == "getClass") {
    signature.result =
        types_.classType(types_.known(Known::Class)->symbol, {types_.wildcard(types_.erasure(site), nullptr)});
  }
  return signature;
}

// Null after an error.
Applicable* Attributor::resolveCall(const CallSite& site, const Callable& callable, const Environment& environment) {
  if (callable.group.methods.empty()) return nullptr;
  std::vector<Candidate> candidates = candidatesOf(callable, site.arguments.size(), &environment);
  std::vector<Applicable> best = Overloads(types_, site.arguments, site.typeArguments).select(candidates);
  // Type arguments that were inferred without an erroneous argument would only cause more errors.
  bool hasErroneousArguments = context_.diagnostics.hasErrors() && std::ranges::any_of(site.arguments, isErroneous);
  if (hasErroneousArguments && (best.size() != 1 || !best.front().variables.empty() || candidates.size() > 1))
    return nullptr;
  if (best.size() == 1) return context_.arena.make<Applicable>(std::move(best.front()));

  auto hasErroneousParameters = [](const Candidate& candidate) {
    return std::ranges::any_of(candidate.signature.parameters, TypeSystem::isErroneous);
  };
  if (std::ranges::any_of(candidates, hasErroneousParameters)) return nullptr;
  if (best.empty()) {
    explainInapplicable(site, callable, environment);
  } else {
    context_.report(Diag::AmbiguousCall, site.word.span, best[0].method, best[1].method);
  }
  return nullptr;
}

// The call is finished at once unless its target has a say in its type arguments.
Argument* Attributor::beginCall(const CallSite& site, Applicable* chosen, const Environment& environment) {
  Argument* call = newArgument(Argument::Form::Call, site.expr);
  call->parts = site.arguments;
  call->call = chosen;
  if (chosen == nullptr) {
    abandon(*call);
    return call;
  }
  Signature& signature = chosen->signature;
  bool keepsResult = chosen->method->isConstructor && !signature.result->hasInferenceVariables;
  if (chosen->constraints.usedUncheckedConversion() && !keepsResult) {
    // JLS 15.12.2.6
    signature.result = types_.erasure(signature.result);
    signature.thrown = types_.erasure(signature).thrown;
  }
  for (const Type* exception : signature.thrown) {
    if (!exception->hasInferenceVariables) noteThrown(exception, environment);
  }
  if (signature.result->hasInferenceVariables) {
    call->environment = context_.arena.make<Environment>(environment);
    return call;
  }
  call->environment = &environment;
  if (chosen->variables.empty()) {
    finishCall(*call, nullptr);
  } else {
    solveCall(*call, nullptr);
  }
  call->environment = nullptr;
  return call;
}

// Infers the type arguments of the call and of those among its arguments. The target is null if there is none.
void Attributor::solveCall(Argument& argument, const Type* target) {
  Constraints& constraints = argument.call->constraints;
  const Type* result = argument.call->signature.result;
  if (target != nullptr) {
    const Type* known = constraints.bounds().bestKnown(result);
    if (TypeSystem::isErroneous(target) || !constraints.requireResult(result, target)) {
      context_.report(Diag::TypeMismatch, argument.expr->span, target, known, constraints.bounds().describeConflict());
      abandon(argument);
      return;
    }
  }
  size_t errors = context_.diagnostics.count();
  bool isSolved = constraints.solve(*this);
  bool hasFaultyLambda = context_.diagnostics.count() > errors;
  if (isSolved && !hasFaultyLambda) {
    finishCall(argument, &constraints);
    return;
  }
  if (!hasFaultyLambda) explainFailure(constraints, argument.expr->span, argument.call->method);
  abandon(argument);
}

void Attributor::finishCall(Argument& argument, Constraints* solved) {
  Applicable& chosen = *argument.call;
  Signature& signature = chosen.signature;
  if (solved != nullptr) {
    BoundSet& bounds = solved->bounds();
    for (const Type* exception : signature.thrown) {
      if (exception->hasInferenceVariables) noteThrown(bounds.apply(exception), *argument.environment);
    }
    signature = {
        {}, bounds.apply(signature.parameters), bounds.apply(signature.result), bounds.apply(signature.thrown)};
  }
  for (size_t i = 0; i < argument.parts.size(); ++i) {
    if (argument.parts[i]->form == Argument::Form::Typed) continue;
    finish(*argument.parts[i], parameterAt(signature.parameters, i, chosen.packsVarargs), solved);
  }
  Callee callee{chosen.method, types_.list(signature.parameters), types_.list(signature.thrown), chosen.packsVarargs};
  argument.form = Argument::Form::Typed;
  argument.type = types_.capture(signature.result);
  if (auto* reference = argument.expr->as<MethodReference>()) {
    reference->callee = callee;
    reference->result = argument.type;
    return;
  }
  argument.expr->to<Invocation>().callee = callee;
  if (auto* creation = argument.expr->as<New>())
    argument.type = finishNew(*creation, argument.type, *argument.environment);
  argument.expr->type = argument.type;
}

void Attributor::noteThrown(const Type* exception, const Environment& environment) {
  if (environment.thrown != nullptr) environment.thrown->push_back(exception);
}

}  // namespace tamp::lang
