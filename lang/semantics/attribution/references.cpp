// Method references (JLS 15.13). One is resolved as a call whose arguments are the function's parameters.
#include <algorithm>

#include "lang/semantics/attribution/attributor.h"

namespace tamp::lang {

using Form = MethodReference::Form;

Argument* Attributor::prepareReference(MethodReference& reference, const Environment& environment) {
  Argument* argument = newFunctional(Argument::Form::Reference, reference, environment);
  attributeQualifier(reference.qualifier, environment);
  if (!findReferredGroup(*argument)) return typed(&reference, types_.errorType());
  argument->functional->exact = exactReference(*argument);
  return argument;
}

// Also settles the form, except that Static may yet turn out to be Unbound.
bool Attributor::findReferredGroup(Argument& argument) {
  auto& reference = argument.expr->to<MethodReference>();
  const Environment& environment = *argument.environment;
  const Expr* qualifier = reference.qualifier;
  MethodGroup& group = argument.functional->group;
  if (reference.word.name) {
    const Type* site = siteOf(qualifier->type, qualifier->span);
    if (site->isError()) return false;
    reference.form = namesType(qualifier) ? Form::Static : Form::Bound;
    if (qualifier->is<Super>()) reference.form = Form::Super;
    group = resolver_.findMethods(site, reference.word.name);
    if (group.methods.empty()) resolver_.missingMethod(site, reference.word);
    return !group.methods.empty();
  }
  if (!namesType(qualifier)) {
    context_.report(Diag::TypeMismatch, qualifier->span, "a class or array type", qualifier->type, " as a value");
    return false;
  }
  group.site = qualifier->type;
  if (group.site->is<ArrayType>()) {
    reference.form = Form::ArrayConstructor;
    if (!TypeSystem::isReifiable(group.site)) context_.report(Diag::GenericArrayCreation, qualifier->span, group.site);
    return true;
  }
  if (!isInstantiable(group.site, false, qualifier->span)) return false;
  ClassSymbol& symbol = *group.site->classSymbol();
  reference.form = Form::Constructor;
  reference.implicitOuter = findOuterInstance(symbol, qualifier->span, environment);
  captures_.noteUse(symbol, environment, &reference);
  group.methods = constructorsOf(symbol.erasure, false, false).group.methods;
  return true;
}

Attributor::Callable Attributor::callableOf(const Argument& argument, const Type* site) {
  const auto& reference = argument.expr->to<MethodReference>();
  if (reference.form != Form::Constructor) {
    return {{argument.functional->group.methods, site}, reference.form == Form::Super ? nullptr : site};
  }
  const auto* created = &site->to<ClassType>();
  ClassSymbol* symbol = created->symbol;
  if (!created->isParameterized() && reference.implicitOuter != nullptr && symbol->nesting == Nesting::Member) {
    created =
        types_.classType(symbol, {}, types_.asSuper(reference.implicitOuter->header().thisType, symbol->enclosing));
  }
  return constructorsOf(created, symbol->isGeneric() && created->arguments.empty(), false);
}

// A raw type as the qualifier counts as inexact, since its arguments come from the function's first parameter.
std::optional<ExactReference> Attributor::exactReference(const Argument& argument) {
  const auto& reference = argument.expr->to<MethodReference>();
  const MethodGroup& group = argument.functional->group;
  if (reference.form == Form::ArrayConstructor) {
    return ExactReference{nullptr, {{}, {primitive(Primitive::Int)}, group.site}};
  }
  Callable callable = callableOf(argument, group.site);
  std::erase_if(callable.group.methods, [&](const MethodSymbol* method) {
    return !resolver_.isAccessible(*method, method->owner, callable.accessedThrough, *argument.environment);
  });
  if (callable.group.methods.size() != 1) return std::nullopt;
  MethodSymbol& method = *callable.group.methods.front();
  bool isUnbound = reference.form == Form::Static && !method.isStatic();
  if (method.isVarargs || (isUnbound && TypeSystem::isRaw(group.site))) return std::nullopt;

  Signature signature = signatureOf(callable, method);
  if (!signature.typeParameters.empty()) {
    if (signature.typeParameters.size() != reference.typeArguments.size()) return std::nullopt;
    signature =
        types_.instantiate(signature, resolver_.resolveArguments(reference.typeArguments, *argument.environment));
  }
  signature.result = types_.capture(signature.result);
  return ExactReference{isUnbound ? reference.qualifier->type : nullptr, std::move(signature)};
}

Argument* Attributor::resolveReference(Argument& argument, TypeList parameters) {
  auto& reference = argument.expr->to<MethodReference>();
  FunctionalFacts& facts = *argument.functional;
  Environment environment = *argument.environment;
  environment.thrown = &facts.thrown;
  if (reference.form == Form::ArrayConstructor) {
    checkAssignable(reference, parameters.front(), primitive(Primitive::Int));
    reference.result = facts.group.site;
    return typed(&reference, reference.result);
  }
  CallSite site{&reference, {reference.word.name, reference.span}};
  site.typeArguments = resolver_.resolveArguments(reference.typeArguments, environment);
  for (const Type* parameter : parameters) site.arguments.push_back(typed(nullptr, types_.capture(parameter)));

  Applicable* chosen = reference.form == Form::Static
                           ? resolveOnType(argument, site)
                           : resolveCall(site, callableOf(argument, facts.group.site), environment);
  MethodSymbol* method = chosen != nullptr ? chosen->method : nullptr;
  if (method != nullptr && method->isStatic() && reference.form != Form::Static) {
    context_.report(Diag::StaticThroughInstance, reference.span, method);
  } else if (method != nullptr && method->has(kAbstract) && reference.form == Form::Super) {
    context_.report(Diag::AbstractSuperCall, reference.span, method, method->owner);
  }
  // Inference has already seen this capture of the result, and would not recognize another.
  if (chosen != nullptr && facts.exact) chosen->signature.result = facts.exact->signature.result;
  site.arguments.clear();
  return beginCall(site, chosen, environment);
}

// JLS 15.13.1: `Type::name` is looked for both as a static method and as one of the first parameter.
Applicable* Attributor::resolveOnType(Argument& argument, const CallSite& site) {
  const Environment& environment = *argument.environment;
  const Type* type = argument.functional->group.site;
  auto search = [&](const Type* in, std::span<Argument* const> arguments, bool wantsStatic) {
    std::vector<Candidate> candidates = candidatesOf(callableOf(argument, in), arguments.size(), &environment);
    std::vector<Applicable> best = Overloads(types_, arguments, site.typeArguments).select(candidates);
    std::erase_if(best, [&](const Applicable& each) { return each.method->isStatic() != wantsStatic; });
    return best;
  };
  std::vector<Applicable> found = search(type, site.arguments, true);
  const Type* first = site.arguments.empty() ? nullptr : site.arguments.front()->type;
  if (first != nullptr && first->isError()) return nullptr;
  bool hasReceiver = first != nullptr && first->isReference() &&
                     types_.isSubtypeUnchecked(first, argument.expr->to<MethodReference>().qualifier->type);
  if (hasReceiver) {
    const Type* seen = TypeSystem::isRaw(type) && type->is<ClassType>()
                           ? types_.asSuper(siteOf(first, site.word.span), type->classSymbol())
                           : type;
    std::ranges::move(search(seen, std::span(site.arguments).subspan(1), false), std::back_inserter(found));
  }
  if (found.size() == 1) {
    if (!found.front().method->isStatic()) argument.expr->to<MethodReference>().form = Form::Unbound;
    return context_.arena.make<Applicable>(std::move(found.front()));
  }
  if (found.size() > 1) {
    context_.report(Diag::AmbiguousCall, site.word.span, found[0].method, found[1].method);
  } else if (Applicable* instance = resolveCall(site, callableOf(argument, type), environment)) {
    context_.report(Diag::StaticContext, site.word.span, "method " + describe(*instance->method));
  }
  return nullptr;
}

}  // namespace tamp::lang
