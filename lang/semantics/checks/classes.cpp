// The rules for a class's supertypes and for its own members.
#include <algorithm>

#include "lang/semantics/checks/checks.h"
#include "lang/semantics/declarations.h"

namespace tamp::lang {
namespace {

class ClassCheck {
 public:
  ClassCheck(Context& context, Resolver& resolver, ClassSymbol& symbol)
      : context_(context), types_(context.types), resolver_(resolver), symbol_(symbol), header_(symbol.header()) {}

  void run() {
    checkName();
    checkSupertypes();
    checkSealing();
    for (const Decl* member : symbol_.declaration->members) checkMemberKind(*member);
    for (MethodSymbol* method : symbol_.members().methods) {
      if (method->declaration != nullptr) checkMethod(*method);
    }
    if (symbol_.isRecord()) checkRecord();
    if (resolver_.isAnnotatedWith(symbol_.declaration->modifiers, "java.lang.FunctionalInterface",
                                  *symbol_.declaredIn) &&
        !symbol_.hasBrokenHeader && !types_.functionType(header_.thisType)) {
      context_.report(Diag::NotFunctional, symbol_.declaration->span, &symbol_);
    }
  }

 private:
  void checkName() {
    for (const ClassSymbol* outer = symbol_.enclosing; outer != nullptr && symbol_.name; outer = outer->enclosing) {
      bool isScript = outer->enclosing == nullptr && outer->fileScope->unit->isCompact;
      if (outer->name == symbol_.name && !isScript) context_.report(Diag::DuplicateClass, symbol_.span, symbol_.name);
    }
  }

  Span spanOfSupertype(const ClassType* supertype) const {
    const ClassDecl& declaration = *symbol_.declaration;
    if (declaration.superclass != nullptr && declaration.superclass->type == supertype)
      return declaration.superclass->span;
    auto written = std::ranges::find(declaration.interfaces, supertype, &TypeTree::type);
    return written != declaration.interfaces.end() ? (*written)->span : symbol_.span;
  }

  std::vector<const ClassType*> directSupertypes() const {
    std::vector<const ClassType*> direct = header_.interfaces;
    if (header_.superclass != nullptr) direct.insert(direct.begin(), header_.superclass);
    return direct;
  }

  void checkSupertypes() {
    std::vector<const ClassType*> direct = directSupertypes();
    for (size_t i = 0; i < direct.size(); ++i) {
      for (const ClassType* earlier : std::span(direct).first(i)) checkAgree(earlier, direct[i]);
    }
    const ClassType* superclass = header_.superclass;
    if (superclass == nullptr || symbol_.classKind != ClassKind::Class) return;
    bool isSpecial = TypeSystem::isKnown(superclass, Known::Enum) || TypeSystem::isKnown(superclass, Known::Record) ||
                     (superclass->symbol->isEnum() && symbol_.nesting != Nesting::Anonymous);
    if (superclass->symbol->has(kFinal) || isSpecial) {
      context_.report(Diag::CannotExtend, spanOfSupertype(superclass), superclass->symbol);
    }
    if (symbol_.isGeneric() && types_.isSubtype(superclass, types_.known(Known::Throwable))) {
      context_.report(Diag::GenericThrowable, spanOfSupertype(superclass));
    }
  }

  // JLS 8.1.5
  void checkAgree(const ClassType* a, const ClassType* b) {
    if (a->symbol == b->symbol) context_.report(Diag::RepeatedInterface, spanOfSupertype(b), b->symbol);
    for (ClassSymbol* ancestor : types_.ancestors(b->symbol)) {
      const ClassType* first = ancestor->isGeneric() ? types_.asSuper(a, ancestor) : nullptr;
      const ClassType* second = types_.asSuper(b, ancestor);
      if (first == nullptr || !first->isParameterized() || !second->isParameterized()) continue;
      if (!types_.isSame(first, second)) context_.report(Diag::InheritedTwice, symbol_.span, first, second);
    }
  }

  // JLS 8.1.1.2, 8.1.6
  void checkSealing() {
    bool hasSealedSupertype = false;
    for (const ClassType* supertype : directSupertypes()) {
      ClassSymbol* above = supertype->symbol;
      if (!above->has(kSealed) || above->isEnum()) continue;
      hasSealedSupertype = true;
      if (std::ranges::count(above->permittedSubclasses(), &symbol_) == 0) {
        context_.report(Diag::NotPermitted, spanOfSupertype(supertype), &symbol_, above);
      } else if (!symbol_.has(kFinal | kSealed | kNonSealed)) {
        context_.report(Diag::SealingUnstated, symbol_.span, &symbol_, above);
      }
    }
    if (symbol_.has(kNonSealed) && !hasSealedSupertype && !symbol_.hasBrokenHeader) {
      context_.report(Diag::ModifierNotAllowed, symbol_.span, "non-sealed");
    }
    if (!symbol_.isEnum()) checkPermitted();
  }

  void checkPermitted() {
    List<TypeTree> written = symbol_.declaration->permitted;
    if (!symbol_.has(kSealed)) {
      if (!written.empty()) context_.report(Diag::PermitsWithoutSealed, written.front()->span);
      return;
    }
    if (symbol_.permittedSubclasses().empty() && written.empty()) {
      context_.report(Diag::SealedWithoutSubclasses, symbol_.span, &symbol_);
    }
    for (const TypeTree* tree : written) {
      ClassSymbol* below = tree->type->classSymbol();
      if (below != nullptr && (below->superclass() == &symbol_ || below->hasBrokenHeader ||
                               std::ranges::count(below->header().interfaces, &symbol_, &ClassType::symbol) > 0)) {
        continue;
      }
      context_.report(Diag::PermittedNotSubclass, tree->span, tree->type, &symbol_);
    }
  }

  void checkMemberKind(const Decl& member) {
    bool isStatic = (member.modifiers.flags & kStatic) != 0;
    const auto* field = member.as<VariableDecl>();
    const auto* method = member.as<MethodDecl>();
    bool isConstructor = method != nullptr && method->result == nullptr;
    Span span = member.word.name ? member.word.span : member.span;
    if (symbol_.isInterface() && (member.is<Initializer>() || isConstructor)) {
      context_.report(Diag::MemberNotAllowed, span, "an interface", "a constructor or an initializer");
    } else if (symbol_.isInterface() && field != nullptr && field->initializer == nullptr) {
      context_.report(Diag::MemberNotAllowed, span, "an interface", "a field without a value");
    } else if (symbol_.isRecord() && !isStatic && (field != nullptr || member.is<Initializer>())) {
      context_.report(Diag::MemberNotAllowed, span, "a record", "an instance field or initializer");
    } else if (method != nullptr && method->isCompact && !symbol_.isRecord()) {
      context_.report(Diag::MemberNotAllowed, span, "a class", "a constructor without a parameter list");
    }
  }

  void checkMethod(MethodSymbol& method) {
    const MethodDecl& declaration = *method.declaration;
    if (method.has(kAbstract | kNative) == declaration.hasBody()) {
      context_.report(declaration.hasBody() ? Diag::BodyNotAllowed : Diag::BodyMissing, method.span, &method);
    }
    if (!symbol_.isLibrary) checkNotLeftOut(method);
    if (symbol_.classKind == ClassKind::Annotation) checkElement(method);
    for (size_t i = 0; i < declaration.thrown.size(); ++i) {
      const Type* thrown = method.signature().thrown[i];
      if (types_.isSubtype(thrown, types_.known(Known::Throwable))) continue;
      context_.report(Diag::NotThrowable, declaration.thrown[i]->span, thrown);
    }
    for (MethodSymbol* other : symbol_.methods(method.name)) {
      bool isEarlier = other->declaration == nullptr || other->span.begin < method.span.begin;
      if (!isEarlier || other->arity != method.arity) continue;
      if (std::ranges::any_of(method.parameters(), TypeSystem::isErroneous)) continue;
      if (std::ranges::any_of(other->parameters(), TypeSystem::isErroneous)) continue;
      if (types_.hasSameParameters(method.signature(), other->signature())) {
        context_.report(Diag::AlreadyDeclared, method.span, method.isConstructor ? "constructor" : "method", &method);
      } else if (types_.hasSameErasure(method.signature(), other->signature())) {
        context_.report(Diag::ErasureClash, method.span, &method, other);
      }
    }
  }

  // JLS 9.6.1
  void checkElement(MethodSymbol& element) {
    const Type* type = element.result();
    if (const auto* array = type->as<ArrayType>()) type = array->element;
    const ClassSymbol* named = type->classSymbol();
    bool isAllowed = named == nullptr
                         ? type->isPrimitive() && !type->isVoid()
                         : named->isEnum() || named->classKind == ClassKind::Annotation ||
                               TypeSystem::isKnown(type, Known::String) || TypeSystem::isKnown(type, Known::Class);
    if (element.arity > 0 || !element.signature().thrown.empty()) {
      context_.report(Diag::MemberNotAllowed, element.span, "an annotation's element", "parameters or a throws clause");
    } else if (!isAllowed) {
      context_.report(Diag::BadElementType, element.span, element.result());
    }
  }

  void checkNotLeftOut(MethodSymbol& method) {
    if (method.name == "finalize" && method.arity == 0 && !method.isStatic()) {
      context_.report(Diag::LeftOut, method.span, &method, "finalizers");
    }
  }

  // JLS 8.10.3, 8.10.4
  void checkRecord() {
    for (const VariableDecl* component : symbol_.declaration->components) {
      Word word = component->word;
      auto takesNothing = [](const MethodSymbol* method) { return method->arity == 0; };
      if (word.name == "finalize" || std::ranges::any_of(types_.object()->symbol->methods(word.name), takesNothing)) {
        context_.report(Diag::MemberNotAllowed, word.span, "a record", "a component named " + word.name.string());
      }
      for (MethodSymbol* accessor : symbol_.methods(word.name)) {
        const Signature& signature = accessor->signature();
        bool isRight = accessor->has(kPublic) && !accessor->isStatic() && signature.thrown.empty() &&
                       signature.typeParameters.empty() && types_.isSame(signature.result, component->symbol->type());
        if (accessor->arity != 0 || isRight) continue;
        context_.report(Diag::BadAccessor, accessor->span, accessor, component->symbol->type());
      }
    }
    for (MethodSymbol* constructor : symbol_.methods(context_.constructorName)) {
      if (constructor->declaration != nullptr && isCanonicalConstructor(types_, *constructor))
        checkCanonical(*constructor);
    }
  }

  void checkCanonical(MethodSymbol& constructor) {
    const MethodDecl& declaration = *constructor.declaration;
    auto nameOf = [](const VariableDecl* variable) { return variable->word.name; };
    if (accessRank(constructor) < accessRank(symbol_)) {
      context_.report(Diag::BadCanonicalConstructor, constructor.span, "be as accessible as its record");
    } else if (!declaration.thrown.empty() || !declaration.typeParameters.empty()) {
      context_.report(Diag::BadCanonicalConstructor, constructor.span, "have no throws clause or type parameters");
    } else if (!declaration.isCompact &&
               !std::ranges::equal(declaration.parameters, symbol_.declaration->components, {}, nameOf, nameOf)) {
      context_.report(Diag::BadCanonicalConstructor, constructor.span, "name its parameters as the components");
    }
  }

  Context& context_;
  TypeSystem& types_;
  Resolver& resolver_;
  ClassSymbol& symbol_;
  const ClassHeader& header_;
};

// The constructor that this one's this(...) runs, if any.
MethodSymbol* delegateOf(const MethodSymbol& constructor) {
  const ConstructorCall* call = constructor.constructorCall;
  return call != nullptr && !call->isSuper ? call->callee.method : nullptr;
}

}  // namespace

int accessRank(const Symbol& symbol) {
  if (symbol.has(kPublic)) return 3;
  if (symbol.has(kProtected)) return 2;
  return symbol.has(kPrivate) ? 0 : 1;
}

void checkDeclarations(Context& context, Resolver& resolver, ClassSymbol& symbol) {
  checkModifiers(context, symbol);
  ClassCheck(context, resolver, symbol).run();
  if (!symbol.hasBrokenHeader) checkInheritance(context, resolver, symbol);
}

void checkConstructorCalls(Context& context, ClassSymbol& symbol) {
  std::span<MethodSymbol* const> constructors = symbol.methods(context.constructorName);
  for (MethodSymbol* constructor : constructors) {
    const ConstructorCall* call = constructor->constructorCall;
    if (symbol.isRecord() && call != nullptr) {
      bool isWritten = call->span.begin != constructor->span.begin;
      if (!isCanonicalConstructor(context.types, *constructor)) {
        if (call->isSuper) context.report(Diag::RecordMustDelegate, constructor->span);
      } else if (isWritten) {
        context.report(Diag::BadCanonicalConstructor, call->span, "not call another constructor");
      }
    }
    const MethodSymbol* reached = delegateOf(*constructor);
    for (size_t i = 0; i < constructors.size() && reached != nullptr && reached != constructor; ++i) {
      reached = delegateOf(*reached);
    }
    if (reached != constructor) continue;
    context.report(Diag::RecursiveConstructor, constructor->span, constructor);
    return;
  }
}

void checkTypeArguments(Context& context, const WrittenType& written) {
  TypeSystem& types = context.types;
  const ClassType& type = *written.type;
  const auto& parameters = type.symbol->header().typeParameters;
  for (size_t i = 0; i < parameters.size(); ++i) {
    if (parameters[i]->upper == types.object()) continue;
    const Type* bound = types.substitute(parameters[i]->upper, types.substitutionOf(&type));
    // Beside a wildcard, a bound that mentions other parameters says no more than its erasure.
    if (TypeSystem::hasWildcards(&type) && bound != parameters[i]->upper) bound = types.erasure(bound);
    const Type* argument = type.arguments[i];
    const auto* wildcard = argument->as<WildcardType>();
    const Type* limit =
        wildcard == nullptr ? nullptr : (wildcard->upper != nullptr ? wildcard->upper : wildcard->lower);
    bool fits =
        wildcard == nullptr ? types.isSubtype(argument, bound) : limit == nullptr || types.isCastable(limit, bound);
    if (!fits) context.report(Diag::OutOfBounds, written.tree->arguments[i]->span, argument, parameters[i], bound);
  }
}

}  // namespace tamp::lang
