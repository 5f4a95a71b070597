// Generates the Java class that ties one benchmark to lib/tamp/internal/BenchHarness.java.
#pragma once

#include "cli/bench/suite.h"

namespace tamp::cli::bench {

inline constexpr std::string_view kDriverClass = "$BenchDriver";

// The suite's sources with the driver as their main class. It takes the parameters' values in the suite's order.
Sources withDriver(const Suite& suite, const Outline::Member& benchmark);

}  // namespace tamp::cli::bench
