// The sources of bench/workloads, built into the binary by cmake/workloads.cmake.
#pragma once

#include <vector>

#include "embed/tamp.h"

namespace tamp::cli::bench {

// Sorted by path. A name in lower case is a workload, and the other files hold classes that workloads share.
std::vector<Source> workloadFiles();

}  // namespace tamp::cli::bench
