// What the transactions of one VM share. There is no global clock: none of this is written on a fast path.
#pragma once

#include <optional>

#include "gc/heap.h"
#include "stm/priority.h"
#include "stm/record.h"
#include "stm/sleepers.h"
#include "stm/writers.h"

namespace tamp::stm {

// A planted bug, by which tests show that they would catch a real one. Users cannot set it.
enum class Fault : uint8_t { None, SkipsValidation, SkipsUndoEntries, SkipsLogRoots };

struct Options {
  bool allowsSolo = true;                   // A lone thread may skip conflict detection.
  bool usesOneLock = false;                 // Transactions never run side by side. It needs the above.
  std::optional<uint64_t> abortStressSeed;  // Injects conflicts at random barriers and commits.
  size_t maxLogEntries = SIZE_MAX;          // Past this a log is out of memory.
  Fault fault = Fault::None;

  bool isBeingTested() const { return abortStressSeed || fault != Fault::None; }
};

struct Runtime {
  Runtime(const Options& chosen, gc::Heap& sharedHeap) : options(chosen), heap(sharedHeap) {}

  const Options options;
  gc::Heap& heap;
  WordRecords wordRecords;
  Writers writers;
  Priority priority;
  Sleepers sleepers;
  std::atomic<OwnerId> irrevocableOwner = 0;
};

}  // namespace tamp::stm
