// The fast paths of the algorithms that buffer their stores, for stm::Buffered. An attempt with priority has its logs'
// limits cleared, and so takes the slow path every time.
#include "jit/x86/emitter.h"
#include "stm/algorithms/buffered/version_clock.h"
#include "vm/vm.h"

namespace tamp::jit {

using namespace asmjit::x86;

// As stm::Clocked::begin does.
void Emitter::takeSnapshot() {
  const stm::Traits& traits = vm_.options.stm.traits();
  if (!traits.usesClock) return;
  if (traits.keepsVersions) {
    as_.mov(rdx, TAMP_THREAD(transaction.epoch));
    as_.lock().or_(qword_ptr(rdx), 1);
  }
  takeStep();
  as_.mov(rax, reinterpret_cast<uintptr_t>(&static_cast<stm::VersionClock&>(*vm_.stm.shared).now));
  as_.mov(rax, qword_ptr(rax));
  as_.mov(TAMP_THREAD(transaction.snapshot), rax);
  if (traits.keepsVersions) as_.mov(qword_ptr(rdx, offsetof(stm::Epoch, snapshot)), rax);
}

namespace {

// For the index in rax.
Mem filterByte() { return byte_ptr(r15, rax, 0, offsetof(vm::Thread, transaction.buffer.filter)); }

}  // namespace

void Emitter::findInFilter(const Label& found) {
  addWordToHash(true);
  as_.and_(eax, stm::WriteBuffer::kFilterBytes - 1);
  as_.cmp(filterByte(), 0);
  as_.jne(found);
}

// Finds the record as stm::Runtime::recordOf does, and fills in the read entry at rdx, which does not count yet. The
// operand that it returns may use rdx. Without a clock the entry's second word is left for the version.
Mem Emitter::noteRecord() {
  const stm::Options& stm = vm_.options.stm;
  Mem holder = qword_ptr(rdx, offsetof(stm::ReadEntry, holder));
  Mem offset = qword_ptr(rdx, offsetof(stm::ReadEntry, record));
  auto placement = static_cast<int32_t>(protectionOfPlace(vm_, node_->immediate).placement);
  if (!stm.isInPlace) {
    addWordToHash(placement != 0);
    if (stm.traits().keepsVersions) as_.add(eax, eax);
    as_.and_(eax, stm::WordRecords::kCount - 1);
    as_.shl(eax, 3);
    as_.add(rax, pooled(vm_.stm.wordRecords.firstHolder()));
    as_.mov(holder, rax);
    if (!stm.traits().usesClock) return recordOf(rax);
    as_.mov(offset, offsetof(gc::Object, record));
    as_.mov(rdx, rax);
    return recordOf(rdx);
  }
  as_.mov(holder, in(0));
  if (!node_->isOnElement()) {
    as_.mov(offset, placement);
    return qword_ptr(in(0), placement);
  }
  as_.mov(eax, dword_ptr(in(0), gc::kLengthOffset));
  as_.shl(rax, sizeShift(locationOfPlace(vm_.image, node_->immediate).width()));
  as_.add(rax, gc::kElementsOffset + gc::kObjectAlignment - 1);
  as_.and_(rax, -static_cast<int>(gc::kObjectAlignment));
  for (uint32_t bytes = 0; bytes < stm.slotBytes(); bytes += sizeof(uint64_t)) {
    input(1)->isConstant() ? as_.add(rax, input(1)->immediate * sizeof(uint64_t))
                           : as_.lea(rax, ptr(rax, in(1).r64(), 3));
  }
  as_.mov(offset, rax);
  as_.lea(rdx, ptr(in(0), rax));
  return qword_ptr(rdx);
}

// A commit takes its time after it has locked. So if the record is unlocked before the load, and both unlocked and no
// newer than the snapshot after it, nothing came in between.
void Emitter::bufferedLoad(const Label& slow, const Label& done) {
  branchIfMadeSince(0, TAMP_THREAD(transaction.tags.privateFrom), outOfLine([=, this] {
                      emitLoad();
                      as_.jmp(done);
                    }));
  findInFilter(slow);
  as_.mov(rdx, TAMP_THREAD(transaction.reads.top));
  as_.cmp(rdx, TAMP_THREAD(transaction.reads.limit));
  as_.jae(slow);
  Mem record = noteRecord();
  if (!vm_.options.stm.traits().usesClock) {
    as_.mov(rax, record);
    as_.test(ax, ax);
    as_.jnz(slow);
    as_.mov(qword_ptr(rdx, offsetof(stm::ReadEntry, record)), rax);
    as_.add(TAMP_THREAD(transaction.reads.top), sizeof(stm::ReadEntry));
    takeStep();
    emitLoad();
    return;
  }
  as_.cmp(record.cloneResized(sizeof(stm::OwnerId)), 0);
  as_.jne(slow);
  takeStep();
  loadInto(rax);
  takeStep();
  as_.mov(rdx, record);
  as_.test(dx, dx);
  as_.jnz(slow);
  as_.cmp(rdx, TAMP_THREAD(transaction.snapshot));
  as_.ja(slow);
  as_.add(TAMP_THREAD(transaction.reads.top), sizeof(stm::ReadEntry));
  takeResult();
}

void Emitter::bufferedStore(const Label& slow, const Label& done) {
  vm::Protection protection = protectionOfPlace(vm_, node_->immediate);
  branchIfMadeSince(0, TAMP_THREAD(transaction.tags.privateFrom), outOfLine([=, this] {
                      Label isUnlogged = as_.newLabel();
                      branchIfMadeSince(0, TAMP_THREAD(transaction.tags.unloggedFrom), isUnlogged);
                      as_.jmp(slow);
                      as_.bind(isUnlogged);
                      emitStore();
                      as_.jmp(done);
                    }));
  as_.mov(rdx, TAMP_THREAD(transaction.buffer.entries.top));
  as_.cmp(rdx, TAMP_THREAD(transaction.buffer.entries.limit));
  as_.jae(slow);
  findInFilter(slow);
  as_.mov(filterByte(), 1);

  constexpr int kLocation = offsetof(stm::BufferEntry, location);
  size_t valueIndex = node_->isOnElement() ? 2 : 1;
  Mem value = qword_ptr(rdx, offsetof(stm::BufferEntry, value));
  as_.mov(qword_ptr(rdx, offsetof(stm::BufferEntry, base)), in(0));
  as_.mov(qword_ptr(rdx, kLocation), locationOfPlace(vm_.image, node_->immediate).offsetAndWidth);
  if (node_->isOnElement())
    as_.emit(Inst::kIdMov, dword_ptr(rdx, kLocation + offsetof(stm::Location, index)), operand(1));
  if (input(valueIndex)->isConstant()) {
    as_.mov(value, input(valueIndex)->immediate);
  } else {
    isFloating(input(valueIndex)->type) ? as_.movsd(value, floatIn(valueIndex)) : as_.mov(value, in(valueIndex).r64());
  }
  as_.mov(dword_ptr(rdx, offsetof(stm::BufferEntry, placement)), protection.placement);
  as_.add(rdx, sizeof(stm::BufferEntry));
  as_.mov(TAMP_THREAD(transaction.buffer.entries.top), rdx);
}

}  // namespace tamp::jit
