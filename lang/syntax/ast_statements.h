// The statements of the syntax tree (JLS 14), with Tamp's transactions. See ast.h.
#pragma once

#include "lang/syntax/ast_expressions.h"

namespace tamp::lang {

struct Stmt : Node {};

// Its closing brace is the last byte of its span.
struct Block : Stmt {
  static constexpr NodeKind kKind = NodeKind::Block;
  List<Stmt> statements;
};

struct Empty : Stmt {
  static constexpr NodeKind kKind = NodeKind::Empty;
};

struct LocalVariables : Stmt {
  static constexpr NodeKind kKind = NodeKind::LocalVariables;
  List<VariableDecl> variables;
};

struct LocalClass : Stmt {
  static constexpr NodeKind kKind = NodeKind::LocalClass;
  ClassDecl* declaration = nullptr;
};

// The parser admits only statement expressions (JLS 14.8) and ConstructorCall.
struct ExprStmt : Stmt {
  static constexpr NodeKind kKind = NodeKind::ExprStmt;
  Expr* expression = nullptr;
};

struct If : Stmt {
  static constexpr NodeKind kKind = NodeKind::If;
  Expr* condition = nullptr;
  Stmt* then = nullptr;
  Stmt* otherwise = nullptr;  // Optional.
};

struct While : Stmt {
  static constexpr NodeKind kKind = NodeKind::While;
  Expr* condition = nullptr;
  Stmt* body = nullptr;
};

struct DoWhile : Stmt {
  static constexpr NodeKind kKind = NodeKind::DoWhile;
  Stmt* body = nullptr;
  Expr* condition = nullptr;
};

struct For : Stmt {
  static constexpr NodeKind kKind = NodeKind::For;
  List<Stmt> initializers;    // One LocalVariables, or ExprStmts.
  Expr* condition = nullptr;  // Optional.
  List<Expr> updates;
  Stmt* body = nullptr;
};

struct ForEach : Stmt {
  static constexpr NodeKind kKind = NodeKind::ForEach;
  VariableDecl* variable = nullptr;
  Expr* iterable = nullptr;  // An array if its erased type is one; otherwise an Iterable.
  Stmt* body = nullptr;
  // Attribution
  const Type* elementType = nullptr;  // Before conversion to the variable's type.
};

// `atomic: { S }` is a Labeled whose body is an Atomic.
struct Labeled : Stmt {
  static constexpr NodeKind kKind = NodeKind::Labeled;
  Word label;
  Stmt* body = nullptr;
};

// One `case a, b:` or `default:` with the statements up to the next, or one `case a, b -> ...`. The parser turns the
// expression after an arrow into an ExprStmt in a switch statement, and into a Yield in a switch expression.
struct SwitchCase {
  Span span;          // Of `case ...` or `default`.
  List<Expr> labels;  // None for `default`. Constants, or Identifiers whose variable is an enum constant.
  List<Stmt> statements;
};

struct SwitchBody {
  enum class On : uint8_t { Integer, String, Enum };
  Expr* selector = nullptr;
  List<SwitchCase> cases;
  bool hasArrows = false;  // No case falls through.
  // Attribution
  On on = On::Integer;  // An Integer may be boxed.
};

struct SwitchStmt : Stmt {
  static constexpr NodeKind kKind = NodeKind::SwitchStmt;
  SwitchBody body;
};

// Semantics checks that it has a default, or a label for every constant of its enum. Results are converted to `type`.
struct SwitchExpr : Expr {
  static constexpr NodeKind kKind = NodeKind::SwitchExpr;
  SwitchBody body;
  // Attribution
  std::vector<Expr*> results;
};

struct Break : Stmt {
  static constexpr NodeKind kKind = NodeKind::Break;
  Word label;  // Optional.
  // Attribution
  Stmt* target = nullptr;  // The Labeled if there is a label; otherwise a loop or a SwitchStmt.
};

struct Continue : Stmt {
  static constexpr NodeKind kKind = NodeKind::Continue;
  Word label;  // Optional.
  // Attribution
  Stmt* target = nullptr;  // Always the loop itself.
};

struct Yield : Stmt {
  static constexpr NodeKind kKind = NodeKind::Yield;
  Expr* value = nullptr;
  // Attribution
  SwitchExpr* target = nullptr;
};

struct Return : Stmt {
  static constexpr NodeKind kKind = NodeKind::Return;
  Expr* value = nullptr;  // Optional.
};

struct Throw : Stmt {
  static constexpr NodeKind kKind = NodeKind::Throw;
  Expr* exception = nullptr;
};

struct Resource {
  VariableDecl* variable = nullptr;  // One of these two.
  Expr* expression = nullptr;
  // Attribution
  Callee close;
};

struct Catch {
  Span span;
  List<TypeTree> alternatives;
  VariableDecl* parameter = nullptr;  // Without a typeTree.
  Block* body = nullptr;
};

struct Try : Stmt {
  static constexpr NodeKind kKind = NodeKind::Try;
  List<Resource> resources;
  Block* body = nullptr;
  List<Catch> catches;
  Block* finally = nullptr;  // Optional.
};

struct Synchronized : Stmt {
  static constexpr NodeKind kKind = NodeKind::Synchronized;
  Expr* monitor = nullptr;
  Block* body = nullptr;
};

struct Assert : Stmt {
  static constexpr NodeKind kKind = NodeKind::Assert;
  Expr* condition = nullptr;
  Expr* detail = nullptr;  // Optional.
};

// `atomic {A} orelse {B}`, `atomic (guard) {A}`, `when (guard) {A}` and `tryatomic {A}`. Each may end with
// clauses of the form `orcatch (E e) {H}`.
struct Atomic : Stmt {
  static constexpr NodeKind kKind = NodeKind::Atomic;
  Expr* guard = nullptr;  // Optional. It belongs to the first alternative, which sees its pattern variables.
  List<Block> alternatives;
  List<Catch> catches;  // The orcatch clauses. They cover the guard and all the alternatives.
  bool isTry = false;
};

struct Retry : Stmt {
  static constexpr NodeKind kKind = NodeKind::Retry;
};

// `onabort { ... }` or one of its kin: see Operation. It runs later and by itself, so nothing can jump out of it.
struct Clause : Stmt {
  static constexpr NodeKind kKind = NodeKind::Clause;
  enum class When : uint8_t { Abort, Commit, TopCommit, Validate };
  static constexpr std::string_view kWords[] = {"onabort", "oncommit", "ontopcommit", "onvalidate"};
  When when = When::Abort;
  Block* body = nullptr;
};

}  // namespace tamp::lang
