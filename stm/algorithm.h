// The interface that each algorithm implements: how one thread's attempts read, write, validate and commit. All else,
// which is nesting, retry, back-off, priority and statistics, is Transaction's.
//
// Compiled code has the fast paths of `load` and `store` inline, and calls these for the rest. An operation that
// fails has rolled the transaction back. Any of them may wait, and objects may move meanwhile.
#pragma once

#include <vector>

#include "gc/heap.h"
#include "stm/place.h"

namespace tamp::stm {

struct Memento;

// An attempt that gives up after it has become irrevocable leaves its stores, as a committed one does.
enum class Ending : uint8_t { Kept, Undone };

class Algorithm {
 public:
  virtual ~Algorithm() = default;

  // While Transaction::worksInPlace: readies the place for the caller to read, or to read and write, directly.
  virtual Outcome open(const Place& place, bool writes) = 0;

  // Otherwise. The bits of a reference are a root of the caller's.
  virtual Outcome load(const Place& /*place*/, uint64_t& /*bits*/) { return Outcome::Done; }
  virtual Outcome store(const Place& /*place*/, const uint64_t& /*bits*/) { return Outcome::Done; }

  virtual Record recordOf(const ReadEntry& entry) const { return {entry.holder}; }
  // Null if the attempt can go on.
  virtual const ReadEntry* firstStaleRead() = 0;
  // For a block that has entered a monitor, and so sees plain code's latest stores. Null if it has nothing older.
  virtual const ReadEntry* catchUp() { return firstStaleRead(); }
  // Now and then in a long attempt, when there is time to look at all its reads.
  virtual void poll() {}

  // Once this has returned true, the attempt's stores are as good as in memory.
  virtual bool commit() = 0;

  // Forgets what was done since the memento, beyond the undo log. A retry must still wake when that changes.
  virtual void cutBackTo(const Memento& /*memento*/) {}
  // Ends the attempt. For a retry, it adds what that must watch to `watches`, which is null otherwise.
  virtual void release(Ending ending, std::vector<Watch>* watches) = 0;

  // Plain code has locked the place's record and overwritten `oldBits`. Returns the version to unlock it with.
  virtual uint64_t versionAfterPlainStore(const Place& /*place*/, uint64_t /*oldBits*/, uint64_t record) {
    return nextVersion(record);
  }

  virtual void visitRoots(gc::RootVisitor& /*visitor*/) {}
};

// What the threads of an algorithm share, if they need more than the Runtime has.
class SharedState {
 public:
  virtual ~SharedState() = default;
  virtual void visitRoots(gc::RootVisitor& /*visitor*/) {}
};

}  // namespace tamp::stm
