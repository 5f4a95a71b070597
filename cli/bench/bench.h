// `tamp bench`, as docs/bench.md describes it.
#pragma once

#include "cli/command_line.h"

namespace tamp::cli::bench {

// Returns the exit status. Throws Error if the request is wrong.
int run(const Request& request);

}  // namespace tamp::cli::bench
