// The checker as the driver, flow analysis and lowering see it: finds classes and attributes their code on demand.
//
// Errors go to the Diagnostics. Code that was attributed with an error must not be analyzed or lowered.
#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "lang/semantics/symbols.h"
#include "lang/semantics/type_system.h"
#include "lang/syntax/parser.h"

namespace tamp::lang {

struct CompileRequest;
class SourceSet;

class Semantics {
 public:
  Semantics(const CompileRequest& request, SourceSet& sources, const ParseContext& context);
  ~Semantics();

  TypeSystem& types();
  NameTable& names();
  Diagnostics& diagnostics();
  const SourceSet& sources() const;

  // Parses and enters the request's sources, and the whole library if the request asks for that.
  void enterSources();

  // Enters every file under the source roots whose package matches its folder, for Class.forName. A file that does
  // not parse is passed over, and those listed are treated as absent.
  void enterAllOnSourcePath(std::span<const std::string> ignoredPaths);

  // Checks the declarations and attributes all the code of each class entered so far, and of those that they lead to,
  // apart from the library's unless it is checked whole. May be called again after more are entered.
  void checkProgram();

  // The top-level classes that checkProgram has checked, those of the first source first.
  std::span<ClassSymbol* const> checkedClasses() const;

  bool usesPermissions() const;

  // The main method, of any form, that the request asks for. Reports and returns null if there is none.
  MethodSymbol* findMain();

  // By Class.getName, of a top-level or member class. Null if there is none.
  ClassSymbol* findClass(std::string_view binaryName);

  // Each attributes code once, along with every lambda and local or anonymous class in it. They return false if any
  // error has been reported so far.
  bool attribute(MethodSymbol& method);
  bool attributeInitializers(ClassSymbol& symbol, bool ofStatics);  // Of fields, and initializer blocks.

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace tamp::lang
