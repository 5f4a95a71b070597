// The fast paths of the eager STM: figure 11 of the first paper, for stm::Transaction.
#include "jit/x86/emitter.h"
#include "vm/runtime/access.h"
#include "vm/vm.h"

namespace tamp::jit {
using namespace asmjit::x86;

// See vm::SoloGate.
void Emitter::emitTrySolo() {
  withSlowPath([this](const Label& slow, const Label& done) {
    Label isClosed = as_.newLabel();
    as_.mov(rdx, reinterpret_cast<uintptr_t>(vm_.solo.word()));
    as_.xor_(eax, eax);
    as_.cmp(byte_ptr(rdx, vm::SoloGate::kStateOffset), vm::SoloGate::kOpen);
    as_.short_().jne(isClosed);
    as_.xor_(out(), out());
    as_.dec(TAMP_THREAD(soloCountdown));
    as_.js(slow);
    as_.jmp(done);
    as_.bind(isClosed);
    as_.mov(out(), vm::SoloGate::kHeld);
    as_.lock().cmpxchg(dword_ptr(rdx), out());
    as_.jne(slow);
    as_.mov(TAMP_THREAD(transaction.isSolo), 1);
  });
}

void Emitter::emitBegin() {
  if (graph_.scopes[node_->immediate].mode == Mode::Hardware) return;  // The processor keeps the memento.
  int memento = code_->scopes[node_->immediate].mementoSlot;
  auto copy = [&](const Mem& from, int member) {
    as_.mov(rax, from);
    as_.mov(slot(memento, member), rax);
  };
  copy(TAMP_THREAD(transaction.innermost), offsetof(stm::Memento, parent));
  copy(TAMP_THREAD(transaction.reads.top), offsetof(stm::Memento, readMark));
  copy(TAMP_THREAD(transaction.undos.top), offsetof(stm::Memento, undoMark));
  as_.mov(slot(memento, offsetof(stm::Memento, hasAlternative)),
          graph_.scopes[node_->immediate].hasAlternative ? 1 : 0);
  if (const Scope& scope = graph_.scopes[node_->immediate];
      scope.mode == Mode::Speculative && vm_.options.stm.traits().buffers) {
    copy(TAMP_THREAD(transaction.buffer.entries.top), offsetof(stm::Memento, bufferMark));
    if (graph_.modeIn(node_->block) == Mode::Plain) takeSnapshot();
  }
  as_.lea(rax, slot(memento));
  as_.mov(TAMP_THREAD(transaction.innermost), rax);
}

// The stub leaves the flags equal if it has done it all.
void Emitter::emitCommit() {
  withSlowPath([this](const Label& slow, const Label& /*done*/) {
    as_.call(Imm(linker_.stubs().commit));
    as_.jne(slow);
  });
}

// Unless it asked for a full commit, it has nothing but an undo log, all in the first chunk.
void Emitter::emitCommitSolo() {
  withSlowPath([this](const Label& slow, const Label& /*done*/) {
    as_.cmp(TAMP_THREAD(transaction.needsFullCommit), 0);
    as_.jne(slow);
    as_.mov(rax, TAMP_THREAD(transaction.undos.bottom));
    as_.mov(TAMP_THREAD(transaction.undos.top), rax);
    as_.mov(TAMP_THREAD(transaction.innermost), 0);
    as_.mov(TAMP_THREAD(transaction.isSolo), 0);
    as_.inc(TAMP_THREAD(transaction.statistics.commits));
    as_.mov(rax, reinterpret_cast<uintptr_t>(vm_.solo.word()));
    as_.mov(byte_ptr(rax), 0);
  });
}

void Emitter::emitCommitNested() {
  as_.mov(rax, slot(code_->scopes[input(0)->immediate].mementoSlot, offsetof(stm::Memento, parent)));
  as_.mov(TAMP_THREAD(transaction.innermost), rax);
}

// Leaves it in eax.
void Emitter::addWordToHash(bool isPerWord) {
  auto word = static_cast<int32_t>(stm::wordOf(locationOfPlace(vm_.image, node_->immediate)));
  const Node* index = node_->element();
  as_.mov(eax, dword_ptr(in(0), offsetof(gc::Object, hash)));
  if (!isPerWord) return;
  if (index == nullptr || index->isConstant()) {
    as_.add(eax, word + (index == nullptr ? 0 : index->index()));
  } else {
    as_.lea(eax, ptr(rax, in(1).r64(), 0, word));
  }
}

void Emitter::emitWordRecord() {
  addWordToHash(true);
  as_.and_(eax, stm::WordRecords::kCount - 1);
  as_.mov(rdx, vm_.stm.wordRecords.firstHolder());
  as_.lea(out(), ptr(rdx, rax, 3));
}

// Below the `inline` rung a barrier is a call, as in the paper before its section 4.3.
void Emitter::emitBarrier(FastPath fastPath, const Mem& counter) {
  if (options_.countsBarriers) as_.inc(counter);
  withSlowPath([&](Label slow, const Label& done) {
    if (options_.countsBarriers && node_->type != Type::Proof) {  // The runtime counts the accesses that it makes.
      slow = outOfLine([=, this] {
        as_.dec(counter);
        as_.jmp(slow);
      });
    }
    if (options_.stmOpt >= StmOpt::Inline) return (this->*fastPath)(slow, done);
    as_.call(outOfLine([=, this] {
      Label fails = as_.newLabel();
      Label returns = as_.newLabel();
      (this->*fastPath)(fails, returns);
      as_.bind(returns);
      as_.ret();
      as_.bind(fails);
      as_.pop(rax);
      as_.jmp(slow);
    }));
  });
}

void Emitter::openForRead(const Label& slow, const Label& done) {
  Gp holder = in(1);
  as_.mov(rax, recordOf(holder));
  as_.test(ax, ax);
  as_.jnz(outOfLine([=, this] {
    as_.cmp(ax, TAMP_THREAD(transaction.self).cloneResized(2));
    as_.je(done);
    as_.jmp(slow);
  }));
  as_.mov(rdx, TAMP_THREAD(transaction.reads.top));
  as_.cmp(rdx, TAMP_THREAD(transaction.reads.limit));
  as_.jae(slow);
  as_.mov(qword_ptr(rdx, offsetof(stm::ReadEntry, holder)), holder);
  as_.mov(qword_ptr(rdx, offsetof(stm::ReadEntry, record)), rax);
  as_.add(rdx, sizeof(stm::ReadEntry));
  as_.mov(TAMP_THREAD(transaction.reads.top), rdx);
}

// Announces before it acquires, and validates after the first time: see stm/writers.h.
void Emitter::openForWrite(const Label& slow, const Label& done) {
  if (graph_.modeIn(node_->block) == Mode::Solo) {
    as_.jmp(slow);
    return;
  }
  Gp holder = in(1);
  as_.mov(rax, recordOf(holder));
  as_.cmp(ax, TAMP_THREAD(transaction.self).cloneResized(2));
  as_.je(done);
  as_.mov(rdx, TAMP_THREAD(transaction.writes.top));
  as_.cmp(rdx, TAMP_THREAD(transaction.writes.limit));
  as_.jae(slow);
  as_.mov(qword_ptr(rdx), holder);
  as_.mov(rdx, TAMP_THREAD(transaction.epoch));
  as_.or_(qword_ptr(rdx), 1);
  as_.and_(rax, ~static_cast<int64_t>(stm::kOwnerMask));  // So that the exchange fails if another owns it.
  as_.mov(rdx, TAMP_THREAD(transaction.self));
  as_.or_(rdx, rax);
  as_.lock().cmpxchg(recordOf(holder), rdx);
  as_.jne(slow);
  as_.add(TAMP_THREAD(transaction.writes.top), sizeof(gc::Object*));
  as_.cmp(TAMP_THREAD(transaction.isValidatedWriter), 0);
  as_.je(outOfLine([=, this] {
    as_.call(Imm(linker_.stubs().validate));
    as_.jne(slow);
    as_.mov(TAMP_THREAD(transaction.isValidatedWriter), 1);
    as_.jmp(done);
  }));
}

void Emitter::logUndo(const Label& slow, const Label& /*done*/) {
  constexpr int kLocation = offsetof(stm::UndoEntry, location);
  Mem address = addressOfPlace(1);
  as_.mov(rdx, TAMP_THREAD(transaction.undos.top));
  as_.cmp(rdx, TAMP_THREAD(transaction.undos.limit));
  as_.jae(slow);
  address.size() < 4 ? as_.movzx(eax, address) : as_.mov(address.size() == 4 ? Gp(eax) : Gp(rax), address);
  as_.mov(qword_ptr(rdx, offsetof(stm::UndoEntry, base)), in(1));
  as_.mov(qword_ptr(rdx, kLocation), locationOfPlace(vm_.image, node_->immediate).offsetAndWidth);
  if (node_->isOnElement())
    as_.emit(Inst::kIdMov, dword_ptr(rdx, kLocation + offsetof(stm::Location, index)), operand(2));
  as_.mov(qword_ptr(rdx, offsetof(stm::UndoEntry, value)), rax);
  as_.add(rdx, sizeof(stm::UndoEntry));
  as_.mov(TAMP_THREAD(transaction.undos.top), rdx);
}

void Emitter::emitNote() {
  withSlowPath([this](const Label& slow, const Label& /*done*/) {
    if (node_->op == Op::NoteAttempt) {
      as_.mov(rax, TAMP_THREAD(attemptsUntilSample));
      as_.dec(dword_ptr(rax, node_->index() * static_cast<int32_t>(sizeof(int32_t))));
      as_.js(slow);
    } else {
      as_.cmp(TAMP_THREAD(isTraced), 0);
      as_.jne(slow);
    }
  });
}

void Emitter::emitSettle() {
  withSlowPath([this](const Label& slow, const Label& /*done*/) {
    as_.cmp(TAMP_THREAD(transaction.isUnsettled), 0);
    as_.jne(slow);
  });
}

}  // namespace tamp::jit
