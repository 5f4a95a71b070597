// Java's monitors. An object has one byte of lock state and nothing else: the owner knows itself from its LockStack,
// and threads that wait are kept here, found by the object's hash. So no monitor is ever allocated or collected.
//
// A transaction that enters a monitor first owns the object's record, and keeps the monitor until it ends. Blocks thus
// meet each other only on records, and a block that plain code keeps waiting rolls back: none deadlocks.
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
    kByProgram = 32,     // That transaction entered it in the program's own code, and not only in the library's.
  };

  // ---- Plain code, and what blocks share with it: monitors.cpp ----

  // `method` is the one that holds the `synchronized`.
  bool enter(Thread& thread, Object* object, const Method& method);
  bool exit(Thread& thread);
  // The rest of an exit, for compiled code that has cleared the lock byte and found more than kLocked in it.
  bool finishRelease(Thread& thread, Object* object, uint8_t state);

  static bool isHeldBy(Thread& thread, Object* object);
  bool wait(Thread& thread, Object* object, Time deadline);
  bool notify(Thread& thread, Object* object, bool wakesAll);

  // Before a block restarts that gave up on this monitor.
  bool awaitRelease(Thread& thread, Object* object);
  void releaseAll(Thread& thread);

  // ---- Blocks: block_monitors.cpp ----

  // Takes the monitors of private objects that the block is in, before others can reach those.
  bool holdEntered(Thread& thread);
  // After a rollback, which leaves `synchronized` statements without exiting them.
  static void forgetRolledBack(Thread& thread);
  void releaseHeld(Thread& thread, BlockState& block, stm::Release why);
  // For an irrevocable block that waits or spins: lets go of the monitors that only the library has entered for it, and
  // has left. The program knows nothing of those, and what it waits for may need them.
  // It does so only for those whose state has all of `flags`.
  void releaseExited(Thread& thread, uint8_t flags);

 private:
  struct Waiter {
    Thread& thread;
    const Root& object;
    bool awaitsNotify = false;
    uint8_t flags = 0;    // Those that it will take the lock with.
    bool claims = false;  // It is to be handed the lock, so that no newcomer gets it first.
    std::atomic<bool> isWoken = false;
    std::atomic<bool> isGranted = false;
  };
  struct Bucket {
    std::mutex mutex;
    std::vector<Waiter*> waiters;
  };

  static std::atomic_ref<uint8_t> lockOf(Object* object) { return std::atomic_ref(object->lock); }
  static bool tryLock(Object* object, uint8_t flags);
  static bool spinForLock(Thread& thread, Object* object, uint8_t flags);
  static bool isHeldByTransaction(Thread& thread, Object* object);
  static bool settleIfHandedOver(Thread& thread, Object* object);
  static bool requireHeld(Thread& thread, Object* object);

  Bucket& bucketFor(Thread& thread, Object* object);
  // False if the thread must stop. With a deadline, also if that has passed or the holder is waiting for this thread.
  bool acquire(Thread& thread, const Root& object, uint8_t flags, Time deadline = kNever);
  static bool sleepForLock(Thread& thread, const Waiter& waiter, Time deadline);
  bool release(Thread& thread, Object* object);
  void wakeOne(Thread& thread, Object* object);

  bool enterInBlock(Thread& thread, Object* object, bool isByProgram);
  static void exitInBlock(Thread& thread);
  bool hold(Thread& thread, const Root& object, bool isByProgram);
  bool take(Thread& thread, const Root& object);
  bool holdRevocably(Thread& thread, const Root& object);
  bool holdIrrevocably(Thread& thread, const Root& object);
  void releaseWithMarks(Thread& thread, Object* object, uint8_t marks);

  std::array<Bucket, 64> buckets_;
};

}  // namespace tamp::vm
