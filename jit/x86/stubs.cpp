#include "jit/x86/stubs.h"

#include <ranges>

#include "jit/x86/assembler.h"
#include "jit/x86/quick_commit.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

using namespace asmjit::x86;

class StubWriter {
 public:
  StubWriter(CodeSpace& space, const Handlers& handlers, const vm::Vm& vm)
      : assembly_(space),
        as_(assembly_.assembler()),
        handlers_(handlers),
        vm_(vm),
        emulates_(as_.newLabel()),
        continues_(as_.newLabel()),
        steps_(as_.newLabel()),
        checksIdle_(as_.newLabel()) {}

  Stubs write() {
    Stubs stubs{.enter = reinterpret_cast<decltype(Stubs::enter)>(stub(&StubWriter::enter)),
                .slowPath = stub(&StubWriter::slowPath),
                .compile = stub(&StubWriter::compile),
                .native = stub(&StubWriter::native),
                .hugeFrame = stub(&StubWriter::hugeFrame),
                .noCode = stub(&StubWriter::noCode),
                .step = stub(&StubWriter::step),
                .checkRunning = stub(&StubWriter::checkRunning),
                .checkIdle = stub(&StubWriter::checkIdle),
                .checkTag = stub(&StubWriter::checkTag),
                .validate = stub(&StubWriter::validate),
                .commit = stub(&StubWriter::commit),
                .emulate = stub(&StubWriter::emulate),
                .emulateStep = stub(&StubWriter::emulateStep),
                .uncompiled = stub(&StubWriter::uncompiled)};
    assembly_.install();
    return stubs;
  }

 private:
  // Below the saved registers, one more word keeps the stack aligned.
  static constexpr int kPadding = 8;
  static constexpr int kSaveBytes = sizeof(SavedRegisters) + kPadding;

  uintptr_t stub(void (StubWriter::*writeBody)()) {
    as_.align(asmjit::AlignMode::kCode, 16);
    uintptr_t address = assembly_.start() + assembly_.offset();
    (this->*writeBody)();
    return address;
  }

  void transfer(int reg, const Mem& memory, bool saves) {
    if (reg >= kXmm0) {
      saves ? as_.movsd(memory, xmm(reg - kXmm0)) : as_.movsd(xmm(reg - kXmm0), memory);
    } else {
      saves ? as_.mov(memory, gpq(reg)) : as_.mov(gpq(reg), memory);
    }
  }

  void transferAll(bool saves) {
    for (int reg = 0; reg < kRegisterCount; reg++) {
      if (reg != kRsp && reg != kR15 && (saves || reg != kRax))
        transfer(reg, qword_ptr(rsp, kPadding + 8 * reg), saves);
    }
  }

  void leaveFor(int bytes) {
    as_.mov(TAMP_THREAD(topFrame), rsp);
    as_.sub(rsp, bytes);
  }

  template <class Function>
  void callHandler(Function* handler) {
    as_.mov(rdi, r15);
    as_.mov(rax, reinterpret_cast<uintptr_t>(handler));
    as_.call(rax);
  }

  void enter() {
    const Gp kept[] = {rbx, rbp, r12, r13, r14, r15};
    for (const Gp& reg : kept) as_.push(reg);
    as_.mov(r15, rdi);
    as_.push(TAMP_THREAD(topFrame));
    as_.mov(rax, rsi);
    for (Type type : {Type::Ref, Type::Double}) {
      for (int reg : registersFor(type).first(kArgumentRegisters)) transfer(reg, qword_ptr(rdx, 8 * reg), false);
    }
    as_.call(rax);
    as_.pop(TAMP_THREAD(topFrame));
    for (const Gp& reg : std::views::reverse(kept)) as_.pop(reg);
    as_.ret();
  }

  void slowPath() {
    leaveFor(kSaveBytes);
    transferAll(true);
    callHandler(handlers_.slowPath);
    as_.test(rax, rax);
    as_.jnz(continues_);
    transferAll(false);
    as_.add(rsp, kSaveBytes);
    as_.ret();

    as_.bind(continues_);
    as_.mov(rsp, rdx);
    as_.jmp(rax);
  }

  void compile() {
    leaveFor(kSaveBytes);
    transferAll(true);
    callHandler(handlers_.firstCall);
    transferAll(false);
    as_.add(rsp, kSaveBytes);
    as_.jmp(rax);
  }

  void native() {
    Label unwinds = as_.newLabel();
    leaveFor(kPadding);
    as_.mov(rdi, r15);
    as_.lea(rsi, TAMP_THREAD(arguments[0]));
    as_.call(rax);
    as_.cmp(TAMP_THREAD(unwinding), 0);
    as_.jne(unwinds);
    as_.add(rsp, kPadding);
    as_.ret();

    as_.bind(unwinds);
    callHandler(handlers_.unwind);
    as_.jmp(continues_);
  }

  void hugeFrame() {
    leaveFor(kPadding);
    callHandler(handlers_.hugeFrame);
    as_.jmp(continues_);
  }

  void noCode() {
    leaveFor(kPadding);
    callHandler(handlers_.noCode);
    as_.jmp(continues_);
  }

  // It may be called from another stub, with the stack aligned either way.
  void callKeepingAll(void (*function)(vm::Thread*)) {
    as_.pushfq();
    as_.sub(rsp, kSaveBytes);
    transferAll(true);
    as_.mov(rbx, rsp);
    as_.and_(rsp, -16);
    callHandler(function);
    as_.mov(rsp, rbx);
    transferAll(false);
    transfer(kRax, qword_ptr(rsp, kPadding + 8 * kRax), false);
    as_.add(rsp, kSaveBytes);
    as_.popfq();
    as_.ret();
  }

  void step() {
    as_.bind(steps_);
    callKeepingAll([](vm::Thread* thread) { thread->transaction.scheduler.step(); });
  }

  void checkRunning() {
    callKeepingAll([](vm::Thread* thread) { thread->transaction.checkRunning(); });
  }

  void checkIdle() {
    as_.bind(checksIdle_);
    callKeepingAll([](vm::Thread* thread) { thread->transaction.checkIdle(); });
  }

  void takeStep() {
    if (vm_.scheduler.isControlled) as_.call(steps_);
  }

  // As stm::TagRegions::isPrivateToAnyone.
  void checkTag() {
    using Regions = stm::TagRegions;
    as_.push(rcx);
    as_.lea(rdx, ptr(rax, rax));
    as_.shr(rdx, Regions::kShift + 1);
    as_.imul(rdx, rdx, sizeof(Regions::Region));
    as_.mov(rcx, reinterpret_cast<uintptr_t>(&vm_.stm.tagRegions.regionOf(0).privateFrom));
    as_.cmp(rax, qword_ptr(rcx, rdx));
    as_.pop(rcx);
    as_.ret();
  }

  void validate() {
    Label done = as_.newLabel();
    as_.mov(rax, TAMP_THREAD(transaction.reads.top));
    as_.sub(rax, TAMP_THREAD(transaction.reads.bottom));
    as_.cmp(rax, stm::Log<stm::ReadEntry>::kChunkEntries * sizeof(stm::ReadEntry));
    as_.ja(done);
    validateOneChunk(done);
    as_.bind(done);
    as_.ret();
  }

  // An entry holds if its record is unchanged, but perhaps for our own id: see stm::findStaleRead. It falls out of its
  // end with the zero flag set, and reaches `stale` with it clear.
  void validateOneChunk(const Label& stale) {
    Label loop = as_.newLabel();
    Label test = as_.newLabel();
    Label done = as_.newLabel();
    as_.mov(rdx, TAMP_THREAD(transaction.reads.top));
    as_.cmp(rdx, TAMP_THREAD(transaction.reads.bottom));
    as_.je(done);
    as_.align(asmjit::AlignMode::kCode, 16);
    as_.bind(loop);
    takeStep();
    as_.sub(rdx, sizeof(stm::ReadEntry));
    as_.mov(rax, qword_ptr(rdx, offsetof(stm::ReadEntry, holder)));
    as_.mov(rax, recordOf(rax));
    as_.xor_(rax, qword_ptr(rdx, offsetof(stm::ReadEntry, record)));
    as_.jz(test);
    as_.cmp(rax, TAMP_THREAD(transaction.self));
    as_.jne(stale);
    as_.bind(test);
    as_.cmp(rdx, TAMP_THREAD(transaction.reads.bottom));
    as_.jne(loop);
    as_.bind(done);
  }

  // Transaction::tryCommitQuickly for logs of one chunk. Sleepers are looked for before the records are released, which
  // is as good as after: one that comes later finds them owned, and does not sleep. Waiters are looked for both before,
  // as a record may have to be handed to one, and after.
  void commit() {
    Label done = as_.newLabel();
    Label writes = as_.newLabel();
    Label allocates = as_.newLabel();
    Label releases = as_.newLabel();
    Label finishes = as_.newLabel();
    requireZero(TAMP_THREAD(transaction.work), done);
    validateOneChunk(done);
    as_.mov(rax, TAMP_THREAD(transaction.epoch));
    as_.test(byte_ptr(rax), 1);
    as_.jnz(writes);
    branchIfAllocated(as_, allocates);
    as_.bind(finishes);
    finishCommit();
    as_.xor_(eax, eax);
    as_.bind(done);
    as_.ret();

    as_.bind(allocates);
    endBirthTags(as_);
    as_.jmp(finishes);

    as_.bind(writes);
    as_.mov(rax, TAMP_THREAD(transaction.sleeperCount));
    requireZero(dword_ptr(rax), done);
    requireZero(TAMP_THREAD(transaction.hasWaiters), done);
    as_.mov(rax, TAMP_THREAD(transaction.tags.next));
    as_.cmp(rax, TAMP_THREAD(transaction.tags.attemptFrom));
    as_.je(releases);
    endBirthTags(as_);
    as_.bind(releases);
    releaseRecords();
    finishCommit();
    takeStep();
    if (!vm_.scheduler.fences.isLightFree()) as_.mfence();
    as_.cmp(TAMP_THREAD(transaction.hasWaiters), 0);
    as_.ret();
  }

  void requireZero(const Mem& member, const Label& otherwise) {
    as_.cmp(member, 0);
    as_.jne(otherwise);
  }

  void finishCommit() {
    resetAttempt(as_, stm::kAfterSpeculation);
    as_.mov(TAMP_THREAD(transaction.isUnsettled), 1);
    if (handlers_.checksCommits) as_.call(checksIdle_);
  }

  // Each gets stm::nextVersion.
  void releaseRecords() {
    Label loop = as_.newLabel();
    Label test = as_.newLabel();
    as_.push(rcx);
    as_.mov(rdx, TAMP_THREAD(transaction.writes.top));
    as_.jmp(test);
    as_.bind(loop);
    takeStep();
    as_.sub(rdx, sizeof(gc::Object*));
    as_.mov(rax, qword_ptr(rdx));
    as_.mov(rcx, recordOf(rax));
    as_.or_(rcx, stm::kOwnerMask);
    as_.inc(rcx);
    as_.btr(rcx, kBirthMarkBit);
    as_.mov(recordOf(rax), rcx);
    as_.bind(test);
    as_.cmp(rdx, TAMP_THREAD(transaction.writes.bottom));
    as_.jne(loop);
    as_.pop(rcx);
    resetMembers(as_, stm::kAfterWriting);
    as_.mov(rax, TAMP_THREAD(transaction.epoch));
    as_.add(qword_ptr(rax), stm::Epoch::kRetirement);
  }

  // After an abort it returns from the call that stood for xbegin.
  void emulate() {
    as_.bind(emulates_);
    leaveFor(kSaveBytes);
    transferAll(true);
    callHandler(handlers_.emulate);
    as_.lea(rsp, ptr(rdx, -kPadding));
    transferAll(false);
    as_.add(rsp, kSaveBytes);
    as_.ret();
  }

  void emulateStep() {
    using Stores = Emulator::Stores;
    Label runsOut = as_.newLabel();
    as_.mov(rdx, reinterpret_cast<uintptr_t>(handlers_.emulatedStores));
    as_.dec(qword_ptr(rdx, offsetof(Stores, stepsLeft)));
    as_.js(runsOut);
    as_.add(qword_ptr(rdx, offsetof(Stores, top)), sizeof(Stores::Entry));
    as_.mov(rdx, qword_ptr(rdx, offsetof(Stores, top)));
    as_.sub(rdx, sizeof(Stores::Entry));
    as_.and_(rax, -static_cast<int>(sizeof(uint64_t)));
    as_.mov(qword_ptr(rdx, offsetof(Stores::Entry, word)), rax);
    as_.mov(rax, qword_ptr(rax));
    as_.mov(qword_ptr(rdx, offsetof(Stores::Entry, old)), rax);
    as_.ret();
    as_.bind(runsOut);
    as_.mov(eax, Emulator::kOutOfSteps);
    as_.jmp(emulates_);
  }

  void uncompiled() {
    if (vm_.options.stm.hardware == stm::Hardware::Emulated) {
      as_.mov(eax, stm::HardwareStatus::of(stm::HardwareAbort::Uncompiled));
      as_.jmp(emulates_);
    } else {
      as_.xabort(stm::HardwareAbort::Uncompiled);
      as_.ud2();
    }
  }

  Assembly assembly_;
  Assembler& as_;
  const Handlers& handlers_;
  const vm::Vm& vm_;
  Label emulates_;
  Label continues_;  // At the Continuation in rax and rdx.
  Label steps_;
  Label checksIdle_;
};

}  // namespace

Stubs makeStubs(CodeSpace& space, const Handlers& handlers, const vm::Vm& vm) {
  return StubWriter(space, handlers, vm).write();
}

}  // namespace tamp::jit
