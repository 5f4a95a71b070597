// The part of a thread's descriptor that belongs to one transaction, and is set aside while its open children run.
#pragma once

#include <optional>
#include <vector>

#include "stm/algorithm.h"
#include "stm/log.h"
#include "stm/statistics.h"
#include "stm/write_buffer.h"

namespace tamp::stm {

class Epoch;

// Lives in the frame that runs the block (section 3.4). The write set is never cut back, so it needs no mark.
struct Memento {
  Memento* parent;
  ReadEntry* readMark;
  UndoEntry* undoMark;
  uint64_t hasAlternative;
  BufferEntry* bufferMark;  // Only under a buffering algorithm.
};

// What an attempt's open and boosted calls have left with it.
struct OpenChildren {
  bool exist = false;  // A rollback then waits for the host: see undoToOpenCall.
  bool validate = false;
  bool actOnCommit = false;
  bool areBlind = false;  // One gave a result without a lock, so nothing tells a retry when that changes.
  bool areAll = false;    // The attempt is only there to hold one call that has no parent, and must not repeat it.
};

// All that is not a log, so that it changes places as one value.
class AttemptState {
 public:
  // Compiled code works on these directly.
  Memento* innermost = nullptr;
  Epoch* epoch = nullptr;
  bool isValidatedWriter = false;  // It has validated since its first acquisition: see stm/writers.h.
  bool hasRolledBack = false;      // Since the transaction first began.
  bool needsFullCommit = false;    // Its end has more to do than to validate and release, and the host must be told.
  OpenChildren openChildren;

  // The block at which a rollback ends, and why the last whole one was made; nothing if for a retry.
  Memento* resumeAt() const { return resumeAt_; }
  std::optional<AbortReason> lastAbort() const { return lastAbort_; }

  bool isActive() const { return innermost != nullptr; }
  bool isRollingBack() const { return pendingMark_ != nullptr; }
  bool isSacrificed() const { return isSacrificed_; }
  bool willSleep() const { return next_ == Next::Sleep; }
  bool hasLost() const { return losses_ != 0; }
  bool hasLostOften() const { return wantsPriority_; }

 private:
  friend class Transaction;
  friend struct Suspended;

  // Logs shorter than this keep their duplicates.
  static constexpr size_t kFirstCompaction = size_t{1} << 16;

  enum class Next : uint8_t { Restart, Alternative, BackOff, Sleep };

  Next next_ = Next::Restart;
  bool wantsPriority_ = false;
  bool isSacrificed_ = false;
  std::optional<AbortReason> lastAbort_;
  unsigned losses_ = 0;
  Memento* resumeAt_ = nullptr;
  UndoEntry* pendingMark_ = nullptr;  // How far an unfinished rollback goes.
  size_t readsChecked_ = 0;           // By the calls of mayCheckAgain.
  size_t readsCompactedAt_ = kFirstCompaction;
  size_t undosCompactedAt_ = kFirstCompaction;
};

class Attempt : public AttemptState {
 public:
  Log<ReadEntry> reads;
  Log<Object*> writes;
  Log<UndoEntry> undos;

 private:
  friend class Transaction;
  friend struct Suspended;

  void swap(Attempt& other) noexcept {
    std::swap<AttemptState>(*this, other);
    reads.swap(other.reads);
    writes.swap(other.writes);
    undos.swap(other.undos);
    waitSet_.swap(other.waitSet_);
  }

  std::vector<Watch> waitSet_;
};

}  // namespace tamp::stm
