// How one VM's transactions are set up.
#pragma once

#include <optional>

#include "stm/algorithms/kinds.h"

namespace tamp::stm {

enum class Hardware : uint8_t { Off, On, Emulated };

struct Options {
  Kind kind = Kind::Eager;
  bool isInPlace = false;                   // Each field and element has its record beside it, and not in the table.
  bool allowsSolo = true;                   // Blocks may run one at a time, without conflict detection.
  std::optional<uint64_t> abortStressSeed;  // Injects conflicts at random barriers and commits.
  Hardware hardware = Hardware::Off;
  uint64_t emulationSeed = 0;
  size_t logBytes = SIZE_MAX;  // The most that one attempt's logs may take together.

  const Traits& traits() const { return kTraits[static_cast<size_t>(kind)]; }
  uint32_t slotBytes() const { return !isInPlace ? 0 : traits().keepsVersions ? 16 : 8; }
};

}  // namespace tamp::stm
