// The HTML report: one file, with no script and nothing to fetch.
#include <fmt/core.h>

#include <algorithm>

#include "cli/bench/chart.h"
#include "cli/bench/report.h"
#include "cli/bench/table.h"
#include "cli/choices.h"
#include "cli/html.h"

namespace tamp::cli::bench {
namespace {

constexpr const char* kStyle = R"(
svg { display: block; max-width: 100%; min-width: 30rem; height: auto; margin: .4rem 0 .4rem -16px }
:is(th, td):nth-child(-n+2) { text-align: left }
td:first-child { padding-left: 0; font-weight: 600; white-space: normal; overflow-wrap: normal }
tr:has(td:first-child:not(:empty)) { border-top: 1px solid var(--line) }
summary { margin-top: .8rem; color: var(--link); cursor: pointer }
pre { padding-left: .8rem; border-left: 3px solid var(--bad); font-size: 13px; white-space: pre-wrap; tab-size: 4 }
.failed { color: var(--bad) }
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
                      (options.htm == Htm::Off ? "" : " --htm=" + nameOf(options.htm)) +
                      (options.heapBytes != 0 ? fmt::format(" --heap={}m", options.heapBytes >> 20) : "") +
                      (options.logBytes != 0 ? fmt::format(" --log-limit={}k", options.logBytes >> 10) : "");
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
  std::string html = pageStart("Tamp benchmarks", kStyle) + introductionOf(report) + contentsOf(report.sections);
  for (size_t index = 0; index < report.sections.size(); index++) html += htmlOf(report.sections[index], index);
  return html + "</html>\n";
}

}  // namespace tamp::cli::bench
