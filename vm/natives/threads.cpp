// Natives for threads, monitors and transactions.
#include "vm/access/access.h"
#include "vm/natives/natives.h"
#include "vm/runtime/effects.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/strings.h"
#include "vm/threads/thread_watch.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

Time deadlineAfter(Thread& thread, int64_t nanos) {
  Time now = thread.vm.scheduler.now();
  std::chrono::nanoseconds wait(nanos);
  return nanos < 0 || wait >= kNever - now ? kNever : now + wait;
}

Activity waitingFor(int64_t nanos) { return nanos < 0 ? Activity::Waiting : Activity::TimedWaiting; }

void startThread(Thread& thread, Object* javaThread, bool isDaemon, int64_t stackBytes) {
  auto most = static_cast<int64_t>(thread.vm.options.allowsLargerStacks ? Options::kMostStackBytes : 0);
  Root started(thread, javaThread);
  if (settle(thread) &&
      !thread.vm.startThread(thread, started.get(), isDaemon, std::clamp<int64_t>(stackBytes, 0, most))) {
    raise(thread, Throwable::OutOfMemory, "unable to create native thread");
  }
  noteThreadStarted(thread);
}

void wake(Thread& thread, Object* javaThread) {
  thread.vm.threads.withThread(javaThread, [](Thread& target) { target.unpark(); });
}

// Only clearing is undone: restoring a clear flag could lose an interrupt that came meanwhile.
void clearInterrupt(Thread& thread) {
  stm::Location flag = thread.vm.known.threadInterrupted;
  if (!logUndoIfInTransaction(thread, thread.javaThread, flag)) return;
  flag.store(thread.javaThread, 0);
  thread.block->hasClearedInterrupt |= thread.isInTransaction();
  noteThreadChanged(thread, thread.javaThread);
}

void sleep(Thread& thread, int64_t nanos) {
  // Even the longest sleep has an end, and so does not count as being stuck.
  Time deadline = std::min(deadlineAfter(thread, nanos), kNever - std::chrono::seconds(1));
  thread.parkUntil([&] { return thread.isInterrupted(); }, sched::Reason::Sleep, deadline, Activity::TimedWaiting);
}

void park(Thread& thread, int64_t nanos) {
  thread.parkUntil([&] { return thread.hasParkPermit.exchange(false) || thread.isInterrupted(); },
                   sched::Reason::Permit, deadlineAfter(thread, nanos), waitingFor(nanos));
}

void unpark(Thread& thread, Object* javaThread) {
  thread.vm.threads.withThread(javaThread, [](Thread& target) {
    target.hasParkPermit = true;
    target.unpark();
  });
}

// A yield may cost a time slice, during which privatizers are waiting for this attempt to validate.
void yieldThread(Thread& thread) {
  if (thread.isInTransaction()) thread.transaction.burnFuel(thread.vm.scheduler.tuning.fuel / 4);
  thread.vm.scheduler.yield();
}

void monitorWait(Thread& thread, Object* object, int64_t nanos) {
  thread.vm.monitors.wait(thread, object, deadlineAfter(thread, nanos));
}

void monitorNotify(Thread& thread, Object* object, bool wakesAll) {
  thread.vm.monitors.notify(thread, object, wakesAll);
}

void watchThreadFor(Thread& thread, Object* javaThread, int32_t state) {
  watchThread(thread, javaThread, static_cast<ThreadState>(state));
  noteSynchronization(thread);
}

bool setAttemptHooks(Thread& thread, Object* afterRollback, Object* atEnd) {
  if (!thread.transaction.suspended.allYield()) return false;
  thread.transaction.work.add(stm::Work::Cleanups);
  thread.between.afterRollback = afterRollback;
  thread.between.atEnd = atEnd;
  return true;
}

bool canRollBack(Thread& thread) {
  return thread.isInTransaction() && !thread.transaction.contention.canActIrrevocably();
}

int32_t listThreads(Thread& thread, Array* fresh) {
  Root list(thread, fresh);
  if (thread.isInTransaction()) watchThreadStarts(thread);
  int32_t count = 0;
  auto add = [&](const Thread& other) {
    auto element = stm::Location::of(gc::kElementsOffset, stm::Width::Reference, count);
    if (count++ < list.array()->length) storeReference(thread, list.get(), element, other.javaThread);
  };
  while (!thread.vm.threads.withWorldStopped(thread, [&] { thread.vm.threads.forEach(add); })) {
  }
  return count;
}

void requireIrrevocableFor(Thread& thread, Object* operation) {
  if (thread.isInTransaction()) requireIrrevocable(thread, toUtf8(charsOf(thread, operation)));
}

void retryForNanos(Thread& thread, int64_t nanos) { retryFor(thread, std::chrono::nanoseconds(nanos)); }

}  // namespace

void addThreadNatives(NativeTable& table) {
  using enum NativeKind;
  table.add<[](Thread& thread) { return thread.javaThread; }, Pure, kVaries>("currentThread");
  table.add<startThread, Irrevocable>("startThread");
  table.add<wake>("wake");
  table.add<clearInterrupt>("clearInterrupt");
  table.add<sleep, Irrevocable>("sleep");
  table.add<park, Irrevocable>("park");
  table.add<unpark, Irrevocable>("unpark");
  table.add<watchThreadFor, Pure, kActsIrrevocably>("watchThread");
  table.add<noteThreadChanged>("threadChanged");
  table.add<yieldThread>("yieldThread");
  table.add<[](Thread& thread) { thread.vm.scheduler.relax(); }>("spinWait");
  table.add<Monitors::isHeldBy, Pure, kVaries>("holdsLock");
  table.add<monitorWait, Irrevocable>("monitorWait");
  table.add<monitorNotify, Irrevocable>("monitorNotify");

  table.add<[](Thread& thread) { return thread.isInTransaction(); }>("inTransaction");
  table.add<canRollBack>("canRollBack");
  table.add<[](Thread& thread) { return thread.vm.stm.priority.irrevocable != 0; }, Pure, kVaries>("isAnyIrrevocable");
  table.add<listThreads>("listThreads");
  table.add<becomeIrrevocable, Pure, kMakesIrrevocable | kActsIrrevocably>("becomeIrrevocable");
  table.add<requireIrrevocableFor, Pure, kActsIrrevocably>("requireIrrevocable");
  table.add<retryForNanos, Pure, kRetries | kVaries>("retryFor");
  table.add<setAttemptHooks, Pure, kVaries>("setAttemptHooks");
  table.add<runAfterCommit, Deferred>("afterCommit");
}

}  // namespace tamp::vm
