// The fifth paper's figures. As in it, conflicts are always detected, and on single fields.
#include <fmt/core.h>

#include "cli/bench/figures.h"
#include "cli/choices.h"

namespace tamp::cli::bench {
namespace {

struct Form {
  Stm stm;
  Metadata metadata = Metadata::InPlace;
};

constexpr const char* kWorkloads[] = {"list", "skiplist", "rbtree", "vacation", "kmeans", "genome", "audit"};

class Planner {
 public:
  explicit Planner(const Request& request)
      : request_(request), threadCounts_(request.bench.threads.empty() ? threadsUpToCores() : request.bench.threads) {
    for (const char* name : kWorkloads) suites_.push_back(suitesIn(workloadNamed(name).value_or(Sources())).front());
  }

  Section plan(Section section, std::initializer_list<Form> forms) const {
    for (const SuitePointer& suite : suites_) {
      for (int threads : section.shown == Shown::Memory ? std::vector{threadCounts_.back()} : threadCounts_) {
        for (Form form : forms) section.trials.push_back(trialOf(suite, threads, form));
      }
    }
    return section;
  }

 private:
  Trial trialOf(const SuitePointer& suite, int threads, Form form) const {
    Options options = request_.options;
    options.stm = form.stm;
    options.metadata = form.metadata;
    options.granularity = form.stm == Stm::Eager ? Granularity::Mixed : Granularity::Word;
    options.allowsSolo = false;
    std::string series = nameOf(form.stm) + (hasBothMetadata(form.stm) ? ", " + nameOf(form.metadata) : "");
    return {suite,   "atomic", defaultBindingsOf(*suite, {}),
            threads, options,  fmt::format("{}, {}", suite->name, threadsLabel(threads)),
            series};
  }

  const Request& request_;
  std::vector<int> threadCounts_;
  std::vector<SuitePointer> suites_;
};

}  // namespace

std::vector<Section> algorithmFigures(const Request& request) {
  using enum Stm;
  constexpr Metadata kTable = Metadata::Table;
  Planner planner(request);
  return {
      planner.plan(
          {"Figure 11: overhead of TL2 in place over TL2 with a table",
           "The paper keeps the table and adds the slots beside it, for 13% on average. Here the slots replace it.",
           Shown::Overhead},
          {{Tl2, kTable}, {Tl2}}),
      planner.plan({"Figure 12: speedup over JVSTM with a table", "", Shown::Speedup},
                   {{Jvstm, kTable}, {Jvstm}, {Mvstm}}),
      planner.plan({"Figure 13: throughput",
                    "The paper has neither eager nor wstm. Eager detects conflicts on objects, as it does by default."},
                   {{Tl2, kTable}, {Lsa, kTable}, {Jvstm, kTable}, {Jvstm}, {Mvstm}, {Wstm}, {Eager}}),
      planner.plan({"Figure 14: peak memory", "", Shown::Memory},
                   {{Tl2, kTable}, {Tl2}, {Jvstm, kTable}, {Jvstm}, {Mvstm}, {Wstm}, {Eager}})};
}

}  // namespace tamp::cli::bench
