// One method being compiled, and what the compiler may consult.
#pragma once

#include "jit/ir/graph.h"
#include "jit/jit.h"
#include "jit/profile.h"

namespace tamp::vm {
class Image;
}

namespace tamp::jit {

struct Compilation {
  Compilation(vm::Vm& owner, const Options& chosen, const vm::Method& method, Mode mode);
  Compilation(vm::Vm& owner, const Options& chosen, std::unique_ptr<Graph> given);

  vm::Vm& vm;
  vm::Image& image;
  const Options& options;
  const std::unique_ptr<Graph> ownedGraph;
  Graph& graph;

  // A method is first compiled with little inlining outside its loops and blocks, and again, hot, once it is called
  // often.
  bool isHot = true;
  Profile* profile = nullptr;
};

}  // namespace tamp::jit
