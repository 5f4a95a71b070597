// The names that a file sees outside its classes (JLS 6.4.1, 7.5). An import is followed only when a name needs it.
#include <algorithm>

#include "lang/semantics/names/hints.h"
#include "lang/semantics/names/resolver.h"

namespace tamp::lang {
namespace {

std::span<const Word> withoutLast(std::span<const Word> path) { return path.first(path.size() - 1); }

}  // namespace

// The class with this canonical name, or null.
ClassSymbol* Resolver::findByPath(std::span<const Word> path, FileScope& file) {
  if (path.size() < 2) return nullptr;
  if (ClassSymbol* outer = findByPath(withoutLast(path), file)) return findMemberClass(outer, path.back());
  return classes_.find(dotted(withoutLast(path)), path.back().name.text(), file.isLibrary);
}

const Type* Resolver::findInFile(Word word, FileScope& file) {
  if (auto cached = file.typeCache.find(word.name); cached != file.typeCache.end()) return cached->second;
  const Type* found = nullptr;
  auto importsName = [&](const Import* import) {
    return !import->isOnDemand && !import->isStatic && import->path.back().name == word.name;
  };
  if (ClassSymbol* imported = findImportedSingly(word, file)) {
    found = imported->erasure;
  } else if (std::ranges::any_of(file.unit->imports, importsName)) {
    checkImports(file);
    found = types_.errorType();
  } else if (ClassSymbol* neighbour = classes_.find(file.package.text(), word.name.text(), file.isLibrary);
             neighbour != nullptr && !neighbour->fileScope->unit->isCompact) {
    found = neighbour->erasure;
  } else {
    found = findImportedOnDemand(word, file);
    // A script's class has no name in Java, so a script may be named after a class that it uses.
    if (found == nullptr && neighbour != nullptr) found = neighbour->erasure;
  }
  return file.typeCache[word.name] = found;
}

ClassSymbol* Resolver::findImportedSingly(Word word, FileScope& file) {
  for (const Import* import : file.unit->imports) {
    if (import->isOnDemand || import->path.back().name != word.name) continue;
    if (ClassSymbol* symbol = findByPath(import->path, file)) return symbol;
  }
  return nullptr;
}

const Type* Resolver::findImportedOnDemand(Word word, FileScope& file) {
  Environment outside{.file = &file};
  std::vector<ClassSymbol*> found;
  auto consider = [&](ClassSymbol* symbol) {
    if (symbol == nullptr || !isAccessible(*symbol, outside)) return;
    if (std::ranges::find(found, symbol) == found.end()) found.push_back(symbol);
  };
  std::string_view name = word.name.text();
  consider(classes_.find("java.lang", name, true));
  for (const Import* import : file.unit->imports) {
    if (!import->isOnDemand) continue;
    if (ClassSymbol* owner = findByPath(import->path, file)) {
      // A static import takes inherited classes too, but only static ones.
      ClassSymbol* member = findMemberClass(owner, word);
      if (member != nullptr && (import->isStatic ? member->isStatic() : member->enclosing == owner)) consider(member);
    } else {
      consider(classes_.find(dotted(import->path), name, file.isLibrary));
    }
  }
  if (found.empty() && file.unit->isCompact) {
    for (const std::string& package : classes_.libraryPackagesWith(name)) {
      if (package.starts_with("java.")) consider(classes_.find(package, name, true));
    }
  }
  if (found.empty()) consider(classes_.find("tamp", name, true));
  if (found.size() > 1) {
    return context_.fail(Diag::AmbiguousName, word.span, word.name, found[0]->binaryName, found[1]->binaryName);
  }
  return found.empty() ? nullptr : found.front()->erasure;
}

std::vector<ClassSymbol*> Resolver::staticImportOwners(Name member, bool onDemand, FileScope& file) {
  std::vector<ClassSymbol*> owners;
  for (const Import* import : file.unit->imports) {
    if (!import->isStatic || import->isOnDemand != onDemand) continue;
    if (!onDemand && import->path.back().name != member) continue;
    if (ClassSymbol* owner = findByPath(onDemand ? import->path : withoutLast(import->path), file)) {
      owners.push_back(owner);
    }
  }
  return owners;
}

void Resolver::checkImports(FileScope& file) {
  if (std::exchange(file.areImportsChecked, true)) return;
  for (const Import* import : file.unit->imports) checkImport(*import, file);
}

void Resolver::checkImport(const Import& import, FileScope& file) {
  Word last = import.path.back();
  bool namesMember = import.isStatic && !import.isOnDemand;
  std::span<const Word> path = namesMember ? withoutLast(import.path) : import.path;
  ClassSymbol* symbol = findByPath(path, file);
  if (symbol == nullptr) {
    // An unused import of a JDK package that the library lacks does no harm.
    bool isPackage = import.isOnDemand && !import.isStatic;
    if (!isPackage) {
      explainPath(path.empty() ? import.path : path, file);
    } else if (!classes_.hasPackage(dotted(path)) && !isJdkPackage(dotted(path))) {
      context_.report(Diag::UnknownPackage, import.span, dotted(path));
    }
    return;
  }
  if (ifAccessible(symbol, symbol->erasure, path.back(), {.file = &file})->isError() || import.isOnDemand) return;
  if (namesMember) {
    bool exists = findFieldIn(symbol, last) != nullptr || !methodsOf(symbol, last.name).empty() ||
                  findMemberClass(symbol, last) != nullptr;
    if (!exists) missingField(symbol->erasure, last);
    return;
  }
  ClassSymbol* rival = findImportedSingly(last, file);
  for (ClassDecl* own : file.unit->classes) {
    if (own->word.name == last.name && !file.unit->isCompact) rival = own->symbol;
  }
  if (rival != symbol) context_.report(Diag::ImportClash, last.span, symbol->binaryName, rival->binaryName);
}

void Resolver::explainPath(std::span<const Word> path, FileScope& file) {
  for (size_t length = path.size() - 1; length > 0; --length) {
    if (ClassSymbol* outer = findByPath(path.first(length), file)) {
      missingMemberType(outer->erasure, path[length]);
      return;
    }
  }
  missingInPackage(dotted(withoutLast(path)), path.back());
}

}  // namespace tamp::lang
