// The fast paths of the eager STM: figure 11 of "Compiler and Runtime Support for Efficient Software Transactional
// Memory", for stm::Transaction.
#include "jit/x86/emitter.h"
#include "jit/x86/quick_commit.h"
#include "vm/vm.h"

namespace tamp::jit {
using namespace asmjit::x86;

// See stm::SoloGate.
void Emitter::emitTrySolo() {
  using Gate = stm::SoloGate;
  withSlowPath([this](const Label& slow, const Label& done) {
    Label isClosed = as_.newLabel();
    as_.mov(rdx, reinterpret_cast<uintptr_t>(vm_.stm.gate.word()));
    as_.xor_(eax, eax);
    as_.cmp(byte_ptr(rdx, Gate::kStateOffset), Gate::kOpen);
    as_.short_().jne(isClosed);
    as_.xor_(out(), out());
    as_.dec(TAMP_THREAD(transaction.gateCountdown));
    as_.js(slow);
    as_.jmp(done);
    as_.bind(isClosed);
    as_.mov(out(), Gate::kHeld);
    as_.lock().cmpxchg(word_ptr(rdx), out().r16());
    as_.jne(slow);
    as_.mov(lifecycleAt(stm::Lifecycle::kModeOffset, 1), stm::Mode::Solo);
  });
}

// As stm::Transaction::begin does.
void Emitter::emitBegin() {
  const Scope& scope = graph_.scopes[node_->immediate];
  if (scope.mode == Mode::Hardware) return;  // The processor keeps the memento.
  const bool isOutermost = graph_.modeIn(node_->block) == Mode::Plain;
  int memento = code_->scopes[node_->immediate].mementoSlot;
  auto copy = [&](const Mem& from, int member) {
    as_.mov(rax, from);
    as_.mov(slot(memento, member), rax);
  };
  const bool buffers = scope.mode == Mode::Speculative && vm_.stm.traits.buffers;
  as_.mov(slot(memento, offsetof(stm::Memento, flags)),
          scope.hasAlternative ? stm::Memento::kHasAlternative : uint64_t{0});
  if (isOutermost) {
    as_.mov(slot(memento, offsetof(stm::Memento, parent)), 0);
    as_.mov(lifecycleAt(stm::Lifecycle::kPhaseOffset, 1), stm::Phase::Running);
    if (buffers) takeSnapshot();
  } else {
    copy(TAMP_THREAD(transaction.innermost), offsetof(stm::Memento, parent));
    copy(TAMP_THREAD(transaction.reads.top), offsetof(stm::Memento, readMark));
    copy(TAMP_THREAD(transaction.undos.top), offsetof(stm::Memento, undoMark));
    if (buffers) copy(TAMP_THREAD(transaction.buffer.entries.top), offsetof(stm::Memento, bufferMark));
    copy(TAMP_THREAD(transaction.tags.unloggedFrom), offsetof(stm::Memento, parentUnloggedFrom));
    copy(TAMP_THREAD(transaction.tags.next), offsetof(stm::Memento, firstTag));
    as_.mov(TAMP_THREAD(transaction.tags.current), rax);
    as_.mov(TAMP_THREAD(transaction.tags.unloggedFrom), rax);
  }
  as_.lea(rax, slot(memento));
  as_.mov(TAMP_THREAD(transaction.innermost), rax);
  if (options_.verifies) as_.call(Imm(linker_.stubs().checkRunning));
}

// The stub leaves the flags equal if it has done it all.
void Emitter::emitCommit() {
  withSlowPath([this](const Label& slow, const Label& /*done*/) {
    as_.call(Imm(linker_.stubs().commit));
    as_.jne(slow);
  });
}

// Unless it has other work, it has nothing but an undo log, all in the first chunk.
void Emitter::emitCommitSolo() {
  withSlowPath([this](const Label& slow, const Label& /*done*/) {
    Label resets = as_.newLabel();
    as_.cmp(TAMP_THREAD(transaction.work), 0);
    as_.jne(slow);
    branchIfAllocated(as_, outOfLine([=, this] {
                        endBirthTags(as_);
                        as_.jmp(resets);
                      }));
    as_.bind(resets);
    resetAttempt(as_, stm::kAfterSolo);
    if (options_.verifies) as_.call(Imm(linker_.stubs().checkIdle));
    as_.mov(rax, reinterpret_cast<uintptr_t>(vm_.stm.gate.word()));
    as_.mov(byte_ptr(rax), 0);
    takeStep();
    if (!vm_.scheduler.fences.isLightFree()) as_.mfence();
    as_.cmp(byte_ptr(rax, offsetof(stm::SoloGate::Word, hasSleeper)), 0);
    as_.jne(slow);
  });
}

void Emitter::emitCommitNested() {
  const int memento = code_->scopes[input(0)->immediate].mementoSlot;
  as_.mov(rax, slot(memento, offsetof(stm::Memento, parentUnloggedFrom)));
  as_.mov(TAMP_THREAD(transaction.tags.unloggedFrom), rax);
  as_.mov(rax, slot(memento, offsetof(stm::Memento, parent)));
  as_.mov(TAMP_THREAD(transaction.innermost), rax);
}

void Emitter::emitNoteInput() {
  withSlowPath([this](const Label& slow, const Label& /*done*/) {
    as_.cmp(TAMP_THREAD(transaction.rollback.sequel), stm::Sequel::Sleep);
    as_.je(slow);
  });
}

// Only under a controlled scheduler. In hardware the world is stopped.
void Emitter::takeStep() {
  if (vm_.scheduler.isControlled && !isInHardware()) as_.call(Imm(linker_.stubs().step));
}

// As stm::BirthTags::isFrom, for the record in `record`, which it changes.
void Emitter::branchIfTagIsFrom(const Gp& record, const Mem& first, const Label& target) {
  as_.sub(record, first);
  as_.shr(record, stm::BirthTags::kWindowBits);
  as_.jz(target);
}

bool Emitter::mayBePrivate(size_t objectIndex) const {
  const Node* object = input(objectIndex);
  if (object->op == Op::Copy && object->inputs[0]->isConstant()) return false;
  return object->knownClass == nullptr || vm_.sharing.mayMake(*object->knownClass);
}

void Emitter::branchIfMadeSince(size_t objectIndex, const Mem& first, const Label& target) {
  if (!mayBePrivate(objectIndex)) return;
  as_.mov(rax, recordOf(in(objectIndex)));
  branchIfTagIsFrom(rax, first, target);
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
  const bool isWordRecord = node_->inputs.size() == 3;
  if (isWordRecord) branchIfMadeSince(2, TAMP_THREAD(transaction.tags.privateFrom), done);
  as_.mov(rax, recordOf(holder));
  if (!isWordRecord && mayBePrivate(1)) {
    as_.mov(rdx, rax);
    branchIfTagIsFrom(rdx, TAMP_THREAD(transaction.tags.privateFrom), done);
  }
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

// Leaves the holder's record in rax. An object with a birth mark may be private, to this attempt or to another. If it
// has word records, the runtime is left to find out which, and clears a mark that is dead.
void Emitter::loadRecordToWrite(const Label& slow, const Label& done) {
  const bool isWordRecord = node_->inputs.size() == 3;
  if (!mayBePrivate(isWordRecord ? 2 : 1)) {
    as_.mov(rax, recordOf(in(1)));
    return;
  }
  Label unmarked = as_.newLabel();
  as_.mov(rax, recordOf(in(isWordRecord ? 2 : 1)));
  as_.test(rax, rax);
  as_.js(outOfLine([=, this] {
    as_.mov(rdx, rax);
    branchIfTagIsFrom(rdx, TAMP_THREAD(transaction.tags.privateFrom), done);
    if (!isWordRecord) {
      as_.call(Imm(linker_.stubs().checkTag));
      as_.jb(unmarked);
    }
    as_.jmp(slow);
  }));
  as_.bind(unmarked);
  if (isWordRecord) as_.mov(rax, recordOf(in(1)));
}

// Announces before it acquires, and validates after the first time: see stm/quiescence/epochs.h.
void Emitter::openForWrite(const Label& slow, const Label& done) {
  if (graph_.modeIn(node_->block) == Mode::Solo) {
    as_.jmp(slow);
    return;
  }
  Gp holder = in(1);
  loadRecordToWrite(slow, done);
  as_.cmp(ax, TAMP_THREAD(transaction.self).cloneResized(2));
  as_.je(done);
  as_.mov(rdx, TAMP_THREAD(transaction.writes.top));
  as_.cmp(rdx, TAMP_THREAD(transaction.writes.limit));
  as_.jae(slow);
  as_.mov(qword_ptr(rdx), holder);
  auto acquire = [=, this] {
    as_.and_(rax, ~static_cast<int64_t>(stm::kOwnerMask));  // So that the exchange fails if another owns it.
    as_.mov(rdx, TAMP_THREAD(transaction.self));
    as_.or_(rdx, rax);
    takeStep();
    as_.lock().cmpxchg(recordOf(holder), rdx);
    as_.jne(slow);
    as_.add(TAMP_THREAD(transaction.writes.top), sizeof(gc::Object*));
  };
  as_.cmp(TAMP_THREAD(transaction.isValidatedWriter), 0);
  as_.je(outOfLine([=, this] {
    as_.mov(rdx, TAMP_THREAD(transaction.epoch));
    as_.or_(qword_ptr(rdx), 1);
    acquire();
    as_.call(Imm(linker_.stubs().validate));
    as_.jne(slow);
    as_.mov(TAMP_THREAD(transaction.isValidatedWriter), 1);
    as_.jmp(done);
  }));
  acquire();
}

void Emitter::logUndo(const Label& slow, const Label& done) {
  constexpr int kLocation = offsetof(stm::UndoEntry, location);
  Mem address = addressOfPlace(1);
  branchIfMadeSince(1, TAMP_THREAD(transaction.tags.unloggedFrom), done);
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
