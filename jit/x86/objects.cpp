// Checks, allocation, loads and stores, and monitors.
#include "jit/x86/emitter.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

using namespace asmjit::x86;

// A longer array could not come from an allocation buffer anyway, and its size might overflow.
constexpr int kMaxInlineLength = 1 << 16;

Gp withSize(const Gp& reg, uint32_t size) {
  return size == 1 ? Gp(reg.r8()) : size == 2 ? Gp(reg.r16()) : size == 4 ? Gp(reg.r32()) : reg.r64();
}

Mem enteredTopOf(const Gp& block) { return qword_ptr(block, offsetof(vm::BlockState, enteredMonitors.top)); }
Mem lockOf(const Gp& object) { return byte_ptr(object, offsetof(gc::Object, lock)); }

}  // namespace

void Emitter::emitCheck() {
  switch (node_->op) {
    case Op::NullCheck:
    case Op::ZeroCheck:
      as_.test(in(0), in(0));
      as_.jz(slowPath());
      return;
    case Op::BoundsCheck:
      input(0)->isConstant() ? as_.cmp(in(1), input(0)->immediate) : as_.emit(Inst::kIdCmp, in(0), operand(1));
      as_.j(input(0)->isConstant() ? CondCode::kBE : CondCode::kAE, slowPath());
      return;
    default: break;
  }
  withSlowPath([this](const Label& slow, const Label& done) {
    const vm::Class& named = vm_.image.classFor(node_->index());
    if (node_->op == Op::Initialize) {
      as_.mov(rax, reinterpret_cast<uintptr_t>(&named.initialization));
      as_.cmp(byte_ptr(rax), vm::Initialization::Done);
      as_.jne(slow);
      return;
    }
    Gp value = in(node_->inputs.size() - 1);
    if (!node_->inputs.back()->isNonNull) {
      as_.test(value, value);
      as_.jz(done);
    }
    if (node_->op == Op::CastCheck) {
      as_.j(negateCond(testClass(value, named)), slow);
      return;
    }
    as_.movzx(eax, classIdOf(in(0)));
    as_.lea(rdx, absolute(linker_.storeTables(), 0));
    as_.mov(rdx, qword_ptr(rdx, rax, 3));
    as_.movzx(eax, classIdOf(value));
    as_.cmp(byte_ptr(rdx, rax), 0);
    as_.je(slow);
  });
}

// Returns the condition under which the object is an instance.
CondCode Emitter::testClass(const Gp& object, const vm::Class& wanted) {
  as_.movzx(eax, classIdOf(object));
  if (wanted.isInterface() || wanted.type == bc::kObject || (wanted.isArray() && !wanted.element->isPrimitive())) {
    as_.mov(rdx, reinterpret_cast<uintptr_t>(vm_.image.subtypeTable(wanted)));
    as_.cmp(byte_ptr(rdx, rax), 0);
    return CondCode::kNE;
  }
  if (wanted.lastSubclass == wanted.id) {
    as_.cmp(eax, wanted.id);
    return CondCode::kE;
  }
  as_.sub(eax, wanted.id);
  as_.cmp(eax, wanted.lastSubclass - wanted.id);
  return CondCode::kBE;
}

void Emitter::emitInstanceOf() {
  Label done = as_.newLabel();
  if (!input(0)->isNonNull) {
    as_.xor_(eax, eax);
    as_.test(in(0), in(0));
    as_.jz(done);
  }
  as_.set(testClass(in(0), vm_.image.classFor(node_->index())), al);
  as_.bind(done);
  as_.movzx(out(), al);
}

// Of the object in rax, whose end is in rdx. Buffers come zeroed.
void Emitter::initializeHeader(const vm::Class& type) {
  as_.mov(TAMP_THREAD(allocation.top), rdx);
  as_.mov(dword_ptr(rax, offsetof(gc::Object, classId)), type.id);
  if (const Mode mode = graph_.modeIn(node_->block); mode == Mode::Speculative || mode == Mode::Solo) {
    as_.mov(rdx, TAMP_THREAD(transaction.tags.current));  // As stm::BirthTags::use.
    as_.mov(recordOf(rax), rdx);
    as_.add(rdx, stm::kTick);
    as_.mov(TAMP_THREAD(transaction.tags.next), rdx);
  }
  if (!type.startsWithHash) return;
  as_.mov(edx, TAMP_THREAD(transaction.lastHash));
  as_.add(edx, static_cast<int32_t>(stm::Transaction::kHashStep));
  as_.mov(TAMP_THREAD(transaction.lastHash), edx);
  as_.mov(dword_ptr(rax, offsetof(gc::Object, hash)), edx);
}

void Emitter::emitNew() {
  withSlowPath([this](const Label& slow, const Label& /*done*/) {
    const vm::Class& type = vm_.image.classFor(node_->index());
    as_.mov(rax, TAMP_THREAD(allocation.top));
    as_.lea(rdx, ptr(rax, static_cast<int32_t>(type.shape.instanceSize)));
    as_.cmp(rdx, TAMP_THREAD(allocation.end));
    as_.ja(slow);
    initializeHeader(type);
    as_.mov(out(), rax);
  });
}

void Emitter::emitNewArray() {
  withSlowPath([this](const Label& slow, const Label& /*done*/) {
    const vm::Class& type = vm_.image.classFor(node_->index());
    as_.mov(rax, TAMP_THREAD(allocation.top));
    if (input(0)->isConstant()) {
      as_.lea(rdx,
              ptr(rax, static_cast<int32_t>(std::min<size_t>(INT32_MAX, type.shape.arraySize(input(0)->immediate)))));
    } else {
      as_.cmp(in(0), kMaxInlineLength);
      as_.ja(slow);
      as_.imul(edx, in(0), type.shape.elementSize + type.shape.trailingBytes);
      as_.lea(rdx, ptr(rax, rdx, 0, gc::kElementsOffset + gc::kObjectAlignment - 1));
      as_.and_(rdx, -static_cast<int>(gc::kObjectAlignment));
    }
    as_.cmp(rdx, TAMP_THREAD(allocation.end));
    as_.ja(slow);
    initializeHeader(type);
    as_.emit(Inst::kIdMov, dword_ptr(rax, gc::kLengthOffset), operand(0));
    as_.mov(out(), rax);
  });
}

Mem Emitter::addressOfPlace(size_t baseIndex) const {
  stm::Location location = locationOfPlace(vm_.image, node_->immediate);
  int shift = sizeShift(location.width());
  auto offset = static_cast<int32_t>(location.offset());
  const Node* index = node_->element();
  if (index != nullptr && !index->isConstant())
    return ptr(in(baseIndex), in(baseIndex + 1).r64(), shift, offset, 1U << shift);
  return ptr(in(baseIndex), offset + (index == nullptr ? 0 : index->index() << shift), 1U << shift);
}

void Emitter::emitLoad() {
  if (!isFloating(node_->type)) return loadInto(out());
  as_.emit(node_->type == Type::Double ? Inst::kIdMovsd : Inst::kIdMovss, floatOut(), addressOfPlace(0));
}

// A float or a double comes as its bits.
void Emitter::loadInto(const Gp& to) {
  Mem address = addressOfPlace(0);
  const bc::Program& program = vm_.image.program();
  bc::TypeId type =
      node_->isOnElement() ? program.types[node_->arrayType()].element : program.fields[node_->immediate].type;
  if (address.size() >= 4) {
    as_.mov(withSize(to, address.size()), address);
  } else {
    as_.emit(type == bc::kByte || type == bc::kShort ? Inst::kIdMovsx : Inst::kIdMovzx, to.r32(), address);
  }
}

void Emitter::emitStore() {
  Mem address = addressOfPlace(0);
  reportStoreToEmulator(address);
  size_t valueIndex = node_->isOnElement() ? 2 : 1;
  const Node* value = input(valueIndex);
  if (value->isConstant()) {
    as_.mov(address, value->immediate);
  } else if (isFloating(value->type)) {
    as_.emit(value->type == Type::Double ? Inst::kIdMovsd : Inst::kIdMovss, address, floatIn(valueIndex));
  } else {
    as_.mov(address, withSize(in(valueIndex), address.size()));
    markCard(address, valueIndex);
  }
}

void Emitter::emitCompareAndSet() {
  Mem address = addressOfPlace(0);
  reportStoreToEmulator(address);
  as_.mov(rax, in(1).r64());
  as_.lock().cmpxchg(address, withSize(in(2), address.size()));
  as_.sete(dl);
  markCard(address, 2);
  as_.movzx(out(), dl);
}

// As gc::WriteBarrier::afterStore does. Statics are roots, and constants are outside the heap.
void Emitter::markCard(const Mem& address, size_t valueIndex) {
  const Node* value = input(valueIndex);
  bool isStatic = !node_->isOnElement() && vm_.image.field(node_->index()).declaration->isStatic;
  if (value->type != Type::Ref || value->op == Op::Copy || isStatic) return;
  Label done = as_.newLabel();
  as_.cmp(in(valueIndex), TAMP_THREAD(writeBarrier.youngStart));
  as_.short_().jb(done);
  as_.lea(rax, address);
  as_.shr(rax, gc::WriteBarrier::kCardShift);
  as_.add(rax, TAMP_THREAD(writeBarrier.cardBias));
  as_.mov(byte_ptr(rax), gc::WriteBarrier::kDirty);
  as_.bind(done);
}

// Inline, as in vm::Monitors::enterInBlock: that of a private object.
void Emitter::emitMonitorEnterInBlock() {
  using Entry = vm::EnteredMonitors::Entry;
  if (isInHardware() || !mayBePrivate(0)) return callSlowPath();
  withSlowPath([this](const Label& slow, const Label& /*done*/) {
    Label isPrivate = as_.newLabel();
    branchIfMadeSince(0, TAMP_THREAD(transaction.tags.privateFrom), isPrivate);
    as_.jmp(slow);
    as_.bind(isPrivate);
    as_.mov(rdx, TAMP_THREAD(block));
    as_.mov(rax, enteredTopOf(rdx));
    as_.cmp(rax, qword_ptr(rdx, offsetof(vm::BlockState, enteredMonitors.limit)));
    as_.jae(slow);
    as_.add(enteredTopOf(rdx), sizeof(Entry));
    as_.mov(qword_ptr(rax, offsetof(Entry, object)), in(0));
    as_.mov(rdx, TAMP_THREAD(transaction.innermost));
    as_.mov(qword_ptr(rax, offsetof(Entry, block)), rdx);
    as_.mov(byte_ptr(rax, offsetof(Entry, isByProgram)), node_->origin->method->owner->declaration->isLibrary ? 0 : 1);
  });
}

// The block keeps the monitor itself.
void Emitter::emitMonitorExitInBlock() {
  withSlowPath([this](const Label& slow, const Label& /*done*/) {
    as_.cmp(lifecycleAt(stm::Lifecycle::kModeOffset, 1), stm::Mode::Irrevocable);
    as_.je(slow);
    as_.mov(rdx, TAMP_THREAD(block));
    as_.sub(enteredTopOf(rdx), sizeof(vm::EnteredMonitors::Entry));
  });
}

// Inline: a free monitor, and the one entered last.
void Emitter::emitMonitorEnter() {
  if (graph_.modeIn(node_->block) != Mode::Plain) return emitMonitorEnterInBlock();
  withSlowPath([this](const Label& slow, const Label& done) {
    auto push = [this](const Gp& entry) {
      as_.mov(qword_ptr(rdx), entry);
      as_.add(rdx, sizeof(uintptr_t));
      as_.mov(TAMP_THREAD(locks.top), rdx);
    };
    as_.mov(rdx, TAMP_THREAD(locks.top));
    as_.cmp(rdx, TAMP_THREAD(locks.limit));
    as_.jae(slow);
    as_.xor_(eax, eax);
    as_.mov(dl, vm::Monitors::kLocked);
    as_.lock().cmpxchg(lockOf(in(0)), dl);
    as_.mov(rdx, TAMP_THREAD(locks.top));
    as_.jne(outOfLine([=, this] {
      as_.mov(rax, qword_ptr(rdx, -8));
      as_.and_(rax, ~static_cast<int64_t>(vm::LockStack::kReentered));
      as_.cmp(rax, in(0));
      as_.jne(slow);
      as_.or_(rax, vm::LockStack::kReentered);
      push(rax);
      as_.jmp(done);
    }));
    push(in(0));
  });
}

void Emitter::emitMonitorExit() {
  if (graph_.modeIn(node_->block) != Mode::Plain) return emitMonitorExitInBlock();
  withSlowPath([this](const Label& slow, const Label& done) {
    as_.mov(rdx, TAMP_THREAD(locks.top));
    as_.sub(rdx, sizeof(uintptr_t));
    as_.mov(TAMP_THREAD(locks.top), rdx);
    as_.mov(rax, qword_ptr(rdx));
    as_.test(al, vm::LockStack::kReentered);
    as_.jnz(done);
    as_.xor_(edx, edx);
    as_.xchg(lockOf(rax), dl);
    as_.cmp(dl, vm::Monitors::kLocked);
    as_.jne(slow);
  });
}

}  // namespace tamp::jit
