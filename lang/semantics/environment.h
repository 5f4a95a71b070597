// What is in scope at one point of a program.
//
// An Environment is a small value, and declaring a name never changes a copy made earlier. So a lambda or a local class
// keeps its environment just by copying it, and can be attributed long after the walk has moved on.
#pragma once

#include <array>

#include "lang/semantics/symbols.h"

namespace tamp::lang {

// A persistent map from names: a search tree that branches on the bits of the hash.
template <typename T>
class Scope {
 public:
  T* find(Name name) const {
    size_t bits = name.hash();
    const Entry* entry = root_;
    for (; entry != nullptr && entry->name != name; bits >>= 1) entry = entry->children[bits & 1];
    return entry != nullptr ? entry->value : nullptr;
  }

  void add(Arena& arena, Name name, T* value) {
    size_t bits = name.hash();
    for (const Entry** link = &root_;; bits >>= 1) {
      Entry* copy = arena.make<Entry>(*link != nullptr ? **link : Entry{name, value, {}});
      *link = copy;
      if (copy->name == name) {
        copy->value = value;
        return;
      }
      link = &copy->children[bits & 1];
    }
  }

  template <typename Visitor>
  void forEachName(const Visitor& visit) const {
    visitFrom(root_, visit);
  }

 private:
  struct Entry {
    Name name;
    T* value;
    std::array<const Entry*, 2> children;
  };

  template <typename Visitor>
  static void visitFrom(const Entry* entry, const Visitor& visit) {
    if (entry == nullptr) return;
    visit(entry->name);
    for (const Entry* child : entry->children) visitFrom(child, visit);
  }

  const Entry* root_ = nullptr;
};

struct FileScope {
  const CompilationUnit* unit = nullptr;
  Name package;
  bool isLibrary = false;
  bool areImportsChecked = false;
  std::vector<ClassSymbol*> classes;                // All but the local ones and those inside them.
  std::unordered_map<Name, const Type*> typeCache;  // Simple names looked up so far; null for those not found.
};

struct Argument;

// A statement or switch expression that a break, continue or yield may name.
struct JumpTarget {
  const JumpTarget* parent = nullptr;
  Node* node = nullptr;
  Argument* results = nullptr;  // Of a switch expression.
};

struct LambdaScope {
  const LambdaScope* parent = nullptr;  // Within the same class.
  Lambda* lambda = nullptr;
  Argument* results = nullptr;
  int depth = 0;
};

// It describes the innermost class only. Lookups go on to where that class was declared.
struct Environment {
  FileScope* file = nullptr;
  ClassSymbol* currentClass = nullptr;  // Null outside all classes.
  MethodSymbol* method = nullptr;
  Scope<LocalSymbol> locals;
  Scope<const Type> localTypes;  // Local classes and a method's type parameters.
  const LambdaScope* lambda = nullptr;
  const JumpTarget* jumps = nullptr;
  const Clause* clause = nullptr;
  TypeVector* thrown = nullptr;          // In a lambda: collects what its body can throw, for inference.
  Position initializerStart = kNowhere;  // In an initializer: fields declared from here on may not be read yet.
  int depth = 0;                         // As LocalSymbol::depth.
  bool isStatic = false;
  bool isInConstructorCall = false;  // In the arguments of this(...) or super(...).
  bool isInHeader = false;           // The class's type parameters are in scope, but not its members.
};

// Walks from an environment out through the classes around it, tracking what static contexts put out of reach.
class Level {
 public:
  explicit Level(const Environment& innermost) : environment_(&innermost), isStatic_(innermost.isStatic) {}

  explicit operator bool() const { return environment_->currentClass != nullptr; }
  const Environment* operator->() const { return environment_; }

  void moveOut() {
    hidesLocals_ = hidesLocals_ || environment_->currentClass->isStatic();
    environment_ = environment_->currentClass->declaredIn;
    isStatic_ = isStatic_ || hidesLocals_ || environment_->isStatic;
  }

  bool isStatic() const { return isStatic_; }
  bool hasInstance() const { return !isStatic_ && !environment_->isInConstructorCall; }
  bool hidesLocals() const { return hidesLocals_; }

 private:
  const Environment* environment_;
  bool isStatic_;
  bool hidesLocals_ = false;
};

}  // namespace tamp::lang
