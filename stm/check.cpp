#include "stm/check.h"

#include <cstdio>
#include <cstdlib>

namespace tamp::stm {

void failCheck(const char* condition, const char* file, int line) {
  std::fprintf(stderr, "tamp: internal error at %s:%d: expected %s\n", file, line, condition);
  std::abort();
}

}  // namespace tamp::stm
