// One method being compiled, and what the compiler may consult.
#pragma once

#include "jit/ir/graph.h"
#include "jit/jit.h"

namespace tamp::vm {
class Image;
}

namespace tamp::jit {

struct Compilation {
  Compilation(vm::Vm& owner, const Options& chosen, const vm::Method& method, Mode mode);

  vm::Vm& vm;
  vm::Image& image;
  const Options& options;
  Graph graph;
};

}  // namespace tamp::jit
