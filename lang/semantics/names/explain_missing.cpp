// Says why a name was not found: it is misspelt, not imported, not in Tamp's library, or left out of Tamp.
#include <fmt/core.h>

#include <algorithm>

#include "lang/semantics/names/hints.h"
#include "lang/semantics/names/resolver.h"

namespace tamp::lang {
namespace {

constexpr std::string_view kLibraryHint = "; if the JDK has it, it is not in Tamp's library";

// The packages whose classes a file can name without importing each.
std::vector<std::string> openPackages(const FileScope& file) {
  std::vector<std::string> packages = {file.package.string(), "java.lang", "tamp"};
  if (file.unit->isCompact) packages.insert(packages.end(), {"java.util", "java.io", "java.lang.reflect"});
  for (const Import* import : file.unit->imports) {
    if (import->isOnDemand && !import->isStatic) packages.push_back(dotted(import->path));
  }
  return packages;
}

// Tamp cannot tell a member that the JDK lacks too from one that only its own library does.
std::string memberHint(const Spelling& spelling, std::span<ClassSymbol* const> owners) {
  bool isOfJdk = !owners.empty() && isJdkPackage(owners.front()->package.text()) &&
                 !TypeSystem::isKnown(owners.front()->erasure, Known::Object);
  std::string hint = spelling.hint();
  if (!isOfJdk) return hint;
  return hint.empty() ? std::string(kLibraryHint) : hint + " If the JDK has it, it is not in Tamp's library";
}

}  // namespace

void Resolver::considerTypes(Spelling& spelling, const Environment& environment) {
  for (Level level(environment); level; level.moveOut()) {
    level->localTypes.forEachName([&](Name name) { spelling.consider(name.text()); });
    for (const ClassSymbol* member : level->currentClass->memberClasses) spelling.consider(member->name.text());
  }
  for (const Import* import : environment.file->unit->imports) {
    if (!import->isOnDemand) spelling.consider(import->path.back().name.text());
  }
  for (const std::string& package : openPackages(*environment.file)) {
    for (std::string_view name : classes_.classNamesIn(package)) spelling.consider(name);
  }
}

void Resolver::considerFields(Spelling& spelling, const Type* site) {
  if (site->is<ArrayType>()) spelling.consider("length");
  for (ClassSymbol* symbol : classesOf(site)) {
    for (ClassSymbol* ancestor : types_.ancestors(symbol)) {
      for (const FieldSymbol* field : ancestor->members().fields) {
        if (!ancestor->isLibrary || field->has(kPublic | kProtected)) spelling.consider(field->name.text());
      }
    }
  }
}

void Resolver::considerMethods(Spelling& spelling, const Type* site) {
  for (ClassSymbol* symbol : classesOf(site)) {
    for (ClassSymbol* ancestor : types_.ancestors(symbol)) {
      for (const MethodSymbol* method : ancestor->members().methods) {
        if (!ancestor->isLibrary || method->has(kPublic | kProtected)) spelling.consider(method->name.text());
      }
    }
  }
}

bool Resolver::reportsLeftOut(Word word, const Environment& environment) {
  for (const std::string& package : openPackages(*environment.file)) {
    // Those packages are left out whole, so any name at all would seem to be theirs.
    bool isWholePackage = !featureLeftOut(package + ".").empty();
    if (isWholePackage && word.name != "Method" && word.name != "Field" && word.name != "MethodHandles") continue;
    std::string_view feature = featureLeftOut(fmt::format("{}.{}", package, word.name.text()));
    if (feature.empty()) continue;
    context_.report(Diag::LeftOut, word.span, word.name, feature);
    return true;
  }
  return false;
}

std::string Resolver::typeHint(Word word, const Environment& environment) {
  for (const std::string& package : classes_.libraryPackagesWith(word.name.text())) {
    ClassSymbol* symbol = classes_.find(package, word.name.text(), true);
    if (symbol != nullptr && isAccessible(*symbol, environment)) {
      return fmt::format("; add 'import {};'", symbol->binaryName);
    }
  }
  Spelling spelling(word.name.text());
  considerTypes(spelling, environment);
  return spelling.hint().empty() ? std::string(kLibraryHint) : spelling.hint();
}

const Type* Resolver::missingType(Word word, const Environment& environment) {
  if (!reportsLeftOut(word, environment)) {
    context_.report(Diag::UnknownClass, word.span, word.name, typeHint(word, environment));
  }
  // Later uses of the name in this file would only repeat the message.
  return environment.file->typeCache[word.name] = types_.errorType();
}

const Type* Resolver::missingInPackage(const std::string& package, Word word) {
  std::string name = package.empty() ? word.name.string() : fmt::format("{}.{}", package, word.name.text());
  if (std::string_view feature = featureLeftOut(name); !feature.empty()) {
    return context_.fail(Diag::LeftOut, word.span, name, feature);
  }
  Spelling spelling(word.name.text());
  for (std::string_view other : classes_.classNamesIn(package)) spelling.consider(other);
  if (isJdkPackage(package)) return context_.fail(Diag::NotInLibrary, word.span, name, spelling.hint());
  if (!package.empty() && !classes_.hasPackage(package)) return context_.fail(Diag::UnknownPackage, word.span, package);
  return context_.fail(Diag::UnknownClass, word.span, name, spelling.hint());
}

const Type* Resolver::missingMemberType(const Type* site, Word word) {
  Spelling spelling(word.name.text());
  std::vector<ClassSymbol*> owners = classesOf(site);
  for (const ClassSymbol* owner : owners) {
    for (const ClassSymbol* member : owner->memberClasses) spelling.consider(member->name.text());
  }
  return context_.fail(Diag::UnknownMember, word.span, site, "class", word.name, memberHint(spelling, owners));
}

const Type* Resolver::missingVariable(Word word, const Environment& environment, bool couldBeType) {
  Spelling spelling(word.name.text());
  for (Level level(environment); level; level.moveOut()) {
    if (const FieldSymbol* hidden = findFieldIn(level->currentClass, word)) {
      reportInaccessible(word.span, word.name.string(), *hidden, hidden->owner);
      return types_.errorType();
    }
    level->locals.forEachName([&](Name name) { spelling.consider(name.text()); });
    considerFields(spelling, level->currentClass->erasure);
  }
  char initial = word.name.text().front();
  if (couldBeType && spelling.hint().empty()) {
    if (initial >= 'A' && initial <= 'Z') return missingType(word, environment);
    considerTypes(spelling, environment);
  }
  return context_.fail(Diag::UnknownVariable, word.span, word.name, spelling.hint());
}

const Type* Resolver::missingField(const Type* site, Word word) {
  if (!findMethods(site, word.name).methods.empty()) {
    std::string hint = fmt::format("; did you mean '{}()'?", word.name.text());
    return context_.fail(Diag::UnknownMember, word.span, site, "field", word.name, hint);
  }
  Spelling spelling(word.name.text());
  considerFields(spelling, site);
  std::string hint = site->is<ArrayType>() ? spelling.hint() : memberHint(spelling, classesOf(site));
  return context_.fail(Diag::UnknownMember, word.span, site, "field", word.name, hint);
}

const Type* Resolver::missingMethod(const Type* site, Word word) {
  std::vector<ClassSymbol*> owners = classesOf(site);
  for (const ClassSymbol* owner : owners) {
    std::string_view feature = featureLeftOut(owner->binaryName, word.name.text());
    if (!feature.empty()) return context_.fail(Diag::LeftOut, word.span, word.name, feature);
  }
  Spelling spelling(word.name.text());
  considerMethods(spelling, site);
  std::string hint = memberHint(spelling, owners);
  if (site->is<ArrayType>()) hint = "; an array's size is '.length', with no parentheses";
  return context_.fail(Diag::UnknownMember, word.span, site, "method", word.name, hint);
}

const Type* Resolver::missingMethod(Word word, const Environment& environment) {
  Spelling spelling(word.name.text());
  for (Level level(environment); level; level.moveOut()) {
    if (const auto& hidden = methodsOf(level->currentClass, word.name); !hidden.empty()) {
      reportInaccessible(word.span, describe(*hidden.front()), *hidden.front(), hidden.front()->owner);
      return types_.errorType();
    }
    considerMethods(spelling, level->currentClass->erasure);
  }
  return context_.fail(Diag::UnknownMethod, word.span, word.name, spelling.hint());
}

}  // namespace tamp::lang
