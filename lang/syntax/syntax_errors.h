// Reports a file's lexical and syntax errors, keeping back those that probably follow from an earlier one.
#pragma once

#include "lang/source/diagnostics.h"
#include "lang/source/source_file.h"

namespace tamp::lang {

class SyntaxErrors {
 public:
  SyntaxErrors(const SourceFile& file, Diagnostics& diagnostics) : file_(file), diagnostics_(diagnostics) {}

  // At most one error a line is reported.
  template <typename... Arguments>
  void report(Diag kind, Span span, const Arguments&... arguments) {
    const int line = file_.lineOf(span.begin);
    if (isMuted_ || line == lastLine_) return;
    lastLine_ = line;
    diagnostics_.report(kind, span, arguments...);
  }

  bool any() const { return lastLine_ != 0; }
  void setMuted(bool isMuted) { isMuted_ = isMuted; }

 private:
  const SourceFile& file_;
  Diagnostics& diagnostics_;
  int lastLine_ = 0;
  bool isMuted_ = false;
};

}  // namespace tamp::lang
