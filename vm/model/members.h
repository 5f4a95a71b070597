// Classes, fields and methods as the running VM knows them: the bytecode's own, plus layout and state.
#pragma once

#include <atomic>
#include <string>
#include <vector>

#include "gc/object.h"
#include "lang/bytecode/program.h"
#include "stm/location.h"
#include "vm/value.h"

namespace tamp::vm {

class Thread;
struct Field;
struct Method;

enum class Initialization : uint8_t { Done, NotBegun, Running, Failed };

struct Class {
  gc::ClassId id = 0;
  gc::ClassId lastSubclass = 0;  // Classes are numbered in preorder, so a subclass test is a range check.
  bc::TypeId type = bc::kNone;   // None for an array class that the program never names.
  const bc::Type* declaration = nullptr;
  std::string name;
  Class* super = nullptr;
  Class* element = nullptr;
  std::vector<const Class*> interfaces;      // All of them, inherited ones too.
  std::vector<const Field*> instanceFields;  // Likewise.
  gc::Shape shape;
  bool startsWithHash = false;  // Its word records are found by the hash, so that cannot be left until asked for.

  std::atomic<Initialization> initialization = Initialization::Done;
  std::atomic<const Thread*> initializer = nullptr;
  mutable std::atomic<Class*> arrayClass = nullptr;

  bool isArray() const { return element != nullptr; }
  bool isInterface() const { return declaration != nullptr && declaration->isInterface; }
  bool isPrimitive() const { return type != bc::kNone && type < bc::kObject; }
  bool isInitialized() const { return initialization.load(std::memory_order_acquire) == Initialization::Done; }
  // What a field or an element of this type holds: a primitive type, or Object for any reference.
  bc::TypeId storage() const { return isPrimitive() ? type : bc::kObject; }
};

constexpr stm::Width widthOf(bc::TypeId type) {
  using enum stm::Width;
  constexpr stm::Width kPrimitives[] = {One, One, One, Two, Two, Four, Eight, Four, Eight};
  return type < bc::kObject ? kPrimitives[type] : Reference;
}

struct Field {
  const bc::Field* declaration = nullptr;
  Class* owner = nullptr;
  stm::Location location{};
  Object* cell = nullptr;  // Each static field is an object of its own, outside the heap, with its own record.
  bool usesWordRecord = false;
  uint32_t slotOffset = 0;  // Of its record, if that is in place.
};

using NativeFunction = Value (*)(Thread& thread, const Value* arguments, const Method& method);

// What a host binds to one of the program's own native methods.
class HostFunction {
 public:
  virtual ~HostFunction() = default;
  virtual Value call(Thread& thread, const Value* arguments) const = 0;
};

// What a native method does that the analyses must know of: see vm/natives/natives.h.
enum NativeEffect : uint8_t {
  kRetries = 1,
  kMakesIrrevocable = 2,  // It is how a block becomes irrevocable.
  kActsIrrevocably = 4,   // In a block, it needs that to be.
  kSuspends = 8,          // It runs other code above the block, which may keep the objects that it is given.
  kVaries = 16,           // Another thread, or a later call, may get another result from the same arguments and heap.
  kWritesThirdArgument = 32,  // That is an array of any type. Those declared as arrays are always taken to be written.
};

struct Method {
  struct Target {
    gc::ClassId receiver;
    const Method* method;
  };

  bc::MethodId id = bc::kNone;
  const bc::Method* declaration = nullptr;
  Class* owner = nullptr;
  NativeFunction native = nullptr;
  uint8_t nativeEffects = 0;
  const HostFunction* bound = nullptr;  // Use atomically: the host may bind it while the program runs.
  std::vector<Target> targets;          // In rising order of class id.

  // What a virtual call of this method runs; null if the class has no implementation.
  const Method* targetFor(const Class& receiver) const;
};

}  // namespace tamp::vm
