// The default algorithm's check of a read set, for a running attempt and for a suspended one.
#pragma once

#include "stm/log.h"
#include "stm/place.h"

namespace tamp::stm {

// An entry holds if its record is unchanged, but perhaps for our own id. Null if all do.
inline const ReadEntry* findStaleRead(Log<ReadEntry>& reads, uint64_t self) {
  return reads.find([self](const ReadEntry& entry) {
    uint64_t change = recordOf(entry.holder).load(std::memory_order_acquire) ^ entry.record;
    return change != 0 && change != self;
  });
}

}  // namespace tamp::stm
