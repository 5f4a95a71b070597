// A thread's transaction descriptor: its logs, and what all the algorithms have in common, which is nesting, retry and
// getting through. Sections and figures are those of "Compiler and Runtime Support for Efficient Software Transactional
// Memory".
//
// An operation that fails has already rolled back. Its caller unwinds the stack to the block of resumeAt() and calls
// resume() there. Any operation but the quick commit may wait, and objects may move meanwhile.
#pragma once

#include <memory>
#include <vector>

#include "gc/heap.h"
#include "stm/algorithm.h"
#include "stm/algorithms.h"
#include "stm/attempt.h"
#include "stm/host.h"
#include "stm/location.h"
#include "stm/log.h"
#include "stm/priority.h"
#include "stm/random.h"
#include "stm/record.h"
#include "stm/statistics.h"
#include "stm/write_buffer.h"

namespace tamp::stm {

struct Runtime;
struct Suspended;

// What a block does after a rollback. The last three end it for good.
enum class Resumption : uint8_t { Restart, Alternative, Interrupted, BlockedForever, Stopping };

class Transaction : public Attempt {
 public:
  // A transaction polls once in this many loop iterations and calls.
  static constexpr int32_t kFuel = 4096;

  // Compiled code works on these directly, as on the attempt's logs.
  const uint64_t self;  // The owner id.
  const std::atomic<uint32_t>* const sleeperCount;
  int32_t fuel = kFuel;
  uint32_t lastHash;           // See newHash.
  bool isUnsettled = false;    // It may have privatized something since it last waited for the writers.
  bool isSolo = false;         // No other transaction can run beside this attempt, so its code opens next to nothing.
  bool hasHandedOver = false;  // It has made an object shared that it reached without barriers: see vm::handOver.
  bool mustDrain = false;      // And has taken that back.
  Statistics statistics;

  // And these, under a buffering algorithm. An object that the attempt has made has the tag in its header. No other
  // thread can have seen it, so stores to it are made at once, and natives and final fields need not know of buffers.
  uint64_t snapshot = 0;
  uint64_t birthTag = 0;
  WriteBuffer buffer;

  Runtime& runtime;
  Host& host;
  const Traits traits;
  const std::unique_ptr<Algorithm> algorithm;

  // `id` comes from Writers::join, and is given back by the destructor.
  Transaction(Runtime& shared, Host& thread, OwnerId id);
  ~Transaction();
  Transaction(const Transaction&) = delete;
  Transaction& operator=(const Transaction&) = delete;

  void begin(Memento& memento, bool hasAlternative);

  // With priority or solo, even a buffering algorithm locks records as it goes, and stores under an undo log.
  bool isBuffering() const { return traits.buffers && !hasPriority_ && !isSolo; }
  bool hasMade(const Object* object) const { return isBuffering() && versionOf(object->record) == birthTag; }
  bool worksInPlace(const Object* base) const { return !isBuffering() || hasMade(base); }

  // The default algorithm's barriers. The second, on a header, is also how any algorithm owns a monitor.
  Outcome openForRead(Object* holder);
  Outcome openForWrite(Object* holder);
  Outcome logUndo(Object* base, Location location);

  // For algorithms. Waits until the record is free or ours; false if it has rolled back instead. A patient wait ends
  // only for an irrevocable owner, which might be waiting for this thread.
  bool awaitFree(Record& record, uint64_t& value, bool isPatient = false);
  bool injectsConflict();
  bool makeRoomToRead() { return !reads.isChunkFull() || makeRoom(reads); }
  // Rolls back all of the attempt, for a conflict on the record.
  Outcome lose(Record record, AbortReason reason);
  void wake(Record record);

  // Commits if that needs no waiting and nothing from the host, and otherwise changes nothing.
  bool tryCommitQuickly();

  // The full commit of an outermost block. The host may act between the two steps, as it can no longer fail.
  bool prepareCommit();
  void completeCommit();

  // False if the transaction is doomed, in which case it has rolled back as little as will do.
  bool validate();
  // The same, for a block that has entered a monitor: see Algorithm::catchUp.
  bool catchUp();
  // For when the fuel has run out. Validates often enough to end a doomed loop, and seldom enough to stay linear.
  bool refuel();
  // For work that takes much longer than the polls around it.
  void burnFuel(int32_t amount) { fuel = fuel > amount ? fuel - amount : 0; }
  // For before host code sees what the attempt has read.
  bool ensureConsistent();
  // Before a check of all the reads that nothing else pays for. An attempt that checks many locations often takes
  // priority, after which it needs none, so its time stays linear. False if it has rolled back for that.
  bool mayCheckAgain();

  void abort(AbortReason reason);
  // The block that a retry would give up for the next. If there is none, it would sleep.
  Memento* clauseWithAlternative() const;
  void retry();
  // Returns true if that long has passed since the transaction first waited, and otherwise retries.
  bool retryFor(Clock::duration patience);
  bool becomeIrrevocable();
  // From the next attempt on.
  void wantPriority() { wantsPriority_ = needsFullCommit = true; }
  // Ends the transaction for good, leaving the heap as if it had not run, unless it is irrevocable.
  void abandon();

  // Gives up priority, so that the host may wait for something else before it resumes.
  void yieldPriority();
  Resumption resume();

  // Waits until no doomed transaction can touch what this thread has privatized. False if the thread must stop.
  bool settle();

  // Plain accesses to volatiles that transactions share are tiny transactions on one record.
  bool tryLockRecord(Record record) const;
  void unlockRecord(Record record, uint64_t version);
  bool owns(Record record) const { return ownerOf(record.word().load(std::memory_order_relaxed)) == self; }

  // Numbers for object headers: never zero, and far apart so that word records seldom collide.
  static constexpr uint32_t kHashStep = 0x9e3779ba;
  uint32_t newHash() { return lastHash += kHashStep; }
  uint32_t hashOf(Object* object);
  // Names a record in a way that survives collections.
  uint32_t keyOf(Record record);

  // Open nesting: stm/open/suspended.h has the design.

  // Before a child acts for this attempt. False if it has rolled back instead.
  bool prepareOpenCall();
  // Sets the attempt aside, so that the thread can run others. If it `yields`, they are run on its behalf, and are
  // given up with it. False if there is no room, of which some is kept for what `mustComplete`.
  bool suspend(bool yields, bool mustComplete);
  // If the last child ended in a retry, what that waits for passes to this attempt.
  void resumeSuspended();
  size_t depth() const { return depth_; }
  // Whether all the attempts on whose behalf this one runs can still commit.
  bool areAncestorsValid();
  // Validates suspended writers for those who wait for them. False if one is doomed.
  bool tendSuspended();
  // The way out of a deadlock with code that cannot be given up: the suspended attempts undo their stores and release
  // their records now, and roll back when they resume. Returns how many had to, counting from the innermost.
  size_t sacrificeSuspended();
  // Tells a rival that this thread waits for it. It may be waiting for an abstract lock in turn: see LockOwner.java.
  void reportHoldUp(OwnerId rival);
  // If it is only in the queue for priority, it may have reached the front unawares.
  void leaveQueue();

  // A rollback over open children is left unfinished, since their compensations are the host's to run. It takes each
  // in turn from here, with the heap as that call left it, and at null finishes.
  Object* undoToOpenCall();
  void finishRollback();
  // The coming sleep also ends once this object's record has left its first version; or else, after a while anyway.
  void watch(Object* alarm) { waitSet_.push_back({{alarm}, 0}); }
  void sleepLightly();
  // For a block that an exception leaves in place of its resumption.
  void cancelResumption();
  // An open child cannot wait for priority, as its ancestors hold records.
  bool isStarving() const { return wantsPriority_ && !hasPriority_; }

  bool isIrrevocable() const { return isIrrevocable_; }
  // The open child of an irrevocable block can still be rolled back, and so let go of what it has read while it waits
  // for an abstract lock. That ends when it first asks here, as it is about to do what cannot be undone.
  bool actsIrrevocably();
  bool hasPriority() const { return hasPriority_; }
  // It has rolled back to let plain code at a volatile, and any attempts beneath it must do the same.
  bool isStandingBack() const { return isStandingBack_; }

  void visitRoots(gc::RootVisitor& visitor);

 private:
  template <class Entry>
  bool makeRoom(Log<Entry>& log);
  void dropDuplicateReads();
  void compact(Log<ReadEntry>& log);
  void compact(Log<UndoEntry>& log);
  void compact(Log<Object*>& /*log*/) {}

  Memento* outermost() const;
  void undoTo(UndoEntry* mark);
  void rollBackNested(Memento* memento, Next next);
  void rollBackTo(Memento* memento, Next next);
  void rollBackAll(Next next);
  void releaseRecords(Ending ending, std::vector<Watch>* watches);
  void renewBirthTag();
  bool rollBackFrom(const ReadEntry& stale);
  void clearLogs();
  void forgetHistory();

  void setPriority(bool has);
  bool lockReadSet();
  bool takePriority();
  bool seekPriority();
  Priority::Claimant claimant() const { return {&host, static_cast<OwnerId>(self)}; }
  bool backOff();
  bool hasHeldUpPlainCodeTooLong();
  bool standBack();

  Resumption sleep();
  void releaseAll();
  std::span<std::unique_ptr<Suspended>> revocableAncestors();
  bool cannotGiveWay() const;
  bool inheritsPriority() const;
  void renewAncestorsReads();
  bool haveAncestorsRead() const;
  bool startsWithFullCommit() const;

  Random random_;

  bool hasPriority_ = false;
  bool isQueued_ = false;  // For priority.
  bool isIrrevocable_ = false;
  bool isStandingBack_ = false;
  unsigned timesStoodBack_ = 0;
  Deadline holdsUpPlainCodeSince_ = kNever;
  size_t pollsSinceValidation_ = 0;

  Object* awaitedHolder_ = nullptr;
  Deadline firstWaitedAt_ = kNever;
  Clock::duration patience_ = Clock::duration::max();

  std::vector<std::unique_ptr<Suspended>> suspended_;  // Those past depth_ are spares.
  size_t depth_ = 0;
};

}  // namespace tamp::stm
