// The basic blocks of a method's bytecode, and the registers that are live in them. The interpreter reports only live
// registers to the collector, and the JIT builds SSA form from this.
#pragma once

#include <vector>

#include "lang/bytecode/program.h"
#include "vm/analysis/bit_set.h"

namespace tamp::vm {

class FlowGraph {
 public:
  // All of a block lies in one scope. A Begin is a block by itself, because a restart jumps to it.
  struct Block {
    bc::Pc start = 0;
    bc::Pc end = 0;
    std::vector<int> successors;  // A Try or a Begin counts its scope's target as one.
    BitSet liveIn;
  };

  explicit FlowGraph(const bc::Method& method);

  const std::vector<Block>& blocks() const { return blocks_; }
  int indexAt(bc::Pc pc) const { return blockIndexes_[pc]; }
  const Block& blockAt(bc::Pc pc) const { return blocks_[indexAt(pc)]; }
  BitSet liveBefore(bc::Pc pc) const;

 private:
  std::vector<bc::Pc> jumpTargets(const bc::Instruction& instruction) const;
  void findBlocks();
  void findLiveRegisters();

  const bc::Method& method_;
  std::vector<Block> blocks_;
  std::vector<int> blockIndexes_;
};

// The innermost Catch scope at or around `scope`, or none.
bc::ScopeId enclosingCatch(const bc::Method& method, bc::ScopeId scope);

template <class Action>
void forEachOperand(const bc::Method& method, const bc::Instruction& instruction, Action action) {
  if (bc::info(instruction.op).immediate == bc::Immediate::Method) {
    for (bc::Register argument : method.argumentsOf(instruction)) action(argument);
    return;
  }
  const bc::Register operands[] = {instruction.a, instruction.b, instruction.c};
  for (bc::Register operand : std::span(operands, bc::info(instruction.op).operandCount)) action(operand);
}

}  // namespace tamp::vm
