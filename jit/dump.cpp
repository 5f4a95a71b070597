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

std::string forEachClone(vm::Vm& vm, const Options& options, const vm::Method& method,
                         const std::function<std::string(Compilation&)>& show) {
  std::vector modes{Mode::Plain};
  if (vm.sharing.runsInTransactions(method.id)) modes.push_back(Mode::Speculative);
  if (vm.sharing.runsInTransactions(method.id) && vm.options.stm.allowsSolo) modes.push_back(Mode::Solo);
  std::string text;
  for (Mode mode : modes) {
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
  Linker linker(vm.image, {});
  return forEachClone(vm, options, method, [&](Compilation& compilation) {
    runPasses(compilation);
    std::string listing;
    emit(compilation, linker, &listing);
    return listing;
  });
}

}  // namespace tamp::jit
