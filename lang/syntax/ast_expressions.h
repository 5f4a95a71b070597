// The expressions of the syntax tree (JLS 15). See ast.h.
//
// Conversions have no nodes. An expression has its own type, and lowering converts it to the type that its place asks
// for: it boxes, unboxes, widens, and casts where erasure has lost the type (a generic method's result, say).
#pragma once

#include "lang/syntax/ast_node.h"
#include "lang/syntax/constant.h"

namespace tamp::lang {

struct Block;
struct ClassDecl;
struct VariableDecl;

struct Expr : Node {
  // Attribution
  const Type* type = nullptr;          // Null for a package's name.
  const Constant* constant = nullptr;  // Of a constant expression (JLS 15.29), as a value of `type`.
};

// The parser folds a minus sign into 2147483648 and 9223372036854775808L, and checks ranges.
struct Literal : Expr {
  static constexpr NodeKind kKind = NodeKind::Literal;
  enum class Form : uint8_t { Null, Boolean, Char, Int, Long, Float, Double, String };
  Form form = Form::Null;
  Constant value;
};

// What a name turned out to mean (JLS 6.5). A type or a package is only ever a qualifier, and is not evaluated.
enum class Meaning : uint8_t { Variable, ArrayLength, Type, Package };

struct NameExpr : Expr {
  Word word;
  // Attribution
  Meaning meaning = Meaning::Variable;
  VariableSymbol* variable = nullptr;
};

struct Identifier : NameExpr {
  static constexpr NodeKind kKind = NodeKind::Identifier;
  // Attribution
  ClassSymbol* implicitThis = nullptr;  // For an instance field: this class, or the enclosing one, that has it.
};

// `qualifier.word`, where the qualifier is an expression, a Super, a type or a package.
struct Select : NameExpr {
  static constexpr NodeKind kKind = NodeKind::Select;
  Expr* qualifier = nullptr;
};

// `this` or `Outer.this`.
struct This : Expr {
  static constexpr NodeKind kKind = NodeKind::This;
  NamedTypeTree* qualifier = nullptr;
  // Attribution
  ClassSymbol* instanceOf = nullptr;  // This class or an enclosing one.
};

// `super`, `Outer.super` or `Interface.super`: only as the qualifier of a Select, a Call or a MethodReference.
struct Super : Expr {
  static constexpr NodeKind kKind = NodeKind::Super;
  NamedTypeTree* qualifier = nullptr;
  // Attribution: `type` is the supertype.
  ClassSymbol* instanceOf = nullptr;  // This class or an enclosing one.
};

struct ClassLiteral : Expr {
  static constexpr NodeKind kKind = NodeKind::ClassLiteral;
  TypeTree* named = nullptr;
};

// The qualifier of a method reference that can only be a type: `int[]` or `List<String>`.
struct TypeExpr : Expr {
  static constexpr NodeKind kKind = NodeKind::TypeExpr;
  TypeTree* named = nullptr;
};

struct Parenthesized : Expr {
  static constexpr NodeKind kKind = NodeKind::Parenthesized;
  Expr* inner = nullptr;
};

struct Index : Expr {
  static constexpr NodeKind kKind = NodeKind::Index;
  Expr* array = nullptr;
  Expr* index = nullptr;
};

// The method or constructor that overload resolution chose.
struct Callee {
  MethodSymbol* method = nullptr;
  std::span<const Type* const> parameters;  // One for each declared parameter, with type arguments put in.
  std::span<const Type* const> thrown;      // Likewise.
  bool packsVarargs = false;                // The trailing arguments go into a new array of parameters.back().
};

struct Invocation : Expr {
  List<TypeTree> typeArguments;
  List<Expr> arguments;
  // Attribution
  Callee callee;
};

// An array's clone() has Object.clone as its callee, throws nothing, and has the array's type.
struct Call : Invocation {
  static constexpr NodeKind kKind = NodeKind::Call;
  Expr* qualifier = nullptr;  // Null, an expression, a Super or a type.
  Word word;
  // Attribution
  ClassSymbol* implicitThis = nullptr;  // For an unqualified instance method: this class or an enclosing one.
};

// `this(...)`, `super(...)` or `outer.super(...)`. Semantics refuses one that does not open a constructor.
struct ConstructorCall : Invocation {
  static constexpr NodeKind kKind = NodeKind::ConstructorCall;
  bool isSuper = false;
  Expr* outer = nullptr;
  // Attribution
  ClassSymbol* implicitOuter = nullptr;  // As in New. Null for this(...).
};

// With a body, `created` is the anonymous class, whose one constructor passes its arguments on; yet `callee`, `outer`
// and `implicitOuter` still describe the superclass (Object, if `named` is an interface).
struct New : Invocation {
  static constexpr NodeKind kKind = NodeKind::New;
  Expr* outer = nullptr;           // Of `outer.new Inner()`.
  NamedTypeTree* named = nullptr;  // Null for an enum constant.
  ClassDecl* body = nullptr;
  // Attribution
  ClassSymbol* created = nullptr;
  ClassSymbol* implicitOuter = nullptr;  // If the callee's class hasOuterInstance and `outer` is null: this class, or
                                         // the enclosing one, whose `this` is passed.
};

// `{a, b}`: in a NewArray, a variable's initializer, an annotation or another ArrayInitializer.
struct ArrayInitializer : Expr {
  static constexpr NodeKind kKind = NodeKind::ArrayInitializer;
  List<Expr> elements;
};

struct NewArray : Expr {
  static constexpr NodeKind kKind = NodeKind::NewArray;
  TypeTree* named = nullptr;  // The whole array type: int[][] for `new int[3][]`.
  List<Expr> lengths;
  ArrayInitializer* initializer = nullptr;
};

enum class UnaryOp : uint8_t { Plus, Minus, Complement, Not, PreIncrement, PreDecrement, PostIncrement, PostDecrement };

struct Unary : Expr {
  static constexpr NodeKind kKind = NodeKind::Unary;
  UnaryOp op = UnaryOp::Plus;
  Expr* operand = nullptr;
  // Attribution
  const Type* operationType = nullptr;  // The promoted primitive type in which it is computed.
};

// clang-format off
enum class BinaryOp : uint8_t {
  Add, Sub, Mul, Div, Rem, Shl, Shr, Ushr, And, Or, Xor, Eq, Ne, Lt, Le, Gt, Ge, LogicalAnd, LogicalOr,
};
// clang-format on

struct Binary : Expr {
  static constexpr NodeKind kKind = NodeKind::Binary;
  BinaryOp op = BinaryOp::Add;
  Span opSpan;
  Expr* left = nullptr;
  Expr* right = nullptr;
  // Attribution
  // The primitive type to which both operands are converted (for a shift, only the left); String for a
  // concatenation; Object for a comparison of references.
  const Type* operationType = nullptr;
};

struct Assign : Expr {
  static constexpr NodeKind kKind = NodeKind::Assign;
  bool isCompound = false;
  BinaryOp op = BinaryOp::Add;  // If it is compound.
  Span opSpan;
  Expr* target = nullptr;  // Once attributed: a variable or an Index, perhaps Parenthesized.
  Expr* value = nullptr;
  // Attribution
  const Type* operationType = nullptr;  // If it is compound: as in Binary.
};

// Both branches are converted to `type`.
struct Conditional : Expr {
  static constexpr NodeKind kKind = NodeKind::Conditional;
  Expr* condition = nullptr;
  Expr* whenTrue = nullptr;
  Expr* whenFalse = nullptr;
};

struct Cast : Expr {
  static constexpr NodeKind kKind = NodeKind::Cast;
  List<TypeTree> targets;  // More than one for `(A & B)`.
  Expr* operand = nullptr;
};

struct InstanceOf : Expr {
  static constexpr NodeKind kKind = NodeKind::InstanceOf;
  Expr* operand = nullptr;
  TypeTree* tested = nullptr;
  VariableDecl* binding = nullptr;  // Of a pattern. Its typeTree is `tested`.
};

// The one abstract method of a functional interface, as a member of the target type (JLS 9.9).
struct FunctionType {
  MethodSymbol* method = nullptr;  // Other abstract methods of the interface may match it with other erasures.
  std::span<const Type* const> parameters;
  const Type* result = nullptr;
  std::span<const Type* const> thrown;
};

// `type` is the functional interface, or an intersection that has it among its parts.
struct FunctionalExpr : Expr {
  // Attribution
  FunctionType function;
};

struct Lambda : FunctionalExpr {
  static constexpr NodeKind kKind = NodeKind::Lambda;
  List<VariableDecl> parameters;  // Without a typeTree if they are bare names or `var`.
  Expr* expression = nullptr;     // The body is one of these two.
  Block* block = nullptr;
  // Attribution
  std::vector<LocalSymbol*> captures;  // As ClassSymbol::captures.
  bool usesThis = false;               // Needs `this`, if only to reach an enclosing instance.
};

// `qualifier::word`, or `qualifier::new` if the word has no name.
struct MethodReference : FunctionalExpr {
  static constexpr NodeKind kKind = NodeKind::MethodReference;
  enum class Form : uint8_t {
    Static,
    Bound,    // The qualifier is evaluated and checked for null at once.
    Unbound,  // The function's first parameter is the receiver.
    Super,
    Constructor,
    ArrayConstructor,  // Has no callee.
  };
  Expr* qualifier = nullptr;  // An expression, a name, a Super or a TypeExpr.
  List<TypeTree> typeArguments;
  Word word;
  // Attribution
  Form form = Form::Static;
  Callee callee;
  const Type* result = nullptr;          // What the callee yields, before it is converted to function.result.
  ClassSymbol* implicitOuter = nullptr;  // As in New.
  std::vector<LocalSymbol*> captures;    // Those of the local class that it constructs.
};

struct AnnotationArgument {
  Word word;  // Without a name in `@A(x)`.
  Expr* value = nullptr;
};

// An expression only as the value of another annotation's argument.
struct Annotation : Expr {
  static constexpr NodeKind kKind = NodeKind::Annotation;
  NamedTypeTree* named = nullptr;
  List<AnnotationArgument> arguments;
};

inline Expr* withoutParentheses(Expr* expr) {
  while (auto* parenthesized = expr->as<Parenthesized>()) expr = parenthesized->inner;
  return expr;
}
inline const Expr* withoutParentheses(const Expr* expr) {
  const auto* parenthesized = expr->as<Parenthesized>();
  return parenthesized != nullptr ? withoutParentheses(parenthesized->inner) : expr;
}

// Whether a qualifier is a type's name, and so has no value.
inline bool namesType(const Expr* expr) {
  if (!expr->is<Identifier>() && !expr->is<Select>()) return expr->is<TypeExpr>();
  return expr->to<NameExpr>().meaning == Meaning::Type;
}

// The local variable or field that an expression names, in parentheses or not; otherwise null.
inline VariableSymbol* variableOf(const Expr* expr) {
  expr = withoutParentheses(expr);
  return expr->is<Identifier>() || expr->is<Select>() ? expr->to<NameExpr>().variable : nullptr;
}

}  // namespace tamp::lang
