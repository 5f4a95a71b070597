#include "jit/runtime/frames.h"

#include <algorithm>
#include <bit>

namespace tamp::jit {
namespace {

bool stopsAt(const ScopeInfo& scope, const Frame& frame, const vm::Thread& thread) {
  if (scope.mementoSlot < 0) return thread.unwinding == vm::Unwinding::Exception;
  return thread.unwinding == vm::Unwinding::Rollback &&
         static_cast<void*>(frame.slots() + scope.mementoSlot) == thread.transaction.rollback.block;
}

}  // namespace

Frame::Frame(const CodeSpace& space, void* link) : link_(static_cast<uintptr_t*>(link)), code_(space.find(*link_)) {
  if (!isEntry()) site_ = &*std::ranges::lower_bound(code_->sites, *link_ - code_->start, {}, &Site::returnOffset);
}

void* Frame::callerLink() const {
  return isEntry() ? reinterpret_cast<void*>(link_[1]) : link_ + 1 + code_->frameBytes / sizeof(uintptr_t);
}

void Frame::visitRoots(gc::RootVisitor& visitor) const {
  for (int slot : site_->referenceSlots) visitor.visit(slots()[slot].reference);
  for (uint32_t rest = site_->referenceRegisters; rest != 0; rest &= rest - 1) {
    visitor.visit(registers()[std::countr_zero(rest)].reference);
  }
}

Continuation unwind(const CodeSpace& space, vm::Thread& thread) {
  if (thread.unwinding == vm::Unwinding::Termination) thread.transaction.abandon();  // While the mementos live.
  for (Frame frame(space, thread.topFrame);; frame = Frame(space, frame.callerLink())) {
    if (frame.isEntry()) return {frame.returnAddress(), frame.slots()};
    const CompiledCode& code = frame.code();
    for (int scope = frame.site().scope; scope >= 0; scope = code.scopes[scope].parent) {
      if (stopsAt(code.scopes[scope], frame, thread)) return {code.start + code.scopes[scope].padOffset, frame.slots()};
    }
  }
}

}  // namespace tamp::jit
