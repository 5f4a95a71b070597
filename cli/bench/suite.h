// What there is to measure in a script.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "embed/inspection.h"

namespace tamp::cli::bench {

inline constexpr std::string_view kThreadType = "tamp.BenchThread";
inline constexpr std::string_view kStringType = "java.lang.String";

struct Parameter {
  Outline::Member field;
  std::vector<std::string> values;

  // Empty if the field can take the value.
  std::string objectionTo(const std::string& value) const;
};

// A class with its benchmarks. Without any, it stands for the script's whole main.
struct Suite {
  std::string name;
  Sources sources;
  Outline::Class owner;
  std::vector<Parameter> parameters;
  std::vector<Outline::Member> setups;
  std::vector<Outline::Member> benchmarks;
  std::vector<Outline::Member> tearDowns;

  bool isWholeMain() const { return benchmarks.empty(); }
};

using SuitePointer = std::shared_ptr<const Suite>;

struct CompileErrors : std::exception {
  explicit CompileErrors(std::vector<Diagnostic> all) : diagnostics(std::move(all)) {}

  std::vector<Diagnostic> diagnostics;
};

// Those of the first file; at least one. Throws CompileErrors, also for an annotation that is misused.
std::vector<SuitePointer> suitesIn(const Sources& sources);

std::vector<std::string> workloadNames();
std::optional<Sources> workloadNamed(const std::string& name);

}  // namespace tamp::cli::bench
