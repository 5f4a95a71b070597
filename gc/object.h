// The layout of every object. Compiled code reads these offsets too.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace tamp::gc {

using ClassId = uint16_t;

// Objects may also live outside the heap (literals, static fields). The collector neither moves nor traces those.
struct Object {
  ClassId classId;
  uint8_t lock;     // The monitor's state.
  uint8_t gcFlags;  // The collector's own; zero between collections.
  uint32_t hash;    // Zero until assigned. It moves with the object, unlike an address.
  uint64_t record;  // The transaction record. The collector copies it and gives it no meaning.

  template <class T>
  T& at(size_t offset) {
    return *reinterpret_cast<T*>(reinterpret_cast<std::byte*>(this) + offset);
  }
};

struct Array : Object {
  int32_t length;
  int32_t padding;

  template <class T>
  T* elements() {
    return reinterpret_cast<T*>(this + 1);
  }
};

inline constexpr size_t kObjectAlignment = 8;
inline constexpr int kLengthOffset = sizeof(Object);
inline constexpr int kElementsOffset = sizeof(Array);

constexpr size_t alignObject(size_t bytes) { return (bytes + kObjectAlignment - 1) & ~(kObjectAlignment - 1); }

// All that the collector knows of a class.
struct Shape {
  uint32_t instanceSize = 0;  // Aligned. Zero for an array.
  uint8_t elementSize = 0;    // Zero for an instance.
  bool hasReferenceElements = false;
  uint8_t trailingBytes = 0;  // For each element, after them all. The collector gives them no meaning.
  std::vector<uint32_t> referenceOffsets;

  size_t arraySize(size_t length) const {
    return alignObject(kElementsOffset + length * (elementSize + trailingBytes));
  }
  size_t sizeOf(const Object* object) const {
    return elementSize == 0 ? instanceSize : arraySize(static_cast<const Array*>(object)->length);
  }
};

}  // namespace tamp::gc
