// What all nodes of the syntax tree share, and the nodes that spell types and modifiers. See ast.h.
#pragma once

#include <cstdint>
#include <span>

#include "lang/source/arena.h"
#include "lang/source/name.h"
#include "lang/source/span.h"

namespace tamp::lang {

struct Type;
struct Expr;
class ClassSymbol;
class FieldSymbol;
class MethodSymbol;
struct LocalSymbol;
struct VariableSymbol;

template <typename T>
using List = std::span<T*>;

// clang-format off
enum class NodeKind : uint8_t {
  // Types
  PrimitiveTypeTree, NamedTypeTree, ArrayTypeTree, WildcardTree,
  // Expressions
  Literal, Identifier, Select, This, Super, ClassLiteral, TypeExpr, Parenthesized, Index, Call, ConstructorCall, New,
  NewArray, ArrayInitializer, Unary, Binary, Assign, Conditional, Cast, InstanceOf, Lambda, MethodReference,
  SwitchExpr, Annotation,
  // Statements
  Block, Empty, LocalVariables, LocalClass, ExprStmt, If, While, DoWhile, For, ForEach, Labeled, SwitchStmt, Break,
  Continue, Yield, Return, Throw, Try, Synchronized, Assert, Atomic, Retry, Clause,
  // Declarations
  VariableDecl, MethodDecl, Initializer, ClassDecl,
};
// clang-format on

// The base of each family of tagged structs: nodes, types and variables.
template <typename KindEnum>
struct Tagged {
  KindEnum kind{};

  template <typename T>
  bool is() const {
    return kind == T::kKind;
  }
  // Null if it is of another kind.
  template <typename T>
  T* as() {
    return is<T>() ? static_cast<T*>(this) : nullptr;
  }
  template <typename T>
  const T* as() const {
    return is<T>() ? static_cast<const T*>(this) : nullptr;
  }
  // For when the kind is known.
  template <typename T>
  T& to() {
    return static_cast<T&>(*this);
  }
  template <typename T>
  const T& to() const {
    return static_cast<const T&>(*this);
  }
};

struct Node : Tagged<NodeKind> {
  Span span;  // All of its text.
};

template <typename T>
T* makeNode(Arena& arena, Span span = {}) {
  T* node = arena.make<T>();
  node->kind = T::kKind;
  node->span = span;
  return node;
}

// A name where it is written.
struct Word {
  Name name;
  Span span;
};

// In the order of bc::TypeId.
enum class Primitive : uint8_t { Void, Boolean, Byte, Char, Short, Int, Long, Float, Double };

// A type as written. Annotations on types are parsed and dropped. The parser may share one tree among declarators.
struct TypeTree : Node {
  // Attribution
  const Type* type = nullptr;
};

struct PrimitiveTypeTree : TypeTree {
  static constexpr NodeKind kKind = NodeKind::PrimitiveTypeTree;
  Primitive primitive = Primitive::Void;
};

// `qualifier.name<arguments>`. The qualifier may turn out to be a package.
struct NamedTypeTree : TypeTree {
  static constexpr NodeKind kKind = NodeKind::NamedTypeTree;
  NamedTypeTree* qualifier = nullptr;
  Word word;
  List<TypeTree> arguments;
  bool isDiamond = false;
};

struct ArrayTypeTree : TypeTree {
  static constexpr NodeKind kKind = NodeKind::ArrayTypeTree;
  TypeTree* element = nullptr;
};

struct WildcardTree : TypeTree {
  static constexpr NodeKind kKind = NodeKind::WildcardTree;
  TypeTree* bound = nullptr;  // Null for a bare `?`.
  bool isSuper = false;
};

struct TypeParameter {
  Word word;
  List<TypeTree> bounds;
};

using Flags = uint32_t;
inline constexpr Flags kPublic = 1U << 0;
inline constexpr Flags kProtected = 1U << 1;
inline constexpr Flags kPrivate = 1U << 2;
inline constexpr Flags kStatic = 1U << 3;
inline constexpr Flags kFinal = 1U << 4;
inline constexpr Flags kAbstract = 1U << 5;
inline constexpr Flags kDefault = 1U << 6;
inline constexpr Flags kNative = 1U << 7;
inline constexpr Flags kSynchronized = 1U << 8;
inline constexpr Flags kVolatile = 1U << 9;
inline constexpr Flags kTransient = 1U << 10;
inline constexpr Flags kStrictfp = 1U << 11;
inline constexpr Flags kSealed = 1U << 12;
inline constexpr Flags kNonSealed = 1U << 13;
inline constexpr Flags kAtomic = 1U << 14;
inline constexpr Flags kOpenAtomic = 1U << 15;
inline constexpr Flags kBoostedAtomic = 1U << 16;
inline constexpr Flags kHasOperations = kOpenAtomic | kBoostedAtomic;

struct Annotation;

// Only what is written. The parser refuses a repeated modifier; semantics decides which are allowed where.
struct Modifiers {
  Flags flags = 0;
  List<Annotation> annotations;
};

}  // namespace tamp::lang
