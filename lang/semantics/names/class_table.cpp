#include "lang/semantics/names/class_table.h"

#include <fmt/core.h>

#include <algorithm>
#include <fstream>
#include <sstream>

#include "lang/syntax/parser.h"

namespace tamp::lang {
namespace {

namespace fs = std::filesystem;

constexpr std::array<std::string_view, 2> kExtensions = {".java", ".tj"};

std::string qualified(std::string_view package, std::string_view name) {
  return package.empty() ? std::string(name) : fmt::format("{}.{}", package, name);
}

std::string replaced(std::string_view text, char from, char to) {
  std::string result(text);
  std::ranges::replace(result, from, to);
  return result;
}

std::string identityOf(const fs::path& path) {
  std::error_code ignored;
  return fs::absolute(path, ignored).lexically_normal().string();
}

bool isReservedPackage(std::string_view package) {
  return package == "java" || package.starts_with("java.") || package == "tamp" || package == "tamp.internal";
}

bool couldBePackageFolder(const fs::path& folder) {
  return folder.filename().string().find_first_of(".- ") == std::string::npos;
}

Flags implicitFlags(const ClassDecl& declaration, Nesting nesting, const ClassSymbol* enclosing) {
  Flags flags = 0;
  bool isNested = nesting != Nesting::TopLevel;
  if (isNested && declaration.classKind != ClassKind::Class) flags |= kStatic;
  if (nesting == Nesting::Member && enclosing->isInterface()) flags |= kPublic | kStatic;
  switch (declaration.classKind) {
    case ClassKind::Interface:
    case ClassKind::Annotation: return flags | kAbstract;
    case ClassKind::Record: return flags | kFinal;
    case ClassKind::Class: return flags;
    case ClassKind::Enum: break;
  }
  bool hasBodies = std::ranges::any_of(declaration.members, [](const Decl* member) {
    const auto* constant = member->as<VariableDecl>();
    return constant != nullptr && constant->isEnumConstant && constant->initializer->to<New>().body != nullptr;
  });
  bool hasAbstractMethods = std::ranges::any_of(declaration.members, [](const Decl* member) {
    return member->is<MethodDecl>() && (member->modifiers.flags & kAbstract) != 0;
  });
  if (!hasBodies) return flags | kFinal;
  return flags | kSealed | (hasAbstractMethods ? kAbstract : 0);
}

}  // namespace

std::string dotted(std::span<const Word> words) {
  std::string text;
  for (const Word& word : words) text = qualified(text, word.name.text());
  return text;
}

ClassTable::ClassTable(Context& context, const CompileRequest& request, SourceSet& sources, Completer& completer)
    : context_(context), request_(request), sources_(sources), completer_(completer) {}

CompilationUnit* ClassTable::parseFile(const SourceFile& file) {
  return parse(file, {context_.arena, context_.names, context_.diagnostics});
}

Block* ClassTable::parseSkippedBody(const MethodSymbol& method) {
  size_t errors = context_.diagnostics.count();
  Block* body = parseBody(*method.owner->file, method.declaration->bodySpan,
                          {context_.arena, context_.names, context_.diagnostics});
  if (context_.diagnostics.count() > errors) throw BrokenSource();
  return body;
}

void ClassTable::enterSources() {
  std::vector<const CompilationUnit*> units;
  for (const SourceText& source : request_.sources) {
    if (!loadedFiles_.insert(identityOf(source.path)).second) continue;
    units.push_back(parseFile(sources_.add(source.path, source.bytes, context_.diagnostics)));
  }
  if (context_.diagnostics.hasErrors()) throw BrokenSource();
  for (const CompilationUnit* unit : units) {
    if (request_.searchesBesideSources) addRootOf(*unit);
  }
  roots_.insert(roots_.end(), request_.sourcePath.begin(), request_.sourcePath.end());
  for (const CompilationUnit* unit : units) enterUnit(*unit);
}

// If the file's folders do not spell its package, its own folder is the best guess.
void ClassTable::addRootOf(const CompilationUnit& unit) {
  fs::path folder = fs::path(unit.file->path()).parent_path();
  fs::path root = folder;
  if (fs::path(identityOf(unit.file->path()))
          .parent_path()
          .string()
          .ends_with("/" + replaced(dotted(unit.package), '.', '/'))) {
    for (size_t i = 0; i < unit.package.size(); ++i) root /= "..";
    root = root.lexically_normal();
  }
  if (std::ranges::find(roots_, root) == roots_.end()) roots_.push_back(root);
}

void ClassTable::enterLibrary() {
  for (const LibraryFile& file : request_.library) loadFromLibrary(file);
}

std::span<const LibraryFile> ClassTable::libraryFrom(std::string_view path) const {
  return {std::ranges::lower_bound(request_.library, path, {}, &LibraryFile::path), request_.library.end()};
}

void ClassTable::loadFromLibrary(const LibraryFile& file) {
  if (!loadedFiles_.emplace(file.path).second) return;
  size_t errors = context_.diagnostics.count();
  CompilationUnit* unit = parseFile(sources_.addLibrary(std::string(file.path), file.text, context_.diagnostics));
  if (context_.diagnostics.count() > errors) throw BrokenSource();
  enterUnit(*unit);
}

// Null if the file is loaded already, or cannot be read.
CompilationUnit* ClassTable::parseFromDisk(const fs::path& path) {
  std::error_code ignored;
  if (!fs::is_regular_file(path, ignored) || loadedFiles_.contains(identityOf(path))) return nullptr;
  std::ifstream stream(path, std::ios::binary);
  if (!stream) return nullptr;
  std::ostringstream bytes;
  bytes << stream.rdbuf();
  return parseFile(sources_.add(path.string(), bytes.str(), context_.diagnostics));
}

void ClassTable::loadFromSourcePath(std::string_view package, const std::string& relativePath) {
  for (const fs::path& root : roots_) {
    for (std::string_view extension : kExtensions) {
      fs::path path = root / (relativePath + std::string(extension));
      size_t errors = context_.diagnostics.count();
      const CompilationUnit* unit = parseFromDisk(path);
      if (context_.diagnostics.count() > errors) throw BrokenSource();
      if (unit == nullptr || unit->isCompact || dotted(unit->package) != package) continue;
      loadedFiles_.insert(identityOf(path));
      enterUnit(*unit);
      return;
    }
  }
}

ClassSymbol* ClassTable::find(std::string_view package, std::string_view name, bool onlyInLibrary) {
  std::string key = qualified(package, name);
  if (!classes_.contains(key)) {
    std::string stem = replaced(key, '.', '/');
    std::string path = stem + ".java";
    auto rest = libraryFrom(path);
    if (!rest.empty() && rest.front().path == path) {
      loadFromLibrary(rest.front());
    } else if (!onlyInLibrary && !isReservedPackage(package) && searched_.insert(key).second) {
      loadFromSourcePath(package, stem);
    }
  }
  auto found = classes_.find(key);
  return found != classes_.end() ? found->second : nullptr;
}

ClassSymbol* ClassTable::findByBinaryName(std::string_view binaryName) {
  size_t dot = binaryName.rfind('.');
  std::string_view package = dot == std::string_view::npos ? "" : binaryName.substr(0, dot);
  if (ClassSymbol* topLevel = find(package, binaryName.substr(dot + 1), false)) return topLevel;
  size_t dollar = binaryName.rfind('$');
  if (dollar == std::string_view::npos) return nullptr;
  ClassSymbol* outer = findByBinaryName(binaryName.substr(0, dollar));
  if (outer == nullptr) return nullptr;
  auto member = outer->memberClassesByName.find(context_.names.intern(binaryName.substr(dollar + 1)));
  return member != outer->memberClassesByName.end() ? member->second : nullptr;
}

bool ClassTable::hasPackage(std::string_view package) const {
  std::string folder = replaced(package, '.', '/') + "/";
  auto rest = libraryFrom(folder);
  if (!rest.empty() && rest.front().path.starts_with(folder)) return true;
  if (programPackages_.contains(std::string(package))) return true;
  std::error_code ignored;
  return std::ranges::any_of(roots_, [&](const fs::path& root) { return fs::is_directory(root / folder, ignored); });
}

std::vector<std::string> ClassTable::libraryPackagesWith(std::string_view name) const {
  std::string ending = fmt::format("/{}.java", name);
  std::vector<std::string> packages;
  for (const LibraryFile& file : request_.library) {
    if (!file.path.ends_with(ending)) continue;
    packages.push_back(replaced(file.path.substr(0, file.path.size() - ending.size()), '/', '.'));
  }
  return packages;
}

std::vector<std::string_view> ClassTable::classNamesIn(std::string_view package) const {
  std::vector<std::string_view> names;
  std::string folder = replaced(package, '.', '/') + "/";
  for (const LibraryFile& file : libraryFrom(folder)) {
    if (!file.path.starts_with(folder)) break;
    std::string_view rest = file.path.substr(folder.size());
    if (rest.find('/') == std::string_view::npos) names.push_back(rest.substr(0, rest.rfind('.')));
  }
  for (const ClassSymbol* symbol : programClasses_) {
    if (symbol->package == package) names.push_back(symbol->name.text());
  }
  return names;
}

void ClassTable::enterUnit(const CompilationUnit& unit) {
  auto* file = context_.arena.make<FileScope>();
  std::string package = dotted(unit.package);
  file->unit = &unit;
  file->package = package.empty() ? Name() : context_.names.intern(package);
  file->isLibrary = unit.file->isLibrary();
  if (!file->isLibrary && isReservedPackage(package)) {
    context_.report(Diag::ReservedPackage, unit.package.front().span, package);
    throw BrokenSource();
  }
  if (!file->isLibrary) programPackages_.insert(package);

  const auto* environment = context_.arena.make<Environment>(Environment{.file = file});
  for (ClassDecl* declaration : unit.classes) {
    ClassSymbol* symbol = makeClass(*declaration, Nesting::TopLevel, *environment);
    symbol->binaryName = qualified(package, symbol->name.text());
    if (!classes_.try_emplace(symbol->binaryName, symbol).second) {
      context_.report(Diag::DuplicateClass, symbol->span, symbol->binaryName);
      continue;
    }
    if (unit.isCompact) classes_.try_emplace(std::string(kCompactClassAlias), symbol);
    enterMemberClasses(*symbol);
    if (!file->isLibrary || context_.checksLibrary) programClasses_.push_back(symbol);
  }
}

ClassSymbol* ClassTable::makeClass(ClassDecl& declaration, Nesting nesting, const Environment& declaredIn) {
  auto* symbol = context_.arena.make<ClassSymbol>();
  declaration.symbol = symbol;
  symbol->name = declaration.word.name;
  symbol->span = declaration.word.span;
  symbol->declaration = &declaration;
  symbol->classKind = declaration.classKind;
  symbol->nesting = nesting;
  symbol->enclosing = declaredIn.currentClass;
  symbol->flags = declaration.modifiers.flags | implicitFlags(declaration, nesting, symbol->enclosing);
  symbol->fileScope = declaredIn.file;
  symbol->package = declaredIn.file->package;
  symbol->file = declaredIn.file->unit->file;
  symbol->isLibrary = declaredIn.file->isLibrary;
  symbol->hasOuterInstance = nesting != Nesting::TopLevel && !symbol->isStatic() && !declaredIn.isStatic;
  symbol->completer = &completer_;
  symbol->erasure = context_.types.classType(symbol, {});
  symbol->declaredIn = &declaredIn;
  symbol->bodyEnvironment = context_.arena.make<Environment>(
      Environment{.file = declaredIn.file, .currentClass = symbol, .depth = declaredIn.depth + 1});
  if (nesting <= Nesting::Member) declaredIn.file->classes.push_back(symbol);
  return symbol;
}

void ClassTable::enterMemberClasses(ClassSymbol& symbol) {
  for (Decl* member : symbol.declaration->members) {
    auto* declaration = member->as<ClassDecl>();
    if (declaration == nullptr) continue;
    if (symbol.memberClassesByName.contains(declaration->word.name)) {
      context_.report(Diag::DuplicateClass, declaration->word.span, declaration->word.name);
      continue;
    }
    ClassSymbol* inner = makeClass(*declaration, Nesting::Member, *symbol.bodyEnvironment);
    inner->binaryName = fmt::format("{}${}", symbol.binaryName, inner->name.text());
    symbol.memberClasses.push_back(inner);
    symbol.memberClassesByName[inner->name] = inner;
    enterMemberClasses(*inner);
  }
}

ClassSymbol* ClassTable::enterLocal(ClassDecl& declaration, Nesting nesting, Environment& environment) {
  auto* declaredIn = context_.arena.make<Environment>(environment);
  ClassSymbol* symbol = makeClass(declaration, nesting, *declaredIn);
  if (nesting == Nesting::Local) environment.localTypes.add(context_.arena, symbol->name, symbol->erasure);
  *declaredIn = environment;

  const std::string& outerName = symbol->enclosing->binaryName;
  int number = ++localClassCounts_[qualified(outerName, symbol->name.text())];
  symbol->binaryName = fmt::format("{}${}{}", outerName, number, symbol->name.text());
  enterMemberClasses(*symbol);
  return symbol;
}

std::vector<fs::path> ClassTable::filesOnSourcePath() const {
  std::vector<fs::path> files;
  for (const fs::path& root : roots_) {
    std::error_code error;
    fs::recursive_directory_iterator entry(root.empty() ? "." : root, fs::directory_options::skip_permission_denied,
                                           error);
    for (; !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
      const fs::path& path = entry->path();
      if (!couldBePackageFolder(path)) entry.disable_recursion_pending();
      if (std::ranges::find(kExtensions, path.extension().string()) != kExtensions.end()) files.push_back(path);
    }
  }
  std::ranges::sort(files);
  return files;
}

bool ClassTable::isInItsPackage(const fs::path& path, const CompilationUnit& unit) const {
  std::string folder = replaced(dotted(unit.package), '.', '/');
  return std::ranges::any_of(
      roots_, [&](const fs::path& root) { return identityOf(root / folder / path.filename()) == identityOf(path); });
}

void ClassTable::ignore(const fs::path& path) { loadedFiles_.insert(identityOf(path)); }

void ClassTable::enterIfSound(const fs::path& path) {
  size_t errors = context_.diagnostics.count();
  const CompilationUnit* unit = parseFromDisk(path);
  bool isBroken = context_.diagnostics.count() > errors;
  context_.diagnostics.truncate(errors);
  if (unit == nullptr || isBroken || unit->isCompact || !isInItsPackage(path, *unit)) return;
  std::string package = dotted(unit->package);
  auto isTaken = [&](const ClassDecl* declaration) {
    std::string_view name = declaration->word.name.text();
    return find(package, name, true) != nullptr;
  };
  if (isReservedPackage(package) || std::ranges::any_of(unit->classes, isTaken)) return;
  loadedFiles_.insert(identityOf(path));
  enterUnit(*unit);
}

}  // namespace tamp::lang
