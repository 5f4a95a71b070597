#include "cli/bench/plan.h"

#include <fmt/core.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>

#include "cli/bench/figures.h"
#include "cli/choices.h"

namespace tamp::cli::bench {
namespace {

struct Variant {
  Options options;
  std::string name;
};

template <class Enum>
void sweep(std::vector<Variant>& variants, const char* option, Enum Options::* setting,
           const std::vector<Enum>& values) {
  if (values.empty()) return;
  std::vector<Variant> product;
  for (const Variant& variant : variants) {
    if (std::is_same_v<Enum, Metadata> && !hasBothMetadata(variant.options.stm)) {
      product.push_back(variant);
      continue;
    }
    for (Enum value : values) {
      Variant& next = product.emplace_back(variant);
      next.options.*setting = value;
      if (values.size() > 1) next.name += fmt::format("{}{}={}", next.name.empty() ? "" : " ", option, nameOf(value));
    }
  }
  variants = product;
}

std::vector<Variant> variantsOf(const Request& request) {
  std::vector<Variant> variants{{request.options, ""}};
  sweep(variants, "stm", &Options::stm, request.bench.stms);
  sweep(variants, "metadata", &Options::metadata, request.bench.metadata);
  sweep(variants, "stm-opt", &Options::stmOptimization, request.bench.optimizations);
  sweep(variants, "granularity", &Options::granularity, request.bench.granularities);
  return variants;
}

std::vector<Bindings> bindingsOf(const Suite& suite, const Settings& settings) {
  std::vector<Bindings> all(1);
  for (const Parameter& parameter : suite.parameters) {
    auto given = settings.parameters.find(parameter.field.name);
    std::vector<Bindings> product;
    for (const Bindings& bindings : all) {
      for (const std::string& value : given != settings.parameters.end() ? given->second : parameter.values) {
        if (std::string objection = parameter.objectionTo(value); !objection.empty())
          throw Error("--param " + objection);
        product.emplace_back(bindings).emplace_back(parameter.field.name, value);
      }
    }
    all = product;
  }
  return all;
}

std::vector<std::string> benchmarksOf(const Suite& suite, const Settings& settings) {
  std::vector<std::string> names;
  if (suite.isWholeMain()) names.emplace_back("main");
  for (const Outline::Member& benchmark : suite.benchmarks) names.push_back(benchmark.name);
  if (!settings.only.empty()) {
    std::erase_if(names, [&](const std::string& name) { return std::ranges::count(settings.only, name) == 0; });
  }
  return names;
}

Section sectionOf(const SuitePointer& suite, const Bindings& bindings, const std::vector<int>& threadCounts,
                  const Request& request) {
  Section section{.title = suite->name};
  for (const auto& [name, value] : bindings) section.title += fmt::format(" {}={}", name, value);
  for (int threads : threadCounts) {
    std::string group = suite->isWholeMain() ? "whole program" : threadsLabel(threads);
    for (const std::string& benchmark : benchmarksOf(*suite, request.bench)) {
      for (const auto& [options, variant] : variantsOf(request)) {
        section.trials.push_back({suite, benchmark, bindings, threads, options, group, benchmark, variant});
      }
    }
  }
  return section;
}

Sources scriptNamed(const std::string& path, const Request& request) {
  if (path.find_first_of("./") == std::string::npos && access(path.c_str(), F_OK) != 0) {
    std::string known;
    for (const std::string& name : workloadNames()) known += name + ", ";
    throw Error(fmt::format(
        "there is no file or workload '{}'; the built-in ones are {}figure12 to figure15, figures, and algorithms",
        path, known));
  }
  return {.files = {Source::fromFile(path)},
          .searchPath = request.sourcePath,
          .mainClass = request.mainClass,
          .takesCalls = false,
          .needsMain = true};
}

// A script's state need not be safe to share, so it gets more threads only on request.
std::vector<Section> sectionsOf(const std::string& operand, const Request& request) {
  if (namesFigures(operand)) return figuresNamed(operand, request);
  std::optional<Sources> workload = workloadNamed(operand);
  std::vector<int> threads = request.bench.threads;
  if (threads.empty()) threads = workload ? threadsUpToCores() : std::vector{1};
  std::vector<Section> sections;
  for (const SuitePointer& suite : suitesIn(workload ? *workload : scriptNamed(operand, request))) {
    if (suite->isWholeMain() && threads != std::vector{1}) {
      throw Error(fmt::format("--threads needs a @Benchmark method, and {} has only a main", operand));
    }
    for (const Bindings& bindings : bindingsOf(*suite, request.bench)) {
      sections.push_back(sectionOf(suite, bindings, threads, request));
    }
  }
  return sections;
}

// A misspelt name would otherwise pass for a setting that makes no difference.
void checkNamesAreUsed(const std::vector<Section>& sections, Settings unused) {
  for (const Section& section : sections) {
    for (const Trial& trial : section.trials) {
      std::erase(unused.only, trial.benchmark);
      for (const auto& [name, value] : trial.parameters) unused.parameters.erase(name);
    }
  }
  if (!unused.only.empty()) throw Error(fmt::format("--only: there is no benchmark '{}'", unused.only.front()));
  if (!unused.parameters.empty()) {
    throw Error(fmt::format("--param: there is no @Param field '{}'", unused.parameters.begin()->first));
  }
}

}  // namespace

std::vector<Section> planOf(const Request& request) {
  std::vector<Section> sections;
  for (const std::string& operand : request.files.empty() ? workloadNames() : request.files) {
    for (Section& section : sectionsOf(operand, request)) {
      if (!section.trials.empty()) sections.push_back(std::move(section));
    }
  }
  checkNamesAreUsed(sections, request.bench);
  return sections;
}

Bindings defaultBindingsOf(const Suite& suite, const Bindings& given) {
  Settings settings;
  for (const auto& [name, value] : given) settings.parameters[name] = {value};
  return bindingsOf(suite, settings).front();
}

int coreCount() {
  cpu_set_t allowed;
  return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
}

std::vector<int> threadsUpToCores() {
  std::vector<int> counts;
  for (int count = 1; count < coreCount(); count *= 2) counts.push_back(count);
  counts.push_back(coreCount());
  return counts;
}

std::string threadsLabel(int threads) { return fmt::format("{} thread{}", threads, threads == 1 ? "" : "s"); }

}  // namespace tamp::cli::bench
