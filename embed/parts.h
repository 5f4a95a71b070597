// What a loaded Machine is made of.
#pragma once

#include "embed/tamp.h"
#include "jit/jit.h"
#include "vm/vm.h"

namespace tamp {

struct Machine::Parts {
  Parts(bc::Program program, const Options& options);

  vm::Vm vm;
  jit::Options jitOptions;
  jit::Statistics jitStatistics;
  bool hasRun = false;
};

}  // namespace tamp
