// The interpreter's control flow: calls, jumps, handlers and atomic blocks.
#include <alloca.h>

#include <algorithm>

#include "lang/bytecode/flow_graph.h"
#include "vm/interpreter/frame.h"
#include "vm/profile/thread_profile.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/initialization.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {

Frame::Frame(Thread& thread, const Method& method, Value* registers)
    : thread_(thread), method_(method), code_(*method.declaration), caller_(top(thread)), registers_(registers) {
  thread.topFrame = this;
}

Value Frame::invoke(Thread& thread, const Method& method, std::span<const Value> arguments) {
  if (method.native != nullptr) return method.native(thread, arguments.data(), method);
  if (method.declaration->code.empty()) return Value::of(raiseMissingMethod(thread, method));
  size_t bytes = method.declaration->registers.size() * sizeof(Value);
  if (const char* bottom = static_cast<char*>(__builtin_frame_address(0)) - bytes; thread.isOutOfStack(bottom)) {
    return Value::of(pollAtEntry(thread, bottom));
  }
  auto* registers = static_cast<Value*>(alloca(bytes));
  std::ranges::copy(arguments, registers);
  Frame frame(thread, method, registers);
  if (frame.poll()) frame.run();
  return frame.result_;
}

bool Frame::poll() {
  if (thread_.isInTransaction()) thread_.transaction.fuel--;
  thread_.transaction.scheduler.step();
  return pollInLoop(thread_);
}

// Runs until the method returns or the innermost block of this frame ends.
Frame::Exit Frame::run() {
  for (;;) {
    const bc::Instruction& instruction = code_.code[pc_];
    bool hasSucceeded = true;
    switch (instruction.op) {
      case bc::Op::Return: result_ = registers_[instruction.a]; return Exit::Returned;
      case bc::Op::ReturnVoid: return Exit::Returned;
      case bc::Op::Commit: return Exit::ReachedCommit;
      case bc::Op::Begin: hasSucceeded = runBlock(code_.scopes[instruction.id()]); break;
      case bc::Op::Jump: hasSucceeded = jump(instruction.id()); break;
      case bc::Op::Branch:
        hasSucceeded = jump(holds(instruction) == instruction.when ? instruction.id() : pc_ + 1);
        break;
      case bc::Op::Switch: hasSucceeded = jump(switchTarget(instruction)); break;
      case bc::Op::Call:
      case bc::Op::CallVirtual: hasSucceeded = executeCall(instruction) && jump(pc_ + 1); break;
      default: hasSucceeded = executeCatching(instruction) && jump(pc_ + 1);
    }
    if (!hasSucceeded && !catchException()) return Exit::Unwinding;
  }
}

bool Frame::executeCatching(const bc::Instruction& instruction) {
  return catchingOutOfMemory(thread_, [&] { return execute(instruction); });
}

bool Frame::jump(bc::Pc target) {
  bool goesBack = target <= pc_;
  pc_ = target;
  return !goesBack || poll();
}

bc::Pc Frame::switchTarget(const bc::Instruction& instruction) const {
  const bc::SwitchTable& table = code_.switches[instruction.id()];
  auto key = registers_[instruction.a].as<int32_t>();
  auto found = std::ranges::lower_bound(table.cases, key, {}, &bc::SwitchTable::Case::key);
  return found != table.cases.end() && found->key == key ? found->target : table.otherwise;
}

bool Frame::catchException() {
  bc::ScopeId scope = enclosingCatch(code_, code_.code[pc_].scope);
  if (thread_.unwinding != Unwinding::Exception || scope == bc::kNone) return false;
  pc_ = code_.scopes[scope].target;
  registers_[code_.code[pc_++].result] = Value::of(takeException(thread_));
  return true;
}

bool Frame::runBlock(const bc::Scope& scope) {
  Block block{block_, pc_, {}, {}};
  auto makeRoom = [&] {
    block.registers.resize(code_.registers.size());
    return true;
  };
  if (!catchingOutOfMemory(thread_, makeRoom)) return false;
  const bool isOutermost = !thread_.isInTransaction();
  Next next = Next::Restart;
  bool isProfiled = thread_.profile && isOutermost;
  int profiled = isProfiled ? thread_.vm.profiler->blockAt(method_, code_.code[pc_].id()) : -1;
  while (next == Next::Restart) {
    if (profiled >= 0) thread_.profile->countAttempt(profiled);
    if (isOutermost && thread_.vm.options.stm.allowsSolo && !passSoloGate(thread_)) return false;
    std::copy_n(registers_, block.registers.size(), block.registers.begin());  // Objects may have moved meanwhile.
    thread_.transaction.begin(block.memento, scope.target != bc::kNone && !scope.isUndoable);
    block_ = &block;
    pc_++;
    bool hasCommitted = run() == Exit::ReachedCommit && commit(thread_);
    block_ = block.outer;
    if (hasCommitted) return jump(pc_ + 1);
    if (thread_.unwinding == Unwinding::Termination) thread_.transaction.abandon();  // While the memento lives.
    if (thread_.unwinding != Unwinding::Rollback || thread_.transaction.rollback.block != &block.memento) return false;
    std::ranges::copy(block.registers, registers_);
    pc_ = block.begin;
    if (profiled >= 0) thread_.profile->noteRollback(profiled);
    if (isOutermost && thread_.transaction.willSleep()) noteInputs();
    next = resume(thread_);
  }
  if (next != Next::Alternative) return false;
  if (!scope.isUndoable) return jump(scope.target);
  pc_ = scope.target;
  registers_[code_.code[pc_++].result] = Value::of(std::exchange(thread_.exception, nullptr));
  return true;
}

void Frame::noteInputs() {
  const RetryInputs* inputs = thread_.vm.sharing.inputsOf(method_.id, code_.code[pc_].id());
  if (inputs == nullptr) return;
  noteBlockInput(thread_, InputKind::Block, Value::of(inputs->block));
  for (bc::Register input : inputs->registers) {
    const bc::Kind kind = code_.kindOf(input);
    const bool isHalf = kind == bc::Kind::Int || kind == bc::Kind::Float;
    noteBlockInput(thread_, kind == bc::Kind::Ref ? InputKind::Reference : InputKind::Number,
                   isHalf ? Value::of(registers_[input].as<uint32_t>()) : registers_[input]);
  }
}

bool Frame::executeCall(const bc::Instruction& instruction) {
  const Image& image = thread_.vm.image;
  const Method* callee = &image.method(instruction.id());
  std::span<const bc::Register> operands = code_.argumentsOf(instruction);
  if (!(callee->declaration->isStatic ? ensureInitialized(thread_, *callee->owner) : checkNotNull(operands[0])))
    return false;
  if (instruction.op == bc::Op::CallVirtual) {
    const Method* target = callee->targetFor(image.classOf(registers_[operands[0]].reference));
    if (target == nullptr) return raiseMissingMethod(thread_, *callee);
    callee = target;
  }
  std::ranges::transform(operands, thread_.arguments, [this](bc::Register operand) { return registers_[operand]; });
  return define(instruction, invoke(thread_, *callee, {thread_.arguments, operands.size()}));
}

}  // namespace tamp::vm
