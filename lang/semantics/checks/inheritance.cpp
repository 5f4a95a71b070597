// The rules between a class's methods and those of its supertypes.
#include <algorithm>

#include "lang/semantics/checks/checks.h"

namespace tamp::lang {
namespace {

class InheritanceCheck {
 public:
  InheritanceCheck(Context& context, Resolver& resolver, ClassSymbol& symbol)
      : context_(context),
        types_(context.types),
        resolver_(resolver),
        symbol_(symbol),
        site_(symbol.header().thisType),
        above_(std::span(types_.ancestors(&symbol)).subspan(1)) {}

  void run() {
    for (MethodSymbol* method : symbol_.members().methods) {
      if (!method->isConstructor) checkOwn(*method);
    }
    for (ClassSymbol* ancestor : above_) {
      if (!ancestor->has(kAbstract)) continue;
      for (MethodSymbol* method : ancestor->members().methods) {
        if (method->has(kAbstract | kDefault)) checkInherited(*method);
      }
    }
    for (MethodSymbol* method : symbol_.members().methods) {
      if (method->has(kAbstract) && !mayLeaveAbstract()) {
        context_.report(Diag::AbstractInConcrete, symbol_.span, &symbol_, method);
      }
    }
  }

 private:
  bool isVisible(const MethodSymbol& other) const {
    if (other.has(kPrivate) || (other.isStatic() && other.owner->isInterface())) return false;
    if (symbol_.isInterface() && !other.has(kPublic)) return false;
    return other.has(kPublic | kProtected) || other.owner->package == symbol_.package;
  }

  void checkOwn(MethodSymbol& method) {
    bool overridesAny = false;
    for (ClassSymbol* ancestor : above_) {
      for (MethodSymbol* other : ancestor->methods(method.name)) {
        if (other->arity != method.arity || !isVisible(*other)) continue;
        Signature inherited = types_.memberSignature(site_, *other);
        if (types_.isSubsignature(method.signature(), inherited)) {
          overridesAny = true;
          checkOverride(method, *other, method.span);
        } else if (types_.hasSameErasure(method.signature(), other->signature()) && !overridesAny) {
          context_.report(Diag::ErasureClash, method.span, &method, other);
        }
      }
    }
    if (method.declaration == nullptr || (overridesAny && !method.isStatic())) return;
    const Annotation* marker =
        resolver_.findAnnotation(method.declaration->modifiers, "java.lang.Override", *symbol_.bodyEnvironment);
    const FieldSymbol* component = method.arity == 0 ? symbol_.field(method.name) : nullptr;
    bool isAccessor = component != nullptr && component->isComponent;
    if (marker == nullptr || isAccessor || method.name == "finalize") return;
    bool extendsJdk = std::ranges::any_of(above_, [&](const ClassSymbol* ancestor) {
      return ancestor->isLibrary && ancestor->erasure != types_.object();
    });
    context_.report(Diag::OverridesNothing, marker->span, &method,
                    extendsJdk ? "; if the JDK has such a method, it is not in Tamp's library" : "");
  }

  // JLS 8.4.8.3
  void checkOverride(MethodSymbol& method, MethodSymbol& other, Span span) {
    Signature own = types_.memberSignature(site_, method);
    Signature inherited = types_.memberSignature(site_, other);
    std::string reason;
    if (method.isStatic() != other.isStatic()) {
      reason = "only one of them is static";
    } else if (other.has(kFinal)) {
      reason = "that one is final";
    } else if (method.has(kDefault) && other.owner->erasure == types_.object()) {
      reason = "a default method never overrides one of Object";
    } else if (accessRank(method) < accessRank(other)) {
      reason = other.has(kPublic) ? "it must be public too" : "it must be at least as accessible";
    } else if (!types_.isReturnSubstitutable(own, inherited)) {
      reason = "expected the result type " + describe(inherited.result) + ", found " + describe(own.result);
    } else if (const Type* exception = firstUndeclared(own, inherited)) {
      reason = "that one does not throw " + describe(exception);
    } else {
      return;
    }
    context_.report(Diag::CannotOverride, span, &method, method.owner, other.owner, reason);
  }

  const Type* firstUndeclared(const Signature& own, const Signature& inherited) {
    TypeVector allowed = types_.erasure(inherited).thrown;
    auto isUndeclared = [&](const Type* exception) {
      return types_.isCheckedException(exception) &&
             std::ranges::none_of(allowed, [&](const Type* clause) { return types_.isSubtype(exception, clause); });
    };
    auto found = std::ranges::find_if(own.thrown, isUndeclared);
    return found != own.thrown.end() ? *found : nullptr;
  }

  void checkInherited(MethodSymbol& method) {
    MethodSymbol* implementation = types_.implementation(method, &symbol_);
    if (implementation == nullptr) {
      if (hasOwnOverride(method)) return;
      if (mayLeaveAbstract()) {
        checkResultsAgree(method);
      } else {
        context_.report(Diag::NotImplemented, symbol_.span, &symbol_, &method, method.owner);
      }
      return;
    }
    ClassSymbol* provider = implementation->owner;
    if (provider == &symbol_ || types_.isSubclass(provider, method.owner)) {
      if (provider->isInterface() && provider != &symbol_) checkNoRival(*implementation);
    } else if (provider->isInterface()) {
      checkNoRival(*implementation);
    } else if (!symbol_.isInterface()) {
      checkOverride(*implementation, method, symbol_.span);
    }
  }

  // An enum may, if each constant has a body of its own in which to implement the method.
  bool mayLeaveAbstract() {
    if (!symbol_.isEnum()) return symbol_.has(kAbstract);
    return symbol_.has(kSealed) &&
           std::ranges::all_of(symbol_.members().enumConstants, [](const FieldSymbol* constant) {
             return constant->declaration->initializer->to<New>().body != nullptr;
           });
  }

  // JLS 8.4.8.4: abstract methods with one signature need a result that can serve for both.
  void checkResultsAgree(MethodSymbol& method) {
    Signature signature = types_.memberSignature(site_, method);
    for (ClassSymbol* ancestor : above_) {
      for (MethodSymbol* other : ancestor->methods(method.name)) {
        if (!other->has(kAbstract) || !types_.overrides(method, *other, &symbol_)) continue;
        const Type* result = types_.memberSignature(site_, *other).result;
        if (couldAgree(signature.result, result)) continue;
        context_.report(Diag::ResultsClash, symbol_.span, &method, method.owner, ancestor);
      }
    }
  }

  bool couldAgree(const Type* a, const Type* b) {
    return a->isPrimitive() || b->isPrimitive() ? types_.isSame(a, b)
                                                : types_.isCastable(types_.erasure(a), types_.erasure(b));
  }

  // Such a method is checked on its own.
  bool hasOwnOverride(MethodSymbol& method) {
    return std::ranges::any_of(symbol_.methods(method.name), [&](MethodSymbol* own) {
      return own->arity == method.arity &&
             types_.isSubsignature(own->signature(), types_.memberSignature(site_, method));
    });
  }

  // JLS 8.4.8.4, 9.4.1.3: a default method may not meet another that it does not override.
  void checkNoRival(MethodSymbol& inherited) {
    auto isOverridden = [&](MethodSymbol& method) {
      return std::ranges::any_of(types_.ancestors(&symbol_), [&](ClassSymbol* lower) {
        if (lower->isInterface() && !types_.isSubclass(lower, method.owner)) return false;
        return std::ranges::any_of(lower->methods(method.name),
                                   [&](MethodSymbol* other) { return types_.overrides(*other, method, &symbol_); });
      });
    };
    for (ClassSymbol* ancestor : above_) {
      if (!ancestor->isInterface() || types_.isSubclass(inherited.owner, ancestor)) continue;
      for (MethodSymbol* rival : ancestor->methods(inherited.name)) {
        if (!types_.overrides(*rival, inherited, &symbol_) || isOverridden(*rival) || isOverridden(inherited)) continue;
        context_.report(Diag::DefaultsClash, symbol_.span, &symbol_, &inherited, inherited.owner, ancestor);
      }
    }
  }

  Context& context_;
  TypeSystem& types_;
  Resolver& resolver_;
  ClassSymbol& symbol_;
  const ClassType* site_;
  std::span<ClassSymbol* const> above_;
};

}  // namespace

void checkInheritance(Context& context, Resolver& resolver, ClassSymbol& symbol) {
  InheritanceCheck(context, resolver, symbol).run();
}

}  // namespace tamp::lang
