#include "cli/bench/settings.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <sstream>

namespace tamp::cli::bench {

std::vector<std::string> parseList(const std::string& option, const std::string& text) {
  std::vector<std::string> items;
  std::istringstream stream(text + ',');
  for (std::string item; std::getline(stream, item, ',');) {
    if (item.empty()) throw Error(fmt::format("{} has an empty item in '{}'", option, text));
    if (std::ranges::count(items, item) != 0) throw Error(fmt::format("{} lists '{}' twice", option, item));
    items.push_back(item);
  }
  return items;
}

int parseCount(const std::string& option, const std::string& text, int most) {
  int count = 0;
  auto [rest, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  if (error != std::errc() || *rest != '\0' || count < 1 || count > most) {
    throw Error(fmt::format("{} takes numbers from 1 to {}, not '{}'", option, most, text));
  }
  return count;
}

std::chrono::milliseconds parseTime(const std::string& option, const std::string& text, int leastMillis) {
  constexpr double kDayMillis = 86'400'000;
  double number = 0;
  auto [rest, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  std::string_view unit = rest;
  if (error != std::errc() || !(unit == "ms" || unit == "s" || text == "0")) {
    throw Error(fmt::format("{} takes a time such as 200ms or 1.5s, not '{}'", option, text));
  }
  double millis = unit == "s" ? number * 1000 : number;
  if (std::isnan(millis) || millis < leastMillis || millis > kDayMillis) {
    throw Error(fmt::format("{} must be from {}ms to a day, not '{}'", option, leastMillis, text));
  }
  return std::chrono::milliseconds(std::llround(millis));
}

void parseParameter(const std::string& text, Settings& settings) {
  size_t equals = text.find('=');
  if (equals == 0 || equals == std::string::npos) {
    throw Error(fmt::format("--param takes a name and values, as in --param=size=10,100, not '{}'", text));
  }
  settings.parameters[text.substr(0, equals)] = parseList("--param", text.substr(equals + 1));
}

}  // namespace tamp::cli::bench
