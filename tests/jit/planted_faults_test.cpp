// Shows that the serializability checker would catch a broken STM, by running it on one.
#include <gtest/gtest.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>

#include "embed/class_library.h"
#include "embed/tamp.h"
#include "jit/jit.h"
#include "stm/fault.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

constexpr const char* kChecker = "serializability/Check.tj";
constexpr int kNotSerializable = 3;  // The checker's exit status.
// Nearly every seed catches each fault. The rest are for machines that interleave threads badly.
constexpr int kMaxSeeds = 25;
// A broken STM can tie a collection into a loop, or sleep until a corrupt record is free, so the limit is on the clock.
// All the seeds fit into the test's timeout even if each is cut off. A sound STM is left to that timeout.
constexpr unsigned kMaxSecondsWithFault = 8;

enum class Verdict : uint8_t { Serializable, NotSerializable, Crashed, Unclear };

int runChecker(stm::Fault fault, int seed) {
  lang::CompileResult result = lang::compile({.sources = {{kChecker, Source::fromFile(kChecker).text}},
                                              .library = embed::classLibrary(),
                                              .calledByVm = vm::Known::calledClasses(),
                                              .instantiatedByVm = vm::Known::instantiatedClasses()});
  if (!result.program) return EXIT_FAILURE;
  Options options;
  Statistics statistics;
  stm::plantedFault = fault;
  const std::unique_ptr<sched::Scheduler> scheduler = sched::makeRealScheduler();
  vm::Vm vm(std::move(*result.program), {.scheduler = scheduler.get(),
                                         .heap = {.capacity = 64 << 20},
                                         .stm = {.allowsSolo = false},
                                         .print = [](int, std::string_view) {}});
  vm.engine = makeEngine(vm, options, statistics);
  return vm.runMain({std::to_string(seed), "1"}).value_or(EXIT_FAILURE);
}

// In a child process, since a fault may corrupt the heap.
Verdict verdictOn(stm::Fault fault, int seed) {
  pid_t child = fork();
  if (child == 0) {
    const rlimit noCore{};
    setrlimit(RLIMIT_CORE, &noCore);
    if (fault != stm::Fault::None) alarm(kMaxSecondsWithFault);
    _exit(runChecker(fault, seed));
  }
  int status = 0;
  if (child < 0 || waitpid(child, &status, 0) != child) return Verdict::Unclear;
  if (WIFSIGNALED(status)) return WTERMSIG(status) == SIGSEGV ? Verdict::Crashed : Verdict::Unclear;
  if (WEXITSTATUS(status) == kNotSerializable) return Verdict::NotSerializable;
  return WEXITSTATUS(status) == EXIT_SUCCESS ? Verdict::Serializable : Verdict::Unclear;
}

bool someSeedGives(stm::Fault fault, std::initializer_list<Verdict> wanted) {
  for (int seed = 0; seed < kMaxSeeds; seed++) {
    if (std::ranges::count(wanted, verdictOn(fault, seed)) != 0) return true;
  }
  return false;
}

TEST(SerializabilityChecker, PassesASoundStm) {
  for (int seed = 0; seed < 3; seed++) EXPECT_EQ(verdictOn(stm::Fault::None, seed), Verdict::Serializable) << seed;
}

TEST(SerializabilityChecker, CatchesASkippedValidation) {
  EXPECT_TRUE(someSeedGives(stm::Fault::SkipsValidation, {Verdict::NotSerializable}));
}

TEST(SerializabilityChecker, CatchesASkippedUndoEntry) {
  EXPECT_TRUE(someSeedGives(stm::Fault::SkipsUndoEntries, {Verdict::NotSerializable}));
}

// A rollback then restores a dangling reference, which may crash before any history is complete.
TEST(SerializabilityChecker, CatchesASkippedLogRoot) {
  EXPECT_TRUE(someSeedGives(stm::Fault::SkipsLogRoots, {Verdict::NotSerializable, Verdict::Crashed}));
}

}  // namespace
}  // namespace tamp::jit
