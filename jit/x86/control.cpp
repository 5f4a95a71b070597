// Comparisons, jumps, calls and polls.
#include <cmath>

#include "jit/x86/emitter.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

using namespace asmjit::x86;

constexpr size_t kMinTableCases = 5;
constexpr int64_t kMaxTableEntriesPerCase = 4;

vm::Value commitAsNative(vm::Thread& thread, const vm::Value* /*arguments*/, const vm::Method& /*method*/) {
  return vm::Value::of(vm::commit(thread));
}

template <class Number>
vm::Value remainderOf(vm::Thread& /*thread*/, const vm::Value* arguments, const vm::Method& /*method*/) {
  return vm::Value::of(std::fmod(arguments[0].as<Number>(), arguments[1].as<Number>()));
}

}  // namespace

// Returns the condition under which the comparison holds.
CondCode Emitter::emitComparison() {
  using enum bc::Condition;
  bc::Condition condition = node_->condition();
  if (!isFloating(input(0)->type)) {
    constexpr CondCode kSigned[] = {CondCode::kE,  CondCode::kNE, CondCode::kL,
                                    CondCode::kLE, CondCode::kG,  CondCode::kGE};
    input(1)->is(0) ? as_.test(in(0), in(0)) : as_.emit(Inst::kIdCmp, in(0), operand(1));
    return kSigned[static_cast<int>(condition)];
  }
  // "Above" is false for a NaN, and "below" is not, so a less-than is turned round.
  bool isDouble = input(0)->type == Type::Double;
  Inst::Id compare = isDouble ? Inst::kIdUcomisd : Inst::kIdUcomiss;
  if (condition == Lt || condition == Le) {
    if (input(1)->isConstant()) as_.movsd(xmm15, pooled(bitsOf(input(1))));
    as_.emit(compare, input(1)->isConstant() ? xmm15 : floatIn(1), floatIn(0));
  } else if (condition == Gt || condition == Ge) {
    as_.emit(compare, floatIn(0), operand(1));
  } else {
    as_.movaps(xmm15, floatIn(0));
    as_.emit(isDouble ? Inst::kIdCmpsd : Inst::kIdCmpss, xmm15, operand(1), Imm(CmpImm::kEQ));
    as_.movd(eax, xmm15);
    as_.test(eax, eax);
    return condition == Eq ? CondCode::kNE : CondCode::kE;
  }
  return condition == Lt || condition == Gt ? CondCode::kA : CondCode::kAE;
}

void Emitter::emitCompare() {
  as_.set(emitComparison(), al);
  as_.movzx(out(), al);
}

void Emitter::emitSelect() {
  CondCode holds = emitComparison();
  if (out() == in(2)) {
    as_.cmov(negateCond(holds), out(), in(3));
    return;
  }
  if (out() != in(3)) as_.mov(out(), in(3));
  as_.cmov(holds, out(), in(2));
}

void Emitter::jumpTo(const Block* block) {
  if (destinations_[block->order] != nextBlock_) as_.jmp(labelOf(block));
}

void Emitter::emitJump() {
  const Block* next = node_->block->successors[0];
  moveAll(allocation_.movesOnEdge(node_->block, next));
  jumpTo(next);
}

void Emitter::emitBranch() { branchIf(emitComparison()); }

void Emitter::emitBranchOnClass() {
  if (!input(0)->isNonNull) {
    as_.test(in(0), in(0));
    as_.jz(labelOf(node_->block->successors[1]));
  }
  branchIf(testClass(in(0), vm_.image.classFor(node_->index())));
}

void Emitter::branchIf(CondCode holds) {
  const std::vector<Block*>& successors = node_->block->successors;
  bool fallsIntoFirst = destinations_[successors[0]->order] == nextBlock_;
  as_.j(fallsIntoFirst ? negateCond(holds) : holds, labelOf(successors[fallsIntoFirst ? 1 : 0]));
  jumpTo(successors[fallsIntoFirst ? 0 : 1]);
}

void Emitter::emitSwitch() { emitCases(graph_.switches[node_->immediate].cases); }

// A table where the keys are dense, and a binary search down to such parts where they are not.
void Emitter::emitCases(std::span<const SwitchTable::Case> cases) {
  const std::vector<Block*>& successors = node_->block->successors;
  if (cases.size() < kMinTableCases) {
    for (auto [key, successor] : cases) {
      as_.cmp(in(0), key);
      as_.je(labelOf(successors[successor]));
    }
    as_.jmp(labelOf(successors[0]));
  } else if (int64_t{cases.back().key} - cases.front().key < kMaxTableEntriesPerCase * std::ssize(cases)) {
    emitJumpTable(cases);
  } else {
    Label upperHalf = as_.newLabel();
    size_t middle = cases.size() / 2;
    as_.cmp(in(0), cases[middle].key);
    as_.jge(upperHalf);
    emitCases(cases.first(middle));
    as_.bind(upperHalf);
    emitCases(cases.subspan(middle));
  }
}

void Emitter::emitJumpTable(std::span<const SwitchTable::Case> cases) {
  const std::vector<Block*>& successors = node_->block->successors;
  int32_t first = cases.front().key;
  std::vector<Label> targets(cases.back().key - first + 1, labelOf(successors[0]));
  for (auto [key, successor] : cases) targets[key - first] = labelOf(successors[successor]);
  Label table = as_.newLabel();
  as_.mov(eax, in(0));
  if (first != 0) as_.sub(eax, first);
  as_.cmp(eax, targets.size());
  as_.jae(labelOf(successors[0]));
  as_.lea(rdx, ptr(table));
  as_.movsxd(rax, dword_ptr(rdx, rax, 2));
  as_.add(rax, rdx);
  as_.jmp(rax);
  outOfLine([this, table, targets] {
    as_.align(asmjit::AlignMode::kData, sizeof(int32_t));
    as_.bind(table);
    for (const Label& target : targets)
      as_.embedInt32(static_cast<int32_t>(assembly_.offsetOf(target) - assembly_.offsetOf(table)));
  });
}

void Emitter::emitReturn() {
  if (!node_->inputs.empty()) move(Location::inRegister(kRax), allocation_.inputOf(node_, 0));
  as_.add(rsp, code_->frameBytes);
  as_.ret();
}

void Emitter::emitCall() {
  std::vector<Move> moves;
  CallingConvention convention;
  for (size_t index = 0; index < node_->inputs.size(); index++) {
    moves.push_back({convention.next(input(index)->type), allocation_.inputOf(node_, index)});
  }
  moveAll(std::move(moves));
  const vm::Method& callee = vm_.image.method(node_->index());
  Mode mode = graph_.modeIn(node_->block);
  if (mode == Mode::Hardware) linker_.noteHardwareCall(callee, node_->op == Op::CallVirtual);
  if (node_->op == Op::Call) {
    as_.call(absolute(linker_.cellFor(callee, mode), sizeof(uintptr_t)));
  } else {
    as_.movzx(eax, classIdOf(gpq(kGeneralRegisters[0])));
    as_.lea(rdx, absolute(linker_.rowFor(callee, mode), 0));
    as_.call(qword_ptr(rdx, rax, 3));
  }
  recordSite();
  takeResult();
}

void Emitter::emitNativeCall() {
  if (isInHardware()) return abortInPlaceOfSlowPath();
  for (int index = 0; index < std::ssize(node_->inputs) && node_->op != Op::CommitBuffered; index++) {
    move({Location::Kind::Argument, index}, allocation_.inputOf(node_, index));
  }
  vm::NativeFunction function = node_->type == Type::Double ? remainderOf<double> : remainderOf<float>;
  if (node_->op == Op::CommitBuffered) function = commitAsNative;
  if (node_->op == Op::CallNative) {
    const vm::Method& method = vm_.image.method(node_->index());
    function = method.native;
    as_.mov(rdx, reinterpret_cast<uintptr_t>(&method));
  }
  as_.mov(rax, reinterpret_cast<uintptr_t>(function));
  as_.call(Imm(linker_.stubs().native));
  if (node_->has(kSite)) recordSite();
  takeResult();
}

// One poll serves stack overflow, collections and stop requests. A speculative transaction burns fuel as well, so that
// a doomed one validates before long; in its loops that is poll enough.
void Emitter::emitPoll() {
  bool isSpeculative = graph_.modeIn(node_->block) == Mode::Speculative;
  // No timer interrupts an emulated transaction, so a poll counts as a store, of a word that stays as it is.
  reportStoreToEmulator(TAMP_THREAD(stackEnd));
  withSlowPath([&](const Label& slow, const Label& /*done*/) {
    if (node_->op == Op::EntryPoll || !isSpeculative) {
      as_.cmp(rsp, TAMP_THREAD(stackLimit));
      as_.jbe(slow);
    }
    if (isSpeculative) {
      as_.dec(TAMP_THREAD(transaction.fuel));
      as_.js(slow);
    }
  });
}

// Threads race on the counter, which only makes it a little slow. A method with a loop does more in each call.
void Emitter::emitCountCall() {
  constexpr int kCallsUntilHot[] = {2000, 20};
  withSlowPath([&](const Label& slow, const Label& /*done*/) {
    as_.dec(absolute(linker_.space().allocateCells(1, kCallsUntilHot[node_->immediate]), sizeof(uintptr_t)));
    as_.js(slow);
  });
}

void Emitter::emitCaught() {
  as_.mov(out(), TAMP_THREAD(exception));
  as_.mov(TAMP_THREAD(exception), 0);
  as_.mov(TAMP_THREAD(unwinding), vm::Unwinding::None);
}

}  // namespace tamp::jit
