// The HTML report: one file, with no script and nothing to fetch.
#include <fmt/core.h>

#include <algorithm>

#include "cli/bench/chart.h"
#include "cli/bench/report.h"
#include "cli/bench/table.h"
#include "cli/choices.h"

namespace tamp::cli::bench {
namespace {

constexpr const char* kHead = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tamp benchmarks</title>
<style>
:root { color-scheme: light dark; --page: #f4f5f8; --card: #fff; --ink: #1f2430; --faint: #667085; --line: #e6e8ee;
        --link: #2563b5; --bad: #c0362c }
@media (prefers-color-scheme: dark) {
  :root { --page: #12151b; --card: #1b1f27; --ink: #e4e7ee; --faint: #98a2b3; --line: #303644; --link: #7db4f5;
          --bad: #ff8a80 }
}
body { max-width: 58rem; margin: 0 auto; padding: 1.5rem 1rem; background: var(--page); color: var(--ink);
       font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.7rem } h2 { margin: 0; font-size: 1.2rem }
p { margin: .4rem 0; color: var(--faint) }
nav { display: flex; flex-wrap: wrap; gap: .4rem; margin: 1rem 0 }
nav a { padding: .1rem .7rem; border: 1px solid var(--line); border-radius: 1rem; background: var(--card);
        color: var(--link); font-size: 14px; text-decoration: none }
section { margin: 1.2rem 0; padding: 1.2rem 1.4rem; border: 1px solid var(--line); border-radius: 10px;
          background: var(--card); overflow-x: auto }
svg { display: block; max-width: 100%; min-width: 30rem; height: auto; margin: .4rem 0 .4rem -16px }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }
th, td { padding: .2rem .6rem; text-align: right; white-space: nowrap }
th { color: var(--faint); font-weight: 500 }
:is(th, td):nth-child(-n+2) { text-align: left }
td:first-child { padding-left: 0; font-weight: 600; white-space: normal; overflow-wrap: normal }
tr:has(td:first-child:not(:empty)) { border-top: 1px solid var(--line) }
summary { margin-top: .8rem; color: var(--link); cursor: pointer }
pre { padding-left: .8rem; border-left: 3px solid var(--bad); font-size: 13px; white-space: pre-wrap; tab-size: 4 }
.failed { color: var(--bad) }
</style>
<h1>Tamp benchmarks</h1>
)";

bool hasFailure(const Section& section) {
  return std::ranges::any_of(section.trials, [](const Trial& trial) { return trial.result.hasFailed(); });
}

template <class Enum>
std::string flagOf(const char* option, const std::vector<Enum>& values) {
  return values.size() == 1 ? fmt::format(" {}={}", option, nameOf(values.front())) : "";
}

std::string introductionOf(const Report& report) {
  const Options& options = report.request.options;
  const Settings& settings = report.request.bench;
  std::string flags = fmt::format("--engine={} --gc={}", nameOf(options.engine), nameOf(options.collector)) +
                      flagOf("--stm", settings.stms) + flagOf("--stm-opt", settings.optimizations) +
                      flagOf("--granularity", settings.granularities) + (options.allowsSolo ? "" : " --no-solo") +
                      (options.heapBytes != 0 ? fmt::format(" --heap={}m", options.heapBytes >> 20) : "");
  return fmt::format(
      "<p>Tamp {} on {}, {} cores, with <code>{}</code></p>\n<p>A bar is the median of {} rounds of {} ms, after {} ms "
      "of warm-up. Its whisker runs from the worst round to the best, and ends in an arrow if it leaves the "
      "chart.</p>\n",
      TAMP_VERSION, escaped(report.processor), coreCount(), flags, settings.rounds, settings.roundTime.count(),
      settings.warmUp.count());
}

std::string contentsOf(const std::vector<Section>& sections) {
  if (sections.size() < 2) return "";
  std::string html = "<nav>\n";
  for (size_t index = 0; index < sections.size(); index++) {
    html += fmt::format("<a href=\"#s{}\">{}{}</a>\n", index, escaped(sections[index].title),
                        hasFailure(sections[index]) ? " <b class=\"failed\">failed</b>" : "");
  }
  return html + "</nav>\n";
}

std::string htmlTableOf(const Section& section) {
  std::string html = "<table>\n";
  const char* tag = "th";
  for (const std::vector<std::string>& row : cellsOf(section)) {
    html += "<tr>";
    for (const std::string& cell : row) html += fmt::format("<{0}>{1}</{0}>", tag, escaped(cell));
    html += "</tr>\n";
    tag = "td";
  }
  return html + "</table>\n";
}

std::string failuresOf(const Section& section) {
  std::string html;
  for (const Trial& trial : section.trials) {
    if (!trial.result.hasFailed()) continue;
    html += fmt::format("<pre><b class=\"failed\">{}, {}, failed</b>\n{}</pre>\n", escaped(trial.label()),
                        escaped(trial.group), escaped(trial.result.failure));
  }
  return html;
}

std::string figureOf(const Chart& chart) { return chart.bars.empty() ? "" : svgOf(chart); }

std::string htmlOf(const Section& section, size_t index) {
  std::string html = fmt::format("<section id=\"s{}\">\n<h2>{}</h2>\n", index, escaped(section.title));
  if (!section.description.empty()) html += "<p>" + escaped(section.description) + "</p>\n";
  html += failuresOf(section) + figureOf(mainChartOf(section)) + htmlTableOf(section);
  std::string more = figureOf(latencyChartOf(section));
  Chart aborts = abortChartOf(section);
  if (std::ranges::any_of(aborts.bars, [](const Chart::Bar& bar) { return bar.value > 0; })) more += svgOf(aborts);
  if (!more.empty()) html += "<details><summary>Latency and aborts</summary>\n" + more + "</details>\n";
  return html + "</section>\n";
}

}  // namespace

std::string pageOf(const Report& report) {
  std::string html = kHead + introductionOf(report) + contentsOf(report.sections);
  for (size_t index = 0; index < report.sections.size(); index++) html += htmlOf(report.sections[index], index);
  return html + "</html>\n";
}

}  // namespace tamp::cli::bench
