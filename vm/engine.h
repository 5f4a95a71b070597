// What runs the bytecode: the interpreter or the JIT. A VM has one, so the two never share a stack.
#pragma once

#include <functional>
#include <span>

#include "gc/heap.h"
#include "vm/value.h"

namespace tamp::vm {

class Thread;
struct Method;

class Engine {
 public:
  // Returns whether to go on to the caller.
  using FrameVisitor = std::function<bool(const Method& method, int line)>;

  virtual ~Engine() = default;

  // Runs a method as part of the transaction that the thread is in, if any. The result means nothing if the thread is
  // unwinding afterwards.
  virtual Value call(Thread& thread, const Method& method, std::span<const Value> arguments) = 0;

  // Both are for the current thread or a stopped one, and go from the innermost frame outwards.
  virtual void visitRoots(Thread& thread, gc::RootVisitor& visitor) = 0;
  virtual void visitFrames(Thread& thread, const FrameVisitor& visitor) = 0;
};

}  // namespace tamp::vm
