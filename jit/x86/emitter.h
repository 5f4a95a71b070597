// Writes x86-64 for each node. Fast paths are inline, and slow paths follow the method, as in figure 11 of
// "Compiler and Runtime Support for Efficient Software Transactional Memory".
//
// rax, rdx and xmm15 are free within a node. A result may share its register with any input, so it is written last.
// The high half of an int's register is always clear, so an index needs no widening.
#pragma once

#include <functional>
#include <optional>

#include "jit/compilation.h"
#include "jit/regalloc/allocation.h"
#include "jit/runtime/linker.h"
#include "jit/x86/assembler.h"
#include "jit/x86/listing.h"

namespace tamp::jit {

class Emitter {
 public:
  Emitter(Compilation& compilation, Linker& linker, Listing* listing);
  uintptr_t run();

 private:
  // The method as a whole, and its sites: emitter.cpp
  void layOutFrame();
  void planJumps();
  void emitPrologue();
  void emitBlock(const Block* block);
  void emitNode();
  void emitColdParts();
  std::unique_ptr<CompiledCode> finish();
  void recordSite();
  void callSlowPath();
  const Origin* keep(const Origin* origin);
  // A label for code out of line. The second calls the slow path there, and goes on at `resume` unless it must throw.
  Label outOfLine(std::function<void()> write);
  Label slowPath(const Label& resume = {});
  // For a fast path that jumps to `slow` to have the runtime do it all, and otherwise falls out of its end.
  void withSlowPath(const std::function<void(const Label& slow, const Label& done)>& writeFastPath);

  // Operands and moves: operands.cpp
  static x86::Gp sized(int reg, Type type) { return type == Type::Int ? x86::Gp(x86::gpd(reg)) : x86::gpq(reg); }
  const Node* input(size_t index) const { return node_->inputs[index]; }
  x86::Gp in(size_t index) const { return sized(allocation_.inputOf(node_, index).index, input(index)->type); }
  x86::Xmm floatIn(size_t index) const { return x86::xmm(allocation_.inputOf(node_, index).index - kXmm0); }
  x86::Gp out() const { return sized(allocation_.resultOf(node_).index, node_->type); }
  x86::Xmm floatOut() const { return x86::xmm(allocation_.resultOf(node_).index - kXmm0); }
  asmjit::Operand operand(size_t index);  // A register, an immediate or a pooled constant.
  x86::Mem pooled(uint64_t bits);
  static x86::Mem slot(int index, int offset = 0) { return x86::qword_ptr(x86::rsp, 8 * index + offset); }
  static x86::Mem absolute(const void* address, uint32_t size);  // Only for the cells beside the code.
  int64_t bitsOf(const Node* constant) const;
  void loadBits(const x86::Gp& to, int64_t bits);
  void move(Location to, Location from);
  void moveAll(std::vector<Move> moves);
  void spillIfNeeded(const Node* value);
  void takeResult();  // From rax.

  // arithmetic.cpp
  void emitIntegerOperation();
  void emitFloatOperation();
  void emitShift();
  void emitDivision();
  void divideByConstant(int64_t divisor);
  void emitConversion();
  void truncateToInteger();
  void emitNarrowing();

  // control.cpp
  x86::CondCode emitComparison();
  void emitCompare();
  void emitSelect();
  void emitBranch();
  void emitBranchOnClass();
  void branchIf(x86::CondCode holds);
  void emitSwitch();
  void emitCases(std::span<const SwitchTable::Case> cases);
  void emitJumpTable(std::span<const SwitchTable::Case> cases);
  void emitJump();
  void emitReturn();
  void emitCall();
  void emitNativeCall();
  void emitPoll();
  void emitCountCall();
  void emitCaught();
  const Label& labelOf(const Block* block) const { return labels_[destinations_[block->order]->order]; }
  void jumpTo(const Block* block);

  // objects.cpp
  void emitCheck();
  x86::CondCode testClass(const x86::Gp& object, const vm::Class& wanted);
  void emitInstanceOf();
  void emitNew();
  void emitNewArray();
  void initializeHeader(const vm::Class& type);
  x86::Mem addressOfPlace(size_t baseIndex) const;
  void emitLoad();
  void loadInto(const x86::Gp& to);
  void emitStore();
  void emitCompareAndSet();
  void markCard(const x86::Mem& address, size_t valueIndex);
  void emitMonitorEnter();
  void emitMonitorEnterInBlock();
  void emitMonitorExitInBlock();
  void emitMonitorExit();

  // transactions.cpp
  void emitTrySolo();
  void emitBegin();
  void emitCommit();
  void emitCommitSolo();
  void emitCommitNested();
  void emitNoteInput();
  void takeStep();
  void branchIfTagIsFrom(const x86::Gp& record, const x86::Mem& first, const Label& target);
  bool mayBePrivate(size_t objectIndex) const;
  void branchIfMadeSince(size_t objectIndex, const x86::Mem& first, const Label& target);
  void emitWordRecord();
  void addWordToHash(bool isPerWord);
  using FastPath = void (Emitter::*)(const Label& slow, const Label& done);
  void emitBarrier(FastPath fastPath, const x86::Mem& counter);
  void emitOpen(FastPath fastPath, const x86::Mem& counter) {
    isInHardware() ? emitHardwareOpen() : emitBarrier(fastPath, counter);
  }
  void openForRead(const Label& slow, const Label& done);
  void loadRecordToWrite(const Label& slow, const Label& done);
  void openForWrite(const Label& slow, const Label& done);
  void logUndo(const Label& slow, const Label& done);
  void emitSettle();
  void emitNote();

  // hardware.cpp
  bool isInHardware() const { return graph_.modeIn(node_->block) == Mode::Hardware; }
  bool emulates() const;
  void emitTryHardware();
  void emitCommitHardware();
  void emitHardwareOpen();
  void abortInHardware(stm::HardwareAbort reason);
  void abortInPlaceOfSlowPath();
  void reportStoreToEmulator(const x86::Mem& address);

  // flattening.cpp
  void emitFlatteningOperation();

  // buffered.cpp
  void takeSnapshot();
  void findInFilter(const Label& found);
  x86::Mem noteRecord();
  void bufferedLoad(const Label& slow, const Label& done);
  void bufferedStore(const Label& slow, const Label& done);

  struct ColdPart {
    const Node* node;
    Label label;
    std::function<void()> write;
  };

  vm::Vm& vm_;
  const Options& options_;
  const Graph& graph_;
  Linker& linker_;
  Listing* listing_;
  const Allocation allocation_;
  Assembly assembly_;
  x86::Assembler& as_;
  std::unique_ptr<CompiledCode> code_ = std::make_unique<CompiledCode>();

  int firstSaveSlot_ = 0;
  std::vector<Label> labels_;               // By Block::order, as are the next.
  std::vector<const Block*> destinations_;  // The block itself, or where it leads if it has no code.
  std::deque<ColdPart> coldParts_;
  std::map<uint64_t, Label> pool_;
  std::map<const Origin*, const Origin*> keptOrigins_;

  const Node* node_ = nullptr;
  const Block* nextBlock_ = nullptr;
};

}  // namespace tamp::jit
