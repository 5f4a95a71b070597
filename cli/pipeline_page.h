// The page of `tamp dump --html`.
#pragma once

#include "embed/inspection.h"

namespace tamp::cli {

std::string pipelinePageOf(const Machine& machine, const std::string& path, const std::string& method);

}  // namespace tamp::cli
