// The contention manager: what one thread does when another is in its way.
//
// An ordinary attempt spins briefly for a record, and then rolls back. It backs off for a random time that doubles
// with each loss, and sleeps until the owner has let go. As it holds nothing then, blocks cannot deadlock on records.
//
// After ten losses it queues for priority. With that it acquires what it reads as well as what it writes, and sleeps
// until records are handed to it. So it cannot be doomed, and an irrevocable transaction is simply one that has
// priority and has promised not to roll back.
#pragma once

#include <utility>

#include "gc/heap.h"
#include "sched/random.h"
#include "stm/contention/wait_graph.h"
#include "stm/place.h"
#include "stm/statistics.h"

namespace tamp::stm {

enum class Acquisition : uint8_t { Taken, AlreadyOwned, RolledBack };

class ContentionManager {
 public:
  explicit ContentionManager(Transaction& transaction);

  // ---- Records: manager.cpp. A record's holder follows its object if that moves. ----

  // For an attempt. Waits until the record is free or its own, and gives its value; false if it has rolled back
  // instead. A patient attempt sleeps for the record, unless the owner is irrevocable and may be waiting for it.
  bool awaitFree(Record& record, uint64_t& value, bool isPatient = false);
  Acquisition acquire(Record& record);
  // Rolls back all of the attempt, for a conflict on the record.
  Outcome lose(Record record, AbortReason reason);
  // Before a store to an object that the attempt has not made itself. False if it has rolled back instead.
  bool checkBirthMark(Object* object);

  // Sleeps in the WaitGraph. `afterEntering` runs once the rival is sure to see the wait.
  WaitEnd wait(Wait& wait, const std::function<void()>& afterEntering = {});
  // The same until the record has left its present owner. It fills in the wait's reason, rival and condition.
  WaitEnd waitForOwner(Record& record, Wait& wait, const std::function<void()>& afterEntering = {});

  // Between two attempts. False if the thread must stop.
  bool awaitTurn(bool hasLost);

  // ---- Priority: priority.cpp ----

  // If it cannot be had at once, these roll back and return false, and the next attempt starts with it.
  bool takePriority();
  bool becomeIrrevocable();
  // From the next attempt on.
  void wantPriority();
  // Gives up priority, or its place in the queue, so that the thread may wait for something else.
  void yieldPriority();
  void endTransaction();
  // Whether it has a place in the queue that it is not using. A wait that says so is told to leave it in a deadlock.
  bool isMerelyQueued() const;

  // Whether the attempt is irrevocable, or is the open child of one that is. Such a child can still be rolled back, and
  // so let go of its records while it waits for an abstract lock, until it calls the next.
  bool canActIrrevocably() const;
  void adoptIrrevocability();
  // Whether this attempt and all the suspended ones can be rolled back.
  bool canGiveWay() const;

  // Each time that the fuel runs out. False if it has rolled back.
  bool poll();
  // It has rolled back to let plain code at a volatile, and any attempts beneath it must do the same.
  bool isStandingBack() const { return heldUpFor_ != Duration::zero(); }
  // While the attempt has priority or conflicts are injected, compiled code must call the runtime for each open.
  void divertAppends();

  // Its last attempt has left it unable to go on, unless the suspended attempts roll back too.
  bool mustGiveWay() { return std::exchange(mustGiveWay_, false); }

  Time lastMeetingAtGate;  // The solo gate's.

  void visitRoots(gc::RootVisitor& visitor);

 private:
  static constexpr size_t kNotQueued = SIZE_MAX;

  enum class Spin : uint8_t { Free, Granted, RolledBack };
  Spin spinOrSleep(Record& record, uint64_t& value, bool isPatient);
  WaitEnd sleepWithPriority(Record& record);
  void backOff();
  bool awaitObstacle();
  WaitEnd waitBetweenAttempts(Wait& wait, const std::function<WaitEnd()>& sleep);

  void joinQueue();
  void leaveQueue();
  bool isFirstInQueue() const;
  bool seekPriority();
  void startPriority();
  bool lockReadSet();
  bool standBack();

  Transaction& transaction_;
  sched::Random random_;
  Record awaited_{nullptr};
  Record obstacle_{nullptr};  // The record on which the last attempt lost.
  bool obstacleMayVanish_ = false;
  bool mustGiveWay_ = false;

  size_t queuedAtDepth_ = kNotQueued;  // Of the attempt that asked for priority.
  int64_t holdUpFuel_ = 0;             // What it has burnt with priority while plain code waited,
  Time holdsUpSince_ = kNever;         // and since when.
  Duration heldUpFor_{};
  int timesStoodBack_ = 0;
};

}  // namespace tamp::stm
