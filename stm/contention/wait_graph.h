// Who waits for whom. A thread that must wait for another's record, priority, abstract lock or validation joins that
// thread's queue and sleeps. The other wakes it when it lets go.
//
// Each thread waits for at most one other, so a deadlock is a cycle, and the thread that closes one finds it at once.
// Of the threads in it, the one with the mildest remedy gives way.
//
// No wake-up is lost. A waiter raises its rival's `hasWaiters` and then looks at what it wants, with a heavy fence in
// between. The rival lets go and then looks at the flag, with a light one.
#pragma once

#include <functional>
#include <mutex>

#include "stm/host.h"

namespace tamp::stm {

class Transaction;

// What a waiter can do to break a cycle, from the mildest to the harshest.
enum class Remedy : uint8_t {
  LeaveQueue,            // It is first in the queue for priority, but is not using it.
  StopWaiting,           // It is settling above a doomed writer, for which the thread before it is settling too.
  RollBack,              // Its whole transaction.
  RollBackWithPriority,  // The same, but it has been promised that it would not lose.
  ReleaseRecords,        // Its suspended attempts undo their stores now, and roll back when they resume.
  Throw,                 // It cannot roll back, so its request for an abstract lock fails.
  GoAhead,               // It is a compensation, which must complete, and does so without its abstract lock.
  None,
};

enum class WaitEnd : uint8_t {
  Pending,
  Over,      // The rival has let go, or something else has changed. The waiter looks again.
  Granted,   // The rival has passed the record on to the waiter.
  Served,    // The rival has made the waiter's plain store for it.
  Deadlock,  // The waiter must apply Wait::remedy.
  TimedOut,
  Stopped,
};

// An edge of the graph. It lives on the waiter's stack. Other threads call its functions, under the graph's lock.
struct Wait {
  sched::Reason reason = sched::Reason::Record;
  OwnerId rival = 0;
  std::function<bool()> isOver;
  Remedy remedy = Remedy::None;  // One that breaks any cycle. The graph replaces it with the one that it chooses.
  Time deadline = kNever;

  // For a wait at a record.
  const Record* record = nullptr;
  bool claims = false;             // It is to be handed the record, so that no newcomer gets it first.
  bool endsIfIrrevocable = false;  // It is over once the rival is irrevocable.
  bool isPlain = false;            // It is plain code.
  const std::function<void()>* plainStore = nullptr;  // For an irrevocable rival to make while it keeps the record.

  // Remedies that help only if the next thread in the cycle waits for what they give up.
  bool canLeaveQueue = false;
  bool canReleaseRecords = false;

  // The graph's own.
  std::atomic<WaitEnd> end = WaitEnd::Pending;
  Transaction* waiter = nullptr;
  Wait* next = nullptr;      // In the rival's queue.
  int64_t readsByRival = 0;  // Since it last wrote under the record.
};

class WaitGraph {
 public:
  explicit WaitGraph(sched::Scheduler& scheduler) : scheduler_(scheduler) {}

  void add(Transaction& transaction);
  void remove(Transaction& transaction);

  // These two are for a thread that has stopped the world. The first gives null if the thread has ended.
  Transaction* find(OwnerId id) const { return nodes_[id].transaction; }
  template <class Action>
  void forEach(Action action) {
    std::scoped_lock lock(mutex_);
    for (size_t id = 1; id <= highestId_; id++) {
      if (nodes_[id].transaction != nullptr) action(*nodes_[id].transaction);
    }
  }

  // Of all threads, past and present, a moment ago. It is only a measure of progress.
  uint64_t commitCount();

  // The waiter parks for as long as the wait is pending, and then calls `leave`, which says how it ended.
  void enter(Transaction& waiter, Wait& wait);
  WaitEnd leave(Wait& wait, WaitEnd ifPending);

  // The rest are for the rival, on its own thread.

  // Ends the waits that are over.
  void wakeWaiters(Transaction& rival);
  // Releases a record, to the first waiter that claims it if there is one.
  void release(Transaction& rival, Record record, uint64_t version);
  bool hasPlainWaiter(Transaction& rival);
  // For a thread that is about to wait for a monitor, whose holder the graph cannot know. Says whether that holder
  // waits for this thread, directly or not. From then on, until it is asked with null, new waiters unpark the thread.
  bool isAwaitedByHolderOf(Transaction& rival, Object* monitor);
  // For an irrevocable rival at a volatile. If it keeps reading one and never writes it, it is spinning until a plain
  // store comes, so a store that waits is made.
  void noteAccess(Transaction& rival, Record record, bool writes);
  // While it is set, plain stores to the rival's volatiles are made at once, starting with those that wait.
  void admitPlainStores(Transaction& rival, bool admits);

 private:
  struct Node {
    Transaction* transaction;
    Wait* wait;  // Its own, while that is pending.
    Wait* firstWaiter;
    Wait* lastWaiter;
    bool admitsPlainStores;
    bool awaitsMonitor;
  };

  template <class Judge>
  void endWaits(OwnerId rival, Judge judge);
  void endOneWait(Wait& wait, WaitEnd end);
  WaitEnd judge(const Wait& wait) const;
  const Node* endOfChain(const Wait& wait) const;
  bool isAwaitedByHolderOf(OwnerId rival, Object* monitor) const;
  void freePlainCode(OwnerId rival);
  bool closesCycle(const Wait& wait) const;
  void breakCycle(Wait& closing);

  sched::Scheduler& scheduler_;
  std::mutex mutex_;
  ZeroedArray<Node> nodes_{kOwnerMask + 1};
  size_t highestId_ = 0;
  uint64_t commitsOfEndedThreads_ = 0;
};

}  // namespace tamp::stm
