// The two forms of --stats.
#pragma once

#include <string>

#include "embed/tamp.h"

namespace tamp::cli {

std::string summaryOf(const Statistics& statistics);
std::string jsonOf(const Statistics& statistics);

}  // namespace tamp::cli
