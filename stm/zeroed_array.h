// A large table that costs memory only where it is touched.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <new>

namespace tamp::stm {

template <class T>
class ZeroedArray {
 public:
  explicit ZeroedArray(size_t count)
      : bytes_(count * sizeof(T)),
        memory_(mmap(nullptr, bytes_, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0)) {
    if (memory_ == MAP_FAILED) throw std::bad_alloc();
  }
  ~ZeroedArray() { munmap(memory_, bytes_); }
  ZeroedArray(const ZeroedArray&) = delete;
  ZeroedArray& operator=(const ZeroedArray&) = delete;

  T& operator[](size_t index) const { return static_cast<T*>(memory_)[index]; }

 private:
  size_t bytes_;
  void* memory_;
};

}  // namespace tamp::stm
