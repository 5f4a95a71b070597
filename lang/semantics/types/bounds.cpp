// Least upper bounds (JLS 4.10.4) and greatest lower bounds (JLS 5.1.10) of reference types.
#include <algorithm>

#include "lang/semantics/type_system.h"

namespace tamp::lang {
namespace {

bool isInterfaceType(const Type* type) { return type->is<ClassType>() && type->classSymbol()->isInterface(); }

void putInterfacesLast(TypeVector& parts) {
  std::ranges::stable_partition(parts, [](const Type* part) { return !isInterfaceType(part); });
}

class LeastUpperBound {
 public:
  explicit LeastUpperBound(TypeSystem& types) : types_(types) {}

  const Type* of(const TypeVector& all) {
    for (const Type* candidate : all) {
      if (candidate->isError()) return candidate;
      if (std::ranges::all_of(all, [&](const Type* type) { return types_.isSubtype(type, candidate); })) {
        return candidate;
      }
    }
    TypeVector given = all;
    std::erase_if(given, [](const Type* type) { return type->isNull(); });
    if (const Type* variable = commonVariable(given)) return variable;
    if (const Type* array = ofArrays(given)) return array;

    TypeVector parts;
    for (ClassSymbol* candidate : minimalCandidates(given)) parts.push_back(parameterization(candidate, given));
    putInterfacesLast(parts);
    return parts.empty() ? types_.object() : types_.intersection(parts);
  }

 private:
  // The bound of Integer and String is Comparable<? extends Comparable<? extends ...>>, without end.
  static constexpr int kMaxDepth = 4;

  const Type* commonVariable(const TypeVector& given) {
    for (const Type* bound = given.front(); bound->is<TypeVariable>(); bound = bound->to<TypeVariable>().upper) {
      if (std::ranges::all_of(given, [&](const Type* type) { return types_.isSubtype(type, bound); })) return bound;
    }
    return nullptr;
  }

  const Type* ofArrays(const TypeVector& given) {
    TypeVector elements;
    for (const Type* type : given) {
      const auto* array = TypeSystem::upperBound(type)->as<ArrayType>();
      if (array == nullptr || array->element->isPrimitive()) return nullptr;
      elements.push_back(array->element);
    }
    return types_.arrayOf(of(elements));
  }

  void collectAncestors(const Type* type, std::vector<ClassSymbol*>& found) {
    type = TypeSystem::upperBound(type);
    if (const auto* both = type->as<IntersectionType>()) {
      for (const Type* part : both->parts) collectAncestors(part, found);
    } else if (type->is<ArrayType>()) {
      collectAncestors(types_.known(Known::Serializable), found);
      collectAncestors(types_.known(Known::Cloneable), found);
    } else if (ClassSymbol* symbol = type->classSymbol()) {
      for (ClassSymbol* ancestor : types_.ancestors(symbol)) {
        if (std::ranges::find(found, ancestor) == found.end()) found.push_back(ancestor);
      }
    }
  }

  std::vector<ClassSymbol*> minimalCandidates(const TypeVector& given) {
    std::vector<ClassSymbol*> shared;
    collectAncestors(given.front(), shared);
    std::erase_if(shared, [&](ClassSymbol* candidate) {
      return std::ranges::any_of(given, [&](const Type* type) { return types_.asSuper(type, candidate) == nullptr; });
    });
    std::vector<ClassSymbol*> minimal;
    for (ClassSymbol* candidate : shared) {
      auto isBelow = [&](ClassSymbol* other) { return other != candidate && types_.isSubclass(other, candidate); };
      if (std::ranges::none_of(shared, isBelow)) minimal.push_back(candidate);
    }
    return minimal;
  }

  const Type* parameterization(ClassSymbol* candidate, const TypeVector& given) {
    const ClassType* first = types_.asSuper(given.front(), candidate);
    TypeVector arguments(first->arguments.begin(), first->arguments.end());
    for (const Type* type : std::span(given).subspan(1)) {
      const ClassType* seen = types_.asSuper(type, candidate);
      if (!first->isParameterized() || !seen->isParameterized()) return candidate->erasure;
      for (size_t i = 0; i < arguments.size(); ++i) arguments[i] = containing(arguments[i], seen->arguments[i]);
    }
    return types_.classType(candidate, arguments, first->outer);
  }

  // The least type argument that contains both.
  const Type* containing(const Type* a, const Type* b) {
    if (types_.containsArgument(a, b)) return a;
    if (types_.containsArgument(b, a)) return b;
    const Type* upperA = a->is<WildcardType>() ? a->to<WildcardType>().upper : a;
    const Type* upperB = b->is<WildcardType>() ? b->to<WildcardType>().upper : b;
    if (upperA == nullptr || upperB == nullptr || isOpen(upperA, upperB)) return types_.wildcard(nullptr, nullptr);
    open_.emplace_back(upperA, upperB);
    const Type* upper = of({upperA, upperB});
    open_.pop_back();
    return types_.wildcard(upper != types_.object() ? upper : nullptr, nullptr);
  }

  bool isOpen(const Type* a, const Type* b) {
    return open_.size() >= kMaxDepth || std::ranges::any_of(open_, [&](const auto& pair) {
             return types_.isSame(pair.first, a) && types_.isSame(pair.second, b);
           });
  }

  TypeSystem& types_;
  std::vector<std::pair<const Type*, const Type*>> open_;
};

}  // namespace

const Type* TypeSystem::leastUpperBound(const TypeVector& types) { return LeastUpperBound(*this).of(types); }

const Type* TypeSystem::greatestLowerBound(const TypeVector& types) {
  TypeVector parts;
  auto isBelow = [this](const Type* a, const Type* b) { return isSubtype(a, b); };
  auto add = [&](const Type* type) {
    if (std::ranges::any_of(parts, [&](const Type* part) { return isBelow(part, type); })) return;
    std::erase_if(parts, [&](const Type* part) { return isBelow(type, part); });
    // Of two parameterizations that are not subtypes, the more specific class has to stand for both.
    auto isErasedBelow = [&](const Type* a, const Type* b) { return b->is<ClassType>() && isBelow(a, erasure(b)); };
    if (std::ranges::any_of(parts, [&](const Type* part) { return isErasedBelow(part, type); })) return;
    std::erase_if(parts, [&](const Type* part) { return isErasedBelow(type, part); });
    parts.push_back(type);
  };
  for (const Type* type : types) {
    if (type->isError()) return type;
    if (const auto* both = type->as<IntersectionType>()) {
      std::ranges::for_each(both->parts, add);
    } else {
      add(type);
    }
  }
  putInterfacesLast(parts);
  auto isClassOrArray = [](const Type* part) { return !isInterfaceType(part) && !part->is<TypeVariable>(); };
  if (std::ranges::count_if(parts, isClassOrArray) > 1) return nullptr;
  std::ranges::stable_partition(parts, isClassOrArray);
  return parts.empty() ? object() : intersection(parts);
}

}  // namespace tamp::lang
