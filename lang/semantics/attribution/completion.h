// How statements end, as far as typing depends on it: for the shape of a lambda (JLS 15.27.2), whose body may not be
// attributed yet, and for the scope of pattern variables (JLS 6.3.2). Unreachable code is flow analysis's concern.
#pragma once

#include "lang/syntax/ast.h"

namespace tamp::lang {

struct Completion {
  bool isNormal = true;
  bool returnsValue = false;
  bool returnsNothing = false;
  std::vector<Name> breaks;     // The labels of those that leave the statement; no name for a bare one.
  std::vector<Name> continues;  // Likewise.
};

Completion completionOf(const Stmt& statement);

}  // namespace tamp::lang
