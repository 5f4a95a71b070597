// The command behind the `explore` tests: see docs/testing.md.
#include <fmt/core.h>

#include <algorithm>

#include "exploration.h"

namespace tamp::explore {
namespace {

constexpr const char* kUsage =
    "usage: explore PATH SETTING SEEDS      runs that many seeds of a scenario, or of each in a folder\n"
    "       explore PATH SETTING --replay=SEED\n"
    "SETTING is a setting's name, such as eager,jit, or its start followed by *\n";

std::vector<std::filesystem::path> scenariosAt(const std::filesystem::path& path) {
  if (!is_directory(path)) return {path};
  std::vector<std::filesystem::path> paths;
  for (const auto& entry : std::filesystem::directory_iterator(path)) {
    if (entry.path().extension() == ".tj") paths.push_back(entry.path());
  }
  std::ranges::sort(paths);
  return paths;
}

bool matches(const std::string& name, const std::string& pattern) {
  return pattern.ends_with('*') ? name.starts_with(pattern.substr(0, pattern.size() - 1)) : name == pattern;
}

int run(const std::string& path, const std::string& pattern, const std::string& seeds) {
  const bool replays = seeds.starts_with("--replay=");
  const uint64_t number = std::stoull(seeds.substr(seeds.find('=') + 1));
  uint64_t schedules = 0;
  int failures = 0;
  for (const std::filesystem::path& file : scenariosAt(path)) {
    const Scenario scenario(file);
    for (const Setting& setting : allSettings()) {
      if (!matches(setting.name, pattern) || !scenario.runsUnder(setting)) continue;
      const std::optional<Failure> failure =
          replays ? scenario.replay(setting, number) : scenario.explore(setting, number);
      schedules += replays ? 1 : failure ? failure->seed + 1 : number;
      if (!failure) continue;
      failures++;
      fmt::print("FAIL: explore {} {} --replay={}\n{}\n", file.string(), setting.name, failure->seed, failure->report);
      std::fflush(stdout);
    }
  }
  fmt::print("{} schedules, {} failed\n", schedules, failures);
  return failures == 0 && schedules != 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

}  // namespace
}  // namespace tamp::explore

int main(int count, char** arguments) try {
  if (count == 4) return tamp::explore::run(arguments[1], arguments[2], arguments[3]);
  std::fputs(tamp::explore::kUsage, stderr);
  return EXIT_FAILURE;
} catch (const std::exception& error) {
  std::fprintf(stderr, "explore: %s\n", error.what());
  return EXIT_FAILURE;
}
