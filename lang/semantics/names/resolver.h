// What names mean (JLS 6.5), and what may be accessed from where (JLS 6.6).
//
// A `find` function returns nothing, silently, if there is no such name; what it finds but may not be used, it reports.
#pragma once

#include <utility>

#include "lang/semantics/names/class_table.h"

namespace tamp::lang {

class Spelling;

struct FoundVariable {
  VariableSymbol* symbol = nullptr;
  ClassSymbol* inClass = nullptr;  // For a field in scope: the enclosing class that has it.
};

// The members of one name, before overload resolution.
struct MethodGroup {
  std::vector<MethodSymbol*> methods;
  const Type* site = nullptr;  // What they are members of; null if they are imported.
};

// A parameterized type whose arguments have yet to be checked against their bounds.
struct WrittenType {
  const NamedTypeTree* tree;
  const ClassType* type;
};

class Resolver {
 public:
  Resolver(Context& context, ClassTable& classes) : context_(context), types_(context.types), classes_(classes) {}

  // Types (resolve_types.cpp). A generic class is found without its arguments, though with those of its outer type.
  const Type* resolve(TypeTree* tree, const Environment& environment);
  TypeVector resolveArguments(List<TypeTree> trees, const Environment& environment);
  const Type* resolveName(NamedTypeTree& tree, const Environment& environment);  // Leaves out its own arguments.
  const Type* applyArguments(NamedTypeTree& tree, const Type* named, const Environment& environment);
  const Type* findType(Word word, const Environment& environment);
  const Type* findMemberType(const Type* site, Word word, const Environment& environment);
  const Type* findInPackage(std::string_view package, Word word, const Environment& environment);
  bool isAnnotatedWith(const Modifiers& modifiers, std::string_view binaryName, const Environment& environment);
  Annotation* findAnnotation(const Modifiers& modifiers, std::string_view binaryName, const Environment& environment);
  std::vector<WrittenType> takeWrittenTypes() { return std::exchange(written_, {}); }

  // Imports (resolve_imports.cpp)
  void checkImports(FileScope& file);

  // Variables and methods (resolve_members.cpp)
  FoundVariable findVariable(Word word, const Environment& environment);
  FieldSymbol* findField(const Type* site, Word word);
  MethodGroup findMethods(const Type* site, Name name);
  MethodGroup findMethods(Name name, const Environment& environment);
  bool isAccessible(const ClassSymbol& symbol, const Environment& environment);
  bool isAccessible(const Symbol& member, ClassSymbol* owner, const Type* site, const Environment& environment);
  void reportInaccessible(Span span, const std::string& what, const Symbol& member, const ClassSymbol* owner);
  void reportNoInstance(const Level& level, Span span, const std::string& what);

  // Explaining what was not found (explain_missing.cpp). Each returns the error type.
  const Type* missingType(Word word, const Environment& environment);
  const Type* missingInPackage(const std::string& package, Word word);
  const Type* missingMemberType(const Type* site, Word word);
  const Type* missingVariable(Word word, const Environment& environment, bool couldBeType);
  const Type* missingField(const Type* site, Word word);
  const Type* missingMethod(const Type* site, Word word);
  const Type* missingMethod(Word word, const Environment& environment);

 private:
  const Type* resolveUncached(TypeTree* tree, const Environment& environment);
  const Type* resolveReference(TypeTree* tree, const Environment& environment);
  const Type* findQualifier(NamedTypeTree& tree, std::string& package, const Environment& environment);
  const Type* findAtLevel(const Level& level, Word word, const Environment& environment);
  ClassSymbol* findMemberClass(ClassSymbol* owner, Word word);
  const Type* withImplicitOuter(ClassSymbol* symbol, const Environment& environment);
  const Type* ifAccessible(ClassSymbol* symbol, const Type* type, Word word, const Environment& environment);

  const Type* findInFile(Word word, FileScope& file);
  ClassSymbol* findByPath(std::span<const Word> path, FileScope& file);
  ClassSymbol* findImportedSingly(Word word, FileScope& file);
  const Type* findImportedOnDemand(Word word, FileScope& file);
  std::vector<ClassSymbol*> staticImportOwners(Name member, bool onDemand, FileScope& file);
  void checkImport(const Import& import, FileScope& file);
  void explainPath(std::span<const Word> path, FileScope& file);

  std::vector<ClassSymbol*> classesOf(const Type* site);
  FieldSymbol* findFieldIn(ClassSymbol* symbol, Word word);
  FieldSymbol* findImportedField(Word word, const Environment& environment);
  const std::vector<MethodSymbol*>& methodsOf(ClassSymbol* symbol, Name name);
  static bool isInherited(const Symbol& member, const ClassSymbol* owner, const ClassSymbol* heir);

  void considerTypes(Spelling& spelling, const Environment& environment);
  void considerFields(Spelling& spelling, const Type* site);
  void considerMethods(Spelling& spelling, const Type* site);
  std::string typeHint(Word word, const Environment& environment);
  bool reportsLeftOut(Word word, const Environment& environment);

  Context& context_;
  TypeSystem& types_;
  ClassTable& classes_;
  std::vector<WrittenType> written_;
  std::unordered_map<const ClassSymbol*, std::unordered_map<Name, std::vector<MethodSymbol*>>> methodCache_;
};

}  // namespace tamp::lang
