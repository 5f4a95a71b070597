// What a commit has to do beyond validating and releasing. Compiled code commits inline only while this set is empty.
#pragma once

#include <cstdint>

namespace tamp::stm {

enum class Work : uint16_t {
  // The STM does these itself.
  LongLogs = 1 << 0,   // Trim logs that have outgrown their first chunk, and reset what is counted of them.
  History = 1 << 1,    // Forget earlier attempts: losses, priority, time limits, watches, the lead of a cohort.
  Records = 1 << 2,    // Release records that were acquired without announcing, or that the algorithm keeps.
  Ancestors = 1 << 3,  // Bring the reads of suspended attempts up to date.
  Gate = 1 << 4,       // Tell the solo gate, which is waiting for this attempt to end.
  Tags = 1 << 5,       // Move on to a new region of birth tags.
  Injection = 1 << 6,  // Give --abort-stress its chance.
  Monitors = 1 << 7,   // Have the host release monitors.
  // The host does these around it.
  Effects = 1 << 8,    // Print output and run actions.
  OpenCalls = 1 << 9,  // Run the clauses of open calls, and release their abstract locks.
  HandOver = 1 << 10,  // Wait for doomed writers, if a hand-over was rolled back.
  Profile = 1 << 11,   // End a sample.
  Cleanups = 1 << 12,  // Give up the places in queues that earlier attempts have kept.
};

class CommitWork {
 public:
  void add(Work work) { bits_ |= static_cast<uint16_t>(work); }
  bool has(Work work) const { return (bits_ & static_cast<uint16_t>(work)) != 0; }
  bool isEmpty() const { return bits_ == 0; }
  // For compiled code, which reads the set as one word.
  static constexpr uint16_t maskOf(Work work) { return static_cast<uint16_t>(work); }
  bool needsHost() const { return bits_ >= static_cast<uint16_t>(Work::Effects); }

 private:
  uint16_t bits_ = 0;
};

}  // namespace tamp::stm
