#include "cli/statistics.h"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

namespace tamp::cli {

std::string summaryOf(const Statistics& statistics, const SwitchedOff& switchedOff) {
  std::string text;
  for (const auto& [key, value] : statistics) {
    const auto* count = std::get_if<uint64_t>(&value);
    text += count != nullptr ? fmt::format("{:<24}{:>12}\n", key, *count)
                             : fmt::format("{:<24}{:>12.2f}\n", key, std::get<double>(value));
  }
  for (const auto& [feature, reason] : switchedOff)
    text += fmt::format("switched off: {}, because {}\n", feature, reason);
  return text;
}

std::string jsonOf(const Statistics& statistics, const SwitchedOff& switchedOff) {
  nlohmann::ordered_json object;
  for (const auto& [key, value] : statistics) {
    std::visit([&, &name = key](auto number) { object[name] = number; }, value);
  }
  for (const auto& [feature, reason] : switchedOff) object["switched_off"][feature] = reason;
  return object.dump(2) + '\n';
}

}  // namespace tamp::cli
