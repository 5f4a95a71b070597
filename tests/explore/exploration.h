// Runs a scenario again and again under the controlled scheduler, each time with another seed.
//
// A scenario is a small program whose main must end without an exception under every schedule, and print its NAME.out
// if it has one. Starting a VM takes far longer than a run, so one VM serves a whole batch of seeds. What a run does
// therefore depends on those before it in its batch, and replaying a seed repeats them.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "lang/bytecode/program.h"
#include "stm/fault.h"
#include "vm/options.h"

namespace tamp::explore {

struct Setting {
  std::string name;
  bool isCompiled = true;
  stm::Options stm;
  vm::Granularity granularity = vm::Granularity::Mixed;
  bool stressesCollector = false;
};

// Both engines under every algorithm, with and without solo running, and some harsher ones.
std::vector<Setting> allSettings();

struct Failure {
  uint64_t seed = 0;
  uint64_t digest = 0;  // Of its interleaving.
  std::string report;

  bool operator==(const Failure&) const = default;
};

class Scenario {
 public:
  // Throws std::runtime_error if it does not compile.
  explicit Scenario(const std::filesystem::path& path);

  bool runsUnder(const Setting& setting) const;

  // The first failure among the seeds below `count`, if there is one.
  std::optional<Failure> explore(const Setting& setting, uint64_t count, stm::Fault fault = stm::Fault::None) const;
  std::optional<Failure> replay(const Setting& setting, uint64_t seed, stm::Fault fault = stm::Fault::None) const;

 private:
  struct Progress;

  std::optional<Failure> runBatch(const Setting& setting, uint64_t first, uint64_t end, stm::Fault fault) const;
  [[noreturn]] void runInChild(const Setting& setting, uint64_t first, uint64_t end, Progress& progress) const;

  bc::Program program_;
  std::optional<std::string> expected_;
};

}  // namespace tamp::explore
