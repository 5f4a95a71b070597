// Which conversions each context allows (JLS 5).
#include <algorithm>

#include "lang/semantics/type_system.h"

namespace tamp::lang {
namespace {

bool fitsIn(int64_t value, Primitive narrow) {
  switch (narrow) {
    case Primitive::Byte: return value == static_cast<int8_t>(value);
    case Primitive::Char: return value == static_cast<uint16_t>(value);
    case Primitive::Short: return value == static_cast<int16_t>(value);
    default: return false;
  }
}

bool isNumeric(const Type* type) {
  return type->isPrimitive() && type->to<PrimitiveType>().primitive >= Primitive::Byte;
}

// JLS 5.1.6.1
class Narrowing {
 public:
  explicit Narrowing(TypeSystem& types) : types_(types) {}

  bool isAllowed(const Type* from, const Type* to) {
    from = TypeSystem::upperBound(from);
    to = TypeSystem::upperBound(to);
    if (types_.isSubtype(from, to)) return true;
    if (const auto* both = from->as<IntersectionType>()) {
      return std::ranges::all_of(both->parts, [&](const Type* part) { return isAllowed(part, to); });
    }
    if (to->is<IntersectionType>()) return isAllowed(to, from);
    if (from->is<ArrayType>() && to->is<ArrayType>()) {
      const Type* a = from->to<ArrayType>().element;
      const Type* b = to->to<ArrayType>().element;
      return a->isReference() && b->isReference() && isAllowed(a, b);
    }
    if (!from->is<ClassType>() || !to->is<ClassType>()) return types_.isSubtype(to, from);
    return !areDisjoint(from->classSymbol(), to->classSymbol()) && !haveDistinctSupertypes(from, to);
  }

 private:
  bool areDisjoint(ClassSymbol* a, ClassSymbol* b) {
    if (types_.isSubclass(a, b) || types_.isSubclass(b, a)) return false;
    if (!a->isInterface() && !b->isInterface()) return true;
    return isClosedAgainst(a, b) || isClosedAgainst(b, a);
  }

  bool isClosedAgainst(ClassSymbol* closed, ClassSymbol* other) {
    if (closed->has(kFinal)) return true;
    if (!closed->has(kSealed) || closed->isEnum()) return false;
    return std::ranges::all_of(closed->permittedSubclasses(), [&](ClassSymbol* permitted) {
      return permitted == closed || !types_.isSubclass(permitted, closed) || areDisjoint(permitted, other);
    });
  }

  bool haveDistinctSupertypes(const Type* a, const Type* b) {
    return std::ranges::any_of(types_.ancestors(a->classSymbol()), [&](ClassSymbol* ancestor) {
      if (!ancestor->isGeneric()) return false;
      const ClassType* x = types_.asSuper(a, ancestor);
      const ClassType* y = types_.asSuper(b, ancestor);
      return y != nullptr && haveDistinctArguments(*x, *y);
    });
  }

  bool haveDistinctArguments(const ClassType& a, const ClassType& b) {
    for (size_t i = 0; i < std::min(a.arguments.size(), b.arguments.size()); ++i) {
      if (areDistinct(a.arguments[i], b.arguments[i])) return true;
    }
    return false;
  }

  // JLS 4.5, except that a variable anywhere in an argument may stand for any type within its bound.
  bool areDistinct(const Type* a, const Type* b) {
    auto isVariable = [](const Type* type) { return type->is<TypeVariable>(); };
    bool isExactA = !a->is<WildcardType>() && !isVariable(a);
    bool isExactB = !b->is<WildcardType>() && !isVariable(b);
    if (excludes(a, b) || excludes(b, a)) return true;
    const Type* erasedA = types_.erasure(a);
    const Type* erasedB = types_.erasure(b);
    if (isExactA && isExactB) {
      if (!mentions(a, isVariable) && !mentions(b, isVariable)) return !types_.isSame(a, b);
      return a->is<ClassType>() && erasedA != erasedB;
    }
    if (isExactA) return a->is<ClassType>() && !types_.isSubtype(erasedA, erasedB);
    if (isExactB) return b->is<ClassType>() && !types_.isSubtype(erasedB, erasedA);
    return !isAllowed(erasedA, erasedB);
  }

  // Whether `? super L` rules out a type, because L is not below it.
  bool excludes(const Type* wildcard, const Type* other) {
    const Type* lower = nullptr;
    if (const auto* variable = wildcard->as<TypeVariable>()) lower = variable->lower;
    if (const auto* written = wildcard->as<WildcardType>()) lower = written->lower;
    return lower != nullptr && lower->is<ClassType>() && other->is<ClassType>() &&
           !types_.isSubtype(lower, types_.erasure(other));
  }

  TypeSystem& types_;
};

}  // namespace

bool TypeSystem::isStrictlyConvertible(const Type* from, const Type* to) {
  return !from->isVoid() && isSubtypeUnchecked(from, to);
}

bool TypeSystem::isLooselyConvertible(const Type* from, const Type* to) {
  if (from->isError() || to->isError()) return true;
  if (from->isVoid() || from->isPrimitive() == to->isPrimitive()) return isStrictlyConvertible(from, to);
  const Type* converted = from->isPrimitive() ? boxed(from) : unboxed(from);
  return converted != nullptr && isSubtype(converted, to);
}

bool TypeSystem::isAssignable(const Type* from, const Constant* value, const Type* to) {
  if (isLooselyConvertible(from, to)) return true;
  if (value == nullptr || !isSubtype(from, primitive(Primitive::Int)) || to->is<TypeVariable>()) return false;
  const PrimitiveType* narrow = unboxed(to);
  return narrow != nullptr && fitsIn(value->integer, narrow->primitive);
}

bool TypeSystem::isCastable(const Type* from, const Type* to) {
  if (isLooselyConvertible(from, to)) return true;
  if (from->isPrimitive() && to->is<TypeVariable>()) return !from->isVoid() && isSubtype(to, boxed(from));
  if (from->isPrimitive()) return isNumeric(from) && isNumeric(to);
  if (from->isNull()) return false;
  if (to->isPrimitive()) return !to->isVoid() && Narrowing(*this).isAllowed(from, boxed(to));
  return Narrowing(*this).isAllowed(from, to);
}

bool TypeSystem::isCheckedCast(const Type* from, const Type* to) {
  if (isReifiable(to) || isSubtype(from, to)) return true;
  from = upperBound(from);
  if (from->is<ArrayType>() && to->is<ArrayType>()) {
    return isCheckedCast(from->to<ArrayType>().element, to->to<ArrayType>().element);
  }
  const auto* source = from->as<ClassType>();
  ClassSymbol* target = to->classSymbol();
  if (source == nullptr || target == nullptr) return false;
  const ClassType* inherited = asSuper(target->header().thisType, source->symbol);
  if (inherited == nullptr || inherited->arguments.size() != source->arguments.size()) return false;

  // The arguments of the target that the source's determine.
  TypeVector implied;
  for (const TypeVariable* parameter : target->header().typeParameters) {
    auto found = std::ranges::find(inherited->arguments, parameter);
    implied.push_back(found != inherited->arguments.end() ? source->arguments[found - inherited->arguments.begin()]
                                                          : wildcard(nullptr, nullptr));
  }
  return isSubtype(classType(target, implied, to->to<ClassType>().outer), to);
}

const PrimitiveType* TypeSystem::promoted(const PrimitiveType* a, const PrimitiveType* b) const {
  return primitive(std::max({a->primitive, b->primitive, Primitive::Int}));
}

}  // namespace tamp::lang
