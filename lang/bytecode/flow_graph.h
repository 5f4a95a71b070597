// The basic blocks of a method's bytecode, and the registers that are live in them. The interpreter reports only live
// registers to the collector, the JIT builds SSA form from this, and the permission checker follows it.
#pragma once

#include <vector>

#include "lang/bytecode/bit_set.h"
#include "lang/bytecode/program.h"

namespace tamp::bc {

class FlowGraph {
 public:
  // All of a block lies in one scope. A Begin is a block by itself, because a restart jumps to it.
  struct Block {
    Pc start = 0;
    Pc end = 0;
    // A Try or a Begin counts its scope's target as one. A Retry or an Undo does not, since the target gets the
    // registers as they were at the Begin.
    std::vector<int> successors;
    BitSet liveIn;
  };

  explicit FlowGraph(const Method& method);

  const std::vector<Block>& blocks() const { return blocks_; }
  int indexAt(Pc pc) const { return blockIndexes_[pc]; }
  const Block& blockAt(Pc pc) const { return blocks_[indexAt(pc)]; }
  BitSet liveBefore(Pc pc) const;

 private:
  std::vector<Pc> jumpTargets(const Instruction& instruction) const;
  void findBlocks();
  void findLiveRegisters();

  const Method& method_;
  std::vector<Block> blocks_;
  std::vector<int> blockIndexes_;
};

// The innermost Catch scope at or around `scope`, or none.
ScopeId enclosingCatch(const Method& method, ScopeId scope);

// Whether the scope is, or lies in, an atomic block of its own method.
bool isInAtomicBlock(const Method& method, ScopeId scope);

template <class Action>
void forEachOperand(const Method& method, const Instruction& instruction, Action action) {
  if (info(instruction.op).immediate == Immediate::Method) {
    for (Register argument : method.argumentsOf(instruction)) action(argument);
    return;
  }
  const Register operands[] = {instruction.a, instruction.b, instruction.c};
  for (Register operand : std::span(operands, info(instruction.op).operandCount)) action(operand);
}

}  // namespace tamp::bc
