// What transactions did. Each thread counts for itself, and the counts are summed when it ends.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace tamp::stm {

// clang-format off
#define TAMP_ABORT_REASONS(X)                                                                          \
  X(Validation,     "validation")     /* Something that it read has changed. */                        \
  X(Contention,     "contention")     /* Another transaction held a record for too long. */            \
  X(Monitor,        "monitor")        /* Plain code held a monitor for too long. */                    \
  X(Initialization, "initialization") /* It needs a class initialized, which happens outside it. */    \
  X(Irrevocable,    "irrevocable")    /* It must start again to become irrevocable. */                 \
  X(Solo,           "solo")           /* It was running alone, and must speculate after all. */        \
  X(Injected,       "injected")       /* By --abort-stress. */
// clang-format on

enum class AbortReason : uint8_t {
#define X(name, text) name,
  TAMP_ABORT_REASONS(X)
#undef X
};

inline constexpr std::string_view kAbortReasonNames[] = {
#define X(name, text) text,
    TAMP_ABORT_REASONS(X)
#undef X
};

struct Statistics {
  uint64_t commits = 0;
  uint64_t retries = 0;
  uint64_t partialRollbacks = 0;
  uint64_t logRootsMoved = 0;
  // Compiled code counts these only if asked to.
  uint64_t opensForRead = 0;
  uint64_t opensForWrite = 0;
  uint64_t undoLogs = 0;
  std::array<uint64_t, std::size(kAbortReasonNames)> aborts{};

  Statistics& operator+=(const Statistics& other) {
    commits += other.commits;
    retries += other.retries;
    partialRollbacks += other.partialRollbacks;
    logRootsMoved += other.logRootsMoved;
    opensForRead += other.opensForRead;
    opensForWrite += other.opensForWrite;
    undoLogs += other.undoLogs;
    for (size_t reason = 0; reason < aborts.size(); reason++) aborts[reason] += other.aborts[reason];
    return *this;
  }
};

}  // namespace tamp::stm
