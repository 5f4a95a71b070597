// Runs one trial.
#pragma once

#include "cli/bench/plan.h"

namespace tamp::cli::bench {

Measurement measure(const Trial& trial, const Settings& settings);

}  // namespace tamp::cli::bench
