#include <fmt/core.h>

#include <algorithm>

#include "jit/build/builder.h"
#include "jit/ir/flow.h"
#include "jit/ir/text.h"
#include "jit/ir/verifier.h"
#include "jit/passes/passes.h"

namespace tamp::jit {
namespace {

void build(Compilation& compilation) {
  buildGraph(compilation);
  analyzeFlow(compilation.graph);
}

constexpr Pass kPasses[] = {
    {"build", build, ""},
    {"simplify", simplify, "build"},
    {"inline", inlineCalls, "simplify"},             // It binds calls by the types that simplifying uncovers.
    {"peel", peelLoops, "inline"},                   // A call left in a loop makes all of memory vary.
    {"polls", removePolls, "inline"},                // Inlining makes leaves.
    {"barriers", insertBarriers, "peel"},            // Proofs cannot go through phis, so no block is copied after this.
    {"number", simplify, "barriers", StmOpt::Base},  // Redundant opens and logs go by plain value numbering.
    {"promote", promoteReads, "number", StmOpt::Base},        // It matches records by their numbers.
    {"final-undos", removeFinalUndos, "polls", StmOpt::All},  // A poll can roll back.
    {"selects", makeSelects, "number"},                       // An arm must have lost its barriers.
    {"notes", insertNotes, "selects"},                        // A note in an arm would keep its branch.
    {"dead-code", removeDeadCode, "barriers"},                // Barriers whose proofs are unused go here.
    {"legalize", legalize, "dead-code"},
};

constexpr bool comesAfterWhatItNeeds(const Pass& pass) {
  return pass.needs.empty() || std::ranges::find(kPasses, pass.needs, &Pass::name) < &pass;
}
static_assert(std::ranges::all_of(kPasses, comesAfterWhatItNeeds));

void check(Compilation& compilation, const Pass& pass) {
  if (std::optional<std::string> fault = verify(compilation.graph, compilation.image)) {
    throw std::logic_error(fmt::format("bad IR after the pass '{}': {}\n{}", pass.name, *fault,
                                       print(compilation.graph, compilation.image)));
  }
}

}  // namespace

void cleanUp(Compilation& compilation) {
  constexpr int kMaxRounds = 3;
  for (int round = 0; round < kMaxRounds; round++) {
    eliminateLoads(compilation);
    simplify(compilation);
    if (!replaceScalars(compilation)) return;
  }
  simplify(compilation);
}

std::span<const Pass> passes() { return kPasses; }

void runPasses(Compilation& compilation, const std::function<void(const Pass&)>& afterEach) {
  for (const Pass& pass : kPasses) {
    if (compilation.options.stmOpt >= pass.rung) pass.run(compilation);
    if (compilation.options.verifies) check(compilation, pass);
    if (afterEach) afterEach(pass);
  }
}

}  // namespace tamp::jit
