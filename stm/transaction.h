// A thread's transaction descriptor: its current attempt, and the steps that all the algorithms share. Sections and
// figures are those of "Compiler and Runtime Support for Efficient Software Transactional Memory".
//
// An operation that fails has already rolled back. Its caller unwinds the stack to `rollback.block` and calls resume()
// there. Any operation but the quick commit may wait, and objects may move meanwhile.
#pragma once

#include <memory>

#include "stm/algorithms/algorithm.h"
#include "stm/algorithms/kinds.h"
#include "stm/attempt/attempt.h"
#include "stm/contention/manager.h"
#include "stm/contention/sleeper.h"
#include "stm/open/open_stack.h"

namespace tamp::stm {

struct Runtime;

// What a block does after a rollback. All but the first two end it for good.
enum class Resumption : uint8_t { Restart, Alternative, OutOfMemory, Interrupted, BlockedForever, Stopping };

class Transaction : public Attempt {
 public:
  // Compiled code works on these directly, as on the attempt.
  const uint64_t self;  // The owner id.
  const std::atomic<uint32_t>* const sleeperCount;
  int32_t fuel;                            // Loop iterations and calls until a speculating attempt polls.
  int32_t gateCountdown = 0;               // Attempts until the open solo gate is next reconsidered.
  uint32_t lastHash;                       // See newHash.
  bool isUnsettled = false;                // It may have privatized something: see stm/quiescence/quiescence.h.
  std::atomic<bool> hasWaiters = false;    // The WaitGraph keeps these two. Another thread waits for this one,
  std::atomic<bool> hasClaimants = false;  // and has asked to be handed a record.
  Statistics statistics;
  uint64_t snapshot = 0;  // These two only under a buffering algorithm.
  WriteBuffer buffer;

  Runtime& runtime;
  sched::Scheduler& scheduler;
  Host& host;
  const Traits traits;
  ContentionManager contention;
  Sleeper sleeper;
  OpenStack suspended;
  const std::unique_ptr<Algorithm> algorithm;

  // The id comes from Epochs::takeId, and is given back by the destructor.
  Transaction(Runtime& shared, Host& thread, OwnerId ownId);
  ~Transaction();
  Transaction(const Transaction&) = delete;
  Transaction& operator=(const Transaction&) = delete;

  OwnerId id() const { return static_cast<OwnerId>(self); }
  bool owns(Record record) const { return record.owner() == self; }
  // With priority or solo, even a buffering algorithm locks records as it goes, and stores under an undo log.
  bool isBuffering() const { return traits.buffers && lifecycle.mode() == Mode::Speculative; }

  // ---- Running: transaction.cpp ----

  void begin(Memento& memento, bool hasAlternative);
  // Adds the record in a header to the write set. Only algorithms call this: see Algorithm::own.
  Outcome acquire(Object* holder);
  Outcome logUndo(Object* base, Location location);
  // Before an append. False if there is no memory, or the logs have reached their cap.
  template <class Entry>
  bool makeRoom(Log<Entry>& log) {
    return !log.isChunkFull() || (prepareToGrow() && (!log.isChunkFull() || log.grow()));
  }

  // For when the fuel has run out. Validates often enough to end a doomed loop, and seldom enough to stay linear.
  bool refuel();
  // For work that takes much longer than the polls around it.
  void burnFuel(int32_t amount) { fuel = fuel > amount ? fuel - amount : 0; }
  // For each refill of the allocation buffer.
  void renewTagsIfDue();

  // Numbers for object headers: never zero, and far apart so that word records seldom collide.
  static constexpr uint32_t kHashStep = 0x9e3779ba;
  uint32_t newHash() { return lastHash += kHashStep; }
  uint32_t hashOf(Object* object);
  // Names a record in a way that survives collections.
  uint32_t keyOf(Record record);

  void visitRoots(gc::RootVisitor& visitor);

  // ---- Ending an attempt: commit.cpp ----

  // Commits if that needs no waiting and nothing from the host, and otherwise changes nothing.
  bool tryCommitQuickly();
  // The full commit of an outermost block. The host may act between the two steps, as it can no longer fail.
  bool prepareCommit();
  void completeCommit();

  // Each record is released through the first of these. The second follows, once for all of them.
  void releaseRecord(Record record, uint64_t version);
  void wakeWaiters();
  // After a committed change under the record.
  void wakeSleepers(Record record);

  // Under --verify, compiled code checks with these what it has done inline.
  void checkRunning() const;
  void checkIdle() const;

  // ---- Validating and rolling back: rollback.cpp ----

  // False if the attempt is doomed, in which case it has rolled back as little as will do.
  bool validate();
  // The same, for a block that has entered a monitor: see Algorithm::catchUp.
  bool catchUp();
  // The same, for before host code or an open child sees what the attempt has read.
  bool ensureConsistent();
  // Before a check of all the reads that nothing else pays for. An attempt that checks many locations often takes
  // priority, after which it needs none, so its time stays linear. False if it has rolled back for that.
  bool mayCheckAgain();
  // Under --abort-stress, sometimes rolls back and returns true.
  bool injectsConflict() { return work.has(Work::Injection) && drawConflict(); }

  // Rolls back all of the attempt.
  void abort(AbortReason reason);
  // Rolls back the innermost block, for its `orcatch` clauses. False, and nothing is done, if it cannot be undone.
  bool undo();
  // In an irrevocable attempt: rolls back the inner blocks that can still be undone, to start again. False if none can.
  bool restartRevocableBlocks();
  // The block that a retry would give up for the next. If there is none, it would sleep.
  Memento* clauseWithAlternative() const;
  void retry();
  // Returns true if that long has passed since the transaction first slept, and otherwise retries.
  bool retryFor(Duration limit);

  // A rollback over open calls is left unfinished, since their compensations are the host's to run. It takes each in
  // turn from here, with the heap as that call left it, and at null finishes.
  Object* undoToOpenCall();
  void finishRollback();

  // Waits for whatever must come before the next attempt.
  Resumption resume();
  // For a block that an exception leaves in place of its resumption.
  void cancelResumption();
  // Ends the transaction for good, leaving the heap as if it had not run, unless it is irrevocable.
  void abandon();

 private:
  friend class OpenStack;

  bool prepareToGrow();
  size_t logBytes() const { return reads.bytes() + writes.bytes() + undos.bytes() + buffer.entries.bytes(); }

  void endInnerBlock(const Memento& block);
  void endAttempt(Release why);
  void releaseWriteSet(bool keepsStores, bool watchesThem);
  void resetAttempt();
  void forgetHistory();
  CommitWork standingWork() const;

  Memento* outermost() const;
  bool drawConflict();
  bool rollBackFrom(const ReadEntry& stale);
  void rollBackTo(Memento* block, Sequel sequel);
  void undoTo(UndoEntry* mark);
  Resumption awaitNextAttempt(Sequel sequel);

  sched::Random random_;
  size_t fuelSinceValidation_ = 0;
};

}  // namespace tamp::stm
