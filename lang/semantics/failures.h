// The two failures after which checking cannot go on. Any lookup may throw them; only the driver catches them.
#pragma once

#include <exception>
#include <string_view>

namespace tamp::lang {

// A file that the program needs has been reported as ungrammatical. Going on without its classes would only add
// errors that follow from that one.
struct BrokenSource : std::exception {};

// The library lacks a class that the language itself needs.
struct MissingKnownClass : std::exception {
  explicit MissingKnownClass(std::string_view name) : binaryName(name) {}
  std::string_view binaryName;
};

}  // namespace tamp::lang
