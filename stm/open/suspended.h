// Open nesting, after "Hybrid STM/HTM for Nested Transactions on OpenJDK", section 2.3.
//
// A parent is set aside with all its logs, and its open child then runs as an outermost transaction like any other. So
// the child's commit makes its stores permanent and releases what it has acquired, with no code of its own, and can be
// a hardware one. Both own records under the thread's one id, so a child never conflicts with its ancestors.
#pragma once

#include "stm/transaction.h"

namespace tamp::stm {

// While it is a spare, it holds the empty logs for the next child.
struct Suspended : Attempt {
  bool isValid(uint64_t self);
  void undoAndRelease(const Runtime& runtime);

  // A parent must stay announced when its child retires, so each depth has an epoch, under an id taken for that.
  OwnerId epochId = 0;

  // These are copies, since a child starts with them too.
  Deadline firstWaitedAt = kNever;
  Clock::duration patience{};
  bool hasPriority = false;
  bool isIrrevocable = false;

  bool yields = false;
  bool allYield = false;  // It and all beneath it.
  bool hasRead = false;   // It, or one beneath it, has reads or watches that a child's commit could make stale.
};

}  // namespace tamp::stm
