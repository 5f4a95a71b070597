// Bugs that tests plant, to show that they would catch a real one. Only source files may ask, and not headers: the
// tests compile those files again with TAMP_PLANTS_FAULTS, and link them in place of the shipped ones.
#pragma once

#include <cstdint>

namespace tamp::stm {

enum class Fault : uint8_t {
  None,
  SkipsValidation,
  SkipsUndoEntries,
  SkipsLogRoots,
  SettlesInBlock,        // Enum.valueOf waits for the announced writers, though its own block may be one.
  SleepsWithoutLooking,  // A retry does not look at its records again once it is among the sleepers.
  SkipsQuiescence,
};

#ifdef TAMP_PLANTS_FAULTS
inline Fault plantedFault = Fault::None;
#define TAMP_PLANTED(fault) (::tamp::stm::plantedFault == ::tamp::stm::Fault::fault)
#else
#define TAMP_PLANTED(fault) false
#endif

}  // namespace tamp::stm
