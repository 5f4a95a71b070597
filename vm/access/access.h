// Loads and stores with whatever barriers they need: the reference for what the JIT emits inline, and its slow path
// for volatiles. All return false with the thread unwinding if they fail.
#pragma once

#include "vm/access/plan.h"
#include "vm/threads/thread.h"

namespace tamp::vm {

struct Place {
  Object* const& base;  // A root, because a barrier may wait.
  stm::Location location;
  bc::TypeId type;
  Protection protection;

  stm::Place forStm() const { return {base, location, protection.placement, protection.isVolatile}; }
};

// Values that are references must be roots too.
bool load(Thread& thread, const Place& place, Value& result);
bool store(Thread& thread, const Place& place, const Value& value);
bool compareAndSet(Thread& thread, const Place& place, const Value& expected, const Value& update, bool& didSet);

// For the mode that the thread is in.
Plan planFor(const Thread& thread, const Protection& protection, bool writes);
// Whether the access goes through the write buffer. With priority, or to a private object, it is made in place after
// all.
bool isBuffered(const Thread& thread, const Plan& plan, Object* base);
// Otherwise, and unless the plan locks the record: does all that must come before the load or the store itself.
bool prepareDirectAccess(Thread& thread, const Plan& plan, const Place& place, bool writes);

// Into a heap object, with only the collector's barrier.
void storeReference(Thread& thread, Object* base, stm::Location location, Object* value);

// Waits until doomed transactions are done with whatever this thread has privatized. Plain code does so before it
// touches what transactions write, and before it hands anything over to another thread.
bool settle(Thread& thread);

// Advances the object's record as a committed store would, which wakes those who retry on it.
bool touchRecord(Thread& thread, Object* object);

}  // namespace tamp::vm
