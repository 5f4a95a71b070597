// Values between C++ and Java, by the descriptions that tamp.h makes of the C++ types.
#pragma once

#include <forward_list>

#include "embed/core.h"

namespace tamp::detail {

inline constexpr int kNoFit = 1000;

// How far a conversion strays from the exact type, for choosing among overloads. Some that may fit are only settled
// when the value is there.
int costToJava(vm::Vm& vm, const Type& type, const vm::Class& wanted);
int costFromJava(vm::Vm& vm, const vm::Class& declared, const Type& type);

// The bits mean the same on both sides.
inline bool isSameNumber(const Type& type, bc::TypeId java) {
  return java > bc::kVoid && java < bc::kObject && static_cast<bc::TypeId>(type.kind) == java;
}
vm::Value loadNumber(Kind kind, const void* value);
void storeNumber(Kind kind, vm::Value number, void* value);

// As each language spells it.
std::string nameOf(const Type& type);
std::string nameOf(const vm::Class& type);

// A value that does not fit. `what` completes "argument 1 of f ...".
struct Misfit {
  std::string what;
};

// Both throw Misfit, and may move objects. They may also leave the thread unwinding.
vm::Value toJava(Core& core, vm::Thread& thread, const Type& type, const void* value, const vm::Class& wanted);
void fromJava(Core& core, vm::Thread& thread, const vm::Class& declared, vm::Value java, const Type& type, void* value);

// A call's arguments, whose references follow their objects.
class RootedValues {
 public:
  explicit RootedValues(vm::Thread& thread) : thread_(thread) {}

  void add(vm::Value value, bool isReference) {
    if (isReference) roots_.emplace_front(thread_, size_, value.reference);
    values_[size_++] = value;
  }

  // Valid until objects next move.
  std::span<const vm::Value> current() {
    for (const Held& held : roots_) values_[held.index] = held.root.value();
    return {values_.data(), size_};
  }

 private:
  struct Held {
    Held(vm::Thread& thread, size_t position, vm::Object* reference) : index(position), root(thread, reference) {}
    size_t index;
    vm::Root root;
  };

  vm::Thread& thread_;
  std::forward_list<Held> roots_;  // It destroys the newest first, as roots need.
  size_t size_ = 0;
  std::array<vm::Value, vm::Thread::kMaxArguments> values_;
};

// By the type's id, from boolean to double.
inline constexpr const char* kBoxClasses[] = {"java.lang.Boolean", "java.lang.Byte",    "java.lang.Character",
                                              "java.lang.Short",   "java.lang.Integer", "java.lang.Long",
                                              "java.lang.Float",   "java.lang.Double"};

}  // namespace tamp::detail
