// Whatever the IR parser accepts can be printed and verified, and comes back from its text as the same graph.
#include "../jit/fixture.h"
#include "jit/ir/text.h"
#include "jit/ir/verifier.h"
#include "target.h"

namespace tamp::fuzz {
namespace {

// The parser finds a name by searching the whole program, so this leaves out what only a running VM needs.
const vm::Image& boxImage() {
  static const vm::Image kImage(lang::compile({.sources = {{"Box.tj", jit::kBoxProgram}},
                                               .searchesBesideSources = false,
                                               .library = embed::classLibrary(),
                                               .needsMain = false})
                                    .program.value(),
                                vm::Options());
  return kImage;
}

// A ParseError from here is a finding, so nothing catches it.
std::unique_ptr<jit::Graph> roundTrip(const jit::Graph& graph, const vm::Image& image) {
  return jit::parse(print(graph, image), image);
}

void checkGraph(jit::Graph& graph, const vm::Image& image) {
  // The parser numbers things afresh, so it takes one trip for the text to settle.
  std::unique_ptr<jit::Graph> copy = roundTrip(graph, image);
  std::string text = print(*copy, image);
  require(print(*roundTrip(*copy, image), image) == text, "the text changes on a second trip", text);

  std::optional<std::string> fault = verify(graph, image);
  require(verify(*copy, image).has_value() == fault.has_value(), "a trip changes the verdict", text);
  if (fault) return;

  // Verifying has sorted the blocks and dropped the unreachable ones.
  fault = verify(*roundTrip(graph, image), image);
  require(!fault, fault.value_or(""), print(graph, image));
}

void checkIrText(std::string_view text) {
  std::unique_ptr<jit::Graph> graph;
  try {
    graph = jit::parse(text, boxImage());
  } catch (const jit::ParseError&) {
    return;
  }
  checkGraph(*graph, boxImage());
}

}  // namespace
}  // namespace tamp::fuzz

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  tamp::fuzz::checkIrText(tamp::fuzz::textOf(data, size));
  return 0;
}
