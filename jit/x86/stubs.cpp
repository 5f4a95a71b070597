#include "jit/x86/stubs.h"

#include <ranges>

#include "jit/x86/assembler.h"

namespace tamp::jit {
namespace {

using namespace asmjit::x86;

class StubWriter {
 public:
  StubWriter(CodeSpace& space, const Handlers& handlers)
      : assembly_(space), as_(assembly_.assembler()), handlers_(handlers), continues_(as_.newLabel()) {}

  Stubs write() {
    Stubs stubs{.enter = reinterpret_cast<decltype(Stubs::enter)>(stub(&StubWriter::enter)),
                .slowPath = stub(&StubWriter::slowPath),
                .compile = stub(&StubWriter::compile),
                .native = stub(&StubWriter::native),
                .hugeFrame = stub(&StubWriter::hugeFrame),
                .validate = stub(&StubWriter::validate)};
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

  // An entry holds if its record is unchanged, but perhaps for our own id: see Transaction::isStale.
  void validate() {
    using ReadLog = stm::Log<stm::ReadEntry>;
    Label loop = as_.newLabel();
    Label test = as_.newLabel();
    Label done = as_.newLabel();
    as_.mov(rdx, TAMP_THREAD(transaction.reads.top));
    as_.mov(rax, rdx);
    as_.sub(rax, TAMP_THREAD(transaction.reads.bottom));
    as_.cmp(rax, ReadLog::kChunkEntries * sizeof(stm::ReadEntry));
    as_.jbe(test);
    as_.ret();

    as_.bind(loop);
    as_.sub(rdx, sizeof(stm::ReadEntry));
    as_.mov(rax, qword_ptr(rdx, offsetof(stm::ReadEntry, holder)));
    as_.mov(rax, recordOf(rax));
    as_.xor_(rax, qword_ptr(rdx, offsetof(stm::ReadEntry, record)));
    as_.jz(test);
    as_.cmp(rax, TAMP_THREAD(transaction.self));
    as_.jne(done);
    as_.bind(test);
    as_.cmp(rdx, TAMP_THREAD(transaction.reads.bottom));
    as_.jne(loop);
    as_.bind(done);
    as_.ret();
  }

  Assembly assembly_;
  Assembler& as_;
  const Handlers& handlers_;
  Label continues_;  // At the Continuation in rax and rdx.
};

}  // namespace

Stubs makeStubs(CodeSpace& space, const Handlers& handlers) { return StubWriter(space, handlers).write(); }

}  // namespace tamp::jit
