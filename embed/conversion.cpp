#include "embed/conversion.h"

#include <fmt/core.h>

#include <cstring>

#include "vm/access/access.h"
#include "vm/access/elements.h"
#include "vm/runtime/allocation.h"
#include "vm/runtime/arithmetic.h"
#include "vm/runtime/strings.h"

namespace tamp::detail {
namespace {

static_assert(static_cast<bc::TypeId>(Kind::Double) == bc::kDouble &&
              static_cast<bc::TypeId>(Kind::Object) == bc::kObject);

constexpr int kBoxingCost = 10;

bool isNumber(Kind kind) { return kind > Kind::Void && kind < Kind::Object; }
bc::TypeId javaTypeOf(Kind number) { return static_cast<bc::TypeId>(number); }

const vm::Class& boxOf(vm::Vm& vm, bc::TypeId primitive) {
  return vm.image.requireClass(kBoxClasses[primitive - bc::kBoolean]);
}

// None if the class is no box.
bc::TypeId unboxedType(const vm::Class& type) {
  const auto* found = std::ranges::find(kBoxClasses, type.name);
  return found == std::end(kBoxClasses) ? bc::kNone : bc::kBoolean + static_cast<bc::TypeId>(found - kBoxClasses);
}

// JLS 5.1.2
int costOfWidening(bc::TypeId from, bc::TypeId to) {
  bool widens = from > bc::kBoolean && from < to && (to >= bc::kInt || (from == bc::kByte && to == bc::kShort));
  return from == to || widens ? to - from : kNoFit;
}

vm::Value widen(vm::Value number, bc::TypeId from, bc::TypeId to) {
  return bc::kindOf(from) == bc::kindOf(to) ? number : vm::convert(bc::kindOf(from), bc::kindOf(to), number);
}

int costOfSubtyping(const vm::Class& type, const vm::Class& supertype) {
  if (!vm::Image::isSubtype(type, supertype)) return kNoFit;
  return &type == &supertype ? 0 : supertype.type == bc::kObject ? 2 : 1;
}

template <class T>
T read(const void* value) {
  T number;
  std::memcpy(&number, value, sizeof number);
  return number;
}

stm::Location elementAt(const vm::Class& element, size_t index) {
  return stm::Location::of(gc::kElementsOffset, vm::widthOf(element.storage()), index);
}

// A field or an element holds only the low bits of a byte or a short.
vm::Value numberAt(vm::Object* base, stm::Location location, bc::TypeId type) {
  uint64_t bits = location.load(base);
  return loadNumber(static_cast<Kind>(type), &bits);
}

class Converter {
 public:
  Converter(Core& core, vm::Thread& thread) : core_(core), thread_(thread), vm_(thread.vm) {}

  vm::Value toJava(const Type& type, const void* value, const vm::Class& wanted) {
    switch (type.kind) {
      case Kind::Object: return vm::Value::of(referenceOf(*static_cast<const Object*>(value), wanted));
      case Kind::String: return vm::Value::of(vm::newString(thread_, *static_cast<const std::string*>(value)));
      case Kind::Vector: return vm::Value::of(arrayOf(type, value, wanted));
      default: break;
    }
    vm::Value number = loadNumber(type.kind, value);
    if (wanted.isPrimitive()) return widen(number, javaTypeOf(type.kind), wanted.type);
    const vm::Class& box = boxOf(vm_, javaTypeOf(type.kind));
    vm::Object* boxed = vm::newInstance(thread_, box);
    if (boxed != nullptr) box.instanceFields[0]->location.store(boxed, number.bits);
    return vm::Value::of(boxed);
  }

  void fromJava(const vm::Class& declared, vm::Value java, const Type& type, void* value) {
    if (type.kind == Kind::Void) return;
    if (declared.isPrimitive()) {
      storeNumber(type.kind, widen(java, declared.type, javaTypeOf(type.kind)), value);
    } else if (type.kind == Kind::Object) {
      *static_cast<Object*>(value) = Access::hold(core_, java.reference);
    } else {
      copyOut(java.reference, type, value);
    }
  }

 private:
  vm::Object* referenceOf(const Object& object, const vm::Class& wanted) {
    const Slot* slot = Access::slotOf(object);
    if (slot == nullptr) return nullptr;
    if (slot->core.get() != &core_) throw Misfit{"belongs to another machine"};
    if (const vm::Class& found = vm_.image.classWithId(slot->classId); !vm::Image::isSubtype(found, wanted)) {
      throw Misfit{fmt::format("is of class {}, where {} is needed", nameOf(found), nameOf(wanted))};
    }
    return slot->reference;
  }

  vm::Object* arrayOf(const Type& type, const void* vector, const vm::Class& wanted) {
    const Type& element = *type.element;
    if (element.kind == Kind::Boolean) {
      const auto& bits = *static_cast<const std::vector<bool>*>(vector);
      std::vector<uint8_t> bytes(bits.begin(), bits.end());
      return arrayOf(element, {bytes.data(), bytes.size()}, wanted);
    }
    return arrayOf(element, type.view(vector), wanted);
  }

  vm::Object* arrayOf(const Type& element, std::pair<const void*, size_t> elements, const vm::Class& wanted) {
    auto [data, size] = elements;
    if (size > INT32_MAX) throw Misfit{"has more elements than an array can"};
    vm::Root array(thread_, vm::newArray(thread_, wanted, static_cast<int32_t>(size)));
    for (size_t index = 0; index < size && !thread_.isUnwinding(); index++) {
      if (isSameNumber(element, wanted.element->type)) {
        std::memcpy(array.array()->elements<std::byte>(), data, size * element.bytes);
        break;
      }
      vm::Value item = toJava(element, static_cast<const std::byte*>(data) + index * element.bytes, *wanted.element);
      stm::Location place = elementAt(*wanted.element, index);
      wanted.element->isPrimitive() ? place.store(array.get(), item.bits)
                                    : vm::storeReference(thread_, array.get(), place, item.reference);
    }
    return array.get();
  }

  void copyOut(vm::Object* object, const Type& type, void* value) {
    if (object == nullptr)
      throw Misfit{fmt::format("is null, which {} cannot hold; take a tamp::Object", nameOf(type))};
    const vm::Class& found = vm_.image.classOf(object);
    if (found.type == bc::kObject || costFromJava(vm_, found, type) >= kNoFit) {
      throw Misfit{fmt::format("is of class {}, which {} cannot hold", nameOf(found), nameOf(type))};
    }
    if (type.kind == Kind::String) {
      *static_cast<std::string*>(value) = vm::toUtf8(vm::charsOf(thread_, object));
    } else if (type.kind == Kind::Vector) {
      copyOutArray(vm::Root(thread_, object), *found.element, type, value);
    } else {
      bc::TypeId primitive = unboxedType(found);
      fromJava(vm_.image.classFor(primitive), numberAt(object, found.instanceFields[0]->location, primitive), type,
               value);
    }
  }

  void copyOutArray(const vm::Root& original, const vm::Class& declared, const Type& type, void* vector) {
    vm::Root array(thread_, vm::readElements(thread_, original, 0, original.array()->length).array);
    if (array.get() == nullptr) return;
    size_t size = array.array()->length;
    if (type.element->kind != Kind::Boolean) {
      copyOutElements(array, declared, *type.element, type.resize(vector, size));
      return;
    }
    std::vector<uint8_t> bytes(size);
    copyOutElements(array, declared, *type.element, bytes.data());
    static_cast<std::vector<bool>*>(vector)->assign(bytes.begin(), bytes.end());
  }

  void copyOutElements(const vm::Root& array, const vm::Class& declared, const Type& element, void* data) {
    for (size_t index = 0; index < static_cast<size_t>(array.array()->length) && !thread_.isUnwinding(); index++) {
      stm::Location place = elementAt(declared, index);
      vm::Value item = declared.isPrimitive() ? numberAt(array.get(), place, declared.type)
                                              : vm::Value{.bits = place.load(array.get())};
      fromJava(declared, item, element, static_cast<std::byte*>(data) + index * element.bytes);
    }
  }

  Core& core_;
  vm::Thread& thread_;
  vm::Vm& vm_;
};

}  // namespace

int costToJava(vm::Vm& vm, const Type& type, const vm::Class& wanted) {
  if (wanted.isPrimitive())
    return type.kind < Kind::Object ? costOfWidening(javaTypeOf(type.kind), wanted.type) : kNoFit;
  switch (type.kind) {
    case Kind::Void: return kNoFit;
    case Kind::Object: return 0;
    case Kind::String: return costOfSubtyping(vm.known.string, wanted);
    case Kind::Vector: return wanted.isArray() ? costToJava(vm, *type.element, *wanted.element) : kNoFit;
    default: return kBoxingCost + costOfSubtyping(boxOf(vm, javaTypeOf(type.kind)), wanted);
  }
}

int costFromJava(vm::Vm& vm, const vm::Class& declared, const Type& type) {
  if (type.kind == Kind::Void) return 0;
  if (declared.isPrimitive())
    return isNumber(type.kind) ? costOfWidening(declared.type, javaTypeOf(type.kind)) : kNoFit;
  if (type.kind == Kind::Object) return 0;
  if (type.kind == Kind::String) return costOfSubtyping(vm.known.string, declared);
  if (declared.type == bc::kObject) return kBoxingCost;
  if (type.kind == Kind::Vector)
    return declared.isArray() ? costFromJava(vm, *declared.element, *type.element) : kNoFit;
  bc::TypeId primitive = unboxedType(declared);
  return kBoxingCost + (primitive != bc::kNone ? costOfWidening(primitive, javaTypeOf(type.kind))
                                               : costOfSubtyping(boxOf(vm, javaTypeOf(type.kind)), declared));
}

vm::Value loadNumber(Kind kind, const void* value) {
  switch (kind) {
    case Kind::Boolean: return vm::Value::of(read<uint8_t>(value));
    case Kind::Byte: return vm::Value::of(read<int8_t>(value));
    case Kind::Char: return vm::Value::of(read<uint16_t>(value));
    case Kind::Short: return vm::Value::of(read<int16_t>(value));
    case Kind::Int:
    case Kind::Float: return vm::Value::of(read<uint32_t>(value));
    default: return {.bits = read<uint64_t>(value)};
  }
}

void storeNumber(Kind kind, vm::Value number, void* value) {
  switch (vm::widthOf(javaTypeOf(kind))) {
    case stm::Width::One: std::memcpy(value, &number, 1); break;
    case stm::Width::Two: std::memcpy(value, &number, 2); break;
    case stm::Width::Four: std::memcpy(value, &number, 4); break;
    default: std::memcpy(value, &number, 8);
  }
}

std::string nameOf(const Type& type) {
  constexpr const char* kNames[] = {"void",    "bool",  "int8_t", "char16_t",     "int16_t",    "int32_t",
                                    "int64_t", "float", "double", "tamp::Object", "std::string"};
  return type.kind == Kind::Vector ? "std::vector<" + nameOf(*type.element) + ">"
                                   : kNames[static_cast<size_t>(type.kind)];
}

std::string nameOf(const vm::Class& type) {
  if (type.isArray()) return nameOf(*type.element) + "[]";
  return type.declaration->simpleName.empty() ? type.name : type.declaration->simpleName;
}

vm::Value toJava(Core& core, vm::Thread& thread, const Type& type, const void* value, const vm::Class& wanted) {
  return Converter(core, thread).toJava(type, value, wanted);
}

void fromJava(Core& core, vm::Thread& thread, const vm::Class& declared, vm::Value java, const Type& type,
              void* value) {
  Converter(core, thread).fromJava(declared, java, type, value);
}

}  // namespace tamp::detail
