// Tells Linux perf the names of compiled code, through the file that it looks for: /tmp/perf-PID.map.
#pragma once

#include <cstdint>
#include <string_view>

namespace tamp::jit {

class PerfMap {
 public:
  // Throws std::system_error. All the VMs of a process append to the one file.
  PerfMap();
  ~PerfMap();
  PerfMap(const PerfMap&) = delete;
  PerfMap& operator=(const PerfMap&) = delete;

  void add(uintptr_t start, uintptr_t end, std::string_view name) const;

 private:
  int file_;
};

}  // namespace tamp::jit
