// The passes. Each finds the graph's flow analyzed and no replacement pending, and leaves it so.
#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "jit/compilation.h"

namespace tamp::jit {

// Folds constants and branches, numbers values, removes checks that cannot fail, and tidies the blocks.
void simplify(Compilation& compilation);
void eliminateLoads(Compilation& compilation);
// Returns whether any object went.
bool replaceScalars(Compilation& compilation);
// Those three together, as each feeds the others.
void cleanUp(Compilation& compilation);
void inlineCalls(Compilation& compilation);
void peelLoops(Compilation& compilation);
void removePolls(Compilation& compilation);
// Expands the abstract accesses for the VM's transactional memory.
void insertBarriers(Compilation& compilation);
void promoteReads(Compilation& compilation);
void removeFinalUndos(Compilation& compilation);
void removeDeadCode(Compilation& compilation);
void makeSelects(Compilation& compilation);
void insertNotes(Compilation& compilation);
// Gives a register to each constant that its instruction cannot hold.
void legalize(Compilation& compilation);

struct Pass {
  std::string_view name;
  void (*run)(Compilation&);
  std::string_view needs;      // An earlier pass without which this one is wrong or useless.
  StmOpt rung = StmOpt::None;  // It runs from this level up.
};

// In order. The first builds the graph.
std::span<const Pass> passes();

// Throws std::logic_error, naming the pass and the method, if verification is on and fails.
void runPasses(Compilation& compilation, const std::function<void(const Pass&)>& afterEach = {});

}  // namespace tamp::jit
