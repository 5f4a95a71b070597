// Completes symbols from their declarations: a class's header and members, a method's signature, a field's type.
#pragma once

#include <functional>

#include "lang/semantics/names/resolver.h"

namespace tamp::lang {

class Declarations : public Completer {
 public:
  // A field's value comes from attribution, which itself depends on this class.
  using InitializerAttributor = std::function<void(FieldSymbol&)>;

  Declarations(Context& context, Resolver& resolver, InitializerAttributor attributeInitializer)
      : context_(context),
        types_(context.types),
        resolver_(resolver),
        attributeInitializer_(std::move(attributeInitializer)) {}

  // complete_headers.cpp
  void completeHeader(ClassSymbol& symbol) override;
  std::vector<ClassSymbol*> permittedSubclasses(ClassSymbol& symbol) override;
  void completeAnonymous(ClassSymbol& symbol, const ClassType* supertype, MethodSymbol& superConstructor);

  // complete_members.cpp
  void completeMembers(ClassSymbol& symbol) override;
  void completeSignature(MethodSymbol& method) override;
  void completeType(FieldSymbol& field) override;
  void completeConstant(FieldSymbol& field) override;

  // Where a member's declaration and code are resolved. That of a method lacks its parameters.
  Environment environmentOf(MethodSymbol& method);
  static Environment environmentOf(const ClassSymbol& owner, bool isStatic);
  static Environment headerEnvironmentOf(const ClassSymbol& symbol);

 private:
  std::vector<TypeVariable*> declareTypeParameters(List<TypeParameter> parameters);
  void resolveBounds(std::span<TypeVariable* const> variables, List<TypeParameter> parameters,
                     const Environment& environment);
  const ClassType* implicitSuperclass(ClassSymbol& symbol);
  const ClassType* resolveSupertype(ClassSymbol& symbol, TypeTree* tree, bool wantsInterface);
  ClassSymbol* firstInCycle(ClassSymbol* from, ClassSymbol* to, std::unordered_set<ClassSymbol*>& visited);

  void addField(ClassSymbol& owner, VariableDecl& declaration, bool isComponent);
  void addMethod(ClassSymbol& owner, MethodDecl& declaration);
  MethodSymbol* addImplicit(ClassSymbol& owner, Name name, Implicit implicit, Flags flags, size_t arity);
  void addRecordMembers(ClassSymbol& owner);
  void readGranularity(ClassSymbol& symbol);
  Signature implicitSignature(MethodSymbol& method);
  static TypeVector componentTypes(ClassSymbol& record);

  Context& context_;
  TypeSystem& types_;
  Resolver& resolver_;
  InitializerAttributor attributeInitializer_;
  size_t openConstants_ = 0;
};

// Whether a record's constructor takes exactly its components.
bool isCanonicalConstructor(TypeSystem& types, MethodSymbol& constructor);

}  // namespace tamp::lang
