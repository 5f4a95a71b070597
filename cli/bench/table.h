// Results as text, for the terminal and for the page's tables.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/bench/plan.h"

namespace tamp::cli::bench {

inline constexpr double kTail = 0.99;
inline constexpr size_t kLabelColumns = 2;  // The others hold numbers.

std::string formatRate(double perSecond);
std::string formatNanos(double nanos);
std::string formatBytes(double bytes);
std::string formatSpeedup(double ratio);
std::string formatPercent(double fraction);
std::string formatOverhead(double fraction);

// The trial that an overhead is relative to: the first of the group.
const Trial& baselineOf(const Section& section, const Trial& trial);
// The overhead or the speedup that the trial would have at this throughput.
std::optional<double> comparedIn(const Section& section, const Trial& trial, double throughput);

// The headings, and then a row for each trial.
std::vector<std::vector<std::string>> cellsOf(const Section& section);
std::string tableOf(const Section& section);

}  // namespace tamp::cli::bench
