// Loads and stores with whatever barriers they need: the reference for what the JIT emits inline, and its slow path
// for volatiles. All return false with the thread unwinding if they fail.
#pragma once

#include "vm/model/members.h"
#include "vm/threads/thread.h"

namespace tamp::vm {

// How transactions bear on a field or an element.
struct Protection {
  bool isLogged = true;  // Inside a transaction it needs barriers.
  stm::Placement placement = 0;
  bool isFinal = false;             // A buffering algorithm keeps no record for it.
  bool mayBePrivatized = false;     // Some transaction writes it, so plain code settles first.
  bool mayBeReadInThePast = false;  // By an attempt that does not validate, so plain stores settle first.
  bool isVolatile = false;
  bool isSharedVolatile = false;  // Transactions use it too, so plain code goes through its record.
};

Protection protectionOf(const Vm& vm, bc::FieldId field);
// An array class that the program never names has no type.
Protection protectionOfElements(const Vm& vm, bc::TypeId arrayType);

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

// Readies the place for being read, or also written, directly. Only if the transaction works in place on its base.
bool openInPlace(Thread& thread, const Place& place, bool writes);

// Into a heap object, with only the collector's barrier.
void storeReference(Thread& thread, Object* base, stm::Location location, Object* value);

// Waits until doomed transactions are done with whatever this thread has privatized. Plain code does so before it
// touches what transactions write, and before it hands anything over to another thread.
bool settle(Thread& thread);

// Advances the object's record as a committed store would, which wakes those who retry on it.
bool touchRecord(Thread& thread, Object* object);

}  // namespace tamp::vm
