// What every part of the checker works with.
#pragma once

#include <vector>
#include "lang/semantics/type_system.h"
#include "lang/source/diagnostics.h"

namespace tamp::lang {

struct Context {
  Arena& arena;
  NameTable& names;
  Diagnostics& diagnostics;
  TypeSystem& types;
  Name constructorName;
  bool checksLibrary = false;
  bool usesPermissions = false;  // Some annotation so far has been one of them.

  // Arguments may also be types and symbols. An error about an erroneous type is a cascade, and is dropped.
  template <typename... Arguments>
  void report(Diag kind, Span span, const Arguments&... arguments) const {
    if (diagnostics.hasErrors() && (isErroneous(arguments) || ...)) return;
    diagnostics.report(kind, span, shown(arguments)...);
  }

  // Reports, and returns the error type.
  template <typename... Arguments>
  const Type* fail(Diag kind, Span span, const Arguments&... arguments) const {
    report(kind, span, arguments...);
    return types.errorType();
  }

 private:
  template <typename T>
  static bool isErroneous(const T& argument) {
    if constexpr (std::is_convertible_v<T, const Type*>) return TypeSystem::isErroneous(argument);
    return false;
  }

  template <typename T>
  static auto shown(const T& argument) {
    if constexpr (std::is_convertible_v<T, const Type*>) {
      return describe(argument);
    } else if constexpr (std::is_convertible_v<T, const ClassSymbol*> || std::is_same_v<T, MethodSymbol*>) {
      return describe(*argument);
    } else if constexpr (std::is_array_v<T>) {
      return std::string_view(argument);
    } else {
      return argument;
    }
  }
};

}  // namespace tamp::lang
