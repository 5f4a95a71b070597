// Which configurations a command line asks for, and how their results are grouped.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "cli/bench/measurement.h"
#include "cli/bench/suite.h"
#include "cli/command_line.h"

namespace tamp::cli::bench {

using Bindings = std::vector<std::pair<std::string, std::string>>;  // In the order of the suite's parameters.

// One configuration, which gets a Machine of its own.
struct Trial {
  SuitePointer suite;
  std::string benchmark;
  Bindings parameters;
  int threads = 1;
  Options options;

  // Its place in a chart. The variant names the STM's options where they are swept.
  std::string group;
  std::string series;
  std::string variant;

  Measurement result;

  std::string label() const { return variant.empty() ? series : series + ", " + variant; }
};

// What a section's chart shows. The middle two are against the first trial of each group.
enum class Shown : uint8_t { Throughput, Overhead, Speedup, Memory };

// Trials that are compared with each other.
struct Section {
  std::string title;
  std::string description;
  Shown shown = Shown::Throughput;
  std::vector<Trial> trials;
};

// Throws Error or CompileErrors.
std::vector<Section> planOf(const Request& request);

// The first value of each of the suite's parameters, but for those that are given.
Bindings defaultBindingsOf(const Suite& suite, const Bindings& given);

int coreCount();
std::vector<int> threadsUpToCores();
std::string threadsLabel(int threads);

}  // namespace tamp::cli::bench
