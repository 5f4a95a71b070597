// The default algorithm's check of a read set, for a running attempt and for a suspended one.
#pragma once

#include "stm/attempt/log.h"
#include "stm/place.h"

namespace tamp::stm {

// An entry holds if its record is unchanged, but perhaps for our own id. Null if all do.
template <class Step>
const ReadEntry* findStaleRead(Log<ReadEntry>& reads, uint64_t self, Step beforeEach) {
  return reads.find([&](const ReadEntry& entry) {
    beforeEach();
    uint64_t change = recordOf(entry.holder).load(std::memory_order_acquire) ^ entry.record;
    return change != 0 && change != self;
  });
}

}  // namespace tamp::stm
