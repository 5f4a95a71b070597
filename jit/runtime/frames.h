// Walking compiled frames. There is no frame pointer: each return address leads to its site and its frame's size.
//
// Whenever compiled code calls C++, Thread::topFrame holds the address of the return address. Whenever C++ calls
// compiled code, the entry stub keeps the previous topFrame just above its own return address.
#pragma once

#include "jit/runtime/code_space.h"
#include "vm/threads/thread.h"

namespace tamp::jit {

class Frame {
 public:
  Frame(const CodeSpace& space, void* link);

  // The frame of the entry stub, which has no code and no site.
  bool isEntry() const { return code_ == nullptr; }
  const CompiledCode& code() const { return *code_; }
  const Site& site() const { return *site_; }
  uintptr_t returnAddress() const { return *link_; }
  vm::Value* slots() const { return reinterpret_cast<vm::Value*>(link_ + 1); }
  // Only of a frame that is in a slow path.
  SavedRegisters& registers() const { return reinterpret_cast<SavedRegisters*>(link_)[-1]; }

  // Null if there is no caller.
  void* callerLink() const;

  void visitRoots(gc::RootVisitor& visitor) const;

 private:
  uintptr_t* link_;
  const CompiledCode* code_;
  const Site* site_ = nullptr;
};

// Where a stub goes on. With no address, it returns to its caller.
struct Continuation {
  uintptr_t address = 0;
  void* stackPointer = nullptr;
};

// The pad that the thread is unwinding to, or else the entry stub, which returns to C++ with the thread still
// unwinding.
Continuation unwind(const CodeSpace& space, vm::Thread& thread);

}  // namespace tamp::jit
