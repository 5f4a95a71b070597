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
    {"inline", inlineCalls, "simplify"},      // It binds calls by the types that simplifying uncovers.
    {"polls", removePolls, "inline"},         // Inlining makes leaves.
    {"barriers", insertBarriers, "inline"},   // An inlined body takes its handles from where it lands.
    {"number", simplify, "barriers"},         // Redundant opens and logs go by plain value numbering.
    {"dead-code", removeDeadCode, "number"},  // And those whose proofs are unused go here.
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

std::span<const Pass> passes() { return kPasses; }

void runPasses(Compilation& compilation, const std::function<void(const Pass&)>& afterEach) {
  for (const Pass& pass : kPasses) {
    pass.run(compilation);
    if (compilation.options.verifies) check(compilation, pass);
    if (afterEach) afterEach(pass);
  }
}

}  // namespace tamp::jit
