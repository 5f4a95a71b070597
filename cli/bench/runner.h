// Runs one trial.
#pragma once

#include "cli/bench/plan.h"

namespace tamp::cli::bench {

Measurement measure(const Trial& trial, const Settings& settings);

// Whether it reaches an open or boosted class, which its algorithm cannot run.
bool needsEagerStm(const Trial& trial);

}  // namespace tamp::cli::bench
