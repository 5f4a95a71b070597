// The monitors that a thread's plain code has entered, innermost last. It is the only note of who owns a monitor, which
// leaves an object's header just one byte to keep.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "gc/heap.h"

namespace tamp::vm {

class LockStack {
 public:
  // Set in the address of an entry whose monitor the thread held already.
  static constexpr uintptr_t kReentered = 1;

  // Compiled code pushes inline while top < limit.
  uintptr_t* top = nullptr;
  uintptr_t* limit = nullptr;

  LockStack() { resize(0); }
  LockStack(const LockStack&) = delete;
  LockStack& operator=(const LockStack&) = delete;
  ~LockStack() = default;

  bool isEmpty() const { return top == storage_.data() + 1; }

  // Before a monitor is taken, so that the push after it cannot fail.
  void makeRoom() {
    if (top == limit) resize(storage_.size() - 1);
  }

  void push(gc::Object* object, bool isReentered) {
    makeRoom();
    *top++ = reinterpret_cast<uintptr_t>(object) | (isReentered ? kReentered : 0);
  }

  // The monitor to release, or null if the thread still holds it.
  gc::Object* pop() {
    uintptr_t entry = *--top;
    return (entry & kReentered) != 0 ? nullptr : objectIn(entry);
  }

  bool contains(const gc::Object* object) const {
    for (const uintptr_t* entry = top - 1; *entry != 0; entry--) {
      if (objectIn(*entry) == object) return true;
    }
    return false;
  }

  // For a thread that was stopped while it had let the monitor go.
  void disown(const gc::Object* object) {
    for (uintptr_t& entry : std::span(storage_.data() + 1, top)) {
      if (objectIn(entry) == object) entry |= kReentered;
    }
  }

  void visitRoots(gc::RootVisitor& visitor) {
    for (uintptr_t& entry : std::span(storage_.data() + 1, top)) {
      gc::Object* object = objectIn(entry);
      visitor.visit(object);
      entry = reinterpret_cast<uintptr_t>(object) | (entry & kReentered);
    }
  }

 private:
  static gc::Object* objectIn(uintptr_t entry) { return reinterpret_cast<gc::Object*>(entry & ~kReentered); }

  void resize(size_t used) {
    storage_.resize(std::max<size_t>(16, storage_.size() * 2));
    top = storage_.data() + 1 + used;
    limit = storage_.data() + storage_.size();
  }

  std::vector<uintptr_t> storage_;  // Opens with a zero, so that there is always an entry below the top.
};

}  // namespace tamp::vm
