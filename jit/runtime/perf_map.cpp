#include "jit/runtime/perf_map.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <tuple>

namespace tamp::jit {

PerfMap::PerfMap() {
  std::string path = fmt::format("/tmp/perf-{}.map", getpid());
  file_ = open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_NOFOLLOW | O_CLOEXEC, S_IRUSR | S_IWUSR);
  if (file_ < 0) throw std::system_error(errno, std::generic_category(), "cannot write " + path);
}

PerfMap::~PerfMap() { close(file_); }

// A full disk costs only the names.
void PerfMap::add(uintptr_t start, uintptr_t end, std::string_view name) const {
  std::string line = fmt::format("{:x} {:x} {}\n", start, end - start, name);
  std::ignore = write(file_, line.data(), line.size());
}

}  // namespace tamp::jit
