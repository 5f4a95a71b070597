// One Java value of any kind. Whoever holds it knows which kind.
#pragma once

#include <bit>
#include <cstdint>
#include <type_traits>

#include "gc/object.h"

namespace tamp::vm {

using gc::Array;
using gc::Object;

union Value {
  uint64_t bits;  // An int or a float is in the low half, and the high half means nothing.
  Object* reference;

  template <class T>
  static Value of(T value) {
    if constexpr (std::is_pointer_v<T>) {
      return {.bits = reinterpret_cast<uint64_t>(static_cast<const Object*>(value))};
    } else if constexpr (std::is_same_v<T, float>) {
      return {.bits = std::bit_cast<uint32_t>(value)};
    } else if constexpr (std::is_same_v<T, double>) {
      return {.bits = std::bit_cast<uint64_t>(value)};
    } else {
      return {.bits = static_cast<uint64_t>(static_cast<int64_t>(value))};
    }
  }

  template <class T>
  T as() const {
    if constexpr (std::is_pointer_v<T>) {
      return static_cast<T>(reference);
    } else if constexpr (std::is_same_v<T, float>) {
      return std::bit_cast<float>(static_cast<uint32_t>(bits));
    } else if constexpr (std::is_same_v<T, double>) {
      return std::bit_cast<double>(bits);
    } else if constexpr (std::is_same_v<T, bool>) {
      return static_cast<uint32_t>(bits) != 0;
    } else {
      return static_cast<T>(bits);
    }
  }
};

}  // namespace tamp::vm
