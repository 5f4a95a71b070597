// Assertions on the runtime's own protocols. They are cheap and lie off the compiled fast paths, so they are always on.
// Under --verify, compiled code also calls the checks of Transaction at each begin and commit.
#pragma once

namespace tamp::stm {

[[noreturn]] void failCheck(const char* condition, const char* file, int line);

}  // namespace tamp::stm

#define TAMP_CHECK(condition) \
  (__builtin_expect(static_cast<bool>(condition), 1) ? void() : ::tamp::stm::failCheck(#condition, __FILE__, __LINE__))
