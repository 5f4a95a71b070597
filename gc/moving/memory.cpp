#include "gc/moving/memory.h"

#include <sys/mman.h>

#include <cerrno>
#include <cstring>
#include <system_error>

namespace tamp::gc {
namespace {

Region map(size_t bytes) {
  void* start = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (start == MAP_FAILED) throw std::system_error(errno, std::generic_category(), "cannot reserve the heap");
  madvise(start, bytes, MADV_NOHUGEPAGE);  // Some systems would back each table's first byte with a huge page.
  auto* begin = static_cast<std::byte*>(start);
  return {begin, begin + bytes};
}

Region wholePagesOf(Region region) {
  auto begin = reinterpret_cast<uintptr_t>(region.begin);
  auto end = reinterpret_cast<uintptr_t>(region.end);
  return {region.begin + (roundUp(begin, kPageSize) - begin), region.end - end % kPageSize};
}

void zero(Region region) { std::memset(region.begin, 0, region.size()); }

}  // namespace

void poison(Region region) { std::memset(region.begin, kPoison, region.size()); }

void release(Region region) {
  constexpr size_t kWorthASystemCall = 64 * kKiB;
  if (region.begin >= region.end) return;
  Region pages = wholePagesOf(region);
  if (region.size() >= kWorthASystemCall && madvise(pages.begin, pages.size(), MADV_DONTNEED) == 0) {
    zero({region.begin, pages.begin});
    zero({pages.end, region.end});
  } else {
    zero(region);
  }
}

void preferHugePagesAfterStart(Region region) {
  constexpr size_t kStart = kMiB;
  if (region.size() >= kStart + kHugePageSize) madvise(region.begin + kStart, region.size() - kStart, MADV_HUGEPAGE);
}

Reservation::Reservation(size_t bytes) : mapping_(map(bytes)), next_(mapping_.begin) {}

Reservation::~Reservation() { munmap(mapping_.begin, mapping_.size()); }

Region Reservation::take(size_t bytes) {
  next_ += bytes;
  return {next_ - bytes, next_};
}

}  // namespace tamp::gc
