// Makes types, and answers the questions that need only a look at one type.
#include <algorithm>

#include "lang/semantics/type_system.h"

namespace tamp::lang {
namespace {

constexpr std::array kKnownNames = {
#define X(name, binaryName) std::string_view(binaryName),
    TAMP_KNOWN_CLASSES(X)
#undef X
};

template <typename T>
T* makeType(Arena& arena) {
  T* type = arena.make<T>();
  type->kind = T::kKind;
  return type;
}

bool isOpen(const Type* type) { return type != nullptr && type->hasInferenceVariables; }

bool isUnboundedWildcard(const Type* type) {
  const auto* wildcard = type->as<WildcardType>();
  if (wildcard == nullptr || wildcard->lower != nullptr) return false;
  return wildcard->upper == nullptr || TypeSystem::isKnown(wildcard->upper, Known::Object);
}

}  // namespace

TypeSystem::TypeSystem(Arena& arena, ClassFinder findClass)
    : arena_(arena), findClass_(std::move(findClass)), known_(kKnownNames.size()) {
  for (size_t i = 0; i < primitives_.size(); ++i) {
    primitives_[i].kind = TypeKind::Primitive;
    primitives_[i].primitive = static_cast<Primitive>(i);
  }
  null_.kind = TypeKind::Null;
  error_.kind = TypeKind::Error;
}

const ClassType* TypeSystem::known(Known which) {
  auto index = static_cast<size_t>(which);
  if (known_[index] == nullptr) {
    ClassSymbol* symbol = findClass_(kKnownNames[index]);
    if (symbol == nullptr) throw MissingKnownClass(kKnownNames[index]);
    known_[index] = symbol->erasure;
  }
  return known_[index];
}

bool TypeSystem::isKnown(const Type* type, Known which) {
  const ClassSymbol* symbol = type->classSymbol();
  return symbol != nullptr && symbol->binaryName == kKnownNames[static_cast<size_t>(which)];
}

const ClassType* TypeSystem::classType(ClassSymbol* symbol, const TypeVector& arguments, const ClassType* outer) {
  if (outer != nullptr && !outer->isParameterized()) outer = nullptr;
  if (arguments.empty() && outer == nullptr && symbol->erasure != nullptr) return symbol->erasure;
  auto* type = makeType<ClassType>(arena_);
  type->symbol = symbol;
  type->arguments = list(arguments);
  type->outer = outer;
  type->hasInferenceVariables = isOpen(outer) || std::ranges::any_of(arguments, isOpen);
  return type;
}

const ArrayType* TypeSystem::arrayOf(const Type* element) {
  if (element->arrayOfThis == nullptr) {
    auto* array = makeType<ArrayType>(arena_);
    array->element = element;
    array->hasInferenceVariables = element->hasInferenceVariables;
    element->arrayOfThis = array;
  }
  return element->arrayOfThis;
}

const WildcardType* TypeSystem::wildcard(const Type* upper, const Type* lower) {
  auto* type = makeType<WildcardType>(arena_);
  type->upper = upper;
  type->lower = lower;
  type->hasInferenceVariables = isOpen(upper) || isOpen(lower);
  return type;
}

const Type* TypeSystem::intersection(const TypeVector& parts) {
  if (parts.size() == 1) return parts.front();
  auto* type = makeType<IntersectionType>(arena_);
  type->parts = list(parts);
  type->hasInferenceVariables = std::ranges::any_of(parts, isOpen);
  return type;
}

TypeVariable* TypeSystem::typeVariable(Name name) {
  auto* variable = makeType<TypeVariable>(arena_);
  variable->name = name;
  variable->upper = object();
  return variable;
}

const InferenceVariable* TypeSystem::inferenceVariable(const TypeVariable* parameter) {
  auto* variable = makeType<InferenceVariable>(arena_);
  variable->parameter = parameter;
  variable->hasInferenceVariables = true;
  return variable;
}

const Type* TypeSystem::boxed(const Type* type) {
  const auto* plain = type->as<PrimitiveType>();
  return plain != nullptr ? known(static_cast<Known>(plain->primitive)) : type;
}

const PrimitiveType* TypeSystem::unboxed(const Type* type) {
  type = upperBound(type);
  if (const auto* plain = type->as<PrimitiveType>()) return plain;
  if (const auto* both = type->as<IntersectionType>()) return unboxed(both->parts.front());
  for (size_t i = 1; i < primitives_.size(); ++i) {
    if (isKnown(type, static_cast<Known>(i))) return &primitives_[i];
  }
  return nullptr;
}

const Type* TypeSystem::upperBound(const Type* type) {
  while (const auto* variable = type->as<TypeVariable>()) type = variable->upper;
  return type;
}

bool TypeSystem::isRaw(const Type* type) {
  if (const auto* array = type->as<ArrayType>()) return isRaw(array->element);
  const auto* named = type->as<ClassType>();
  if (named == nullptr || named->isParameterized()) return false;
  const ClassSymbol* symbol = named->symbol;
  if (symbol->isGeneric()) return true;
  return symbol->nesting == Nesting::Member && symbol->hasOuterInstance && isRaw(symbol->enclosing->erasure);
}

bool TypeSystem::hasWildcards(const Type* type) {
  const auto* named = type->as<ClassType>();
  if (named == nullptr) return false;
  if (named->outer != nullptr && hasWildcards(named->outer)) return true;
  return std::ranges::any_of(named->arguments, [](const Type* argument) { return argument->is<WildcardType>(); });
}

bool TypeSystem::isErroneous(const Type* type) {
  return mentions(type, [](const Type* part) { return upperBound(part)->isError(); });
}

bool TypeSystem::isReifiable(const Type* type) {
  if (const auto* array = type->as<ArrayType>()) return isReifiable(array->element);
  if (const auto* named = type->as<ClassType>()) {
    return (named->outer == nullptr || isReifiable(named->outer)) &&
           std::ranges::all_of(named->arguments, isUnboundedWildcard);
  }
  return !type->is<TypeVariable>() && !type->is<IntersectionType>();
}

bool mentions(const Type* type, const std::function<bool(const Type*)>& isWanted) {
  auto in = [&](const Type* part) { return part != nullptr && mentions(part, isWanted); };
  switch (type->kind) {
    case TypeKind::Class:
      return in(type->to<ClassType>().outer) || std::ranges::any_of(type->to<ClassType>().arguments, in);
    case TypeKind::Array: return in(type->to<ArrayType>().element);
    case TypeKind::Wildcard: return in(type->to<WildcardType>().upper) || in(type->to<WildcardType>().lower);
    case TypeKind::Intersection: return std::ranges::any_of(type->to<IntersectionType>().parts, in);
    default: return isWanted(type);
  }
}

}  // namespace tamp::lang
