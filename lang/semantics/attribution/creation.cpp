// Calls of constructors: `new` (JLS 15.9), enum constants, and this(...) and super(...) (JLS 8.8.7.1).
#include "lang/semantics/attribution/attributor.h"
#include "lang/semantics/names/hints.h"

namespace tamp::lang {

Argument* Attributor::prepareNew(New& creation, const Environment& environment) {
  const Type* type = resolveCreated(creation, environment);
  NamedTypeTree& named = *creation.named;
  CallSite site = prepareSite(creation, named.word, environment);
  bool hasBody = creation.body != nullptr;
  if (!isInstantiable(type, hasBody, named.span)) return beginCall(site, nullptr, environment);

  ClassSymbol& symbol = *type->classSymbol();
  if (creation.outer == nullptr) {
    creation.implicitOuter = findOuterInstance(symbol, named.span, environment);
  } else if (!symbol.hasOuterInstance) {
    context_.report(Diag::NotInner, named.span, &symbol);
  }
  captures_.noteUse(symbol, environment);
  Callable callable = constructorsOf(&type->to<ClassType>(), named.isDiamond, hasBody);
  return beginCall(site, resolveCall(site, callable, environment), environment);
}

// With a diamond, the type still lacks its arguments.
const Type* Attributor::resolveCreated(New& creation, const Environment& environment) {
  NamedTypeTree& named = *creation.named;
  const Type* type = nullptr;
  if (creation.outer == nullptr) {
    type = resolver_.resolveName(named, environment);
  } else {
    const Type* outer = siteOf(attributeValue(creation.outer, environment), creation.outer->span);
    type = resolver_.findMemberType(outer, named.word, environment);
    if (type == nullptr) type = resolver_.missingMemberType(outer, named.word);
  }
  if (!named.isDiamond) return named.type = resolver_.applyArguments(named, type, environment);
  bool isGeneric = type->is<ClassType>() && type->classSymbol()->isGeneric();
  return named.type = isGeneric ? type : context_.fail(Diag::NotGeneric, named.span, type);
}

bool Attributor::isInstantiable(const Type* type, bool hasBody, Span span) {
  const ClassSymbol* symbol = type->classSymbol();
  // The object streams are in the library only so that their types resolve.
  if (symbol != nullptr && symbol->isLibrary && symbol->has(kAbstract) && !featureLeftOut(symbol->binaryName).empty()) {
    context_.report(Diag::LeftOut, span, symbol->binaryName, featureLeftOut(symbol->binaryName));
    return false;
  }
  const char* reason = nullptr;
  if (symbol == nullptr) {
    reason = "it is not a class";
  } else if (symbol->isEnum()) {
    reason = "it is an enum";
  } else if (symbol->has(kAbstract) && !hasBody) {
    reason = symbol->isInterface() ? "it is an interface" : "it is abstract";
  } else if (TypeSystem::hasWildcards(type)) {
    reason = "a wildcard is not a type";
  }
  if (reason != nullptr) context_.report(Diag::CannotInstantiate, span, type, reason);
  return reason == nullptr;
}

Attributor::Callable Attributor::constructorsOf(const ClassType* type, bool isDiamond, bool forSubclass) {
  ClassSymbol* symbol = type->symbol;
  if (isDiamond) {
    const auto& parameters = symbol->header().typeParameters;
    type = types_.classType(symbol, {parameters.begin(), parameters.end()}, type->outer);
  }
  ClassSymbol* constructed = symbol->isInterface() ? types_.object()->symbol : symbol;
  std::span<MethodSymbol* const> constructors = constructed->methods(context_.constructorName);
  return {{{constructors.begin(), constructors.end()}, type}, forSubclass ? nullptr : type, type, isDiamond};
}

// JLS 15.9.2: the class whose `this` encloses a new object of an inner class. Null if it needs none.
ClassSymbol* Attributor::findOuterInstance(ClassSymbol& inner, Span span, const Environment& environment) {
  if (!inner.hasOuterInstance) return nullptr;
  bool isInherited = inner.nesting == Nesting::Member && !inner.has(kPrivate);
  std::optional<Level> unavailable;
  for (Level level(environment); level; level.moveOut()) {
    ClassSymbol* outer = level->currentClass;
    if (isInherited ? !types_.isSubclass(outer, inner.enclosing) : outer != inner.enclosing) continue;
    if (level.hasInstance() || (!level.isStatic() && inner.declaredIn->isInConstructorCall)) {
      Captures::noteThis(environment);
      return outer;
    }
    if (!unavailable) unavailable = level;
  }
  // A subclass of the enclosing class can still name a private inner class of it.
  for (Level level(environment); level && inner.nesting == Nesting::Member; level.moveOut()) {
    if (!level.hasInstance() || !types_.isSubclass(level->currentClass, inner.enclosing)) continue;
    Captures::noteThis(environment);
    return level->currentClass;
  }
  if (unavailable && !unavailable->isStatic()) {
    context_.report(Diag::BeforeSuperConstructor, span, "'this'");
  } else {
    context_.report(Diag::OuterInstanceNeeded, span, &inner, inner.enclosing);
  }
  return nullptr;
}

// Once the constructor and the type arguments are settled.
const Type* Attributor::finishNew(New& creation, const Type* type, const Environment& environment) {
  creation.created = type->classSymbol();
  if (creation.body == nullptr) return type;
  Environment declaredIn = environment;
  creation.created = classes_.enterLocal(*creation.body, Nesting::Anonymous, declaredIn);
  if (creation.created->hasOuterInstance) Captures::noteThis(environment);
  declarations_.completeAnonymous(*creation.created, &type->to<ClassType>(), *creation.callee.method);
  attributeClass(*creation.created);
  return creation.created->erasure;
}

void Attributor::attributeEnumConstant(New& creation, const FieldSymbol& field, const Environment& environment) {
  CallSite site = prepareSite(creation, {field.name, field.span}, environment);
  beginCall(site, resolveCall(site, constructorsOf(field.owner->erasure, false, true), environment), environment);
}

const Type* Attributor::attributeConstructorCall(ConstructorCall& call, Environment environment) {
  const char* keyword = call.isSuper ? "super" : "this";
  if (environment.method == nullptr || environment.method->constructorCall != &call) {
    return context_.fail(Diag::ConstructorCallNotFirst, call.span, keyword);
  }
  ClassSymbol& owner = *environment.currentClass;
  const ClassType* type = call.isSuper ? owner.header().superclass : owner.header().thisType;
  if (call.isSuper && owner.hasBrokenHeader) return types_.errorType();
  if (type == nullptr || (call.isSuper && owner.isEnum())) return context_.fail(Diag::NoSuper, call.span, &owner);

  environment.isInConstructorCall = true;
  if (call.outer != nullptr) {
    if (!type->symbol->hasOuterInstance) return context_.fail(Diag::NotInner, call.span, type->symbol);
    check(call.outer, type->symbol->enclosing->erasure, environment);
  } else if (call.isSuper) {
    call.implicitOuter = findOuterInstance(*type->symbol, call.span, environment);
  }
  CallSite site = prepareSite(call, {context_.constructorName, call.span}, environment);
  Callable callable = constructorsOf(type, false, true);
  callable.created = nullptr;
  return beginCall(site, resolveCall(site, callable, environment), environment)->type;
}

}  // namespace tamp::lang
