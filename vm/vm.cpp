#include "vm/vm.h"

#include <system_error>

#include "vm/access/access.h"
#include "vm/natives/natives.h"
#include "vm/profile/profiler.h"
#include "vm/runtime/allocation.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/initialization.h"
#include "vm/runtime/open_nesting.h"
#include "vm/runtime/strings.h"
#include "vm/threads/thread_watch.h"

namespace tamp::vm {

namespace {

// A program with transactions, or with a host, has threads that others are waiting for. The rest want throughput.
gc::HeapOptions tuned(gc::HeapOptions options, const Image& image, sched::Scheduler& clock) {
  options.clock = &clock;
  options.pauseBudget = std::chrono::milliseconds(image.hasTransactions() ? 2 : 50);
  return options;
}

}  // namespace

Vm::Vm(bc::Program program, Options chosen)
    : options(std::move(chosen)),
      scheduler(*options.scheduler),
      image(std::move(program), options),
      known(image),
      sharing(bindNatives(image), options.takesCalls),
      constants(image, known),
      heap(options.collector == Collector::Boehm
               ? gc::makeBoehmHeap(options.heap)
               : gc::makeMovingHeap(tuned(options.heap, image, scheduler), image.shapes())),
      stm(options.stm, *heap, scheduler),
      profiler(options.profiles ? std::make_unique<Profiler>(*this) : nullptr),
      threads(*this),
      printMutex(scheduler, sched::Reason::Output) {
  stm.shapes = image.shapes();
  if (options.takesCalls) threads.noteBusy();  // The host may yet end any wait.
}

Vm::~Vm() { threads.stopAndJoinAll(); }

std::optional<int> Vm::runMain(const std::vector<std::string>& arguments) {
  std::unique_lock lock(haltMutex_);
  hasHalted_ = false;
  status_ = 0;
  auto runToEnd = [&](Threads::Body body) {
    if (hasHalted_) return;
    if (!threads.start(nullptr, nullptr, Role::User, options.stackBytes, std::move(body))) {
      throw std::system_error(std::make_error_code(std::errc::resource_unavailable_try_again), "cannot start a thread");
    }
    lock.unlock();
    threads.awaitLastUserThread();
    lock.lock();
  };
  bool hasFailed = false;
  runToEnd([&](Thread& thread) {
    hasFailed = !(attach(thread, "main") && callMain(thread, arguments));
    endJavaThread(thread);
  });
  // A program that has used up its memory can still end, unless it has hooks to run.
  if (const Field& hooks = image.requireField(known.boot.name, "shutdownHooks"); hooks.location.load(hooks.cell) != 0) {
    runToEnd([this](Thread& thread) {
      if (attach(thread, "shutdown")) engine->call(thread, known.shutDown, {});
    });
  }
  std::optional<int> status = hasFailed && !hasHalted_ ? 1 : status_;
  lock.unlock();
  threads.stopAndJoinAll();
  return status;
}

bool Vm::attach(Thread& thread, std::string_view name) {
  if (__atomic_load_n(&spareOutOfMemoryError, __ATOMIC_ACQUIRE) == nullptr) {
    __atomic_store_n(&spareOutOfMemoryError, newThrowable(thread, Throwable::OutOfMemory, kHeapExhausted),
                     __ATOMIC_RELEASE);
  }
  if (!ensureInitialized(thread, known.boot)) return false;
  Value argument = Value::of(newString(thread, name));
  if (thread.isUnwinding()) return false;
  Value attached = engine->call(thread, known.attachThread, {&argument, 1});
  if (thread.isUnwinding()) return false;
  thread.javaThread = attached.reference;
  known.threadId.store(thread.javaThread, thread.transaction.self);
  noteThreadStarted(thread);
  return true;
}

bool Vm::callMain(Thread& thread, const std::vector<std::string>& arguments) {
  Root array(thread, newArray(thread, known.stringArray, static_cast<int32_t>(arguments.size())));
  for (uint32_t index = 0; index < arguments.size() && !thread.isUnwinding(); index++) {
    Object* argument = newString(thread, arguments[index]);
    storeReference(thread, array.get(), stm::Location::of(gc::kElementsOffset, stm::Width::Reference, index), argument);
  }
  Value argument = Value::of(array.get());
  if (!thread.isUnwinding()) engine->call(thread, image.method(image.program().entry), {&argument, 1});
  return !thread.isUnwinding();
}

bool Vm::startThread(const Thread& starter, Object* javaThread, bool isDaemon, size_t stackBytes) {
  Role role = isDaemon ? Role::Daemon : Role::User;
  return threads.start(&starter, javaThread, role, std::max(stackBytes, options.stackBytes), [this](Thread& thread) {
    Value self = Value::of(thread.javaThread);
    engine->call(thread, known.runThread, {&self, 1});
    endJavaThread(thread);
  });
}

// As in Java, what the handler of an uncaught exception itself throws is ignored.
void Vm::endJavaThread(Thread& thread) {
  if (thread.javaThread == nullptr) return;
  if (Object* uncaught = takeException(thread)) {
    const Value arguments[] = {Value::of(thread.javaThread), Value::of(uncaught)};
    engine->call(thread, known.reportUncaught, arguments);
    takeException(thread);
  }
  if (!thread.isUnwinding() && !settle(thread)) thread.unwinding = Unwinding::Termination;
  threads.takeStatistics(thread);  // It also waits until a stop has reached every thread, the joiners included.
  if (thread.isUnwinding() || thread.isStopped()) recover(thread);
  Value self = Value::of(thread.javaThread);
  engine->call(thread, known.exitThread, {&self, 1});
}

void Vm::recover(Thread& thread) {
  thread.recover();
  if (!options.takesCalls || thread.javaThread == nullptr) return;
  recoverOpenCalls(thread);
  Value self = Value::of(thread.javaThread);
  engine->call(thread, image.requireMethod(image.requireClass(Known::kHostClass), "cleanUpAfterStop"), {&self, 1});
  if (thread.isUnwinding()) thread.recover();
}

void Vm::halt(std::optional<int> status) {
  std::scoped_lock lock(haltMutex_);
  if (!std::exchange(hasHalted_, true)) status_ = status;
  threads.stopAll(status);
}

void Vm::visitRoots(gc::RootVisitor& visitor) {
  visitor.visit(spareOutOfMemoryError);
  image.visitRoots(visitor);
  constants.visitRoots(visitor);
  stm.visitRoots(visitor);
  if (hostRoots != nullptr) hostRoots->visitRoots(visitor);
  threads.forEach([&](Thread& thread) { thread.visitRoots(visitor); });
}

}  // namespace tamp::vm
