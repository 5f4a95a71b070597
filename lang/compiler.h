// The front end's one entry point: Java sources in, a whole program or diagnostics out.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lang/bytecode/program.h"

namespace tamp::lang {

// A second name for the class of a compact source file, whose own may be no identifier. It is for generated code.
inline constexpr std::string_view kCompactClassAlias = "$CompactFile";

struct SourceText {
  std::string path;
  std::string bytes;  // As saved, in any encoding that Tamp reads.
};

struct LibraryFile {
  std::string_view path;  // "java/lang/String.java"
  std::string_view text;
};

struct CompileRequest {
  std::vector<SourceText> sources;
  std::vector<std::string> sourcePath;   // Folders in which other classes are found by package.
  bool searchesBesideSources = true;     // Also look under the package root of each of `sources`.
  std::span<const LibraryFile> library;  // Sorted by path. A file is parsed, and a body checked, only when reached.
  std::string mainClass;                 // Empty: the first class of the first source that has a main method.
  bool needsMain = true;                 // If not, the program still has its entry if there is a main.
  bool takesCalls = false;               // A host may call any of the program's own methods, virtually too.
  bool keepsUnreached = true;            // Compiles the program's own methods even if main cannot reach them.
  bool allowsOpenNesting = true;         // Not every algorithm has it.
  bool flattensOperations = false;       // Adds the code that runs open operations within a hardware transaction.
  bool checksWholeLibrary = false;       // Treats all of the library as reached, to test it.

  // Is asked once the program's access permissions have been checked, whether to mark its accesses with them.
  std::function<bool(const bc::Program&)> marksPermissions = [](const bc::Program& /*program*/) { return true; };

  // What the VM uses without the program naming it, by Class.getName. All methods of the first are kept.
  std::vector<std::string> calledByVm;
  std::vector<std::string> instantiatedByVm;
};

// A diagnostic with its wording applied.
struct Message {
  std::string path;
  int line = 0;  // From 1; 0 if it concerns no place in the file.
  int column = 0;
  int length = 0;
  std::string text;
  std::string sourceLine;
};

struct CompileResult {
  std::optional<bc::Program> program;  // Present, and verified, if there are no errors.
  std::vector<Message> errors;
  bool usesPermissions = false;  // The program has annotations for them, whether or not its accesses are marked.
};

CompileResult compile(const CompileRequest& request);

// The lines of a source as an editor shows them, in UTF-8.
std::vector<std::string> linesOf(const SourceText& source);

// "FILE:LINE:COLUMN: error: what is wrong", the source line and a caret, ending in a newline.
std::string render(const Message& message, bool inColor);

}  // namespace tamp::lang
