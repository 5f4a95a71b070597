// The interface that each algorithm implements: how one thread's attempts read, write, validate and commit. All else,
// which is nesting, retry, back-off, priority and statistics, is Transaction's.
//
// Compiled code has the fast paths of `load` and `store` inline, and calls these for the rest. An operation that
// fails has rolled the transaction back. Any of them may wait, and objects may move meanwhile.
#pragma once

#include <memory>
#include <vector>

#include "gc/heap.h"
#include "stm/place.h"

namespace tamp::stm {

struct Memento;
class Transaction;

// An attempt that gives up after it has become irrevocable leaves its stores, as a committed one does.
enum class Ending : uint8_t { Kept, Undone };

class Algorithm {
 public:
  virtual ~Algorithm() = default;

  // For an attempt that is not solo. The first comes at the open solo gate, and is false if the thread must stop.
  virtual bool admit() { return true; }
  virtual void begin() {}

  // Unless Transaction::isBuffering: acquires or notes the place's record, so that the caller may access it directly.
  virtual Outcome open(const Place& place, bool writes) = 0;
  // The same for compiled code, which has found the record. Only an algorithm that does not buffer has this.
  virtual Outcome openRecord(Object* /*holder*/, Object* /*base*/, bool /*writes*/) { return Outcome::Done; }
  // Owns the record in a header until the attempt ends. This is how a block holds a monitor.
  virtual Outcome own(Object* holder) = 0;

  // Otherwise. The bits of a reference are a root of the caller's.
  virtual Outcome load(const Place& /*place*/, uint64_t& /*bits*/) { return Outcome::Done; }
  virtual Outcome store(const Place& /*place*/, const uint64_t& /*bits*/) { return Outcome::Done; }

  virtual Record recordOf(const ReadEntry& entry) const { return {entry.holder}; }
  // Null if the attempt can go on.
  virtual const ReadEntry* firstStaleRead() = 0;
  // For a block that has entered a monitor, and so sees plain code's latest stores. Null if it has nothing older.
  virtual const ReadEntry* catchUp() { return nullptr; }
  // Now and then in a long attempt, when there is time to look at all its reads.
  virtual void poll() {}

  // Once this has returned true, the attempt's stores are as good as in memory. If it throws std::bad_alloc, the
  // attempt can still be rolled back.
  virtual bool commit() = 0;

  // Forgets what was done since the memento, beyond the undo log. A retry must still wake when that changes.
  virtual void cutBackTo(const Memento& /*memento*/) {}
  // Ends the attempt. For a retry, it adds what that must watch to `watches`, which is null otherwise.
  virtual void release(Ending ending, std::vector<Watch>* watches) = 0;
  // How many it would add there, beyond one for each read.
  virtual size_t mostOwnWatches() const { return 0; }
  // Once all the attempt's records are released.
  virtual void leave() {}
  // Whether a commit that has ended may still have stores made for it, by one that is announced.
  virtual bool hasLateStores() const { return false; }

  // Before plain code locks a record to store under it. It may throw std::bad_alloc, and the next must not.
  virtual void preparePlainStore() {}
  // Plain code has locked the place's record and overwritten `oldBits`. Returns the version to unlock it with.
  virtual uint64_t versionAfterPlainStore(const Place& /*place*/, uint64_t /*oldBits*/, uint64_t record) {
    return nextVersion(record);
  }

  virtual void visitRoots(gc::RootVisitor& /*visitor*/) {}
};

// What the threads of an algorithm share.
class SharedState {
 public:
  virtual ~SharedState() = default;
  virtual std::unique_ptr<Algorithm> makeAlgorithm(Transaction& transaction) = 0;
  virtual void visitRoots(gc::RootVisitor& /*visitor*/) {}
};

// For an algorithm that shares nothing but a `State`, and is made from its transaction alone.
template <class ThreadsAlgorithm, class State = SharedState>
class StateFor final : public State {
 public:
  using State::State;

  std::unique_ptr<Algorithm> makeAlgorithm(Transaction& transaction) override {
    return std::make_unique<ThreadsAlgorithm>(transaction);
  }
};

}  // namespace tamp::stm
