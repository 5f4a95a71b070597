// Monitors that blocks enter.
#include <algorithm>

#include "vm/profile/thread_profile.h"
#include "vm/runtime/irrevocable.h"
#include "vm/runtime/transactions.h"
#include "vm/threads/monitors.h"
#include "vm/vm.h"

namespace tamp::vm {

// No one else can enter the monitor of a private object, and holding it would keep the object alive.
bool Monitors::enterInBlock(Thread& thread, Object* object, bool isByProgram) {
  Root rooted(thread, object);
  if (!thread.transaction.isPrivate(object)) {
    noteSynchronization(thread);
    if (!hold(thread, rooted, isByProgram)) return false;
    thread.block->undoTopInMonitor = thread.transaction.undos.top;
  }
  thread.block->enteredMonitors.push({rooted.get(), thread.transaction.innermost, isByProgram});
  return true;
}

// Compiled code comes here only in an irrevocable block. One that has stored under a monitor is getting somewhere.
void Monitors::exitInBlock(Thread& thread) {
  BlockState& block = *thread.block;
  Object* object = (--block.enteredMonitors.top)->object;
  if (!thread.transaction.isPrivate(object) && thread.transaction.undos.top != block.undoTopInMonitor)
    block.synchronizations = 0;
}

bool Monitors::hold(Thread& thread, const Root& object, bool isByProgram) {
  if (!take(thread, object)) return false;
  if (isByProgram && isHeldByTransaction(thread, object.get())) lockOf(object.get()).fetch_or(kByProgram);
  return true;
}

bool Monitors::take(Thread& thread, const Root& object) {
  stm::Transaction& transaction = thread.transaction;
  std::vector<Object*>& held = thread.block->heldMonitors;
  if (held.size() == held.capacity()) held.reserve(2 * held.size() + 1);
  transaction.sleeper.noteVariation();  // Plain code on this thread may hold it.
  if (transaction.contention.canActIrrevocably()) transaction.contention.adoptIrrevocability();
  const bool isHeld = isHeldByTransaction(thread, object.get()) || thread.locks.contains(object.get());
  if (transaction.isIrrevocable() && !isHeld) return holdIrrevocably(thread, object);
  if (thread.isTraced) thread.profile->noteMonitor(object.get());
  if (!transaction.contention.checkBirthMark(object.get())) return rolledBack(thread);
  return succeeded(thread, transaction.algorithm->own(object.get())) && (isHeld || holdRevocably(thread, object));
}

// An ordinary attempt only spins. One with priority sleeps too, and is handed the monitor.
bool Monitors::holdRevocably(Thread& thread, const Root& object) {
  stm::Transaction& transaction = thread.transaction;
  sched::Scheduler& scheduler = transaction.scheduler;
  const bool isTaken = transaction.hasPriority() ? acquire(thread, object, kByTransaction,
                                                           scheduler.now() + scheduler.tuning.patienceWithPriority)
                                                 : spinForLock(thread, object.get(), kByTransaction);
  if (isTaken) {
    transaction.work.add(stm::Work::Monitors);
    thread.block->heldMonitors.push_back(object.get());
    return transaction.catchUp() || rolledBack(thread);
  }
  // A doomed attempt must not wait for a monitor that no real one would want.
  if (thread.isUnwinding() || !transaction.validate()) return rolledBack(thread);
  thread.between.awaitedMonitor = object.get();
  transaction.abort(stm::AbortReason::Monitor);
  return rolledBack(thread);
}

// The monitor comes before the record here: its holder may have a block to run on the object before it lets go.
bool Monitors::holdIrrevocably(Thread& thread, const Root& object) {
  if (!acquire(thread, object, 0)) return false;
  if (!succeeded(thread, thread.transaction.algorithm->own(object.get()))) {
    release(thread, object.get());
    return false;
  }
  lockOf(object.get()).fetch_or(kByTransaction);
  thread.transaction.work.add(stm::Work::Monitors);
  thread.block->heldMonitors.push_back(object.get());
  return true;
}

bool Monitors::holdEntered(Thread& thread) {
  for (const EnteredMonitors::Entry& entered : thread.block->enteredMonitors.entries()) {
    if (isHeldByTransaction(thread, entered.object) || thread.locks.contains(entered.object)) continue;
    if (!hold(thread, Root(thread, entered.object), entered.isByProgram)) return false;
  }
  return true;
}

void Monitors::forgetRolledBack(Thread& thread) {
  auto isRunning = [&](const stm::Memento* block) {
    const stm::Memento* each = thread.transaction.innermost;
    while (each != nullptr && each != block) each = each->parent;
    return each != nullptr;
  };
  EnteredMonitors& entered = thread.block->enteredMonitors;
  while (!entered.entries().empty() && !isRunning(entered.top[-1].block)) entered.top--;
}

void Monitors::releaseWithMarks(Thread& thread, Object* object, uint8_t marks) {
  marks |= lockOf(object).load() & (kWatched | kCommitted);
  if ((lockOf(object).exchange(marks) & kContended) != 0) wakeOne(thread, object);
}

void Monitors::releaseHeld(Thread& thread, BlockState& block, stm::Release why) {
  const uint8_t marks = (why == stm::Release::Sleep ? kWatched : 0) | (thread.transaction.isUnsettled ? kCommitted : 0);
  for (Object* object : block.heldMonitors) {
    thread.transaction.scheduler.step();
    releaseWithMarks(thread, object, marks);
  }
  block.heldMonitors.clear();
}

// Plain code can then see what the block did under them, so that can no longer be undone.
void Monitors::releaseExited(Thread& thread, uint8_t flags) {
  if (!thread.transaction.isIrrevocable() || !thread.isInTransaction()) return;
  BlockState& block = *thread.block;
  std::erase_if(block.heldMonitors, [&](Object* object) {
    if (block.enteredMonitors.contains(object) || !isHeldByTransaction(thread, object)) return false;
    if ((lockOf(object).load() & (kByProgram | flags)) != flags) return false;
    noteIrrevocableAct(thread);
    thread.transaction.publish();
    releaseWithMarks(thread, object, kCommitted);
    return true;
  });
}

}  // namespace tamp::vm
