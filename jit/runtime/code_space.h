// Memory for machine code, and beside it the cells that calls go through. The code is mapped twice, so that no page is
// ever both writable and executable.
#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "jit/runtime/compiled_code.h"
#include "stm/zeroed_array.h"

namespace tamp::jit {

// Only `find` may be called by several threads at once.
class CodeSpace {
 public:
  CodeSpace(bool isAnonymous, size_t codeLimit);
  ~CodeSpace();
  CodeSpace(const CodeSpace&) = delete;
  CodeSpace& operator=(const CodeSpace&) = delete;

  // Where the next code will go, which the assembler must know first.
  uintptr_t nextAddress() const { return base_ + codeUsed_; }
  void append(std::span<const uint8_t> code);

  // Within reach of a 32-bit displacement from all code.
  uintptr_t* allocateCells(size_t count, uintptr_t value);

  void add(std::unique_ptr<CompiledCode> made);
  // Null if the address is in no method.
  const CompiledCode* find(uintptr_t address) const;

 private:
  static constexpr size_t kCodeBytes = size_t{512} << 20;
  static constexpr size_t kCellBytes = size_t{512} << 20;
  static constexpr size_t kAlignment = 64;

  uintptr_t base_ = 0;
  uint8_t* writable_ = nullptr;
  size_t codeLimit_;
  size_t codeUsed_ = 0;
  size_t cellsUsed_ = 0;
  std::vector<std::unique_ptr<CompiledCode>> methods_;
  // For each aligned stretch of code, its method. The unwinder and the collector ask this for every frame.
  stm::ZeroedArray<std::atomic<const CompiledCode*>> owners_{kCodeBytes / kAlignment};
};

}  // namespace tamp::jit
