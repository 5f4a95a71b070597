// Memory that lives as long as one compilation. Trees, symbols and types point at each other freely and die together.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace tamp::lang {

class Arena {
 public:
  Arena() = default;
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena();

  // The object's destructor, if it has one, runs when the arena dies.
  template <typename T, typename... Arguments>
  T* make(Arguments&&... arguments) {
    T* object = new (allocate(sizeof(T), alignof(T))) T(std::forward<Arguments>(arguments)...);
    if constexpr (!std::is_trivially_destructible_v<T>) {
      cleanups_.push_back({object, [](void* dying) { static_cast<T*>(dying)->~T(); }});
    }
    return object;
  }

  template <typename T>
  std::span<T> copy(const std::vector<T>& items) {
    return {copyItems(items.data(), items.size()), items.size()};
  }
  std::string_view copy(std::string_view text) { return {copyItems(text.data(), text.size()), text.size()}; }
  std::u16string_view copy(std::u16string_view text) { return {copyItems(text.data(), text.size()), text.size()}; }

  void* allocate(size_t size, size_t alignment);

 private:
  struct Cleanup {
    void* object;
    void (*destroy)(void*);
  };

  template <typename T>
  T* copyItems(const T* items, size_t count) {
    static_assert(std::is_trivially_destructible_v<T>);
    if (count == 0) return nullptr;
    T* copied = static_cast<T*>(allocate(sizeof(T[1]) * count, alignof(T)));
    std::uninitialized_copy_n(items, count, copied);
    return copied;
  }

  std::vector<std::unique_ptr<std::byte[]>> chunks_;
  std::vector<Cleanup> cleanups_;
  void* next_ = nullptr;
  size_t room_ = 0;
};

}  // namespace tamp::lang
