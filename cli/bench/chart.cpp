#include "cli/bench/chart.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "cli/bench/table.h"
#include "cli/html.h"

namespace tamp::cli::bench {
namespace {

// In pixels.
constexpr double kMargin = 16;
constexpr double kLineHeight = 22;
constexpr double kGroupHeight = 28;
constexpr double kRowHeight = 22;
constexpr double kBarHeight = 15;
constexpr double kUsualWidth = 880;
constexpr double kLeastPlotWidth = 320;
constexpr double kValueWidth = 76;
constexpr double kRightMargin = 36;  // For half of the last tick's label.
// Estimates, since the font is the reader's.
constexpr double kCharacterWidth = 7.2;
constexpr double kBoldCharacterWidth = 8.2;

constexpr const char* kStyle = R"(<style>
.chart { font: 13px system-ui, sans-serif; fill: #1f2430 }
.chart .paper { fill: #fff } .chart .strong { font-weight: 600 } .chart .faint { fill: #667085; font-size: 12px }
.chart .grid { stroke: #e6e8ee } .chart .ink { stroke: #1f2430; fill: none }
.chart .atomic { fill: #3b82d6 } .chart .plain { fill: #e8a13c }
@media (prefers-color-scheme: dark) {
  .chart { fill: #e4e7ee } .chart .paper { fill: #1b1f27 } .chart .faint { fill: #98a2b3 }
  .chart .grid { stroke: #303644 } .chart .ink { stroke: #e4e7ee }
}
</style>
)";

// 1, 2 or 5 times a power of ten, so that the range takes at most six.
double tickFor(double range) {
  double power = std::pow(10, std::floor(std::log10(range / 6)));
  for (double factor : {1, 2, 5}) {
    if (factor * power * 6 >= range) return factor * power;
  }
  return 10 * power;
}

class Painter {
 public:
  explicit Painter(const Chart& chart) : chart_(chart) {
    double highest = chart.leastRange;
    double longestBar = chart.leastRange;
    size_t longestLabel = 8;
    for (const Chart::Bar& bar : chart.bars) {
      lowest_ = std::min(lowest_, bar.low);
      highest = std::max(highest, bar.high);
      longestBar = std::max(longestBar, bar.value);
      longestLabel = std::max(longestLabel, bar.label.size());
    }
    highest = std::min(highest, 1.25 * longestBar);  // One wild round must not flatten all the bars.
    tick_ = tickFor(highest - lowest_);
    highest_ = std::ceil(highest / tick_) * tick_;
    left_ = 2 * kMargin + kCharacterWidth * static_cast<double>(longestLabel) + kValueWidth;
    width_ = std::max({kUsualWidth, left_ + kLeastPlotWidth + kRightMargin,
                       2 * kMargin + kBoldCharacterWidth * static_cast<double>(chart.heading.size())});
  }

  std::string paint() {
    std::string header = paintHeader();
    double top = y_ + kGroupHeight - 4;
    std::string rows = paintRows();
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" class="chart" role="img" aria-label="{0}" width="{1:.0f}" )"
        R"(height="{2:.0f}" viewBox="0 0 {1:.0f} {2:.0f}">{3}<rect class="paper" width="100%" height="100%"/>)"
        "\n{4}{5}{6}</svg>\n",
        escaped(chart_.title), width_, y_ + 34, kStyle, header, paintAxis(top), rows);
  }

 private:
  double xOf(double value) const {
    return left_ + (value - lowest_) / (highest_ - lowest_) * (width_ - kRightMargin - left_);
  }

  static std::string text(double x, double y, const char* style, const char* anchor, const std::string& words) {
    return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" class=\"{}\" text-anchor=\"{}\">{}</text>\n", x, y, style,
                       anchor, escaped(words));
  }

  static std::string box(double x, double y, double width, double height, bool usesTransactions) {
    return fmt::format("<rect class=\"{}\" x=\"{:.1f}\" y=\"{:.1f}\" width=\"{:.1f}\" height=\"{}\" rx=\"2\"/>\n",
                       usesTransactions ? "atomic" : "plain", x, y, width, height);
  }

  std::string paintHeader() {
    std::string svg;
    if (!chart_.heading.empty()) svg += text(kMargin, y_ += kLineHeight, "strong", "start", chart_.heading);
    svg += text(kMargin, y_ += kLineHeight, "faint", "start", chart_.title);
    svg += paintLegend();
    y_ += 4;
    return svg;
  }

  std::string paintLegend() const {
    auto transactional = std::ranges::count(chart_.bars, true, &Chart::Bar::usesTransactions);
    if (transactional == 0 || transactional == std::ssize(chart_.bars)) return "";
    auto entry = [&](double x, bool kind, const char* name) {
      return box(x, y_ - 9, 10, 10, kind) + text(x + 15, y_, "faint", "start", name);
    };
    return entry(width_ - 250, true, "transactions") + entry(width_ - 140, false, "no transactions");
  }

  std::string paintAxis(double top) const {
    std::string svg;
    for (int tick = static_cast<int>(lowest_ / tick_); tick <= std::lround(highest_ / tick_); tick++) {
      double x = xOf(tick * tick_);
      svg += fmt::format("<path class=\"grid\" d=\"M{:.1f} {}V{}\"/>\n", x, top, y_ + 4);
      svg += text(x, y_ + 20, "faint", "middle", chart_.format(tick * tick_));
    }
    return svg;
  }

  std::string paintRows() {
    std::string svg;
    const std::string* group = nullptr;
    for (const Chart::Bar& bar : chart_.bars) {
      if (group == nullptr || *group != bar.group) {
        svg += text(kMargin, y_ + 20, "strong", "start", bar.group);
        y_ += kGroupHeight;
      }
      group = &bar.group;
      svg += paintBar(bar);
      y_ += kRowHeight;
    }
    return svg;
  }

  std::string paintBar(const Chart::Bar& bar) const {
    double middle = y_ + kRowHeight / 2;
    double start = xOf(std::min(0.0, bar.value));
    double length = std::max(1.0, xOf(std::max(0.0, bar.value)) - start);
    std::string svg = text(left_ - kValueWidth - 6, middle + 4.5, "", "end", bar.label) +
                      text(left_ - 10, middle + 4.5, "strong", "end", chart_.format(bar.value)) +
                      box(start, middle - kBarHeight / 2, length, kBarHeight, bar.usesTransactions);
    if (bar.high > bar.low) {
      svg += fmt::format("<path class=\"ink\" d=\"M{:.1f} {:.1f}v6m0 -3H{:.1f}{}\"/>\n", xOf(bar.low), middle - 3,
                         xOf(std::min(bar.high, highest_)), bar.high > highest_ ? "m-4 -3l4 3l-4 3" : "m0 -3v6");
    }
    return svg;
  }

  const Chart& chart_;
  double tick_ = 1;
  double lowest_ = 0;
  double highest_ = 1;
  double left_ = 0;
  double width_ = 0;
  double y_ = 0;
};

void addBar(Chart& chart, const Trial& trial, std::optional<double> value, std::optional<double> low = {},
            std::optional<double> high = {}) {
  if (!value) return;
  chart.bars.push_back({trial.group, trial.label(), *value, low.value_or(*value), high.value_or(*value),
                        trial.result.usesTransactions()});
}

}  // namespace

Chart mainChartOf(const Section& section) {
  const Chart blanks[] = {{"Operations a second (more is better)", formatRate, 0.001},
                          {"Extra time for each operation (less is better)", formatOverhead, 0.05},
                          {"Speedup (more is better)", formatSpeedup, 0.1},
                          {"Peak memory (less is better)", formatBytes, 1e6}};
  Chart chart = blanks[static_cast<size_t>(section.shown)];
  for (const Trial& trial : section.trials) {
    const Measurement& result = trial.result;
    if (result.hasFailed()) continue;
    if (section.shown == Shown::Throughput) {
      addBar(chart, trial, result.median(), result.lowest(), result.highest());
    } else if (section.shown == Shown::Memory) {
      addBar(chart, trial, result.peakBytes);
    } else if (&baselineOf(section, trial) != &trial) {
      std::optional<double> low = comparedIn(section, trial, result.lowest());
      std::optional<double> high = comparedIn(section, trial, result.highest());
      addBar(chart, trial, comparedIn(section, trial, result.median()), std::min(low, high), std::max(low, high));
    }
  }
  return chart;
}

Chart latencyChartOf(const Section& section) {
  Chart chart{"Latency at the 99th percentile (less is better)", formatNanos, 5};
  for (const Trial& trial : section.trials) {
    if (!trial.result.hasFailed()) addBar(chart, trial, trial.result.latencyAt(kTail));
  }
  return chart;
}

Chart abortChartOf(const Section& section) {
  Chart chart{"Attempts that aborted", formatPercent, 0.001};
  for (const Trial& trial : section.trials) {
    if (!trial.result.hasFailed()) addBar(chart, trial, trial.result.abortRate());
  }
  return chart;
}

std::string svgOf(const Chart& chart) { return Painter(chart).paint(); }

}  // namespace tamp::cli::bench
