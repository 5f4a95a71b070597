// One try at running an outermost block: its logs, its inner blocks and its state. A thread has one that is current,
// and sets it aside as a whole when it suspends it.
#pragma once

#include <optional>
#include <vector>

#include "stm/algorithms/buffered/write_buffer.h"
#include "stm/attempt/birth_tags.h"
#include "stm/attempt/commit_work.h"
#include "stm/attempt/log.h"
#include "stm/host.h"
#include "stm/lifecycle/lifecycle.h"
#include "stm/statistics.h"

namespace tamp::stm {

class Epoch;

// Marks where a block began, in the frame that runs it (section 3.4). The write set is never cut back, so it needs no
// mark.
struct Memento {
  enum Flag : uint64_t {
    kHasAlternative = 1,       // A retry goes on to the next clause.
    kHasActedIrrevocably = 2,  // The block has done something that no rollback could take back.
  };

  Memento* parent;
  uint64_t flags;
  // The rest are only of an inner block. The outermost starts with empty logs.
  ReadEntry* readMark;
  UndoEntry* undoMark;
  BufferEntry* bufferMark;      // Only under a buffering algorithm.
  uint64_t firstTag;            // Of the objects that it makes.
  uint64_t parentUnloggedFrom;  // See BirthTags.
};

// What an attempt's open and boosted calls have left with it.
struct OpenCalls {
  bool exist = false;        // A rollback then waits for the host: see Transaction::undoToOpenCall.
  bool validate = false;     // One has an onvalidate clause.
  bool actOnCommit = false;  // One has an oncommit clause.
  bool needPolling = false;  // One gave a result without a lock, so nothing tells a retry when that changes.
  bool lackParent =
      false;  // The attempt is only there to hold one call made outside any block, and must not repeat it.
};

// What follows a rollback.
enum class Sequel : uint8_t {
  Restart,
  BackOff,      // And then restart.
  Sleep,        // And then restart.
  Alternative,  // The next clause, or the handler of an undo.
  OutOfMemory,  // The block throws.
};

// The last rollback.
struct Rollback {
  Memento* block = nullptr;          // The outermost one that it covers.
  UndoEntry* pendingMark = nullptr;  // How far it goes, while it is unfinished.
  Sequel sequel = Sequel::Restart;
  std::optional<AbortReason> reason;  // Of the last whole one; nothing for a retry.
};

// What is kept from one attempt of a transaction to the next.
struct History {
  unsigned losses = 0;
  bool wantsPriority = false;
  Time firstSleptAt = kNever;
  Duration timeLimit = Duration::max();  // For the coming sleep, counted from the first.
};

// The work that an attempt has put into its logs, by which it keeps that work linear.
struct LogUpkeep {
  static constexpr size_t kFirstCompaction = size_t{1} << 16;  // Shorter logs keep their duplicates.

  size_t compactReadsAt = kFirstCompaction;
  size_t compactUndosAt = kFirstCompaction;
  size_t readsChecked = 0;  // By the calls of Transaction::mayCheckAgain.
  bool hasReachedCap = false;
};

// All that is not a log, so that it can be set aside as one value.
struct AttemptState {
  // Compiled code works on these directly.
  Memento* innermost = nullptr;
  Epoch* epoch = nullptr;
  Lifecycle lifecycle;
  bool isValidatedWriter = false;  // It has validated since its first acquisition: see stm/quiescence/epochs.h.
  CommitWork work;
  BirthTags tags;

  Mode inheritedMode = Mode::Speculative;  // What a block at this depth of suspension starts with.
  OpenCalls openCalls;
  Rollback rollback;
  History history;
  LogUpkeep upkeep;
  // It was suspended, and has had to undo its stores and release its records. It rolls back when it resumes.
  std::optional<AbortReason> earlyRelease;

  bool isActive() const { return innermost != nullptr; }
  bool isSolo() const { return lifecycle.mode() == Mode::Solo; }
  bool hasPriority() const { return lifecycle.mode() >= Mode::Priority; }
  bool isIrrevocable() const { return lifecycle.mode() == Mode::Irrevocable; }
  bool isRollingBack() const { return lifecycle.ownPhase() == Phase::RollingBack; }
  bool willSleep() const { return rollback.sequel == Sequel::Sleep; }

  bool isPrivate(Object* object) const { return BirthTags::wasMadeSince(tags.privateFrom, object); }
  bool needsNoUndo(Object* object) const { return BirthTags::wasMadeSince(tags.unloggedFrom, object); }
  uint64_t firstTagOf(const Memento& block) const {
    return block.parent == nullptr ? tags.attemptFrom : block.firstTag;
  }

  // All that the attempt has made stops being private.
  void publish();
  // None of the blocks that are running can be undone any more.
  void markIrrevocableAct();
};

struct Attempt : AttemptState {
  Log<ReadEntry> reads;
  Log<Object*> writes;  // The holders of the records that it owns.
  Log<UndoEntry> undos;
  std::vector<Watch> watches;  // What a sleep would wait on, beyond the read set and the write set.

  // Takes over another attempt, and leaves that one its own empty logs, its epoch and its birth tags.
  void takeOver(Attempt& other);
  UndoEntry* undoMarkOf(const Memento& block) const { return block.parent == nullptr ? undos.bottom : block.undoMark; }

  // Drops the undo entries that would only keep the attempt's own garbage alive. For just before a collection.
  void pruneUndos();
  // Returns how many it changed.
  uint64_t visitRoots(gc::RootVisitor& visitor);
};

}  // namespace tamp::stm
