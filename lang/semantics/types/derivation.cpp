// Types made from other types: erasure, substitution, capture and projection.
#include <algorithm>

#include "lang/semantics/type_system.h"

namespace tamp::lang {
namespace {

// A substitution may put a wildcard where only a type can stand; its bound then serves.
const Type* withoutWildcard(TypeSystem& types, const Type* type) {
  const auto* wildcard = type->as<WildcardType>();
  if (wildcard == nullptr) return type;
  return wildcard->upper != nullptr ? wildcard->upper : types.object();
}

const Type* boundedBy(TypeSystem& types, const Type* upper, const Type* lower) {
  if (upper != nullptr && upper->is<WildcardType>()) upper = upper->to<WildcardType>().upper;
  if (lower != nullptr && lower->is<WildcardType>()) lower = lower->to<WildcardType>().lower;
  return types.wildcard(upper, lower);
}

bool isCapture(const Type* type) { return type->is<TypeVariable>() && type->to<TypeVariable>().captured != nullptr; }

// JLS 4.10.5
class Projection {
 public:
  explicit Projection(TypeSystem& types) : types_(types) {}

  const Type* upward(const Type* type) {
    if (!mentions(type, isCapture)) return type;
    if (const auto* variable = type->as<TypeVariable>()) return upwardOfCapture(variable);
    if (const auto* array = type->as<ArrayType>()) return types_.arrayOf(upward(array->element));
    TypeVector parts;
    if (const auto* both = type->as<IntersectionType>()) {
      for (const Type* part : both->parts) parts.push_back(upward(part));
      return types_.intersection(parts);
    }
    const auto& named = type->to<ClassType>();
    for (const Type* argument : named.arguments) parts.push_back(upwardOfArgument(argument));
    const ClassType* outer = named.outer != nullptr ? upward(named.outer)->as<ClassType>() : nullptr;
    return types_.classType(named.symbol, parts, outer);
  }

 private:
  const Type* upwardOfCapture(const TypeVariable* variable) {
    if (std::ranges::find(open_, variable) != open_.end()) return types_.object();
    open_.push_back(variable);
    const Type* projected = upward(variable->upper);
    open_.pop_back();
    return projected;
  }

  const Type* upwardOfArgument(const Type* argument) {
    if (!mentions(argument, isCapture)) return argument;
    const auto* wildcard = argument->as<WildcardType>();
    const Type* upper = wildcard != nullptr ? wildcard->upper : argument;
    const Type* lower = wildcard != nullptr ? wildcard->lower : argument;
    if (isCapture(argument) && argument->to<TypeVariable>().lower != nullptr) upper = nullptr;
    if (upper != nullptr) upper = upward(upper);
    if (upper != nullptr && upper != types_.object()) return types_.wildcard(upper, nullptr);
    return types_.wildcard(nullptr, downward(lower));
  }

  // Null if there is none.
  static const Type* downward(const Type* type) {
    if (type == nullptr || !mentions(type, isCapture)) return type;
    return isCapture(type) ? downward(type->to<TypeVariable>().lower) : nullptr;
  }

  TypeSystem& types_;
  TypeVector open_;
};

}  // namespace

const Type* TypeSystem::erasure(const Type* type) {
  switch (type->kind) {
    case TypeKind::Class: return type->to<ClassType>().symbol->erasure;
    case TypeKind::Array: return arrayOf(erasure(type->to<ArrayType>().element));
    case TypeKind::Variable: return erasure(type->to<TypeVariable>().upper);
    case TypeKind::Wildcard: return erasure(withoutWildcard(*this, type));
    case TypeKind::Intersection: return erasure(type->to<IntersectionType>().parts.front());
    case TypeKind::Inference: return erasure(type->to<InferenceVariable>().parameter);
    default: return type;
  }
}

const Type* TypeSystem::replace(const Type* type,
                                const std::function<const Type*(const Type*)>& replacementOfVariable) {
  bool changed = false;
  auto one = [&](const Type* part) {
    const Type* replaced = part != nullptr ? replace(part, replacementOfVariable) : nullptr;
    changed = changed || replaced != part;
    return replaced;
  };
  auto all = [&](TypeList parts) {
    TypeVector replaced(parts.size());
    std::ranges::transform(parts, replaced.begin(), one);
    return replaced;
  };
  switch (type->kind) {
    case TypeKind::Variable:
    case TypeKind::Inference: return replacementOfVariable(type);
    case TypeKind::Array: return arrayOf(withoutWildcard(*this, one(type->to<ArrayType>().element)));
    case TypeKind::Class: {
      const auto& named = type->to<ClassType>();
      TypeVector arguments = all(named.arguments);
      const auto* outer = static_cast<const ClassType*>(one(named.outer));
      return changed ? classType(named.symbol, arguments, outer) : type;
    }
    case TypeKind::Wildcard: {
      const Type* upper = one(type->to<WildcardType>().upper);
      const Type* lower = one(type->to<WildcardType>().lower);
      return changed ? boundedBy(*this, upper, lower) : type;
    }
    case TypeKind::Intersection: {
      TypeVector parts = all(type->to<IntersectionType>().parts);
      for (const Type*& part : parts) part = withoutWildcard(*this, part);
      return changed ? intersection(parts) : type;
    }
    default: return type;
  }
}

const Type* TypeSystem::substitute(const Type* type, const Substitution& substitution) {
  if (substitution.from.empty()) return type;
  return replace(type, [&](const Type* variable) {
    auto found = std::ranges::find(substitution.from, variable);
    return found != substitution.from.end() ? substitution.to[found - substitution.from.begin()] : variable;
  });
}

TypeVector TypeSystem::substitute(TypeList types, const Substitution& substitution) {
  TypeVector substituted;
  substituted.reserve(types.size());
  for (const Type* type : types) substituted.push_back(substitute(type, substitution));
  return substituted;
}

Substitution TypeSystem::substitutionOf(const ClassType* type) {
  Substitution substitution = type->outer != nullptr ? substitutionOf(type->outer) : Substitution();
  if (type->arguments.empty()) return substitution;
  const auto& parameters = type->symbol->header().typeParameters;
  for (size_t i = 0; i < parameters.size(); ++i) {
    if (parameters[i] != type->arguments[i]) substitution.add(parameters[i], type->arguments[i]);
  }
  return substitution;
}

const Type* TypeSystem::capture(const Type* type) {
  if (const auto* both = type->as<IntersectionType>()) {
    TypeVector parts;
    for (const Type* part : both->parts) parts.push_back(capture(part));
    return std::ranges::equal(parts, both->parts) ? type : intersection(parts);
  }
  if (!hasWildcards(type)) return type;

  const auto& named = type->to<ClassType>();
  TypeVector arguments(named.arguments.begin(), named.arguments.end());
  std::vector<TypeVariable*> fresh(arguments.size());
  for (size_t i = 0; i < arguments.size(); ++i) {
    const auto* wildcard = arguments[i]->as<WildcardType>();
    if (wildcard == nullptr || wildcard->hasInferenceVariables) continue;
    arguments[i] = fresh[i] = typeVariable(Name());
    fresh[i]->captured = wildcard;
    fresh[i]->lower = wildcard->lower;
    if (wildcard->upper != nullptr) fresh[i]->upper = wildcard->upper;
  }
  const ClassType* outer = named.outer != nullptr ? capture(named.outer)->as<ClassType>() : nullptr;
  const ClassType* captured = classType(named.symbol, arguments, outer);

  for (size_t i = 0; i < fresh.size(); ++i) {
    if (fresh[i] == nullptr) continue;
    const Type* declared = named.symbol->header().typeParameters[i]->upper;
    if (declared == object()) continue;
    const Type* bound = substitute(declared, substitutionOf(captured));
    if (bound->hasInferenceVariables) bound = erasure(declared);
    if (const Type* both = greatestLowerBound({fresh[i]->upper, bound})) fresh[i]->upper = both;
  }
  return captured;
}

const Type* TypeSystem::upwardProjection(const Type* type) { return Projection(*this).upward(type); }

}  // namespace tamp::lang
