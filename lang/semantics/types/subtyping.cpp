#include "lang/semantics/types/subtyping.h"

#include <algorithm>

namespace tamp::lang {
namespace {

// Subtyping with wildcards is undecidable. A question that goes this deep is going round in circles, and nothing that
// was met on the way contradicts it.
constexpr int kMaxDepth = 48;

bool widensTo(Primitive from, Primitive to) {
  if (from < Primitive::Byte || to <= Primitive::Char) return false;
  return from == Primitive::Char ? to >= Primitive::Int : from < to;
}

bool isArraySupertype(const Type* type) {
  return TypeSystem::isKnown(type, Known::Object) || TypeSystem::isKnown(type, Known::Cloneable) ||
         TypeSystem::isKnown(type, Known::Serializable);
}

}  // namespace

bool Subtyping::addBound(const Type* variable, BoundKind kind, const Type* bound) {
  return sink_ != nullptr && !bound->isPrimitive() && !bound->is<WildcardType>() &&
         sink_->addBound(variable, kind, bound);
}

bool Subtyping::isSame(const Type* a, const Type* b) {
  a = current(a);
  b = current(b);
  if (a == b) return true;
  if (a->is<InferenceVariable>()) return addBound(a, BoundKind::Equal, b);
  if (b->is<InferenceVariable>()) return addBound(b, BoundKind::Equal, a);
  if (a->isError() || b->isError()) return true;
  return a->kind == b->kind && isSameStructure(a, b);
}

bool Subtyping::isSameBound(const Type* a, const Type* b, const Type* absent) {
  return isSame(a != nullptr ? a : absent, b != nullptr ? b : absent);
}

bool Subtyping::isSameClassType(const ClassType& a, const ClassType& b) {
  if (a.symbol != b.symbol || a.arguments.size() != b.arguments.size()) return false;
  for (size_t i = 0; i < a.arguments.size(); ++i) {
    // `? extends B` says no more than `?` where B is the parameter's own bound.
    auto isUnbounded = [&](const Type* argument) {
      const auto* wildcard = argument->as<WildcardType>();
      if (wildcard == nullptr || wildcard->lower != nullptr) return false;
      return wildcard->upper == nullptr || wildcard->upper == types_.erasure(a.symbol->header().typeParameters[i]);
    };
    if (!(isUnbounded(a.arguments[i]) && isUnbounded(b.arguments[i])) && !isSame(a.arguments[i], b.arguments[i]))
      return false;
  }
  return isSameBound(a.outer, b.outer, types_.nullType());
}

bool Subtyping::isSameStructure(const Type* a, const Type* b) {
  switch (a->kind) {
    case TypeKind::Array: return isSame(a->to<ArrayType>().element, b->to<ArrayType>().element);
    case TypeKind::Class: return isSameClassType(a->to<ClassType>(), b->to<ClassType>());
    case TypeKind::Wildcard: {
      const auto& x = a->to<WildcardType>();
      const auto& y = b->to<WildcardType>();
      return (x.lower == nullptr) == (y.lower == nullptr) && isSameBound(x.upper, y.upper, types_.object()) &&
             isSameBound(x.lower, y.lower, types_.nullType());
    }
    case TypeKind::Intersection: {
      TypeList others = b->to<IntersectionType>().parts;
      auto hasMatch = [&](const Type* part) {
        return std::ranges::any_of(others, [&](const Type* other) {
          return part->classSymbol() == other->classSymbol() && isSame(part, other);
        });
      };
      TypeList parts = a->to<IntersectionType>().parts;
      return parts.size() == others.size() && std::ranges::all_of(parts, hasMatch);
    }
    default: return false;
  }
}

bool Subtyping::isSubtype(const Type* type, const Type* supertype) {
  type = current(type);
  supertype = current(supertype);
  if (type == supertype || supertype->isError()) return true;
  if (type->isError()) return !supertype->is<InferenceVariable>() || addBound(supertype, BoundKind::Lower, type);
  if (type->isPrimitive() || supertype->isPrimitive()) {
    return type->kind == supertype->kind &&
           widensTo(type->to<PrimitiveType>().primitive, supertype->to<PrimitiveType>().primitive);
  }
  if (type->isNull() || supertype == types_.object() || depth_ >= kMaxDepth) return true;
  if (supertype->isNull()) return false;
  if (type->is<InferenceVariable>()) return addBound(type, BoundKind::Upper, supertype);
  if (supertype->is<InferenceVariable>()) return addBound(supertype, BoundKind::Lower, type);
  ++depth_;
  bool holds = isReferenceSubtype(type, supertype);
  --depth_;
  return holds;
}

bool Subtyping::isReferenceSubtype(const Type* type, const Type* supertype) {
  if (const auto* all = supertype->as<IntersectionType>()) {
    return std::ranges::all_of(all->parts, [&](const Type* part) { return isSubtype(type, part); });
  }
  if (const auto* variable = supertype->as<TypeVariable>(); variable != nullptr && variable->lower != nullptr) {
    if (isSubtype(type, variable->lower)) return true;
  }
  if (const auto* variable = type->as<TypeVariable>()) return isSubtype(variable->upper, supertype);
  if (const auto* any = type->as<IntersectionType>()) {
    return std::ranges::any_of(any->parts, [&](const Type* part) { return isSubtype(part, supertype); });
  }
  if (const auto* named = supertype->as<ClassType>()) return isSubtypeOfClass(type, named);
  if (!type->is<ArrayType>() || !supertype->is<ArrayType>()) return false;
  const Type* element = type->to<ArrayType>().element;
  const Type* superElement = supertype->to<ArrayType>().element;
  return element->isPrimitive() ? isSame(element, superElement) : isSubtype(element, superElement);
}

bool Subtyping::isSubtypeOfClass(const Type* type, const ClassType* supertype) {
  if (type->is<ArrayType>()) return isArraySupertype(supertype);
  ClassSymbol* symbol = type->classSymbol();
  if (symbol == nullptr || !types_.isSubclass(symbol, supertype->symbol)) return false;
  if (!supertype->isParameterized()) return true;
  if (!supertype->hasInferenceVariables && types_.isSame(type, supertype)) return true;
  return containsArguments(supertype, types_.asSuper(types_.capture(type), supertype->symbol));
}

bool Subtyping::containsArguments(const ClassType* container, const ClassType* type) {
  if (container->arguments.size() != type->arguments.size()) return false;
  for (size_t i = 0; i < type->arguments.size(); ++i) {
    if (!contains(container->arguments[i], type->arguments[i])) return false;
  }
  if (container->outer == nullptr) return true;
  return type->outer != nullptr && containsArguments(container->outer, type->outer);
}

bool Subtyping::contains(const Type* container, const Type* argument) {
  const auto* wildcard = container->as<WildcardType>();
  if (wildcard == nullptr) return isSame(container, argument);
  const auto* variable = argument->as<TypeVariable>();
  if (variable != nullptr && variable->captured == wildcard) return true;

  const auto* inner = argument->as<WildcardType>();
  if (wildcard->lower != nullptr) {
    const Type* lower = inner != nullptr ? inner->lower : argument;
    return lower != nullptr && isSubtype(wildcard->lower, lower);
  }
  if (wildcard->upper == nullptr) return true;
  const Type* upper = inner != nullptr ? inner->upper : argument;
  return isSubtype(upper != nullptr ? upper : types_.object(), wildcard->upper);
}

bool Subtyping::isRawSubtype(const Type* type, const Type* supertype) {
  type = current(type);
  supertype = current(supertype);
  if (const auto* array = supertype->as<ArrayType>()) {
    const auto* given = TypeSystem::upperBound(type)->as<ArrayType>();
    return given != nullptr && isRawSubtype(given->element, array->element);
  }
  const auto* named = supertype->as<ClassType>();
  if (named == nullptr || !named->isParameterized()) return false;
  const ClassType* seen = types_.asSuper(type, named->symbol);
  return seen != nullptr && !seen->isParameterized();
}

bool TypeSystem::isSame(const Type* a, const Type* b) { return a == b || Subtyping(*this).isSame(a, b); }

bool TypeSystem::isSubtype(const Type* type, const Type* supertype) {
  return type == supertype || Subtyping(*this).isSubtype(type, supertype);
}

bool TypeSystem::isSubtypeUnchecked(const Type* type, const Type* supertype) {
  if (const auto* all = supertype->as<IntersectionType>()) {
    return std::ranges::all_of(all->parts, [&](const Type* part) { return isSubtypeUnchecked(type, part); });
  }
  return isSubtype(type, supertype) || Subtyping(*this).isRawSubtype(type, supertype);
}

bool TypeSystem::containsArgument(const Type* container, const Type* argument) {
  return Subtyping(*this).contains(container, argument);
}

bool TypeSystem::isCheckedException(const Type* type) {
  return !isSubtype(type, known(Known::RuntimeException)) && !isSubtype(type, known(Known::Error));
}

}  // namespace tamp::lang
