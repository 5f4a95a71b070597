// Compiles a method only to show it.
#include <fmt/core.h>

#include "jit/ir/text.h"
#include "jit/jit.h"
#include "jit/passes/passes.h"
#include "jit/runtime/linker.h"
#include "jit/x86/emit.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

std::vector<Mode> modesOf(const vm::Vm& vm, const vm::Method& method) {
  std::vector modes{Mode::Plain};
  if (vm.sharing.runsInTransactions(method.id)) modes.push_back(Mode::Speculative);
  if (vm.sharing.runsInTransactions(method.id) && vm.options.stm.allowsSolo) modes.push_back(Mode::Solo);
  if (vm.sharing.runsInTransactions(method.id) && vm.options.stm.hardware != stm::Hardware::Off)
    modes.push_back(Mode::Hardware);
  return modes;
}

ShownLine show(const Compilation& compilation, const Node& node) {
  return {"  " + print(compilation.graph, compilation.image, node),
          node.origin == nullptr ? 0 : node.origin->outermostLine()};
}

// `barriers` holds those that were there before the pass, by node id, and is brought up to date.
ShownStage showStage(const Compilation& compilation, const Pass& pass, std::map<int, ShownLine>& barriers) {
  ShownStage stage{std::string(pass.name)};
  std::map<int, ShownLine> before = std::exchange(barriers, {});
  for (const Block* block : compilation.graph.blocks) {
    stage.ir.push_back({headingOf(*block)});
    for (const Node* phi : block->phis) stage.ir.push_back(show(compilation, *phi));
    for (const Node* node : block->nodes) {
      stage.ir.push_back(show(compilation, *node));
      bool isBuffered = node->op == Op::TxnLoad || node->op == Op::TxnStore;
      if (isBuffered || (node->type == Type::Proof && node->op != Op::NoBarrier))
        barriers.emplace(node->id, stage.ir.back());
    }
  }
  for (const auto& [id, line] : before) {
    if (!barriers.contains(id)) stage.removedBarriers.push_back(line);
  }
  stage.barriers = static_cast<int>(barriers.size());
  return stage;
}

std::string forEachClone(vm::Vm& vm, const Options& options, const vm::Method& method,
                         const std::function<std::string(Compilation&)>& show) {
  std::string text;
  for (Mode mode : modesOf(vm, method)) {
    Compilation compilation(vm, options, method, mode);
    text += (text.empty() ? "" : "\n") + show(compilation);
  }
  return text;
}

}  // namespace

std::vector<std::string_view> passNames() {
  std::vector<std::string_view> names;
  for (const Pass& pass : passes()) names.push_back(pass.name);
  return names;
}

std::string dumpIr(vm::Vm& vm, const Options& options, const vm::Method& method, std::string_view afterPass) {
  // What the last pass adds is only for the emitter.
  std::string_view wanted = afterPass.empty() ? passes().rbegin()[1].name : afterPass;
  return forEachClone(vm, options, method, [&](Compilation& compilation) {
    std::string text;
    runPasses(compilation, [&](const Pass& pass) {
      if (wanted != "all" && wanted != pass.name) return;
      text += fmt::format("{}; after {}\n{}", text.empty() ? "" : "\n", pass.name, print(compilation.graph, vm.image));
    });
    return text;
  });
}

std::string dumpAssembly(vm::Vm& vm, const Options& options, const vm::Method& method) {
  Linker linker(vm, {});
  return forEachClone(vm, options, method, [&](Compilation& compilation) {
    runPasses(compilation);
    std::vector<ShownLine> listing;
    emit(compilation, linker, &listing);
    std::string text;
    for (const ShownLine& line : listing) text += line.text + '\n';
    return text;
  });
}

std::vector<ShownVersion> showVersions(vm::Vm& vm, const Options& options, const vm::Method& method) {
  Linker linker(vm, {});
  std::vector<ShownVersion> versions;
  for (Mode mode : modesOf(vm, method)) {
    ShownVersion& version = versions.emplace_back(ShownVersion{std::string(kModeNames[static_cast<int>(mode)])});
    Compilation compilation(vm, options, method, mode);
    std::map<int, ShownLine> barriers;
    runPasses(compilation, [&](const Pass& pass) { version.stages.push_back(showStage(compilation, pass, barriers)); });
    emit(compilation, linker, &version.assembly);
  }
  return versions;
}

}  // namespace tamp::jit
