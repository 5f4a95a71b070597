// Java's monitors. An object has one byte of lock state and nothing else: the owner knows itself from its LockStack,
// and threads that wait are kept here, found by the object's hash. So no monitor is ever allocated or collected.
//
// A transaction that enters a monitor first opens the object for writing, and keeps the monitor until it ends. Blocks
// thus meet each other only on records, and a block that plain code keeps waiting rolls back: none deadlocks.
#pragma once

#include <array>
#include <atomic>
#include <mutex>
#include <vector>

#include "vm/threads/thread.h"

namespace tamp::vm {

class Monitors {
 public:
  enum : uint8_t {
    kLocked = 1,
    kContended = 2,      // The next release must wake a thread.
    kByTransaction = 4,  // Held by the transaction that owns the object's record.
    kWatched = 8,        // A retry may depend on what it guards, so the next plain release must count as a store.
    kCommitted = 16,     // A commit released it, and may have privatized something for the next plain holder.
  };

  bool enter(Thread& thread, Object* object);
  bool exit(Thread& thread);
  // The rest of an exit, for compiled code that has cleared the lock byte and found more than kLocked in it.
  bool finishRelease(Thread& thread, Object* object, uint8_t state);

  static bool isHeldBy(Thread& thread, Object* object);
  bool wait(Thread& thread, Object* object, stm::Deadline deadline);
  bool notify(Thread& thread, Object* object, bool wakesAll);

  void releaseFromTransaction(Thread& thread, std::vector<Object*>& held, bool willSleep);
  // For an irrevocable block, whose library code took a monitor that the program knows nothing of.
  void releaseEarly(Thread& thread, Object* object);
  // Before a block restarts that gave up on this monitor.
  bool awaitRelease(Thread& thread, Object* object);
  void releaseAll(Thread& thread);

 private:
  struct Waiter {
    Thread& thread;
    const Root& object;
    bool awaitsNotify;
    std::atomic<bool> isWoken = false;
  };
  struct Bucket {
    std::mutex mutex;
    std::vector<Waiter*> waiters;
  };

  Bucket& bucketFor(Thread& thread, Object* object);
  bool enterInTransaction(Thread& thread, Object* object);
  bool enterIrrevocably(Thread& thread, Object* object);
  bool acquire(Thread& thread, const Root& object, uint8_t flags);
  bool release(Thread& thread, Object* object);
  void wakeOne(Thread& thread, Object* object);
  static bool requireHeld(Thread& thread, Object* object);

  std::array<Bucket, 64> buckets_;
};

}  // namespace tamp::vm
