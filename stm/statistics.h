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
  X(AbstractLock,   "abstract_lock")  /* Another transaction held an abstract lock in its way. */      \
  X(Veto,           "veto")           /* An onvalidate clause refused it. */                           \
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

// Why a hardware transaction gave up. The first three are the processor's reasons, and the rest are xabort's codes.
// clang-format off
#define TAMP_HARDWARE_ABORTS(X)                                                                        \
  X(Conflict,   "conflict")   /* Another core touched its cache lines. */                              \
  X(Capacity,   "capacity")   /* It outgrew the cache. */                                              \
  X(Spurious,   "spurious")   /* An interrupt, or no reason given. */                                  \
  X(Owned,      "owned")      /* A software transaction owns a record that it needs. */                \
  X(Sleeper,    "sleeper")    /* It writes, and a sleeping retry may have to be woken. */              \
  X(Retry,      "retry")      /* It reached a retry. */                                                \
  X(Allocation, "allocation") /* The thread's allocation buffer is used up. */                         \
  X(Safepoint,  "safepoint")  /* It was polled. */                                                     \
  X(Uncompiled, "uncompiled") /* It calls a method that has no hardware variant yet. */                \
  X(Runtime,    "runtime")    /* It needs the runtime for anything else, such as a throw or a native. */
// clang-format on

enum class HardwareAbort : uint8_t {
#define X(name, text) name,
  TAMP_HARDWARE_ABORTS(X)
#undef X
};

inline constexpr std::string_view kHardwareAbortNames[] = {
#define X(name, text) text,
    TAMP_HARDWARE_ABORTS(X)
#undef X
};

struct Statistics {
  uint64_t commits = 0;
  uint64_t openCommits = 0;  // Of open children and clauses. They are not among the commits.
  uint64_t compensations = 0;
  uint64_t hardwareCommits = 0;
  uint64_t retries = 0;
  uint64_t partialRollbacks = 0;
  uint64_t logRootsMoved = 0;
  // Compiled code counts these only if asked to.
  uint64_t opensForRead = 0;
  uint64_t opensForWrite = 0;
  uint64_t undoLogs = 0;
  std::array<uint64_t, std::size(kAbortReasonNames)> aborts{};
  std::array<uint64_t, std::size(kHardwareAbortNames)> hardwareAborts{};

  Statistics& operator+=(const Statistics& other) {
    commits += other.commits;
    openCommits += other.openCommits;
    compensations += other.compensations;
    hardwareCommits += other.hardwareCommits;
    retries += other.retries;
    partialRollbacks += other.partialRollbacks;
    logRootsMoved += other.logRootsMoved;
    opensForRead += other.opensForRead;
    opensForWrite += other.opensForWrite;
    undoLogs += other.undoLogs;
    for (size_t reason = 0; reason < aborts.size(); reason++) aborts[reason] += other.aborts[reason];
    for (size_t reason = 0; reason < hardwareAborts.size(); reason++)
      hardwareAborts[reason] += other.hardwareAborts[reason];
    return *this;
  }
};

}  // namespace tamp::stm
