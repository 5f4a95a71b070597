// A whole run, in the forms that go to files.
#pragma once

#include <string>
#include <vector>

#include "cli/bench/plan.h"

namespace tamp::cli::bench {

struct Report {
  const Request& request;
  std::string processor;
  std::vector<Section> sections;
};

std::string jsonOf(const Report& report);
std::string pageOf(const Report& report);

}  // namespace tamp::cli::bench
