#include "cli/statistics.h"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

namespace tamp::cli {

std::string summaryOf(const Statistics& statistics) {
  std::string text;
  for (const auto& [key, value] : statistics) {
    const auto* count = std::get_if<uint64_t>(&value);
    text += count != nullptr ? fmt::format("{:<24}{:>12}\n", key, *count)
                             : fmt::format("{:<24}{:>12.2f}\n", key, std::get<double>(value));
  }
  return text;
}

std::string jsonOf(const Statistics& statistics) {
  nlohmann::ordered_json object;
  for (const auto& [key, value] : statistics) {
    std::visit([&, &name = key](auto number) { object[name] = number; }, value);
  }
  return object.dump(2) + '\n';
}

}  // namespace tamp::cli
