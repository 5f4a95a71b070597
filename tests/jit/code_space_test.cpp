// What happens when compiled code fills the room that there is for it.
#include <gtest/gtest.h>

#include "embed/class_library.h"
#include "jit/jit.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

constexpr size_t kCodeBytes = size_t{96} * 1024;

// Once `small` is compiled, and hot, it needs no more room. `large` needs more than there is.
std::string program() {
  std::string stores;
  for (int index = 0; index < 4000; index++) stores += "cells[" + std::to_string(index) + "] += count;";
  return R"(
    int[] cells = new int[4000];
    int count;
    void large() { )" +
         stores + R"( }
    void small() { atomic { count++; } }
    void main() {
        for (int round = 0; round < 3; round++) {
            try { large(); } catch (OutOfMemoryError e) { small(); }
            atomic { count += 100; large(); } orcatch (OutOfMemoryError e) { small(); }
        }
        IO.println(count);
    })";
}

TEST(CodeSpace, AMethodThatDoesNotFitThrowsOutOfMemoryErrorInItsCaller) {
  lang::CompileResult result = lang::compile({.sources = {{"full.tj", program()}},
                                              .library = embed::classLibrary(),
                                              .calledByVm = vm::Known::calledClasses(),
                                              .instantiatedByVm = vm::Known::instantiatedClasses()});
  if (!result.program) FAIL() << "it does not compile";
  const std::unique_ptr<sched::Scheduler> scheduler = sched::makeRealScheduler();
  std::string printed;
  vm::Vm vm(std::move(*result.program), {.scheduler = scheduler.get(),
                                         .heap = {.capacity = 16 << 20},
                                         .print = [&](int /*stream*/, std::string_view bytes) { printed += bytes; }});
  const Options options{.codeBytes = kCodeBytes};
  Statistics statistics;
  vm.engine = makeEngine(vm, options, statistics);
  EXPECT_EQ(vm.runMain({}), 0);
  EXPECT_EQ(printed, "6\n");
}

}  // namespace
}  // namespace tamp::jit
