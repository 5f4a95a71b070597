// The two forms of --stats.
#pragma once

#include <string>

#include "embed/tamp.h"

namespace tamp::cli {

std::string summaryOf(const Statistics& statistics, const SwitchedOff& switchedOff);
std::string jsonOf(const Statistics& statistics, const SwitchedOff& switchedOff);

}  // namespace tamp::cli
