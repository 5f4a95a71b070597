// One activation in the interpreter. Java calls and atomic blocks are both C++ recursion.
#pragma once

#include <span>
#include <vector>

#include "vm/access/access.h"
#include "vm/model/members.h"
#include "vm/threads/thread.h"

namespace tamp::vm {

class Frame {
 public:
  static Value invoke(Thread& thread, const Method& method, std::span<const Value> arguments);
  static Frame* top(Thread& thread) { return static_cast<Frame*>(thread.topFrame); }

  Frame(const Frame&) = delete;
  Frame& operator=(const Frame&) = delete;

  Frame* caller() const { return caller_; }
  const Method& method() const { return method_; }
  int line() const { return code_.code[pc_].line; }

  // The registers, and each open block's copy of them, with the instruction at which they stand.
  template <class Action>
  void forEachRegisterFile(Action action) {
    action(registers_, pc_);
    for (Block* block = block_; block != nullptr; block = block->outer) action(block->registers.data(), block->begin);
  }

 private:
  struct Block {
    Block* outer;
    bc::Pc begin;
    std::vector<Value> registers;
    stm::Memento memento;
  };

  enum class Exit : uint8_t { Returned, ReachedCommit, Unwinding };

  Frame(Thread& thread, const Method& method, Value* registers);
  ~Frame() { thread_.topFrame = caller_; }

  bool poll();
  Exit run();
  bool catchException();
  // These two are kept out of `run`, whose frame is part of every Java call.
  [[gnu::noinline]] bool runBlock(const bc::Scope& scope);
  [[gnu::noinline]] bool executeCatching(const bc::Instruction& instruction);
  void noteInputs();
  bool jump(bc::Pc target);
  bc::Pc switchTarget(const bc::Instruction& instruction) const;

  // These leave the program counter alone, and return false if the thread is unwinding.
  bool execute(const bc::Instruction& instruction);
  bool executeArithmetic(const bc::Instruction& instruction);
  bool executeTypeTest(const bc::Instruction& instruction);
  bool executeNew(const bc::Instruction& instruction);
  bool executeFieldAccess(const bc::Instruction& instruction);
  bool executeElementAccess(const bc::Instruction& instruction);
  bool executeCall(const bc::Instruction& instruction);

  bool checkNotNull(bc::Register reference);
  bool holds(const bc::Instruction& comparison) const;
  bool define(const bc::Instruction& instruction, Value value);

  Thread& thread_;
  const Method& method_;
  const bc::Method& code_;
  Frame* caller_;
  Value* registers_;
  Block* block_ = nullptr;
  bc::Pc pc_ = 0;
  Value result_{};
};

}  // namespace tamp::vm
