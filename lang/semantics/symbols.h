// What declarations declare: classes, methods, fields and local variables.
//
// Symbols complete themselves. Plain members are known from the start; each accessor resolves what it returns on first
// use, which may load other classes. So a program pays only for the part of the library that it touches.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "lang/semantics/type.h"
#include "lang/syntax/ast.h"

namespace tamp::lang {

struct Environment;
struct FileScope;

// Does the lazy work for symbols, without their depending on the phases that know how.
class Completer {
 public:
  virtual ~Completer() = default;
  virtual void completeHeader(ClassSymbol& symbol) = 0;
  virtual void completeMembers(ClassSymbol& symbol) = 0;
  virtual std::vector<ClassSymbol*> permittedSubclasses(ClassSymbol& symbol) = 0;
  virtual void completeSignature(MethodSymbol& method) = 0;
  virtual void completeType(FieldSymbol& field) = 0;
  virtual void completeConstant(FieldSymbol& field) = 0;
};

enum class Progress : uint8_t { NotStarted, Started, Done };

struct Symbol {
  Name name;
  Span span;        // Of the name; for an implicit member, of its class's name.
  Flags flags = 0;  // The implicit ones too: an interface's field is public, static and final.

  bool has(Flags any) const { return (flags & any) != 0; }
  bool isStatic() const { return has(kStatic); }
};

enum class VariableKind : uint8_t { Local, Field };

struct VariableSymbol : Tagged<VariableKind>, Symbol {
  VariableDecl* declaration = nullptr;  // Null for an implicit parameter. A record's field has its component.

  const Type* type() const;
  const Constant* constant() const;  // Of a constant variable (JLS 4.12.4); otherwise null.
};

// Resources and multi-catch parameters have kFinal.
struct LocalSymbol : VariableSymbol {
  static constexpr VariableKind kKind = VariableKind::Local;
  enum class Role : uint8_t { Variable, Parameter, CatchParameter, Resource, Binding };
  Role role = Role::Variable;
  const Type* declaredType = nullptr;
  const Constant* value = nullptr;
  int depth = 0;  // How many classes and lambdas enclose it.
};

class FieldSymbol : public VariableSymbol {
 public:
  static constexpr VariableKind kKind = VariableKind::Field;
  ClassSymbol* owner = nullptr;
  int ordinal = -1;          // Of an enum constant.
  bool isComponent = false;  // Of a record.
  bool isUnlogged = false;   // @tamp.internal.Unlogged; known once type() has been asked for.
  bool isFrozen = false;     // @tamp.internal.Frozen; likewise.

  bool isEnumConstant() const { return ordinal >= 0; }

  // For the Completer.
  const Type* resolvedType = nullptr;
  const Constant* value = nullptr;
  Progress constantProgress = Progress::NotStarted;
  bool isAttributed = false;
};

// A member that the language declares, and whose code lowering supplies.
enum class Implicit : uint8_t {
  No,
  DefaultConstructor,    // Runs constructorCall and the initializers.
  AnonymousConstructor,  // Has the parameters of superConstructor, and passes them on to it.
  CanonicalConstructor,  // Of a record: runs constructorCall and stores each parameter in its field.
  Accessor,              // Returns the record's field of the same name.
  RecordToString,
  RecordHashCode,
  RecordEquals,
  EnumValues,
  EnumValueOf,
};

struct Signature {
  std::vector<const TypeVariable*> typeParameters;
  TypeVector parameters;         // As declared: no receiver, enclosing instance, captures, or enum name and ordinal.
  const Type* result = nullptr;  // Void for a constructor.
  TypeVector thrown;
};

class MethodSymbol : public Symbol {
 public:
  ClassSymbol* owner = nullptr;
  MethodDecl* declaration = nullptr;  // Null if it is implicit.
  Implicit implicit = Implicit::No;
  bool isConstructor = false;  // Its name is <init>.
  bool isVarargs = false;
  size_t arity = 0;
  MethodSymbol* superConstructor = nullptr;  // Of an AnonymousConstructor.

  const Signature& signature();
  const TypeVector& parameters() { return signature().parameters; }
  const Type* result() { return signature().result; }

  // Filled by Semantics::attribute, which also adds kAtomic to the flags for @org.deuce.Atomic.
  std::vector<LocalSymbol*> parameterSymbols;  // If it has a body. A compact constructor has its implicit ones here,
                                               // which are stored in the fields after the body.
  // A constructor's this(...) or super(...). If it is written, it is also the expression of the body's first
  // statement. Null in Object, in an AnonymousConstructor, and for the implicit super(name, ordinal) of an enum.
  ConstructorCall* constructorCall = nullptr;
  TypeVector rollsBackOn;  // The exceptions that undo an atomic method's body, from @tamp.RollbackOn.

  // For the Completer.
  Signature resolvedSignature;
  Progress signatureProgress = Progress::NotStarted;
  bool isAttributed = false;
};

enum class Nesting : uint8_t { TopLevel, Member, Local, Anonymous };
enum class Granularity : uint8_t { Default, Object, Word };

struct ClassHeader {
  std::vector<const TypeVariable*> typeParameters;
  const ClassType* thisType = nullptr;    // With its own type parameters as arguments.
  const ClassType* superclass = nullptr;  // Object for an interface; null only for Object.
  std::vector<const ClassType*> interfaces;
};

struct ClassMembers {
  std::vector<FieldSymbol*> fields;    // In source order, a record's components first.
  std::vector<MethodSymbol*> methods;  // With constructors and implicit members.
  std::vector<FieldSymbol*> enumConstants;
  std::unordered_map<Name, FieldSymbol*> fieldsByName;
  std::unordered_map<Name, std::vector<MethodSymbol*>> methodsByName;
  Granularity granularity = Granularity::Default;  // From @tamp.Granularity.
};

class ClassSymbol : public Symbol {
 public:
  ClassDecl* declaration = nullptr;
  ClassKind classKind = ClassKind::Class;  // The body of an enum constant is an anonymous Class.
  Nesting nesting = Nesting::TopLevel;
  std::string binaryName;  // As Class.getName gives it: "a.Outer$Inner", "Main$1", "Main$1Local".
  Name package;            // "java.util"; no name for the unnamed package.
  const SourceFile* file = nullptr;
  bool isLibrary = false;
  ClassSymbol* enclosing = nullptr;  // The class whose text holds this one.
  const ClassType* erasure = nullptr;
  std::vector<ClassSymbol*> memberClasses;

  // Whether its objects hold an instance of `enclosing`. A class declared in a static context has none. One
  // declared in the arguments of this(...) or super(...) has, but uses it only to reach the instances around that.
  bool hasOuterInstance = false;

  // Of a local or anonymous class, once the body that declares it is attributed: the variables from outside it that
  // it needs. That includes what the classes and lambdas inside it need, and what the local classes that it extends or
  // instantiates need. Constant variables are left out. A member class of such a class has its own list.
  std::vector<LocalSymbol*> captures;

  bool isInterface() const { return classKind == ClassKind::Interface || classKind == ClassKind::Annotation; }
  bool isEnum() const { return classKind == ClassKind::Enum; }
  bool isRecord() const { return classKind == ClassKind::Record; }
  bool isGeneric() const { return !declaration->typeParameters.empty(); }

  const ClassHeader& header();
  ClassSymbol* superclass();
  const ClassMembers& members();
  std::vector<ClassSymbol*> permittedSubclasses() { return completer->permittedSubclasses(*this); }  // If sealed.

  // Among those that this class itself declares.
  FieldSymbol* field(Name fieldName);
  std::span<MethodSymbol* const> methods(Name methodName);

  // For the Completer.
  Completer* completer = nullptr;
  FileScope* fileScope = nullptr;
  const Environment* declaredIn = nullptr;
  const Environment* bodyEnvironment = nullptr;
  std::unordered_map<Name, ClassSymbol*> memberClassesByName;
  ClassHeader resolvedHeader;
  ClassMembers resolvedMembers;
  Progress headerProgress = Progress::NotStarted;
  Progress membersProgress = Progress::NotStarted;
  bool hasBrokenHeader = false;  // A supertype was refused, so missing members are no news.
};

inline const ClassHeader& ClassSymbol::header() {
  if (headerProgress == Progress::NotStarted) completer->completeHeader(*this);
  return resolvedHeader;
}

inline ClassSymbol* ClassSymbol::superclass() {
  const ClassType* type = header().superclass;
  return type != nullptr ? type->symbol : nullptr;
}

inline const ClassMembers& ClassSymbol::members() {
  if (membersProgress == Progress::NotStarted) completer->completeMembers(*this);
  return resolvedMembers;
}

inline FieldSymbol* ClassSymbol::field(Name fieldName) {
  const auto& byName = members().fieldsByName;
  auto found = byName.find(fieldName);
  return found != byName.end() ? found->second : nullptr;
}

inline std::span<MethodSymbol* const> ClassSymbol::methods(Name methodName) {
  const auto& byName = members().methodsByName;
  auto found = byName.find(methodName);
  if (found == byName.end()) return {};
  return found->second;
}

inline const Signature& MethodSymbol::signature() {
  if (signatureProgress == Progress::NotStarted) owner->completer->completeSignature(*this);
  return resolvedSignature;
}

}  // namespace tamp::lang
