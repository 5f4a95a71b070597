// What the runtime must know of a compiled method. All of it is found from a return address.
#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <vector>

#include "jit/ir/graph.h"
#include "jit/regalloc/registers.h"

namespace tamp::jit {

// A call, or a slow path. The latter is just a call of one shared stub: the site says what is to be done and to which
// registers, which keeps the cold code of a barrier down to two instructions.
struct Site {
  struct Operand {
    int reg = kNoRegister;
    int32_t constant = 0;
  };

  uint32_t returnOffset = 0;
  Op op = Op::Call;
  Mode mode = Mode::Plain;
  int8_t result = kNoRegister;
  int32_t immediate = 0;
  std::array<Operand, 3> operands;  // The node's inputs, less handles and proofs.
  int scope = -1;
  const Origin* origin = nullptr;
  uint32_t referenceRegisters = 0;
  std::vector<int> referenceSlots;
};

struct ScopeInfo {
  int parent = -1;
  uint32_t padOffset = 0;
  int mementoSlot = -1;  // Negative for a try.
};

// A frame is `frameBytes` of eight-byte slots from the stack pointer up, and then the return address.
struct CompiledCode {
  const vm::Method* method = nullptr;
  Mode mode = Mode::Plain;
  uintptr_t start = 0;
  size_t size = 0;
  uint32_t frameBytes = 0;
  std::vector<Site> sites;  // In order of address.
  std::vector<ScopeInfo> scopes;
  std::deque<Origin> origins;
};

// What the slow-path stub leaves below its return address.
using SavedRegisters = std::array<vm::Value, kRegisterCount>;

}  // namespace tamp::jit
