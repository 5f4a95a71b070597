// The failures after which checking cannot go on. Any lookup may throw them; only the driver catches them.
#pragma once

#include <exception>
#include <string_view>

#include "lang/source/span.h"

namespace tamp::lang {

// A file that the program needs has been reported as ungrammatical. Going on without its classes would only add
// errors that follow from that one.
struct BrokenSource : std::exception {};

// Declarations depend on each other in a chain so long that following it would exhaust the stack or memory.
struct ChainTooDeep : std::exception {
  static constexpr size_t kLimit = 2000;

  ChainTooDeep(Span where, std::string_view what) : span(where), links(what) {}
  Span span;
  std::string_view links;
};

// The library lacks a class that the language itself needs.
struct MissingKnownClass : std::exception {
  explicit MissingKnownClass(std::string_view name) : binaryName(name) {}
  std::string_view binaryName;
};

}  // namespace tamp::lang
