// Java's types (JLS 4). They are immutable, live in the arena and are made by TypeSystem.
//
// Erased types are unique, so two of them are the same exactly when their addresses are; so are type variables.
// Parameterized types are not: compare them with TypeSystem::isSame.
#pragma once

#include <span>
#include <vector>

#include "lang/syntax/ast_node.h"

namespace tamp::lang {

enum class TypeKind : uint8_t { Primitive, Class, Array, Variable, Wildcard, Intersection, Inference, Null, Error };

using TypeList = std::span<const Type* const>;
using TypeVector = std::vector<const Type*>;

struct ArrayType;

// A bare Type is the type of `null`, or the error type. A failed expression has that, and it fits everywhere, so that
// one mistake gives one message.
struct Type : Tagged<TypeKind> {
  bool hasInferenceVariables = false;
  mutable const ArrayType* arrayOfThis = nullptr;  // TypeSystem's cache.

  bool isPrimitive() const { return kind == TypeKind::Primitive; }  // Void included.
  bool isPrimitive(Primitive which) const;
  bool isVoid() const { return isPrimitive(Primitive::Void); }
  bool isReference() const { return !isPrimitive(); }
  bool isNull() const { return kind == TypeKind::Null; }
  bool isError() const { return kind == TypeKind::Error; }
  ClassSymbol* classSymbol() const;  // Null unless it is a ClassType.
};

struct PrimitiveType : Type {
  static constexpr TypeKind kKind = TypeKind::Primitive;
  Primitive primitive = Primitive::Void;
};

struct ClassType : Type {
  static constexpr TypeKind kKind = TypeKind::Class;
  ClassSymbol* symbol = nullptr;
  TypeList arguments;                // None if the class is not generic, or the type is raw.
  const ClassType* outer = nullptr;  // For an inner class of a parameterized type; otherwise null.

  bool isParameterized() const { return !arguments.empty() || outer != nullptr; }
};

struct ArrayType : Type {
  static constexpr TypeKind kKind = TypeKind::Array;
  const Type* element = nullptr;
};

// `?` has neither bound.
struct WildcardType : Type {
  static constexpr TypeKind kKind = TypeKind::Wildcard;
  const Type* upper = nullptr;
  const Type* lower = nullptr;
};

// A declared type parameter, or the capture of a wildcard (JLS 5.1.10).
struct TypeVariable : Type {
  static constexpr TypeKind kKind = TypeKind::Variable;
  Name name;
  const Type* upper = nullptr;
  const Type* lower = nullptr;             // Only a capture may have one.
  const WildcardType* captured = nullptr;  // Null if it is declared.
};

// It erases to its first part, so a member of another part needs a cast.
struct IntersectionType : Type {
  static constexpr TypeKind kKind = TypeKind::Intersection;
  TypeList parts;  // A class, if there is one, comes first.
};

// Stands for a type argument while it is inferred (JLS 18.1.1). None is left in an attributed tree.
struct InferenceVariable : Type {
  static constexpr TypeKind kKind = TypeKind::Inference;
  const TypeVariable* parameter = nullptr;
};

inline bool Type::isPrimitive(Primitive which) const { return isPrimitive() && to<PrimitiveType>().primitive == which; }
inline ClassSymbol* Type::classSymbol() const { return is<ClassType>() ? to<ClassType>().symbol : nullptr; }

}  // namespace tamp::lang
