// The few pieces of machine code that all methods share: the ways into and out of compiled code.
#pragma once

#include "jit/runtime/emulator.h"
#include "jit/runtime/frames.h"

namespace tamp::jit {

// What the stubs call. Each finds its caller through Thread::topFrame.
struct Handlers {
  Continuation (*slowPath)(vm::Thread*) = nullptr;
  Continuation (*unwind)(vm::Thread*) = nullptr;
  uintptr_t (*firstCall)(vm::Thread*) = nullptr;
  Continuation (*hugeFrame)(vm::Thread*) = nullptr;
  Continuation (*noCode)(vm::Thread*) = nullptr;
  Emulator::Return (*emulate)(vm::Thread*) = nullptr;
  Emulator::Stores* emulatedStores = nullptr;
  bool checksCommits = false;  // For --verify.
};

struct Stubs {
  // From C++, with the registers loaded from the array.
  uint64_t (*enter)(vm::Thread* thread, uintptr_t code, const SavedRegisters* registers);
  uintptr_t slowPath;   // Keeps all registers, bar what the handler changes.
  uintptr_t compile;    // Stands in for a method until it is compiled.
  uintptr_t native;     // Calls the NativeFunction in rax, for the method in rdx.
  uintptr_t hugeFrame;  // Jumped to by a method whose frame would not fit.
  uintptr_t noCode;     // Stands in for a method that there is no memory to compile.

  // These keep all registers and flags, and objects do not move in them. They call Scheduler::step, and the checks of
  // stm::Transaction.
  uintptr_t step;
  uintptr_t checkRunning;
  uintptr_t checkIdle;

  // Clears the carry flag if the birth tag in rax is private to some attempt. Changes only rdx.
  uintptr_t checkTag;
  // Sets the zero flag if the read set is valid and lies in its first chunk. Changes only rax and rdx.
  uintptr_t validate;
  // Sets the zero flag if it has committed. Otherwise the runtime must, or must wake those who wait. Changes the same.
  uintptr_t commit;

  uintptr_t emulate;      // Takes a request for the Emulator in eax. Keeps all other registers.
  uintptr_t emulateStep;  // Before a store to the address in rax. Changes only rax and rdx.
  uintptr_t uncompiled;   // Stands in for a hardware variant, and aborts.
};

Stubs makeStubs(CodeSpace& space, const Handlers& handlers, const vm::Vm& vm);

}  // namespace tamp::jit
