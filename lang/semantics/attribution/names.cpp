// Simple and qualified names in expressions (JLS 6.5.2, 6.5.6, 15.11), and `this` and `super`.
#include <algorithm>

#include "lang/semantics/attribution/attributor.h"

namespace tamp::lang {
namespace {

std::string packageNamed(const Expr* name) {
  std::string last = name->to<NameExpr>().word.name.string();
  return name->is<Select>() ? packageNamed(name->to<Select>().qualifier) + "." + last : last;
}

bool isName(const Expr* expr) { return expr->is<Identifier>() || expr->is<Select>(); }

bool isInInstanceInitialization(const Environment& environment) {
  return !environment.isStatic && (environment.method == nullptr || environment.method->isConstructor);
}

}  // namespace

// What stands before a dot or `::`: a value, a type or `super`. Never a package.
const Type* Attributor::attributeQualifier(Expr* expr, const Environment& environment) {
  if (auto* super = expr->as<Super>()) return expr->type = attributeSuper(*super, environment);
  if (auto* type = expr->as<TypeExpr>()) return expr->type = resolver_.resolve(type->named, environment);
  if (!isName(expr)) return attributeValue(expr, environment);
  const Type* type = attributeName(expr->to<NameExpr>(), NameUse::Qualifier, environment);
  return expr->type = type != nullptr ? type : explainPackage(expr, environment);
}

// Null for a package.
const Type* Attributor::attributeName(NameExpr& name, NameUse use, const Environment& environment) {
  const Type* type = name.is<Select>() ? attributeSelect(name.to<Select>(), use, environment)
                                       : attributeIdentifier(name.to<Identifier>(), use, environment);
  if (type == nullptr) {
    name.meaning = Meaning::Package;
  } else if (name.meaning == Meaning::Type) {
    if (type->is<ClassType>()) type = types_.erasure(type);
  } else if (use == NameUse::Value || use == NameUse::Qualifier) {
    type = types_.capture(type);
  } else {
    name.constant = nullptr;
  }
  return name.type = type;
}

const Type* Attributor::attributeIdentifier(Identifier& identifier, NameUse use, const Environment& environment) {
  FoundVariable found = resolver_.findVariable(identifier.word, environment);
  identifier.variable = found.symbol;
  if (found.symbol == nullptr) {
    if (use != NameUse::Qualifier) return resolver_.missingVariable(identifier.word, environment, false);
    identifier.meaning = Meaning::Type;
    return resolver_.findType(identifier.word, environment);
  }
  if (auto* local = found.symbol->as<LocalSymbol>()) return useLocal(identifier, *local, environment);

  auto& field = found.symbol->to<FieldSymbol>();
  checkFieldUse(identifier, field, use, environment);
  identifier.constant = field.constant();
  if (field.isStatic()) return field.type();
  identifier.implicitThis = found.inClass;
  Captures::noteThis(environment);
  return types_.memberType(found.inClass->header().thisType, field);
}

const Type* Attributor::useLocal(Identifier& identifier, LocalSymbol& local, const Environment& environment) {
  if (local.declaredType == nullptr) {
    return context_.fail(Diag::CannotInferVariable, identifier.span, local.name, "its initializer uses it");
  }
  identifier.constant = local.value;
  if (local.value == nullptr) Captures::noteLocal(local, environment);
  return local.declaredType;
}

// JLS 8.3.3 and 8.9.2
void Attributor::checkFieldUse(const NameExpr& name, const FieldSymbol& field, NameUse use,
                               const Environment& environment) {
  if (field.owner != environment.currentClass) return;
  bool isTooEarly = environment.initializerStart != kNowhere && field.span.begin >= environment.initializerStart;
  if (isTooEarly && name.is<Identifier>() && use != NameUse::Target && field.isStatic() == environment.isStatic) {
    context_.report(Diag::ForwardReference, name.span, field.name);
  }
  if (field.owner->isEnum() && field.isStatic() && isInInstanceInitialization(environment) &&
      field.constant() == nullptr) {
    context_.report(Diag::EnumStaticInConstructor, name.span, field.name);
  }
}

const Type* Attributor::attributeSelect(Select& select, NameUse use, const Environment& environment) {
  Expr* qualifier = select.qualifier;
  const Type* type = isName(qualifier) ? attributeName(qualifier->to<NameExpr>(), NameUse::Qualifier, environment)
                                       : attributeQualifier(qualifier, environment);
  if (type == nullptr) {
    if (use != NameUse::Qualifier) return explainPackage(qualifier, environment);
    select.meaning = Meaning::Type;
    return resolver_.findInPackage(packageNamed(qualifier), select.word, environment);
  }
  const Type* site = siteOf(type, select.word.span);
  if (site->isError()) return site;
  if (site->is<ArrayType>() && select.word.name == "length") {
    select.meaning = Meaning::ArrayLength;
    return primitive(Primitive::Int);
  }
  if (FieldSymbol* field = resolver_.findField(site, select.word)) {
    checkFieldUse(select, *field, use, environment);
    return selectField(select, *field, site, environment);
  }
  if (use == NameUse::Qualifier && namesType(qualifier)) {
    select.meaning = Meaning::Type;
    if (const Type* member = resolver_.findMemberType(site, select.word, environment)) return member;
  }
  return resolver_.missingField(site, select.word);
}

const Type* Attributor::selectField(Select& select, FieldSymbol& field, const Type* site,
                                    const Environment& environment) {
  select.variable = &field;
  if (!resolver_.isAccessible(field, field.owner, select.qualifier->is<Super>() ? nullptr : site, environment)) {
    resolver_.reportInaccessible(select.word.span, field.name.string(), field, field.owner);
    return types_.errorType();
  }
  if (namesType(select.qualifier)) {
    if (!field.isStatic()) return context_.fail(Diag::StaticContext, select.word.span, "field " + field.name.string());
    select.constant = field.constant();
  }
  return types_.memberType(site, field);
}

// A name was taken for a package only because nothing else fitted, and now it has to be a class or a variable.
const Type* Attributor::explainPackage(Expr* name, const Environment& environment) {
  auto* select = name->as<Select>();
  if (select == nullptr) return resolver_.missingVariable(name->to<Identifier>().word, environment, true);
  std::string package = packageNamed(select->qualifier);
  if (classes_.hasPackage(package) || package.starts_with("java.") || package.starts_with("javax.")) {
    std::string_view last = select->qualifier->to<NameExpr>().word.name.text();
    if (last.front() < 'A' || last.front() > 'Z') return resolver_.missingInPackage(package, select->word);
  }
  return explainPackage(select->qualifier, environment);
}

// The type in which the members of a qualifier are looked up.
const Type* Attributor::siteOf(const Type* qualifier, Span span) {
  if (qualifier->isPrimitive() || qualifier->isNull()) return context_.fail(Diag::NoMembers, span, qualifier);
  const Type* site = types_.capture(TypeSystem::upperBound(qualifier));
  return site->is<ClassType>() && site->classSymbol()->hasBrokenHeader ? types_.errorType() : site;
}

// The class, if its `this` is at hand; otherwise null.
ClassSymbol* Attributor::findInstance(ClassSymbol* wanted, Span span, const char* keyword,
                                      const Environment& environment) {
  for (Level level(environment); level; level.moveOut()) {
    if (level->currentClass != wanted) continue;
    if (!level.hasInstance()) resolver_.reportNoInstance(level, span, keyword);
    Captures::noteThis(environment);
    return wanted;
  }
  context_.report(Diag::NotEnclosing, span, wanted);
  return nullptr;
}

const Type* Attributor::attributeThis(This& expr, const Environment& environment) {
  ClassSymbol* wanted = environment.currentClass;
  if (expr.qualifier != nullptr) {
    const Type* named = resolver_.resolve(expr.qualifier, environment);
    wanted = named->classSymbol();
    if (wanted == nullptr) return context_.fail(Diag::NotEnclosing, expr.span, named);
  }
  expr.instanceOf = findInstance(wanted, expr.span, "'this'", environment);
  return expr.instanceOf != nullptr ? wanted->header().thisType : types_.errorType();
}

const Type* Attributor::attributeSuper(Super& expr, const Environment& environment) {
  ClassSymbol* wanted = environment.currentClass;
  const Type* supertype = nullptr;
  if (expr.qualifier != nullptr) {
    const Type* named = resolver_.resolve(expr.qualifier, environment);
    if (!named->is<ClassType>()) return context_.fail(Diag::NotEnclosing, expr.span, named);
    const auto& direct = wanted->header().interfaces;
    auto found = std::ranges::find(direct, named->classSymbol(), &ClassType::symbol);
    if (found != direct.end()) {
      supertype = *found;
      auto extendsIt = [&](const ClassType* other) {
        return other != supertype && types_.isSubclass(other->symbol, named->classSymbol());
      };
      if (std::ranges::any_of(direct, extendsIt) || extendsIt(wanted->header().superclass))
        return context_.fail(Diag::RedundantSuper, expr.span, named);
    } else {
      wanted = named->classSymbol();
    }
  }
  if (supertype == nullptr && !wanted->isInterface()) supertype = wanted->header().superclass;
  if (wanted->hasBrokenHeader) return types_.errorType();
  if (supertype == nullptr) return context_.fail(Diag::NoSuper, expr.span, wanted);
  expr.instanceOf = findInstance(wanted, expr.span, "'super'", environment);
  return expr.instanceOf != nullptr ? supertype : types_.errorType();
}

}  // namespace tamp::lang
