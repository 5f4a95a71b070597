// Source text to a tree (JLS 19), with Tamp's transaction statements and compact source files.
//
// A tree for which an error was reported may lack parts, and is not fit for the later phases.
#pragma once

#include "lang/source/arena.h"
#include "lang/source/diagnostics.h"
#include "lang/source/name.h"
#include "lang/source/source_file.h"
#include "lang/syntax/ast.h"

namespace tamp::lang {

struct ParseContext {
  Arena& arena;
  NameTable& names;
  Diagnostics& diagnostics;
};

// In a library file, the bodies of methods and constructors are skipped, and only their spans are kept.
CompilationUnit* parse(const SourceFile& file, const ParseContext& context);

// Parses a body that was skipped. The span includes its braces.
Block* parseBody(const SourceFile& file, Span body, const ParseContext& context);

}  // namespace tamp::lang
