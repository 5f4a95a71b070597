// The code of a class: method bodies, field initializers and initializer blocks.
#include <algorithm>

#include "lang/semantics/attribution/attributor.h"
#include "lang/semantics/attribution/folding.h"
#include "lang/semantics/checks/checks.h"

namespace tamp::lang {
namespace {

ConstructorCall* writtenConstructorCall(const MethodSymbol& constructor) {
  const Block* body = constructor.declaration != nullptr ? constructor.declaration->body : nullptr;
  if (body == nullptr || body->statements.empty()) return nullptr;
  auto* first = body->statements.front()->as<ExprStmt>();
  return first != nullptr ? first->expression->as<ConstructorCall>() : nullptr;
}

}  // namespace

bool Attributor::isChecked(const Environment& environment) const {
  return !environment.file->isLibrary || context_.checksLibrary;
}

void Attributor::attributeClass(ClassSymbol& symbol) {
  const ClassMembers& members = symbol.members();
  const Environment& inside = *symbol.bodyEnvironment;
  if (isChecked(inside)) checkDeclarations(context_, resolver_, symbol);
  bool isAnnotation = symbol.classKind == ClassKind::Annotation;
  attributeAnnotations(symbol.declaration->modifiers, isAnnotation ? "ANNOTATION_TYPE" : "TYPE", inside);
  for (const VariableDecl* component : symbol.declaration->components) {
    attributeAnnotations(component->modifiers, "", inside);
  }
  if (ClassSymbol* superclass = symbol.superclass()) captures_.noteUse(*superclass, inside);

  // In source order, which numbers the anonymous classes.
  for (Decl* member : symbol.declaration->members) {
    if (auto* field = member->as<VariableDecl>()) attributeField(field->symbol->to<FieldSymbol>());
    if (auto* method = member->as<MethodDecl>()) attributeMethod(*method->symbol);
    if (auto* initializer = member->as<Initializer>()) attributeInitializer(*initializer, symbol);
  }
  for (MethodSymbol* implicit : members.methods) attributeMethod(*implicit);
  for (ClassSymbol* member : symbol.memberClasses) attributeClass(*member);
  if (isChecked(inside)) checkConstructorCalls(context_, symbol);
}

void Attributor::attributeInitializers(ClassSymbol& symbol, bool ofStatics) {
  symbol.members();
  for (Decl* member : symbol.declaration->members) {
    if (auto* field = member->as<VariableDecl>(); field != nullptr && field->symbol->isStatic() == ofStatics) {
      attributeField(field->symbol->to<FieldSymbol>());
    }
    if (member->is<Initializer>() && ((member->modifiers.flags & kStatic) != 0) == ofStatics) {
      attributeInitializer(member->to<Initializer>(), symbol);
    }
  }
}

void Attributor::attributeInitializer(Initializer& initializer, ClassSymbol& owner) {
  if (!attributedInitializers_.insert(&initializer).second) return;
  Environment environment = Declarations::environmentOf(owner, (initializer.modifiers.flags & kStatic) != 0);
  environment.initializerStart = initializer.span.begin;
  attributeBlock(*initializer.body, environment);
}

void Attributor::attributeField(FieldSymbol& field) {
  if (std::exchange(field.isAttributed, true)) return;
  const Type* type = field.type();
  Environment environment = Declarations::environmentOf(*field.owner, field.isStatic());
  if (Expr* initializer = field.declaration->initializer) {
    environment.initializerStart = field.span.begin;
    if (field.isEnumConstant()) {
      attributeEnumConstant(initializer->to<New>(), field, environment);
    } else {
      check(initializer, type, environment);
    }
    if (field.has(kFinal)) field.value = foldConversion(context_.arena, *initializer, type);
  }
  environment.initializerStart = kNowhere;
  attributeAnnotations(field.declaration->modifiers, "FIELD", environment);
}

void Attributor::attributeMethod(MethodSymbol& method) {
  if (std::exchange(method.isAttributed, true)) return;
  Environment environment = declarations_.environmentOf(method);
  MethodDecl* declaration = method.declaration;
  if (declaration != nullptr) {
    attributeAnnotations(declaration->modifiers, method.isConstructor ? "CONSTRUCTOR" : "METHOD", environment);
    if (resolver_.isAnnotatedWith(declaration->modifiers, "org.deuce.Atomic", environment)) method.flags |= kAtomic;
    readRollbackOn(method, environment);
    if (declaration->defaultValue != nullptr) {
      checkAnnotationValue(declaration->defaultValue, method.result(), environment);
    }
    if (declaration->hasBody() && declaration->body == nullptr) declaration->body = classes_.parseSkippedBody(method);
    declareParameters(method, environment);
  }
  if (method.isConstructor) beginConstructor(method, environment);
  if (declaration != nullptr && declaration->body != nullptr) attributeBlock(*declaration->body, environment);
}

void Attributor::declareParameters(MethodSymbol& method, Environment& environment) {
  constexpr auto kRole = LocalSymbol::Role::Parameter;
  const MethodDecl& declaration = *method.declaration;
  for (size_t i = 0; i < method.arity; ++i) {
    const Type* type = method.parameters()[i];
    method.parameterSymbols.push_back(
        declaration.isCompact ? newLocal(method.owner->declaration->components[i]->word, type, kRole, environment)
                              : newLocal(*declaration.parameters[i], type, kRole, environment));
    declare(method.parameterSymbols.back(), environment);
  }
}

// JLS 8.8.7
void Attributor::beginConstructor(MethodSymbol& constructor, const Environment& environment) {
  ClassSymbol& owner = *constructor.owner;
  constructor.constructorCall = writtenConstructorCall(constructor);
  if (constructor.constructorCall != nullptr || constructor.implicit == Implicit::AnonymousConstructor) return;
  if (owner.isEnum() || owner.superclass() == nullptr) return;
  constructor.constructorCall = makeNode<ConstructorCall>(context_.arena, constructor.span);
  constructor.constructorCall->isSuper = true;
  attribute(constructor.constructorCall, environment);
}

void Attributor::attributeLocalClass(ClassDecl& declaration, Environment& environment) {
  Word word = declaration.word;
  const Type* hidden = environment.localTypes.find(word.name);
  if (hidden != nullptr && hidden->is<ClassType>()) context_.report(Diag::DuplicateClass, word.span, word.name);
  attributeClass(*classes_.enterLocal(declaration, Nesting::Local, environment));
}

LocalSymbol* Attributor::newLocal(Word word, const Type* type, LocalSymbol::Role role, const Environment& environment) {
  auto* local = context_.arena.make<LocalSymbol>();
  local->kind = VariableKind::Local;
  local->name = word.name;
  local->span = word.span;
  local->role = role;
  local->declaredType = type;
  local->depth = environment.depth;
  return local;
}

LocalSymbol* Attributor::newLocal(VariableDecl& variable, const Type* type, LocalSymbol::Role role,
                                  const Environment& environment) {
  LocalSymbol* local = newLocal(variable.word, type, role, environment);
  local->declaration = &variable;
  local->flags = variable.modifiers.flags;
  variable.symbol = local;
  checkAllowedFlags(context_, variable, kFinal);
  bool isParameter = role == LocalSymbol::Role::Parameter || role == LocalSymbol::Role::CatchParameter;
  attributeAnnotations(variable.modifiers, isParameter ? "PARAMETER" : "LOCAL_VARIABLE", environment);
  return local;
}

void Attributor::declare(LocalSymbol* local, Environment& environment) {
  if (environment.locals.find(local->name) != nullptr) {
    context_.report(Diag::AlreadyDeclared, local->span, "variable", local->name);
  }
  environment.locals.add(context_.arena, local->name, local);
}

}  // namespace tamp::lang
