// asmjit's assembler, set up to write at the next address of a CodeSpace, and the operands that Tamp's code shares.
#pragma once

#include <asmjit/x86.h>

#include <stdexcept>

#include "jit/runtime/code_space.h"
#include "vm/threads/thread.h"

namespace tamp::jit {

namespace x86 = asmjit::x86;
using asmjit::Imm;
using asmjit::Label;

class Assembly : private asmjit::ErrorHandler {
 public:
  explicit Assembly(CodeSpace& space) : space_(space), start_(space.nextAddress()) {
    holder_.init(asmjit::Environment::host(), start_);
    holder_.setErrorHandler(this);
    holder_.attach(&assembler_);
  }

  x86::Assembler& assembler() { return assembler_; }
  uintptr_t start() const { return start_; }
  uint32_t offset() const { return assembler_.offset(); }
  uint32_t offsetOf(const Label& label) const { return holder_.labelOffset(label); }

  void install() {
    holder_.flatten();
    holder_.resolveUnresolvedLinks();
    holder_.relocateToBase(start_);
    space_.append({holder_.textSection()->data(), holder_.textSection()->bufferSize()});
  }

 private:
  void handleError(asmjit::Error error, const char* message, asmjit::BaseEmitter* /*origin*/) override {
    if (error == asmjit::kErrorOutOfMemory) throw std::bad_alloc();
    throw std::logic_error(message);
  }

  CodeSpace& space_;
  uintptr_t start_;
  asmjit::CodeHolder holder_;
  x86::Assembler assembler_;
};

// A member of the current thread, as a memory operand of that member's size.
#define TAMP_THREAD(member)                                                \
  asmjit::x86::ptr(asmjit::x86::r15, offsetof(::tamp::vm::Thread, member), \
                   sizeof(std::declval<::tamp::vm::Thread&>().member))

// The same for the attempt's phase and mode, which stm::Lifecycle keeps to itself.
inline x86::Mem lifecycleAt(size_t offset, uint32_t size) {
  return x86::ptr(x86::r15, static_cast<int32_t>(offsetof(vm::Thread, transaction.lifecycle) + offset), size);
}

inline x86::Mem recordOf(const x86::Gp& holder) { return x86::qword_ptr(holder, offsetof(gc::Object, record)); }
inline x86::Mem classIdOf(const x86::Gp& object) { return x86::word_ptr(object, offsetof(gc::Object, classId)); }

}  // namespace tamp::jit
