// Natives for threads, monitors and transactions.
#include <immintrin.h>

#include <thread>

#include "vm/natives/natives.h"
#include "vm/runtime/access.h"
#include "vm/runtime/effects.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/strings.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

stm::Deadline deadlineAfter(int64_t nanos) {
  stm::Deadline now = stm::Clock::now();
  std::chrono::nanoseconds wait(nanos);
  return nanos < 0 || wait >= stm::kNever - now ? stm::kNever : now + wait;
}

Activity waitingFor(int64_t nanos) { return nanos < 0 ? Activity::Waiting : Activity::TimedWaiting; }

void startThread(Thread& thread, Object* javaThread, bool isDaemon, int64_t stackBytes) {
  auto most = static_cast<int64_t>(thread.vm.options.allowsLargerStacks ? Options::kMostStackBytes : 0);
  Root started(thread, javaThread);
  if (settle(thread) &&
      !thread.vm.startThread(thread, started.get(), isDaemon, std::clamp<int64_t>(stackBytes, 0, most))) {
    raise(thread, Throwable::OutOfMemory, "unable to create native thread");
  }
}

void wake(Thread& thread, Object* javaThread) {
  thread.vm.threads.withThread(javaThread, [](Thread& target) { target.unpark(); });
}

// Only clearing is undone: restoring a clear flag could lose an interrupt that came meanwhile.
void clearInterrupt(Thread& thread) {
  stm::Location flag = thread.vm.known.threadInterrupted;
  if (logUndoIfInTransaction(thread, thread.javaThread, flag)) flag.store(thread.javaThread, 0);
  _mm_mfence();
}

void sleep(Thread& thread, int64_t nanos) {
  // Even the longest sleep has an end, and so does not count as being stuck.
  stm::Deadline deadline = std::min(deadlineAfter(nanos), stm::kNever - std::chrono::seconds(1));
  thread.parkUntil([&] { return thread.isInterrupted(); }, deadline, Activity::TimedWaiting);
}

void park(Thread& thread, int64_t nanos) {
  thread.parkUntil([&] { return thread.hasParkPermit.exchange(false) || thread.isInterrupted(); }, deadlineAfter(nanos),
                   waitingFor(nanos));
}

void unpark(Thread& thread, Object* javaThread) {
  thread.vm.threads.withThread(javaThread, [](Thread& target) {
    target.hasParkPermit = true;
    target.unpark();
  });
}

// A yield may cost a time slice, during which privatizers are waiting for this attempt to validate.
void yieldThread(Thread& thread) {
  if (thread.isInTransaction()) thread.transaction.burnFuel(stm::Transaction::kFuel / 4);
  std::this_thread::yield();
}

int32_t threadState(Thread& thread, Object* javaThread) {
  Activity activity = Activity::Runnable;
  thread.vm.threads.withThread(javaThread, [&](Thread& target) { activity = target.activity; });
  return static_cast<int32_t>(activity);
}

void monitorWait(Thread& thread, Object* object, int64_t nanos) {
  thread.vm.monitors.wait(thread, object, deadlineAfter(nanos));
}

void monitorNotify(Thread& thread, Object* object, bool wakesAll) {
  thread.vm.monitors.notify(thread, object, wakesAll);
}

void releaseEarly(Thread& thread, Object* object) { thread.vm.monitors.releaseEarly(thread, object); }

int32_t listThreads(Thread& thread, Array* fresh) {
  Root list(thread, fresh);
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
  if (thread.transaction.isActive()) requireIrrevocable(thread, toUtf8(charsOf(thread, operation)));
}

void retryForNanos(Thread& thread, int64_t nanos) { retryFor(thread, std::chrono::nanoseconds(nanos)); }

}  // namespace

void addThreadNatives(NativeTable& table) {
  using enum NativeKind;
  table.add<[](Thread& thread) { return thread.javaThread; }>("currentThread");
  table.add<startThread, Irrevocable>("startThread");
  table.add<wake>("wake");
  table.add<clearInterrupt>("clearInterrupt");
  table.add<sleep, Irrevocable>("sleep");
  table.add<park, Irrevocable>("park");
  table.add<unpark, Irrevocable>("unpark");
  table.add<threadState>("threadState");
  table.add<yieldThread>("yieldThread");
  table.add<[] { _mm_pause(); }>("spinWait");
  table.add<Monitors::isHeldBy>("holdsLock");
  table.add<monitorWait, Irrevocable>("monitorWait");
  table.add<monitorNotify, Irrevocable>("monitorNotify");
  table.add<releaseEarly, Irrevocable>("releaseEarly");

  table.add<[](Thread& thread) { return thread.isInTransaction(); }>("inTransaction");
  table.add<[](Thread& thread) { return thread.isInTransaction() && !thread.transaction.actsIrrevocably(); }>(
      "canRollBack");
  table.add<listThreads>("listThreads");
  table.add<becomeIrrevocable>("becomeIrrevocable");
  table.add<requireIrrevocableFor>("requireIrrevocable");
  table.add<retryForNanos>("retryFor");
  table.add<runAfterCommit, Deferred>("afterCommit");
}

}  // namespace tamp::vm
