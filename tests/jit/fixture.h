// A small program for IR to refer to.
#pragma once

#include <memory>
#include <stdexcept>

#include "embed/class_library.h"
#include "vm/vm.h"

namespace tamp::jit {

inline std::unique_ptr<vm::Vm> makeVm(std::string source) {
  lang::CompileResult result = lang::compile({.sources = {{"Fixture.tj", std::move(source)}},
                                              .searchesBesideSources = false,
                                              .library = embed::classLibrary(),
                                              .needsMain = false,
                                              .calledByVm = vm::Known::calledClasses(),
                                              .instantiatedByVm = vm::Known::instantiatedClasses()});
  if (!result.program) throw std::invalid_argument(lang::render(result.errors.front(), false));
  static const std::unique_ptr<sched::Scheduler> kScheduler = sched::makeRealScheduler();
  return std::make_unique<vm::Vm>(std::move(*result.program),
                                  vm::Options{.scheduler = kScheduler.get(), .heap = {.capacity = 16 << 20}});
}

inline constexpr const char* kBoxProgram = R"(
  class Box {
    int value;
    int other;
    static int count;
    static void use(Box a, Box b, int[] array, int index) { atomic { a.value = b.other + array[index] + count; } }
  })";

}  // namespace tamp::jit
