// Address space for a heap. A page costs nothing until it is first touched, and reads as zero until it is written.
#pragma once

#include <cstddef>
#include <cstdint>

namespace tamp::gc {

inline constexpr size_t kKiB = 1024;
inline constexpr size_t kMiB = 1024 * kKiB;
inline constexpr size_t kPageSize = 4 * kKiB;
inline constexpr size_t kHugePageSize = 2 * kMiB;

// Makes a non-canonical address when repeated, so following a stale reference faults at once.
inline constexpr uint8_t kPoison = 0xDB;

constexpr size_t roundUp(size_t bytes, size_t unit) { return (bytes + unit - 1) / unit * unit; }

// A half-open range of addresses.
struct Region {
  std::byte* begin = nullptr;
  std::byte* end = nullptr;

  size_t size() const { return end - begin; }
  size_t offsetOf(const void* address) const {
    return reinterpret_cast<uintptr_t>(address) - reinterpret_cast<uintptr_t>(begin);
  }
  bool contains(const void* address) const { return offsetOf(address) < size(); }
};

void poison(Region region);

// Zeroes the region, if there is any, by handing its whole pages back to the system.
void release(Region region);

// Asks for huge pages, which spare a busy heap most of its page faults, except at the region's start, which is all
// that a small program touches.
void preferHugePagesAfterStart(Region region);

// One mapping, handed out in pieces from low addresses to high.
class Reservation {
 public:
  // Throws std::system_error.
  explicit Reservation(size_t bytes);
  Reservation(const Reservation&) = delete;
  Reservation& operator=(const Reservation&) = delete;
  ~Reservation();

  Region take(size_t bytes);

 private:
  Region mapping_;
  std::byte* next_;
};

}  // namespace tamp::gc
