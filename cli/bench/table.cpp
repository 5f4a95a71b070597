#include "cli/bench/table.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace tamp::cli::bench {
namespace {

using Row = std::vector<std::string>;

// Three significant digits, in the largest unit that fits. Each unit is a thousand times the last.
std::string scaled(double value, const std::array<const char*, 4>& units) {
  size_t unit = 0;
  for (; unit + 1 < units.size() && value >= 999.5; unit++) value /= 1000;
  return fmt::format("{:.3g}{}", value, units.at(unit));
}

std::string orDash(std::optional<double> value, std::string (*format)(double)) { return value ? format(*value) : "-"; }

size_t widthOf(const std::string& text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
}

Row rowOf(const Section& section, const Trial& trial) {
  const Measurement& result = trial.result;
  if (result.hasFailed()) return {trial.group, trial.label(), "failed"};
  Row row{trial.group,
          trial.label(),
          formatRate(result.median()),
          "±" + formatPercent(result.spread()),
          orDash(result.abortRate(), formatPercent),
          orDash(result.latencyAt(kTail), formatNanos),
          orDash(result.pauseAt(kTail), formatNanos),
          orDash(result.peakBytes, formatBytes)};
  if (section.shown == Shown::Overhead || section.shown == Shown::Speedup) {
    bool isBaseline = &baselineOf(section, trial) == &trial;
    auto* format = section.shown == Shown::Overhead ? formatOverhead : formatSpeedup;
    row.push_back(isBaseline ? "-" : orDash(comparedIn(section, trial, result.median()), format));
  }
  return row;
}

}  // namespace

std::string formatRate(double perSecond) { return scaled(perSecond, {"", "k", "M", "G"}); }

std::string formatNanos(double nanos) { return scaled(nanos, {" ns", " µs", " ms", " s"}); }

std::string formatBytes(double bytes) { return scaled(bytes, {" B", " kB", " MB", " GB"}); }
std::string formatSpeedup(double ratio) { return fmt::format("{:.2f}×", ratio); }

std::string formatPercent(double fraction) {
  if (fraction == 0) return "0%";
  return fraction < 0.0001 ? "<0.01%" : fmt::format("{:.{}f}%", fraction * 100, fraction < 0.01 ? 2 : 1);
}

std::string formatOverhead(double fraction) {
  long percent = std::lround(fraction * 100);
  return percent == 0 ? "0%" : fmt::format("{:+}%", percent);
}

const Trial& baselineOf(const Section& section, const Trial& trial) {
  return *std::ranges::find(section.trials, trial.group, &Trial::group);
}

std::optional<double> comparedIn(const Section& section, const Trial& trial, double throughput) {
  const Measurement& baseline = baselineOf(section, trial).result;
  if (baseline.hasFailed() || baseline.median() == 0 || throughput == 0) return std::nullopt;
  return section.shown == Shown::Overhead ? baseline.median() / throughput - 1 : throughput / baseline.median();
}

std::vector<Row> cellsOf(const Section& section) {
  std::vector<Row> rows{{"", "benchmark", "ops/s", "spread", "aborts", "p99 latency", "p99 pause", "memory"}};
  if (section.shown == Shown::Overhead) rows.front().emplace_back("overhead");
  if (section.shown == Shown::Speedup) rows.front().emplace_back("speedup");
  for (size_t index = 0; index < section.trials.size(); index++) {
    const Trial& trial = section.trials[index];
    Row& row = rows.emplace_back(rowOf(section, trial));
    row.resize(rows.front().size());
    if (index > 0 && section.trials[index - 1].group == trial.group) row.front().clear();
  }
  return rows;
}

std::string tableOf(const Section& section) {
  std::vector<Row> rows = cellsOf(section);
  std::vector<size_t> widths(rows.front().size());
  for (const Row& row : rows) {
    for (size_t column = 0; column < row.size(); column++)
      widths[column] = std::max(widths[column], widthOf(row[column]));
  }
  std::string text = section.title + '\n';
  for (const Row& row : rows) {
    for (size_t column = 0; column < row.size(); column++) {
      std::string padding(widths[column] - widthOf(row[column]), ' ');
      text += "  " + (column < kLabelColumns ? row[column] + padding : padding + row[column]);
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

}  // namespace tamp::cli::bench
