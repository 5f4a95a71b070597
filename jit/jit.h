// The compiling engine. It compiles each method, or its transactional clone, when it is first called.
#pragma once

#include <chrono>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "vm/engine.h"

namespace tamp::vm {
class Vm;
}

namespace tamp::jit {

// The first paper's cumulative ladder (section 4), and then all that Tamp adds to it.
enum class StmOpt : uint8_t { None, Base, Immutable, Local, Inline, All };

struct Options {
  StmOpt stmOpt = StmOpt::All;
  bool countsBarriers = false;
  bool verifies = false;  // Check the IR after every pass, and the transaction after each inline begin and commit.
  bool writesPerfMap = false;
  size_t codeBytes = SIZE_MAX;  // A lower limit on compiled code than the code space's own.
};

struct Statistics {
  uint64_t methodsCompiled = 0;
  std::chrono::steady_clock::duration compileTime{};
};

// All three arguments must outlive the engine.
std::unique_ptr<vm::Engine> makeEngine(vm::Vm& vm, const Options& options, Statistics& statistics);

// Whether barriers are left out on the strength of the program's access permissions.
bool reliesOnPermissions(const vm::Vm& vm, const Options& options);

// Whether this processor has a working RTM.
bool hasHardwareTransactions();

std::vector<std::string_view> passNames();

// The method and, if a transaction can reach it, its clone. `afterPass` is a pass's name, "all", or empty for the last.
std::string dumpIr(vm::Vm& vm, const Options& options, const vm::Method& method, std::string_view afterPass);
std::string dumpAssembly(vm::Vm& vm, const Options& options, const vm::Method& method);

// The same as data, each line with the line of the method's source that it comes from, or zero.
struct ShownLine {
  std::string text;
  int sourceLine = 0;
};

struct ShownStage {
  std::string pass;
  std::vector<ShownLine> ir;
  int barriers = 0;
  std::vector<ShownLine> removedBarriers;
};

struct ShownVersion {
  std::string mode;
  std::vector<ShownStage> stages;
  std::vector<ShownLine> assembly;
};

std::vector<ShownVersion> showVersions(vm::Vm& vm, const Options& options, const vm::Method& method);

}  // namespace tamp::jit
