// What a fuzz target gives to its driver, which is libFuzzer under `./dev fuzz` and replay.cpp otherwise.
#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <cstdlib>
#include <string_view>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer looks for it.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size);

namespace tamp::fuzz {

inline std::string_view textOf(const uint8_t* data, size_t size) { return {reinterpret_cast<const char*>(data), size}; }

// Dying is how a target reports a finding.
inline void require(bool holds, std::string_view fault, std::string_view evidence = {}) {
  if (holds) return;
  fmt::print(stderr, "{}\n{}\n", fault, evidence);
  std::abort();
}

}  // namespace tamp::fuzz
