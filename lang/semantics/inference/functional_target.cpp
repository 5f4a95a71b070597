#include "lang/semantics/inference/functional_target.h"

#include <algorithm>

namespace tamp::lang {
namespace {

// What stands in `actual` where `variable` stands in `pattern`; null if nothing does.
const Type* counterpart(const Type* variable, const Type* pattern, const Type* actual) {
  if (pattern == variable) return actual->isReference() && !actual->is<WildcardType>() ? actual : nullptr;
  if (pattern->is<ArrayType>() && actual->is<ArrayType>()) {
    return counterpart(variable, pattern->to<ArrayType>().element, actual->to<ArrayType>().element);
  }
  if (!pattern->is<ClassType>() || pattern->classSymbol() != actual->classSymbol()) return nullptr;
  TypeList patterns = pattern->to<ClassType>().arguments;
  TypeList actuals = actual->to<ClassType>().arguments;
  for (size_t i = 0; i < std::min(patterns.size(), actuals.size()); ++i) {
    if (const Type* found = counterpart(variable, patterns[i], actuals[i])) return found;
  }
  return nullptr;
}

// JLS 18.5.3
const Type* fromDeclaredParameters(TypeSystem& types, ClassSymbol& interface, size_t index, TypeList declared) {
  std::optional<FunctionType> generic = types.functionType(interface.header().thisType);
  if (!generic || generic->parameters.size() != declared.size()) return nullptr;
  for (size_t i = 0; i < declared.size(); ++i) {
    if (const Type* found =
            counterpart(interface.header().typeParameters[index], generic->parameters[i], declared[i])) {
      return found;
    }
  }
  return nullptr;
}

// JLS 9.9
const Type* fromWildcard(TypeSystem& types, const WildcardType& wildcard, const TypeVariable& parameter) {
  if (wildcard.lower != nullptr) return wildcard.lower;
  bool isDependent = mentions(parameter.upper, [](const Type* part) { return part->is<TypeVariable>(); });
  const Type* declared = isDependent ? types.erasure(parameter.upper) : parameter.upper;
  if (wildcard.upper == nullptr) return declared;
  if (wildcard.hasInferenceVariables || isDependent) return wildcard.upper;
  const Type* both = types.greatestLowerBound({wildcard.upper, declared});
  return both != nullptr ? both : wildcard.upper;
}

const Type* groundType(TypeSystem& types, const FunctionalFacts& facts, const Type* target) {
  TypeVector parts;
  if (const auto* both = target->as<IntersectionType>()) {
    for (const Type* part : both->parts) parts.push_back(groundType(types, facts, part));
    return types.intersection(parts);
  }
  if (!TypeSystem::hasWildcards(target)) return target;
  const auto& named = target->to<ClassType>();
  for (size_t i = 0; i < named.arguments.size(); ++i) {
    const auto* wildcard = named.arguments[i]->as<WildcardType>();
    const Type* part = wildcard == nullptr ? named.arguments[i] : nullptr;
    if (part == nullptr && facts.declaredParameters) {
      part = fromDeclaredParameters(types, *named.symbol, i, *facts.declaredParameters);
    }
    parts.push_back(part != nullptr ? part : fromWildcard(types, *wildcard, *named.symbol->header().typeParameters[i]));
  }
  return types.classType(named.symbol, parts, named.outer);
}

bool referenceCouldTake(const MethodReference& reference, const FunctionalFacts& facts, size_t count) {
  if (reference.form == MethodReference::Form::ArrayConstructor) return count == 1;
  bool isOfType = reference.word.name && namesType(reference.qualifier);
  return facts.group.methods.empty() || std::ranges::any_of(facts.group.methods, [&](const MethodSymbol* method) {
           if (!isOfType) return acceptsArity(*method, count);
           return method->isStatic() ? acceptsArity(*method, count) : count > 0 && acceptsArity(*method, count - 1);
         });
}

}  // namespace

std::optional<FunctionalTarget> functionalTarget(TypeSystem& types, const Argument& argument, const Type* target) {
  // The capture of `? super F` takes whatever an F does.
  if (const auto* variable = target->as<TypeVariable>(); variable != nullptr && variable->lower != nullptr) {
    target = variable->lower;
  }
  const Type* ground = groundType(types, *argument.functional, target);
  std::optional<FunctionType> function = types.functionType(ground);
  if (!function) return std::nullopt;
  return FunctionalTarget{ground, *function};
}

bool hasShapeOf(const Argument& argument, const FunctionType& function) {
  const FunctionalFacts& facts = *argument.functional;
  if (const auto* reference = argument.expr->as<MethodReference>()) {
    return referenceCouldTake(*reference, facts, function.parameters.size());
  }
  return argument.expr->to<Lambda>().parameters.size() == function.parameters.size() &&
         (function.result->isVoid() ? facts.fitsVoid : facts.fitsValue);
}

bool acceptsArity(const MethodSymbol& method, size_t count) {
  return method.isVarargs ? count + 1 >= method.arity : count == method.arity;
}

}  // namespace tamp::lang
