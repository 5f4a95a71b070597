// Attributed trees to a whole bytecode program.
#pragma once

#include <optional>

#include "lang/bytecode/program.h"

namespace tamp::lang {

class MethodSymbol;
class Semantics;
struct CompileRequest;

// Compiles all of semantics.checkedClasses(), which must have passed flow analysis, and as much of the library as they
// and the request reach. Library code is attributed and analyzed here, on demand. Without a `main` there is no entry.
// Returns nothing if an error was reported. The program is not yet verified.
std::optional<bc::Program> lower(Semantics& semantics, const CompileRequest& request, MethodSymbol* main);

}  // namespace tamp::lang
