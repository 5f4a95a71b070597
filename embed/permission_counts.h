// What access permissions save, counted as in figure 6 of "Reducing STM Overhead with Access Permissions".
#pragma once

#include <string>

#include "embed/core.h"

namespace tamp::detail {

// Of the program's own code that transactions can reach, before any other optimization.
struct PermissionCounts {
  uint64_t reads = 0;
  uint64_t readsRemoved = 0;
  uint64_t writes = 0;
  uint64_t writesRemoved = 0;
  uint64_t opensAdded = 0;
  uint64_t specializations = 0;
};

PermissionCounts countPermissions(const Parts& parts);
// A comment with a row for each method that they change.
std::string tabulatePermissions(const Parts& parts);

}  // namespace tamp::detail
