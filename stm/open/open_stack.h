// A thread's suspended attempts. Open nesting follows "Hybrid STM/HTM for Nested Transactions on OpenJDK", section 2.3.
//
// A parent is set aside with all its logs, and its open child then runs as an outermost transaction like any other. So
// the child's commit makes its stores permanent and releases what it has acquired, with no code of its own, and can be
// a hardware one. Both own records under the thread's one id, so a child never conflicts with its ancestors.
//
// A suspended attempt *yields* if the code above runs on its behalf, and is given up with it.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "stm/attempt/attempt.h"

namespace tamp::stm {

class Transaction;

class OpenStack {
 public:
  explicit OpenStack(Transaction& transaction) : transaction_(transaction) {}
  ~OpenStack();
  OpenStack(const OpenStack&) = delete;
  OpenStack& operator=(const OpenStack&) = delete;

  // Before a child acts for the current attempt. False if that has rolled back instead.
  bool prepareOpenCall();
  // Sets the current attempt aside. False if there is no room, of which some is kept for what `mustComplete`.
  // The host must then tend it, if the thread has waiters.
  bool push(bool yields, bool mustComplete);
  // If the last child ended in a retry, what that waits for passes to its parent.
  void pop();

  size_t depth() const { return depth_; }
  bool isEmpty() const { return depth_ == 0; }
  bool isTopYielding() const { return depth_ != 0 && top().yields; }
  bool isTopIrrevocable() const { return depth_ != 0 && top().isIrrevocable(); }
  bool allYield() const { return depth_ == 0 || top().allYield; }
  bool isAnyIrrevocable() const { return depth_ != 0 && top().isAnyIrrevocable; }
  // Whether one is running or rolling back, and so holds what it has acquired.
  bool isAnyUnfinished() const { return depth_ != 0 && top().isAnyUnfinished; }
  // Whether one has reads or watches that a child's commit could make stale.
  bool haveReads() const { return depth_ != 0 && top().hasAnyRead; }

  // Whether all the attempts on whose behalf the current one runs can still commit.
  bool areValid();
  // Passes an irrevocable act of the current attempt on to those.
  void markIrrevocableAct();
  // Before the current attempt releases its write set.
  void renewReads();
  // Validates the suspended writers for those who wait for them. False if one is doomed and has yet to roll back.
  bool tend();

  // The way out of a deadlock with code that cannot be given up: the suspended attempts undo their stores and release
  // their records now, and roll back when they resume. It does nothing unless it can.
  bool canReleaseRecords() const { return !releasable().empty(); }
  void releaseRecords(AbortReason reason);

  void pruneUndos();
  uint64_t visitRoots(gc::RootVisitor& visitor);

 private:
  // While it is a spare, it holds the empty logs for the next child.
  struct Level : Attempt {
    OwnerId id = 0;  // A parent must stay announced when its child retires, so each depth has an id for an epoch.
    bool yields = false;
    // Of it and all beneath it.
    bool allYield = false;
    bool isAnyIrrevocable = false;
    bool isAnyUnfinished = false;
    bool hasAnyRead = false;
  };
  using Levels = std::span<const std::unique_ptr<Level>>;

  Level& top() const { return *levels_[depth_ - 1]; }
  Levels all() const { return Levels(levels_).first(depth_); }
  Levels revocable() const;
  Levels releasable() const;
  bool addSpare();
  void inheritFrom(const Level& parent);
  bool isValid(Level& level) const;
  void undoAndRelease(Level& level, size_t depth);

  Transaction& transaction_;
  std::vector<std::unique_ptr<Level>> levels_;  // Those past depth_ are spares.
  size_t depth_ = 0;
};

}  // namespace tamp::stm
