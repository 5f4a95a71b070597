// The declarations of the syntax tree (JLS 7 to 9). See ast.h.
#pragma once

#include "lang/syntax/ast_statements.h"

namespace tamp::lang {

class SourceFile;

struct Decl : Node {
  Modifiers modifiers;
  Word word;
};

// One declarator of a field or a local variable; a parameter, a record component or an enum constant.
struct VariableDecl : Decl {
  static constexpr NodeKind kKind = NodeKind::VariableDecl;
  TypeTree* typeTree = nullptr;  // With any brackets after the name, and an array for `T...`. Null for `var`.
  Expr* initializer = nullptr;   // Optional. An enum constant always has a New here, and has no typeTree.
  bool isVarargs = false;
  bool isEnumConstant = false;
  // Attribution
  VariableSymbol* symbol = nullptr;
};

// The parts of a public instance method of an openatomic or boostedatomic class. The method's own body is a block of
// them all, in this order, so that each sees the parameters and the variables.
struct Operation {
  LocalVariables* variables = nullptr;  // Those in brackets, each with an initializer if only the default value.
  List<Block> locks;  // `(s : shape(x) : mode)` is `{ var $space = s; $space.lock($space.shape(x), mode); }`.
  List<Clause> clauses;
  Block* body = nullptr;
};

struct MethodDecl : Decl {
  static constexpr NodeKind kKind = NodeKind::MethodDecl;
  List<TypeParameter> typeParameters;
  TypeTree* result = nullptr;     // Null for a constructor, whose name the parser has checked against its class's.
  List<VariableDecl> parameters;  // Without a receiver parameter.
  List<TypeTree> thrown;
  bool isCompact = false;        // A record's constructor without a parameter list.
  Expr* defaultValue = nullptr;  // Of an annotation's element.
  Span bodySpan;                 // With its braces, skipped or not; of kNowhere if there is no body.
  Block* body = nullptr;         // Null while skipped. Attribution parses it.
  Operation* operation = nullptr;
  // Attribution
  MethodSymbol* symbol = nullptr;

  bool hasBody() const { return bodySpan.begin != kNowhere; }
};

// `{ ... }` or `static { ... }` in a class.
struct Initializer : Decl {
  static constexpr NodeKind kKind = NodeKind::Initializer;
  Block* body = nullptr;
};

enum class ClassKind : uint8_t { Class, Interface, Enum, Record, Annotation };

// An anonymous class has only `members`, and a word with no name whose span is where errors should point.
struct ClassDecl : Decl {
  static constexpr NodeKind kKind = NodeKind::ClassDecl;
  ClassKind classKind = ClassKind::Class;
  List<TypeParameter> typeParameters;
  List<VariableDecl> components;  // Of a record.
  TypeTree* superclass = nullptr;
  List<TypeTree> interfaces;  // After `implements`, or an interface's `extends`.
  List<TypeTree> permitted;
  List<Decl> members;  // In source order, enum constants first.
  // Attribution
  ClassSymbol* symbol = nullptr;
};

struct Import {
  Span span;
  std::span<Word> path;  // Without the `*`.
  bool isStatic = false;
  bool isOnDemand = false;
};

struct CompilationUnit {
  const SourceFile* file = nullptr;
  std::span<Word> package;
  List<Import> imports;
  List<ClassDecl> classes;
  // A file with top-level methods or fields. The parser puts all its declarations in one class, named after the file.
  bool isCompact = false;
};

}  // namespace tamp::lang
