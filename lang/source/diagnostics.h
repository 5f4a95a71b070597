// Errors as data: a kind, a place and arguments. Wording is applied afterwards, so tests can ask for kind and place.
#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "lang/source/diagnostic_kinds.h"
#include "lang/source/name.h"
#include "lang/source/span.h"

namespace tamp::lang {

class SourceSet;
struct Message;

struct Diagnostic {
  Diag kind;
  Span span;  // Of kNowhere if it concerns no file.
  std::vector<std::string> arguments;
};

class Diagnostics {
 public:
  // Arguments are text, names or integers. A second error at the same position is dropped as an echo of the first.
  template <typename... Arguments>
  void report(Diag kind, Span span, const Arguments&... arguments) {
    add({kind, span, {toArgument(arguments)...}});
  }
  void add(Diagnostic diagnostic);

  const std::vector<Diagnostic>& all() const { return all_; }
  size_t count() const { return all_.size(); }
  bool hasErrors() const { return !all_.empty(); }

  // Forgets all but the first `count`, after an attempt that was only a trial.
  void truncate(size_t count);

  // Worded, in order of file and position, and cut off at a number that someone might read.
  std::vector<Message> messages(const SourceSet& sources) const;

 private:
  static std::string toArgument(std::string_view text) { return std::string(text); }
  static std::string toArgument(Name name) { return name.string(); }
  static std::string toArgument(std::integral auto number) { return std::to_string(number); }

  std::vector<Diagnostic> all_;
  std::unordered_set<Position> reported_;
};

std::string wordingOf(const Diagnostic& diagnostic);

}  // namespace tamp::lang
