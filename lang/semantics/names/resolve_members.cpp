// Finds variables (JLS 6.5.6) and the methods of a name (JLS 15.12.1), and decides access (JLS 6.6).
#include <algorithm>

#include "lang/semantics/names/resolver.h"

namespace tamp::lang {
namespace {

const ClassSymbol* outermost(const ClassSymbol* symbol) {
  while (symbol != nullptr && symbol->enclosing != nullptr) symbol = symbol->enclosing;
  return symbol;
}

bool isInPackageOf(const ClassSymbol& symbol, const Environment& environment) {
  return symbol.package == environment.file->package && symbol.isLibrary == environment.file->isLibrary;
}

}  // namespace

bool Resolver::isInherited(const Symbol& member, const ClassSymbol* owner, const ClassSymbol* heir) {
  if (owner == heir || member.has(kPublic | kProtected)) return true;
  return !member.has(kPrivate) && owner->package == heir->package;
}

bool Resolver::isAccessible(const ClassSymbol& symbol, const Environment& environment) {
  if (symbol.package == "tamp.internal" && !environment.file->isLibrary) return false;
  if (symbol.nesting == Nesting::Member) return isAccessible(symbol, symbol.enclosing, nullptr, environment);
  return symbol.has(kPublic) || isInPackageOf(symbol, environment);
}

// `site` is the type of the object whose member it is; null if that is `super`, or there is none.
bool Resolver::isAccessible(const Symbol& member, ClassSymbol* owner, const Type* site,
                            const Environment& environment) {
  if (member.has(kPublic)) return true;
  if (member.has(kPrivate)) {
    bool isOfSubclass = site != nullptr && site->is<ClassType>() && site->classSymbol() != owner;
    return !isOfSubclass && outermost(owner) == outermost(environment.currentClass);
  }
  if (isInPackageOf(*owner, environment)) return true;
  if (!member.has(kProtected)) return false;
  for (ClassSymbol* user = environment.currentClass; user != nullptr; user = user->enclosing) {
    if (!types_.isSubclass(user, owner)) continue;
    if (site == nullptr || member.isStatic() || types_.asSuper(site, user) != nullptr) return true;
  }
  return false;
}

void Resolver::reportInaccessible(Span span, const std::string& what, const Symbol& member, const ClassSymbol* owner) {
  std::string_view access = "package";
  if (member.has(kPrivate | kProtected)) access = member.has(kPrivate) ? "private" : "protected";
  context_.report(Diag::Inaccessible, span, what, access, owner->binaryName);
}

void Resolver::reportNoInstance(const Level& level, Span span, const std::string& what) {
  context_.report(level.isStatic() ? Diag::StaticContext : Diag::BeforeSuperConstructor, span, what);
}

// The classes whose members a value of the type has.
std::vector<ClassSymbol*> Resolver::classesOf(const Type* site) {
  site = TypeSystem::upperBound(site);
  if (site->is<ClassType>()) return {site->classSymbol()};
  if (site->is<ArrayType>()) return {types_.object()->symbol};
  std::vector<ClassSymbol*> all;
  if (const auto* both = site->as<IntersectionType>()) {
    for (const Type* part : both->parts) std::ranges::copy(classesOf(part), std::back_inserter(all));
  }
  return all;
}

FieldSymbol* Resolver::findFieldIn(ClassSymbol* symbol, Word word) {
  if (FieldSymbol* own = symbol->field(word.name)) return own;
  FieldSymbol* found = nullptr;
  for (ClassSymbol* ancestor : types_.ancestors(symbol)) {
    FieldSymbol* field = ancestor->field(word.name);
    if (field == nullptr || (found != nullptr && types_.isSubclass(found->owner, ancestor))) continue;
    if (found != nullptr && isInherited(*found, found->owner, symbol)) {
      context_.report(Diag::AmbiguousName, word.span, word.name, found->owner->binaryName, ancestor->binaryName);
    }
    found = field;
  }
  return found;
}

FieldSymbol* Resolver::findField(const Type* site, Word word) {
  for (ClassSymbol* symbol : classesOf(site)) {
    if (FieldSymbol* field = findFieldIn(symbol, word)) return field;
  }
  return nullptr;
}

FoundVariable Resolver::findVariable(Word word, const Environment& environment) {
  for (Level level(environment); level; level.moveOut()) {
    if (LocalSymbol* local = level->locals.find(word.name)) {
      if (level.hidesLocals()) {
        context_.report(Diag::StaticContext, word.span, "variable " + word.name.string());
      }
      return {local};
    }
    FieldSymbol* field = findFieldIn(level->currentClass, word);
    if (field == nullptr || !isInherited(*field, field->owner, level->currentClass)) continue;
    if (!field->isStatic() && !level.hasInstance()) reportNoInstance(level, word.span, "field " + word.name.string());
    return {field, level->currentClass};
  }
  return {findImportedField(word, environment)};
}

FieldSymbol* Resolver::findImportedField(Word word, const Environment& environment) {
  FieldSymbol* found = nullptr;
  for (bool onDemand : {false, true}) {
    for (ClassSymbol* owner : staticImportOwners(word.name, onDemand, *environment.file)) {
      FieldSymbol* field = findFieldIn(owner, word);
      if (field == nullptr || !field->isStatic() || !isAccessible(*field, field->owner, nullptr, environment)) continue;
      if (found != nullptr && found != field) {
        context_.report(Diag::AmbiguousName, word.span, word.name, found->owner->binaryName, field->owner->binaryName);
      }
      found = field;
    }
    if (found != nullptr) break;
  }
  return found;
}

// Its own and its ancestors', less those that are overridden or hidden. Some may be inaccessible.
const std::vector<MethodSymbol*>& Resolver::methodsOf(ClassSymbol* symbol, Name name) {
  if (auto cached = methodCache_[symbol].find(name); cached != methodCache_[symbol].end()) return cached->second;
  const ClassType* site = symbol->header().thisType;
  auto replaces = [&](MethodSymbol* lower, MethodSymbol* upper) {
    if (lower->owner == upper->owner || lower->arity != upper->arity) return false;
    if (!types_.isSubclass(lower->owner, upper->owner) && (lower->has(kAbstract | kDefault) || !lower->has(kPublic))) {
      return false;
    }
    return lower->arity == 0 ||
           types_.isSubsignature(types_.memberSignature(site, *lower), types_.memberSignature(site, *upper)) ||
           types_.overrides(*lower, *upper, symbol);
  };
  std::vector<MethodSymbol*> found;
  for (ClassSymbol* ancestor : types_.ancestors(symbol)) {
    if (name == context_.constructorName && ancestor != symbol) break;
    for (MethodSymbol* method : ancestor->methods(name)) {
      if (ancestor != symbol && ancestor->isInterface() && method->has(kStatic | kPrivate)) continue;
      if (std::ranges::none_of(found, [&](MethodSymbol* lower) { return replaces(lower, method); })) {
        found.push_back(method);
      }
    }
  }
  return methodCache_[symbol][name] = std::move(found);
}

MethodGroup Resolver::findMethods(const Type* site, Name name) {
  MethodGroup group{.site = site};
  for (ClassSymbol* symbol : classesOf(site)) {
    for (MethodSymbol* method : methodsOf(symbol, name)) {
      if (std::ranges::find(group.methods, method) == group.methods.end()) group.methods.push_back(method);
    }
  }
  return group;
}

MethodGroup Resolver::findMethods(Name name, const Environment& environment) {
  for (Level level(environment); level; level.moveOut()) {
    ClassSymbol* symbol = level->currentClass;
    MethodGroup group{methodsOf(symbol, name), symbol->header().thisType};
    std::erase_if(group.methods, [&](MethodSymbol* method) { return !isInherited(*method, method->owner, symbol); });
    if (!group.methods.empty()) return group;
  }
  MethodGroup imported;
  for (bool onDemand : {false, true}) {
    size_t singlyImported = imported.methods.size();
    for (ClassSymbol* owner : staticImportOwners(name, onDemand, *environment.file)) {
      for (MethodSymbol* method : methodsOf(owner, name)) {
        auto shadows = [&](MethodSymbol* single) {
          return types_.hasSameParameters(single->signature(), method->signature());
        };
        if (!method->isStatic() || std::ranges::find(imported.methods, method) != imported.methods.end()) continue;
        if (std::ranges::none_of(std::span(imported.methods).first(singlyImported), shadows)) {
          imported.methods.push_back(method);
        }
      }
    }
  }
  return imported;
}

}  // namespace tamp::lang
