// The one description of what the end of an attempt resets. The runtime and each commit that is compiled inline expand
// this table, so none can forget an entry.
//
// It is all there is to do, after validating and releasing, if the attempt's CommitWork is empty.
#pragma once

#include <cstdint>

namespace tamp::stm {

// Which attempts can have changed an entry. The runtime does not ask, and resets them all.
enum ResetAfter : uint8_t {
  kAfterSolo = 1,
  kAfterSpeculation = 2,
  kAfterWriting = 4,     // Speculatively.
  kAfterAllocation = 8,  // In software. These come before the records are released: see TagRegions::isPrivateToAnyone.
  kAfterSoftware = kAfterSolo | kAfterSpeculation,
};

// COPY(when, member, source) and CLEAR(when, member), for members of Attempt.
// clang-format off
#define TAMP_ATTEMPT_RESETS(COPY, CLEAR)                \
  COPY(kAfterAllocation,  tags.current,      tags.next) \
  COPY(kAfterAllocation,  tags.attemptFrom,  tags.next) \
  COPY(kAfterAllocation,  tags.privateFrom,  tags.next) \
  COPY(kAfterAllocation,  tags.unloggedFrom, tags.next) \
  COPY(kAfterSpeculation, reads.top,  reads.bottom)     \
  COPY(kAfterWriting,     writes.top, writes.bottom)    \
  COPY(kAfterSoftware,    undos.top,  undos.bottom)     \
  CLEAR(kAfterWriting,    isValidatedWriter)            \
  CLEAR(kAfterSoftware,   innermost)
// clang-format on

}  // namespace tamp::stm
