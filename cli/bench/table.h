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
std::string formatPercent(double fraction);
std::string formatOverhead(double fraction);

// The trial that an overhead is relative to: the first of the group.
const Trial& baselineOf(const Section& section, const Trial& trial);
// How much longer an operation takes at that throughput than in the baseline. Nothing if either has no time.
std::optional<double> overheadOf(double throughput, const Trial& baseline);

// The headings, and then a row for each trial.
std::vector<std::vector<std::string>> cellsOf(const Section& section);
std::string tableOf(const Section& section);

}  // namespace tamp::cli::bench
