#include "cli/bench/figures.h"

#include <algorithm>
#include <array>
#include <map>

namespace tamp::cli::bench {
namespace {

// The paper's STM always detects conflicts. Only the bars marked "default" may run blocks one at a time.
struct Bar {
  std::string series;
  std::string workload;
  std::string benchmark;
  Granularity granularity = Granularity::Mixed;
  bool allowsSolo = false;
  StmOptimization optimization = StmOptimization::All;
  std::string lookups = "80";  // For the tree.
};

class Figures {
 public:
  explicit Figures(const Request& request) : request_(request) {}

  Section figure12() {
    Section section{.title = "Figure 12: one-thread overhead of atomic over synchronized",
                    .description =
                        "Each optimization includes those before it. Conflicts are detected on objects. The "
                        "paper reaches 16% on the hashtable, 9% on the quasi-functional one and 14% on the tree.",
                    .shown = Shown::Overhead};
    addLadder(section, "hashtable", "Hashtable");
    addLadder(section, "functional", "Quasi-functional hashtable");
    addLadder(section, "avl", "AVL tree");
    return section;
  }

  Section figure13() {
    return scaling("Figure 13: hashtable", "80% lookups, 10% insertions and 10% removals, in 256 buckets.",
                   {{"Synchronized", "hashtable", "coarse"},
                    {"Synchronized, fine", "hashtable", "fine"},
                    {"Atomic, object", "hashtable", "atomic", Granularity::Object},
                    {"Atomic, word", "hashtable", "atomic", Granularity::Word},
                    {"Atomic, mixed", "hashtable", "atomic"},
                    {"Atomic, quasi-functional", "functional", "atomic"},
                    {"Atomic, default", "hashtable", "atomic", Granularity::Mixed, true}});
  }

  Section figure14() {
    std::vector<Bar> bars;
    for (std::string lookups : {"80", "20"}) {
      for (Bar bar : {Bar{"Synchronized", "avl", "coarse"}, Bar{"Atomic", "avl", "atomic"},
                      Bar{"Atomic, default", "avl", "atomic", Granularity::Mixed, true}}) {
        bar.series = lookups + "% lookups: " + bar.series;
        bar.lookups = lookups;
        bars.push_back(bar);
      }
    }
    return scaling("Figure 14: AVL tree", "What is not a lookup is an insertion or a removal, in equal parts.", bars);
  }

  Section figure15() {
    return scaling("Figure 15: OO7", "Traversals, of which 80% only read. Level 1 is the root of the tree.",
                   {{"Synchronized, level 1", "oo7", "level1"},
                    {"Synchronized, level 3", "oo7", "level3"},
                    {"Synchronized, level 6", "oo7", "level6"},
                    {"Atomic", "oo7", "atomic"},
                    {"Atomic, default", "oo7", "atomic", Granularity::Mixed, true}});
  }

 private:
  void addLadder(Section& section, const std::string& workload, const std::string& group) {
    constexpr std::array kRungs = {"No STM optimizations", "Base optimizations",   "+ Immutability",
                                   "+ Transaction-local",  "+ Fast path inlining", "+ Beyond the paper"};
    add(section, {"Synchronized", workload, "coarse"}, 1, group);
    for (size_t rung = 0; rung < kRungs.size(); rung++) {
      auto level = static_cast<StmOptimization>(rung);
      add(section, {kRungs.at(rung), workload, "atomic", Granularity::Object, false, level}, 1, group);
    }
    add(section, {"+ Running solo (default)", workload, "atomic", Granularity::Object, true}, 1, group);
  }

  Section scaling(const std::string& title, const std::string& description, const std::vector<Bar>& bars) {
    Section section{title,
                    description + " Only the default may run blocks one at a time, without detecting conflicts."};
    for (int threads : request_.bench.threads.empty() ? threadsUpToCores() : request_.bench.threads) {
      for (const Bar& bar : bars) add(section, bar, threads, threadsLabel(threads));
    }
    return section;
  }

  void add(Section& section, const Bar& bar, int threads, const std::string& group) {
    if (bar.allowsSolo && !request_.options.allowsSolo) return;
    SuitePointer& suite = suites_[bar.workload];
    if (!suite) suite = suitesIn(workloadNamed(bar.workload).value_or(Sources())).front();
    Options options = request_.options;
    options.granularity = bar.granularity;
    options.allowsSolo = bar.allowsSolo;
    options.stmOptimization = bar.optimization;
    if (!request_.bench.stms.empty()) options.stm = request_.bench.stms.front();
    Bindings bindings = defaultBindingsOf(*suite, {{"lookups", bar.lookups}});
    section.trials.push_back({suite, bar.benchmark, bindings, threads, options, group, bar.series});
  }

  const Request& request_;
  std::map<std::string, SuitePointer> suites_;
};

constexpr std::string_view kAlgorithmFigures = "algorithms";

constexpr std::array<std::pair<std::string_view, Section (Figures::*)()>, 4> kFigures = {{
    {"figure12", &Figures::figure12},
    {"figure13", &Figures::figure13},
    {"figure14", &Figures::figure14},
    {"figure15", &Figures::figure15},
}};

}  // namespace

bool namesFigures(const std::string& operand) {
  return operand == "figures" || operand == kAlgorithmFigures ||
         std::ranges::any_of(kFigures, [&](const auto& each) { return each.first == operand; });
}

std::vector<Section> figuresNamed(const std::string& operand, const Request& request) {
  const Settings& settings = request.bench;
  if (!settings.optimizations.empty() || !settings.granularities.empty() || !settings.parameters.empty() ||
      !settings.only.empty() || !settings.metadata.empty() ||
      settings.stms.size() > (operand == kAlgorithmFigures ? 0 : 1)) {
    throw Error(
        "the figures choose their own --metadata, --stm-opt, --granularity, --param and --only; the first paper's take "
        "one --stm");
  }
  if (operand == kAlgorithmFigures) return algorithmFigures(request);
  Figures figures(request);
  std::vector<Section> sections;
  for (const auto& [name, plan] : kFigures) {
    if (operand == name || operand == "figures") sections.push_back((figures.*plan)());
  }
  return sections;
}

}  // namespace tamp::cli::bench
