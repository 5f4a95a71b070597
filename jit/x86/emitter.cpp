#include "jit/x86/emitter.h"

#include <algorithm>
#include <ranges>

#include "jit/x86/emit.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

// A smaller frame fits in the reserve below the stack's limit, so it can be checked once it is there.
constexpr uint32_t kHugeFrameBytes = 16 * 1024;

// A controlled scheduler may switch threads before these. The runtime has steps of its own.
bool mayMeetAnotherThread(const Node& node) {
  switch (node.op) {
    case Op::Load:
    case Op::Store:
    case Op::CompareAndSet:
    case Op::TxnLoad:
    case Op::OpenForRead:
    case Op::OpenForWrite:
    case Op::MonitorEnter:
    case Op::MonitorExit:
    case Op::TrySolo:
    case Op::Commit:
    case Op::CommitSolo:
    case Op::EntryPoll:
    case Op::LoopPoll: return true;
    default: return false;
  }
}

}  // namespace

uintptr_t emit(Compilation& compilation, Linker& linker, std::vector<ShownLine>* listing) {
  if (listing == nullptr) return Emitter(compilation, linker, nullptr).run();
  Listing collected(compilation, linker.stubs());
  uintptr_t code = Emitter(compilation, linker, &collected).run();
  *listing = collected.take();
  return code;
}

Emitter::Emitter(Compilation& compilation, Linker& linker, Listing* listing)
    : vm_(compilation.vm),
      options_(compilation.options),
      graph_(compilation.graph),
      linker_(linker),
      listing_(listing),
      allocation_(graph_),
      assembly_(linker.space()),
      as_(assembly_.assembler()) {
  if (listing != nullptr) as_.setLogger(listing);
}

uintptr_t Emitter::run() {
  layOutFrame();
  planJumps();
  std::vector<const Block*> written;
  std::ranges::copy_if(allocation_.order(), std::back_inserter(written),
                       [this](const Block* block) { return destinations_[block->order] == block; });
  if (listing_ != nullptr) listing_->heading("hot");
  emitPrologue();
  for (size_t index = 0; index < written.size(); index++) {
    bool isFirstCold = index > 0 && written[index]->isCold && !written[index - 1]->isCold;
    if (listing_ != nullptr && isFirstCold) listing_->heading("cold: handlers, rollbacks and throws");
    nextBlock_ = index + 1 < written.size() ? written[index + 1] : nullptr;
    emitBlock(written[index]);
  }
  emitColdParts();
  linker_.space().add(finish());
  return assembly_.start();
}

// Spilled values, then the copies that handlers read, then the mementos.
void Emitter::layOutFrame() {
  firstSaveSlot_ = allocation_.slotCount();
  int slots = firstSaveSlot_ + static_cast<int>(graph_.slots.size());
  for (const Scope& scope : graph_.scopes) {
    ScopeInfo& described =
        code_->scopes.emplace_back(ScopeInfo{.parent = scope.parent == nullptr ? -1 : scope.parent->id});
    if (!scope.isAtomic || scope.pad->order < 0) continue;
    described.mementoSlot = slots;
    slots += sizeof(stm::Memento) / sizeof(vm::Value);
  }
  code_->frameBytes = (slots | 1) * sizeof(vm::Value);  // With the return address, a multiple of 16.
}

// Most edges need no moves, so the blocks that stand for them can be jumped past.
void Emitter::planJumps() {
  destinations_.assign(graph_.blocks.begin(), graph_.blocks.end());
  for (const Block* block : std::views::reverse(graph_.blocks)) {
    bool isEmpty = block->nodes.size() == 1 && block->phis.empty() && block->terminator()->op == Op::Jump &&
                   block->predecessors.size() == 1 && allocation_.movesBefore(block->terminator()).empty() &&
                   allocation_.movesOnEdge(block->predecessors[0], block).empty() &&
                   allocation_.movesOnEdge(block, block->successors[0]).empty();
    if (isEmpty) destinations_[block->order] = destinations_[block->successors[0]->order];
    labels_.push_back(as_.newLabel());
  }
}

void Emitter::emitPrologue() {
  if (code_->frameBytes >= kHugeFrameBytes) {
    as_.lea(x86::rax, x86::ptr(x86::rsp, -static_cast<int>(code_->frameBytes)));
    as_.cmp(x86::rax, TAMP_THREAD(stackEnd));
    as_.jbe(Imm(graph_.mode == Mode::Hardware ? linker_.stubs().uncompiled : linker_.stubs().hugeFrame));
  }
  as_.sub(x86::rsp, code_->frameBytes);
  std::vector<Move> moves;
  for (const Node* parameter : graph_.blocks[0]->phis) {
    moves.push_back(
        {allocation_.resultOf(parameter), locationOfParameter(*graph_.method->declaration, parameter->index())});
  }
  moveAll(std::move(moves));
}

void Emitter::emitBlock(const Block* block) {
  if (block->isLoopHeader() && !block->loop->isRestart && !block->isCold) as_.align(asmjit::AlignMode::kCode, 16);
  if (listing_ != nullptr) listing_->block(*block);
  as_.bind(labelOf(block));
  if (block->predecessors.size() == 1 && block->predecessors[0]->successors.size() > 1) {
    moveAll(allocation_.movesOnEdge(block->predecessors[0], block));
  }
  for (const Node* phi : block->phis) spillIfNeeded(phi);
  for (const Node* node : block->nodes) {
    node_ = node;
    if (listing_ != nullptr) listing_->node(*node);
    moveAll(allocation_.movesBefore(node));
    if (mayMeetAnotherThread(*node)) takeStep();
    emitNode();
    if (needsLocation(node)) spillIfNeeded(node);
  }
}

void Emitter::emitNode() {
  // clang-format off
  switch (node_->op) {
    case Op::Copy: return move(allocation_.resultOf(node_), allocation_.inputOf(node_, 0));
    case Op::Add: case Op::Sub: case Op::Mul: case Op::And: case Op::Or: case Op::Xor: case Op::Neg: case Op::Sqrt:
      return isFloating(node_->type) ? emitFloatOperation() : emitIntegerOperation();
    case Op::Div: case Op::Rem: return isFloating(node_->type) ? emitFloatOperation() : emitDivision();
    case Op::Shl: case Op::Shr: case Op::Ushr: return emitShift();
    case Op::Convert: case Op::Reinterpret: return emitConversion();
    case Op::Narrow: return emitNarrowing();
    case Op::Compare: return emitCompare();
    case Op::Select: return emitSelect();
    case Op::NullCheck: case Op::ZeroCheck: case Op::BoundsCheck: case Op::CastCheck: case Op::StoreCheck:
    case Op::Initialize: return emitCheck();
    case Op::New: return emitNew();
    case Op::NewArray: return emitNewArray();
    case Op::ArrayLength: as_.mov(out(), x86::dword_ptr(in(0), gc::kLengthOffset)); return;
    case Op::InstanceOf: return emitInstanceOf();
    case Op::Load: return emitLoad();
    case Op::Store: return emitStore();
    case Op::CompareAndSet: return emitCompareAndSet();
    case Op::Fence: if (node_->immediate != 0) as_.lock().add(x86::dword_ptr(x86::rsp, -64), 0); return;
    case Op::Call: case Op::CallVirtual: return emitCall();
    case Op::CallNative: case Op::FloatRem: case Op::CommitBuffered: return emitNativeCall();
    case Op::MonitorEnter: return emitMonitorEnter();
    case Op::MonitorExit: return emitMonitorExit();
    case Op::EntryPoll: case Op::LoopPoll: return emitPoll();
    case Op::SpinWait: if (isInHardware()) callSlowPath(); else as_.pause(); return;
    case Op::Caught: return emitCaught();
    case Op::Save: return move(Location::inSlot(firstSaveSlot_ + node_->index()), allocation_.inputOf(node_, 0));
    case Op::Reload: return move(allocation_.resultOf(node_), Location::inSlot(firstSaveSlot_ + node_->index()));
    case Op::TrySolo: return emitTrySolo();
    case Op::TryHardware: return emitTryHardware();
    case Op::CommitHardware: return emitCommitHardware();
    case Op::EnterFlattened: case Op::LeaveFlattened: case Op::FlattenedDepth: case Op::IsMonitorHeld:
    case Op::OwnLockOwner: return emitFlatteningOperation();
    case Op::Begin: return emitBegin();
    case Op::Commit: return emitCommit();
    case Op::CommitSolo: return emitCommitSolo();
    case Op::CommitNested: return emitCommitNested();
    case Op::NoteInput: return emitNoteInput();
    case Op::WordRecord: return emitWordRecord();
    case Op::OpenForRead: return emitOpen(&Emitter::openForRead, TAMP_THREAD(transaction.statistics.opensForRead));
    case Op::OpenForWrite: return emitOpen(&Emitter::openForWrite, TAMP_THREAD(transaction.statistics.opensForWrite));
    case Op::LogUndo: return emitBarrier(&Emitter::logUndo, TAMP_THREAD(transaction.statistics.undoLogs));
    case Op::Settle: return emitSettle();
    case Op::TxnLoad: return emitBarrier(&Emitter::bufferedLoad, TAMP_THREAD(transaction.statistics.opensForRead));
    case Op::TxnStore: return emitBarrier(&Emitter::bufferedStore, TAMP_THREAD(transaction.statistics.opensForWrite));
    case Op::NoteAttempt: case Op::NoteRead: case Op::NoteWrite: return emitNote();
    case Op::Jump: return emitJump();
    case Op::Branch: return emitBranch();
    case Op::BranchOnClass: return emitBranchOnClass();
    case Op::CountCall: return emitCountCall();
    case Op::Switch: return emitSwitch();
    case Op::Enter: return jumpTo(node_->block->successors[0]);
    case Op::Return: return emitReturn();
    case Op::SharedLoad: case Op::SharedStore: case Op::SharedSet: case Op::Resume: case Op::Throw: case Op::Retry:
    case Op::Undo: case Op::NoteRollback: case Op::HandOver: case Op::Missing: return callSlowPath();
    case Op::Constant: case Op::String: case Op::Mirror: case Op::Cell: case Op::Parameter: case Op::Phi:
    case Op::Current: case Op::NoBarrier: case Op::Claim: case Op::Guard: return;
  }
  // clang-format on
}

Label Emitter::outOfLine(std::function<void()> write) {
  return coldParts_.emplace_back(ColdPart{node_, as_.newLabel(), std::move(write)}).label;
}

Label Emitter::slowPath(const Label& resume) {
  return outOfLine([this, resume] {
    callSlowPath();
    if (resume.isValid() && !isInHardware()) as_.jmp(resume);
  });
}

void Emitter::withSlowPath(const std::function<void(const Label& slow, const Label& done)>& writeFastPath) {
  Label done = as_.newLabel();
  writeFastPath(slowPath(done), done);
  as_.bind(done);
}

void Emitter::callSlowPath() {
  if (isInHardware()) return abortInPlaceOfSlowPath();
  as_.call(Imm(linker_.stubs().slowPath));
  recordSite();
  Site& site = code_->sites.back();
  if (needsLocation(node_)) site.result = static_cast<int8_t>(allocation_.resultOf(node_).index);
  for (size_t index = 0, count = 0; index < node_->inputs.size(); index++) {
    if (!isMachineValue(input(index)->type)) continue;
    site.operands[count++] = {input(index)->isConstant() ? kNoRegister : allocation_.inputOf(node_, index).index,
                              input(index)->index()};
  }
}

void Emitter::recordSite() {
  const Scope* scope = node_->block->scope;
  const StackMap& map = allocation_.stackMapAt(node_);
  Site& site = code_->sites.emplace_back(Site{.returnOffset = assembly_.offset(),
                                              .op = node_->op,
                                              .mode = graph_.modeIn(node_->block),
                                              .immediate = node_->index(),
                                              .scope = scope == nullptr ? -1 : scope->id,
                                              .origin = keep(node_->origin),
                                              .referenceRegisters = map.registers,
                                              .referenceSlots = map.slots});
  for (int index = firstSaveSlot_; const Slot& saved : graph_.slots) {
    if (saved.type == Type::Ref && isWithin(scope, saved.scope)) site.referenceSlots.push_back(index);
    index++;
  }
}

const Origin* Emitter::keep(const Origin* origin) {
  if (origin == nullptr) return nullptr;
  const Origin*& kept = keptOrigins_[origin];
  if (kept == nullptr) kept = &code_->origins.emplace_back(Origin{origin->method, origin->line, keep(origin->caller)});
  return kept;
}

void Emitter::emitColdParts() {
  if (listing_ != nullptr && !coldParts_.empty()) listing_->heading("cold: slow paths");
  for (; !coldParts_.empty(); coldParts_.pop_front()) {
    const ColdPart& part = coldParts_.front();
    node_ = part.node;
    if (listing_ != nullptr) listing_->node(*node_, "for ");
    as_.bind(part.label);
    part.write();
  }
  if (!pool_.empty()) as_.align(asmjit::AlignMode::kData, sizeof(uint64_t));
  for (const auto& [bits, label] : pool_) {
    as_.bind(label);
    as_.embedUInt64(bits);
  }
}

std::unique_ptr<CompiledCode> Emitter::finish() {
  for (const Scope& scope : graph_.scopes) {
    if (scope.pad->order >= 0) code_->scopes[scope.id].padOffset = assembly_.offsetOf(labelOf(scope.pad));
  }
  code_->method = graph_.method;
  code_->mode = graph_.mode;
  code_->start = assembly_.start();
  code_->size = assembly_.offset();
  assembly_.install();
  return std::move(code_);
}

}  // namespace tamp::jit
