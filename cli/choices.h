// How the command line spells the values of the API's enums, in the order of each enum.
#pragma once

#include <string>
#include <vector>

#include "embed/tamp.h"

namespace tamp::cli {

inline std::vector<std::string> namesOf(Engine /*any*/) { return {"jit", "interp"}; }
inline std::vector<std::string> namesOf(Collector /*any*/) { return {"moving", "boehm"}; }
inline std::vector<std::string> namesOf(Stm /*any*/) {
  return {"eager", "lock", "tl2", "lsa", "wstm", "jvstm", "mvstm"};
}
inline std::vector<std::string> namesOf(Metadata /*any*/) { return {"inplace", "table"}; }
inline std::vector<std::string> namesOf(Htm /*any*/) { return {"off", "on", "emulate"}; }
inline std::vector<std::string> namesOf(Granularity /*any*/) { return {"mixed", "object", "word"}; }
inline std::vector<std::string> namesOf(StmOptimization /*any*/) {
  return {"none", "base", "immutable", "local", "inline", "all"};
}

template <class Enum>
std::string nameOf(Enum value) {
  return namesOf(value).at(static_cast<size_t>(value));
}

}  // namespace tamp::cli
