// The references that a host holds. They are roots, kept in two rings so that a minor collection visits only the new.
#pragma once

#include <memory>
#include <mutex>

#include "gc/heap.h"

namespace tamp::detail {

struct Core;

struct Ring {
  Ring* previous = this;
  Ring* next = this;

  void insertAfter(Ring& position);
  void unlink();
};

// Shared by all the copies of one Object. It may be destroyed on any thread, at any time.
struct Slot : Ring {
  Slot(std::shared_ptr<Core> owner, gc::Object* held);
  ~Slot();
  Slot(const Slot&) = delete;
  Slot& operator=(const Slot&) = delete;

  const std::shared_ptr<Core> core;
  gc::Object* reference;  // To be read by a running thread, or under the lock.
  const gc::ClassId classId;
};

class Handles final : public gc::RootSource {
 public:
  void visitRoots(gc::RootVisitor& visitor) override;
  bool areSame(const Slot& first, const Slot& second);

 private:
  friend struct Slot;

  std::mutex mutex_;
  Ring young_;
  Ring old_;
};

}  // namespace tamp::detail
