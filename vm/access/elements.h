// Barriers for natives that work on many elements at once, whether in a transaction or not.
#pragma once

#include <functional>

#include "vm/threads/thread.h"

namespace tamp::vm {

// Elements that can be read or written directly, until objects next move.
struct Elements {
  Array* array = nullptr;  // Null if the thread is unwinding.
  int32_t from = 0;
};

// A quick test for the usual cases in which the functions below would do nothing.
inline bool needsNoBarriers(const Thread& thread, Array* array, bool writes) {
  const stm::Transaction& transaction = thread.transaction;
  if (!thread.isInTransaction()) return !transaction.isUnsettled;
  return writes ? transaction.needsNoUndo(array) : transaction.isSolo() || transaction.isPrivate(array);
}

// The array itself, or for an attempt that buffers its stores a copy of the elements as that sees them.
Elements readElements(Thread& thread, const Root& array, int32_t from, int32_t count);

// `fill` is given the array itself, or for such an attempt a new one, from which they are then stored. It
// returns how many it has filled in, which is all unless it throws.
bool writeElements(Thread& thread, const Root& array, int32_t from, int32_t count,
                   const std::function<int32_t(Elements)>& fill);

}  // namespace tamp::vm
