// Finds classes by package and name, parsing their files on first use, and makes their symbols.
#pragma once

#include <filesystem>
#include <string>
#include <unordered_map>
#include <unordered_set>

#include "lang/compiler.h"
#include "lang/semantics/context.h"
#include "lang/semantics/environment.h"
#include "lang/source/source_file.h"

namespace tamp::lang {

std::string dotted(std::span<const Word> words);

class ClassTable {
 public:
  ClassTable(Context& context, const CompileRequest& request, SourceSet& sources, Completer& completer);

  void enterSources();
  void enterLibrary();

  // A top-level class; null if there is none. The library never looks among the program's files.
  ClassSymbol* find(std::string_view package, std::string_view name, bool onlyInLibrary);
  ClassSymbol* findByBinaryName(std::string_view binaryName);
  bool hasPackage(std::string_view package) const;

  // The packages in which the library has a class of this name.
  std::vector<std::string> libraryPackagesWith(std::string_view name) const;
  std::vector<std::string_view> classNamesIn(std::string_view package) const;

  // The source files under the roots, and entering one if it parses and its package matches its folder.
  std::vector<std::filesystem::path> filesOnSourcePath() const;
  void enterIfSound(const std::filesystem::path& path);
  void ignore(const std::filesystem::path& path);

  // A local or anonymous class, with its member classes.
  ClassSymbol* enterLocal(ClassDecl& declaration, Nesting nesting, Environment& environment);

  // The top-level classes to check in full, in the order of entry. It grows as they lead to others.
  const std::vector<ClassSymbol*>& programClasses() const { return programClasses_; }

  Block* parseSkippedBody(const MethodSymbol& method);

 private:
  CompilationUnit* parseFile(const SourceFile& file);
  CompilationUnit* parseFromDisk(const std::filesystem::path& path);
  void loadFromLibrary(const LibraryFile& file);
  void loadFromSourcePath(std::string_view package, const std::string& relativePath);
  bool isInItsPackage(const std::filesystem::path& path, const CompilationUnit& unit) const;
  void addRootOf(const CompilationUnit& unit);
  void enterUnit(const CompilationUnit& unit);
  ClassSymbol* makeClass(ClassDecl& declaration, Nesting nesting, const Environment& declaredIn);
  void enterMemberClasses(ClassSymbol& symbol);
  std::span<const LibraryFile> libraryFrom(std::string_view path) const;

  Context& context_;
  const CompileRequest& request_;
  SourceSet& sources_;
  Completer& completer_;
  std::vector<std::filesystem::path> roots_;
  std::unordered_map<std::string, ClassSymbol*> classes_;  // By qualified name.
  std::unordered_set<std::string> searched_;               // Qualified names looked for on the source path.
  std::unordered_set<std::string> loadedFiles_;
  std::unordered_set<std::string> programPackages_;
  std::unordered_map<std::string, int> localClassCounts_;
  std::vector<ClassSymbol*> programClasses_;
};

}  // namespace tamp::lang
