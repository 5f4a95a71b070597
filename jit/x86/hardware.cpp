// The hardware variant of a transaction: section 3.3.4 of "Hybrid STM/HTM for Nested Transactions on OpenJDK".
//
// The records glue it to software transactions. It aborts on one that is owned, which also makes a later acquisition
// abort it; and it advances the version of what it writes, which fails the validation of software readers.
#include "jit/runtime/emulator.h"
#include "jit/x86/emitter.h"
#include "jit/x86/quick_commit.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

using namespace asmjit::x86;
using stm::HardwareAbort;

Mem routeAt(int route) {
  return qword_ptr(r15, static_cast<int32_t>(offsetof(vm::Thread, router.routes) + route * sizeof(stm::Router::Route)));
}

}  // namespace

bool Emitter::emulates() const { return vm_.options.stm.hardware == stm::Hardware::Emulated; }

// An abort restores the registers and the frame, so it simply goes on from the xbegin, with the status in eax. An
// attempt that follows a software rollback stays in software, where its losses and its priority are.
void Emitter::emitTryHardware() {
  static_assert(sizeof(stm::Router::Route) == sizeof(uint64_t) && offsetof(stm::Router::Route, softwareRuns) == 0);
  Label done = as_.newLabel();
  Label begins = as_.newLabel();
  as_.xor_(out(), out());
  as_.test(TAMP_THREAD(transaction.work),
           stm::CommitWork::maskOf(stm::Work::History) | stm::CommitWork::maskOf(stm::Work::Profile));
  as_.jnz(done);
  if (vm_.image.hasOpenNesting()) {
    as_.cmp(TAMP_THREAD(router.isSoftwareOnly), 0);
    as_.jne(done);
  }
  as_.dec(routeAt(node_->index()).cloneResized(sizeof(int32_t)));
  as_.jns(done);
  as_.inc(out());

  Label aborted = outOfLine([=, this] {
    callSlowPath();
    as_.test(out(), out());
    as_.jnz(begins);
    as_.jmp(done);
  });
  as_.bind(begins);
  if (emulates()) {
    as_.mov(eax, Emulator::kBegin);
    as_.call(Imm(linker_.stubs().emulate));
    recordSite();
    as_.cmp(eax, static_cast<int32_t>(stm::HardwareStatus::kStarted));
    as_.jne(aborted);
  } else {
    as_.xbegin(aborted);
  }
  as_.bind(done);
}

void Emitter::emitCommitHardware() {
  if (emulates()) {
    as_.mov(eax, Emulator::kEnd);
    as_.call(Imm(linker_.stubs().emulate));
  } else {
    as_.xend();
  }
  as_.mov(routeAt(node_->index()), 0);
  as_.inc(TAMP_THREAD(transaction.statistics.commits));
  as_.inc(TAMP_THREAD(transaction.statistics.hardwareCommits));
  as_.mov(TAMP_THREAD(transaction.isUnsettled), 1);
}

// A record that the thread itself owns belongs to a suspended parent, whose release will advance it.
void Emitter::emitHardwareOpen() {
  Label done = as_.newLabel();
  Mem record = recordOf(in(1));
  as_.cmp(record.cloneResized(sizeof(stm::OwnerId)), 0);
  as_.jne(outOfLine([=, this] {
    if (vm_.image.hasOpenNesting()) {
      as_.mov(rax, TAMP_THREAD(transaction.self));
      as_.cmp(record.cloneResized(sizeof(stm::OwnerId)), ax);
      as_.je(done);
    }
    abortInHardware(HardwareAbort::Owned);
  }));
  if (node_->op == Op::OpenForWrite) {
    as_.mov(rax, TAMP_THREAD(transaction.sleeperCount));
    as_.cmp(dword_ptr(rax), 0);
    as_.jne(outOfLine([this] { abortInHardware(HardwareAbort::Sleeper); }));
    reportStoreToEmulator(record);
    as_.add(record, stm::kTick);
    as_.btr(record, kBirthMarkBit);
  }
  as_.bind(done);
}

void Emitter::abortInHardware(HardwareAbort reason) {
  if (emulates()) {
    as_.mov(eax, stm::HardwareStatus::of(reason));
    as_.call(Imm(linker_.stubs().emulate));
  } else {
    as_.xabort(reason);
  }
}

void Emitter::abortInPlaceOfSlowPath() {
  switch (node_->op) {
    case Op::Retry: return abortInHardware(HardwareAbort::Retry);
    case Op::New:
    case Op::NewArray: return abortInHardware(HardwareAbort::Allocation);
    case Op::EntryPoll:
    case Op::LoopPoll: return abortInHardware(HardwareAbort::Safepoint);
    default: return abortInHardware(HardwareAbort::Runtime);
  }
}

void Emitter::reportStoreToEmulator(const Mem& address) {
  if (!isInHardware() || !emulates()) return;
  as_.lea(rax, address);
  as_.call(Imm(linker_.stubs().emulateStep));
}

}  // namespace tamp::jit
