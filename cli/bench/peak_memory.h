// How far the process's resident memory rises above where it is now. The trials share a process, so the kernel's mark
// of its peak is reset for each.
#pragma once

#include <optional>

namespace tamp::cli::bench {

class PeakMemory {
 public:
  PeakMemory();

  // Nothing if the kernel does not tell.
  std::optional<double> bytes() const;

 private:
  std::optional<double> atStart_;
};

}  // namespace tamp::cli::bench
