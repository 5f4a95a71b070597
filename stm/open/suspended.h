// Open nesting, after "Hybrid STM/HTM for Nested Transactions on OpenJDK", section 2.3.
//
// A parent is set aside with all its logs, and its open child then runs as an outermost transaction like any other. So
// the child's commit makes its stores permanent and releases what it has acquired, with no code of its own, and can be
// a hardware one. Both own records under the thread's one id, so a child never conflicts with its ancestors.
#pragma once

#include <vector>

#include "stm/transaction.h"

namespace tamp::stm {

// All of a Transaction that belongs to one attempt. While it is a spare, it holds the empty logs for the next child.
struct Suspended {
  Log<ReadEntry> reads;
  Log<Object*> writes;
  Log<UndoEntry> undos;
  std::vector<Watch> waitSet;
  // A parent must stay announced when its child retires, so each depth has an epoch, under an id taken for that.
  OwnerId epochId = 0;
  Epoch* epoch = nullptr;

  Memento* innermost = nullptr;
  Memento* resumeAt = nullptr;
  UndoEntry* pendingMark = nullptr;
  OpenChildren openChildren;
  Transaction::Next next = Transaction::Next::Restart;
  std::optional<AbortReason> lastAbort;
  unsigned losses = 0;
  size_t readsChecked = 0;
  size_t readsCompactedAt = Transaction::kFirstCompaction;
  size_t undosCompactedAt = Transaction::kFirstCompaction;
  bool isValidatedWriter = false;
  bool needsFullCommit = false;
  bool hasRolledBack = false;
  bool wantsPriority = false;
  bool isSacrificed = false;

  // These are copies, since a child starts with them too.
  Deadline firstWaitedAt = kNever;
  Clock::duration patience{};
  bool hasPriority = false;
  bool isIrrevocable = false;

  bool yields = false;
  bool hasRead = false;  // It, or one beneath it, has reads or watches that a child's commit could make stale.
};

}  // namespace tamp::stm
