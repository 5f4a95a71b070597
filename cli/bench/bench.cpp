#include "cli/bench/bench.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <fstream>

#include "cli/bench/chart.h"
#include "cli/bench/report.h"
#include "cli/bench/runner.h"
#include "cli/bench/table.h"
#include "cli/output.h"

namespace tamp::cli::bench {
namespace {

std::string processorName() {
  std::ifstream facts("/proc/cpuinfo");
  for (std::string line; std::getline(facts, line);) {
    size_t separator = line.find(": ");
    if (line.starts_with("model name") && separator != std::string::npos) return line.substr(separator + 2);
  }
  return "an unknown processor";
}

std::string fullNameOf(const Section& section, const Trial& trial) {
  return fmt::format("{}: {}, {}", section.title.substr(0, section.title.find(": ")), trial.label(), trial.group);
}

// On a terminal it is one line that is written over, and elsewhere a line for each trial.
class Progress {
 public:
  explicit Progress(const std::vector<Section>& sections) {
    for (const Section& section : sections) total_ += section.trials.size();
  }

  void start(const std::string& name) {
    std::string line = fmt::format("[{}/{}] {}", ++started_, total_, name);
    // With wrapping off, a long line is still one line to erase.
    write(stderr, isTerminal_ ? "\x1b[?7l" + line + "\x1b[?7h" : line + '\n');
  }

  void finish() const { write(stderr, isTerminal_ ? "\r\x1b[K" : ""); }
  void skip() { started_++; }

 private:
  bool isTerminal_ = isatty(STDERR_FILENO) != 0;
  size_t started_ = 0;
  size_t total_ = 0;
};

// The STM's options make no difference to a benchmark that ran no transaction, so its first variant stands for all.
bool repeats(const Trial& trial, const Trial& last) {
  return trial.group == last.group && trial.series == last.series && !last.result.hasFailed() &&
         !last.result.usesTransactions();
}

// False if a trial failed.
bool measureAll(Section& section, const Settings& settings, Progress& progress) {
  bool isSound = true;
  for (Trial& trial : std::exchange(section.trials, {})) {
    if (!section.trials.empty() && repeats(trial, section.trials.back())) {
      progress.skip();
      continue;
    }
    progress.start(fullNameOf(section, trial));
    trial.result = measure(trial, settings);
    progress.finish();
    if (trial.result.hasFailed() && needsEagerStm(trial)) {
      write(stderr, fmt::format("tamp: {}, skipped: open nesting needs --stm=eager\n", fullNameOf(section, trial)));
      continue;
    }
    if (trial.result.hasFailed()) {
      write(stderr, fmt::format("tamp: {}, failed: {}", fullNameOf(section, trial), trial.result.failure));
      isSound = false;
    } else if (!trial.result.usesTransactions()) {
      trial.variant.clear();
    }
    section.trials.push_back(std::move(trial));
  }
  return isSound;
}

std::string standaloneChartOf(const Section& section) {
  Chart chart = mainChartOf(section);
  chart.heading = section.title;
  return svgOf(chart);
}

int perform(const Request& request) {
  Report report{request, processorName(), planOf(request)};
  const Settings& settings = request.bench;
  OutputFile json(settings.jsonFile);
  OutputFile html(settings.htmlFile);
  OutputFile svg(settings.svgFile);

  Progress progress(report.sections);
  int status = 0;
  for (Section& section : report.sections) {
    if (!measureAll(section, settings, progress)) status = kProgramFailed;
    if (section.trials.empty()) continue;
    write(stdout, tableOf(section) + (&section != &report.sections.back() ? "\n" : ""));
    std::fflush(stdout);
  }
  std::erase_if(report.sections, [](const Section& section) { return section.trials.empty(); });
  if (report.sections.empty()) throw Error("nothing was measured: every benchmark needs --stm=eager");
  if (json) json.fill(jsonOf(report));
  if (html) html.fill(pageOf(report));
  if (svg) svg.fill(standaloneChartOf(report.sections.front()));
  return status;
}

}  // namespace

int run(const Request& request) {
  std::signal(SIGPIPE, SIG_IGN);  // The files are still wanted when no one reads the tables.
  try {
    return perform(request);
  } catch (const CompileErrors& errors) {
    printDiagnostics(errors.diagnostics);
    return kProgramFailed;
  }
}

}  // namespace tamp::cli::bench
