#include "lang/semantics/inference/overloads.h"

#include <algorithm>

namespace tamp::lang {
namespace {

bool isStandalonePrimitive(const Argument* argument) {
  return argument->form == Argument::Form::Typed && argument->type->isPrimitive();
}

}  // namespace

const Type* parameterAt(TypeList parameters, size_t index, bool packsVarargs) {
  if (!packsVarargs || index + 1 < parameters.size()) return parameters[index];
  const auto* array = parameters.back()->as<ArrayType>();
  return array != nullptr ? array->element : parameters.back();
}

Applicable Overloads::newAttempt(const Candidate& candidate) const {
  return {&candidate, candidate.method, {}, {}, Constraints(types_)};
}

bool Overloads::tryApplying(const Candidate& candidate, Phase phase, Applicable& attempt) {
  const Signature& declared = candidate.signature;
  attempt.packsVarargs = phase == Phase::Varargs;
  TypeList parameters = declared.parameters;
  if (!declared.typeParameters.empty()) {
    BoundSet& bounds = attempt.constraints.bounds();
    attempt.variables = bounds.addVariables(declared.typeParameters);
    auto isSame = [&](const Type* a, const Type* b) { return bounds.requireSame(a, b); };
    if (!typeArguments_.empty() && !std::ranges::equal(attempt.variables, typeArguments_, isSame)) return false;
    attempt.signature = types_.instantiate(declared, typeArguments_.empty() ? attempt.variables : typeArguments_);
    if (!typeArguments_.empty()) attempt.variables.clear();
    for (const Type* thrown : attempt.signature.thrown) bounds.markThrown(thrown);
    parameters = attempt.signature.parameters;
  }
  Conversion conversion = phase == Phase::Strict ? Conversion::Strict : Conversion::Loose;
  for (size_t i = 0; i < arguments_.size(); ++i) {
    const Type* parameter = parameterAt(parameters, i, attempt.packsVarargs);
    if (!attempt.constraints.require(*arguments_[i], parameter, conversion)) return false;
  }
  if (declared.typeParameters.empty()) attempt.signature = declared;
  return true;
}

std::vector<Applicable> Overloads::select(std::span<const Candidate> candidates) {
  std::vector<Applicable> applicable;
  for (Phase phase : {Phase::Strict, Phase::Loose, Phase::Varargs}) {
    for (const Candidate& candidate : candidates) {
      const MethodSymbol& method = *candidate.method;
      if (phase == Phase::Varargs ? !method.isVarargs : method.arity != arguments_.size()) continue;
      Applicable attempt = newAttempt(candidate);
      if (tryApplying(candidate, phase, attempt)) applicable.push_back(std::move(attempt));
    }
    if (!applicable.empty()) break;
  }
  return applicable.size() > 1 ? mostSpecific(std::move(applicable)) : std::move(applicable);
}

// JLS 15.12.2.5
std::vector<Applicable> Overloads::mostSpecific(std::vector<Applicable> applicable) {
  std::vector<bool> isBeaten;
  for (const Applicable& candidate : applicable) {
    isBeaten.push_back(std::ranges::any_of(applicable, [&](const Applicable& other) {
      return &other != &candidate && isAsSpecific(other, candidate) && !isAsSpecific(candidate, other);
    }));
  }
  std::vector<Applicable> maximal;
  for (size_t i = 0; i < applicable.size(); ++i) {
    if (!isBeaten[i]) maximal.push_back(std::move(applicable[i]));
  }
  if (maximal.size() > 1) preferAmongEquivalent(maximal);
  return maximal;
}

// Of methods with one signature, the concrete one; or an abstract one with the most specific result.
void Overloads::preferAmongEquivalent(std::vector<Applicable>& maximal) {
  auto isPreferredToAll = [&](const Applicable& a) {
    return std::ranges::all_of(maximal, [&](const Applicable& b) {
      if (&a == &b) return true;
      const Signature& own = a.candidate->signature;
      if (!types_.isSubsignature(own, b.candidate->signature)) return false;
      if (a.method->owner != b.method->owner && !a.method->isStatic() && !a.method->has(kAbstract)) return true;
      return b.method->has(kAbstract | kDefault) && types_.isReturnSubstitutable(own, b.candidate->signature);
    });
  };
  auto preferred = std::ranges::find_if(maximal, isPreferredToAll);
  if (preferred == maximal.end()) return;
  TypeVector thrown;
  for (const Applicable& source : maximal) {
    for (const Type* exception : source.signature.thrown) {
      auto covers = [&](const Type* clause) { return clause == exception || types_.isSubtype(exception, clause); };
      auto allows = [&](const Applicable& other) { return std::ranges::any_of(other.signature.thrown, covers); };
      if (std::ranges::all_of(maximal, allows)) thrown.push_back(exception);
    }
  }
  Applicable kept = std::move(*preferred);
  kept.signature.thrown = std::move(thrown);
  maximal.clear();
  maximal.push_back(std::move(kept));
}

// JLS 18.5.4
bool Overloads::isAsSpecific(const Applicable& a, const Applicable& b) {
  BoundSet bounds(types_);
  const Signature& general = b.candidate->signature;
  TypeVector wanted = general.typeParameters.empty()
                          ? general.parameters
                          : types_.instantiate(general, bounds.addVariables(general.typeParameters)).parameters;
  TypeList given = a.candidate->signature.parameters;
  for (size_t i = 0; i < std::max({arguments_.size(), given.size(), wanted.size()}); ++i) {
    const Argument* argument = i < arguments_.size() ? arguments_[i] : nullptr;
    if (!isPreferred(parameterAt(given, i, a.packsVarargs), parameterAt(wanted, i, b.packsVarargs), argument, bounds)) {
      return false;
    }
  }
  return true;
}

bool Overloads::isPreferred(const Type* a, const Type* b, const Argument* argument, BoundSet& bounds) {
  if (argument != nullptr && argument->form == Argument::Form::Choice) {
    return std::ranges::all_of(argument->parts, [&](const Argument* part) { return isPreferred(a, b, part, bounds); });
  }
  bool areUnrelated = argument != nullptr && argument->functional != nullptr && isPertinent(*argument->functional) &&
                      a->is<ClassType>() && b->is<ClassType>() &&
                      !types_.isSubclass(a->classSymbol(), b->classSymbol()) &&
                      !types_.isSubclass(b->classSymbol(), a->classSymbol());
  if (!areUnrelated) return bounds.requireSubtype(a, b);
  std::optional<FunctionalTarget> first = functionalTarget(types_, *argument, a);
  std::optional<FunctionalTarget> second = functionalTarget(types_, *argument, b);
  return first && second && isPreferredFunction(first->function, second->function, *argument, bounds);
}

bool Overloads::isPreferredFunction(const FunctionType& a, const FunctionType& b, const Argument& argument,
                                    BoundSet& bounds) {
  auto isSame = [&](const Type* x, const Type* y) { return bounds.requireSame(x, y); };
  if (!std::ranges::equal(a.parameters, b.parameters, isSame)) return false;
  if (b.result->isVoid() || a.result->isVoid()) return b.result->isVoid();

  const std::optional<ExactReference>& exact = argument.functional->exact;
  if (a.result->isPrimitive() != b.result->isPrimitive()) {
    if (exact) return exact->signature.result->isPrimitive() == a.result->isPrimitive();
    return !argument.parts.empty() && std::ranges::all_of(argument.parts, [&](const Argument* result) {
      return isStandalonePrimitive(result) == a.result->isPrimitive();
    });
  }
  if (exact || argument.parts.empty()) return bounds.requireSubtype(a.result, b.result);
  return std::ranges::all_of(argument.parts,
                             [&](const Argument* result) { return isPreferred(a.result, b.result, result, bounds); });
}

}  // namespace tamp::lang
