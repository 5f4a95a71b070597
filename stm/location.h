// A field or an element, named so that its object may move.
#pragma once

#include <atomic>
#include <cstdint>

#include "gc/object.h"

namespace tamp::stm {

// The first four are the logarithm of their size.
enum class Width : uint8_t { One, Two, Four, Eight, Reference };

constexpr int sizeShift(Width width) { return width == Width::Reference ? 3 : static_cast<int>(width); }

struct Location {
  static constexpr int kWidthBits = 3;

  uint32_t offsetAndWidth;
  uint32_t index;  // Zero for a field.

  static constexpr Location of(uint32_t offset, Width width, uint32_t index = 0) {
    return {offset << kWidthBits | static_cast<uint32_t>(width), index};
  }
  constexpr Width width() const { return static_cast<Width>(offsetAndWidth & ((1U << kWidthBits) - 1)); }
  constexpr uint32_t offset() const { return offsetAndWidth >> kWidthBits; }
  bool operator==(const Location&) const = default;

  void* addressIn(gc::Object* base) const {
    return &base->at<std::byte>(offset() + (static_cast<size_t>(index) << sizeShift(width())));
  }

  // Programs may race, so the runtime touches their data only through atomics. These cost nothing on x86-64.
  uint64_t load(gc::Object* base) const {
    void* address = addressIn(base);
    switch (width()) {
      case Width::One: return __atomic_load_n(static_cast<uint8_t*>(address), __ATOMIC_ACQUIRE);
      case Width::Two: return __atomic_load_n(static_cast<uint16_t*>(address), __ATOMIC_ACQUIRE);
      case Width::Four: return __atomic_load_n(static_cast<uint32_t*>(address), __ATOMIC_ACQUIRE);
      default: return __atomic_load_n(static_cast<uint64_t*>(address), __ATOMIC_ACQUIRE);
    }
  }

  void store(gc::Object* base, uint64_t bits) const {
    void* address = addressIn(base);
    switch (width()) {
      case Width::One: __atomic_store_n(static_cast<uint8_t*>(address), bits, __ATOMIC_RELEASE); break;
      case Width::Two: __atomic_store_n(static_cast<uint16_t*>(address), bits, __ATOMIC_RELEASE); break;
      case Width::Four: __atomic_store_n(static_cast<uint32_t*>(address), bits, __ATOMIC_RELEASE); break;
      default: __atomic_store_n(static_cast<uint64_t*>(address), bits, __ATOMIC_RELEASE); break;
    }
  }
};

}  // namespace tamp::stm
