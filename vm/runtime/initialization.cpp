#include "vm/runtime/initialization.h"

#include "vm/access/access.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/suspension.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

bool raiseFailure(Thread& thread, const Class& type) {
  for (InitializerFailure& failure : thread.between.initializerFailures) {
    if (failure.type != &type || failure.error == nullptr) continue;
    auto slot = stm::Location::of(offsetof(InitializerFailure, error), stm::Width::Reference);
    return logUndoIfInTransaction(thread, &failure.header, slot) &&
           raise(thread, std::exchange(failure.error, nullptr));
  }
  return raise(thread, Throwable::NoClassDefFound, "Could not initialize class " + type.name);
}

// Waits for any other thread that is at it. Returns whether the job falls to this one.
bool claim(Thread& thread, Class& type) {
  Vm& vm = thread.vm;
  std::unique_lock lock(vm.initializationMutex);
  if (type.initialization == Initialization::NotBegun) {
    type.initializer = &thread;
    type.initialization = Initialization::Running;
    return true;
  }
  vm.initializationWaiters.push_back(&thread);
  lock.unlock();
  thread.parkUntil([&] { return type.initialization != Initialization::Running; }, sched::Reason::Initializer, kNever,
                   Activity::Runnable);
  lock.lock();
  std::erase(vm.initializationWaiters, &thread);
  return false;
}

void finish(Thread& thread, Class& type, Initialization outcome) {
  std::scoped_lock lock(thread.vm.initializationMutex);
  type.initialization = outcome;
  type.initializer = nullptr;
  for (Thread* waiter : thread.vm.initializationWaiters) waiter->unpark();
}

bool initializeInterfaces(Thread& thread, const Class& type) {
  for (bc::TypeId direct : type.declaration->interfaces) {
    Class& implemented = thread.vm.image.classFor(direct);
    if (!initializeInterfaces(thread, implemented)) return false;
    if (implemented.declaration->hasDefaultMethods && !ensureInitialized(thread, implemented)) return false;
  }
  return true;
}

bool runInitializers(Thread& thread, const Class& type) {
  Vm& vm = thread.vm;
  if (!type.isInterface() && !(ensureInitialized(thread, *type.super) && initializeInterfaces(thread, type)))
    return false;
  if (type.declaration->initializer != bc::kNone)
    vm.engine->call(thread, vm.image.method(type.declaration->initializer), {});
  if (thread.unwinding == Unwinding::Exception &&
      !Image::isSubtype(vm.image.classOf(thread.exception), vm.known.error)) {
    raise(thread, newThrowable(thread, Throwable::InInitializer, {}, takeException(thread)));
  }
  return !thread.isUnwinding() && settle(thread);
}

bool initializeAbove(Thread& thread, Class& type) {
  Suspension suspension(thread, Purpose::PlainCode);
  if (!thread.isUnwinding()) initialize(thread, type);
  return suspension.end();
}

// Rolling back would visibly compensate the open calls made so far. That is spared where the initializer cannot look at
// the program's data.
bool initializeForBlock(Thread& thread, Class& type) {
  const bool seesNoProgramData = type.declaration->isLibrary || type.declaration->isClosure;
  if (thread.transaction.contention.canActIrrevocably()) {
    thread.transaction.contention.adoptIrrevocability();
    thread.transaction.isUnsettled = true;
    // An `orcatch` must not undo stores that the initializer has built on.
    if (seesNoProgramData || !thread.transaction.restartRevocableBlocks()) return initializeAbove(thread, type);
    thread.between.awaitedClass = &type;
    return rolledBack(thread);
  }
  if (!thread.transaction.validate()) return rolledBack(thread);
  if (thread.transaction.openCalls.exist && seesNoProgramData) return initializeAbove(thread, type);
  thread.between.awaitedClass = &type;
  thread.transaction.abort(stm::AbortReason::Initialization);
  return rolledBack(thread);
}

}  // namespace

bool initialize(Thread& thread, Class& type) try {
  if (thread.isInTransaction()) thread.transaction.sleeper.noteVariation();
  if (type.initializer == &thread) return true;
  if (type.initialization == Initialization::Failed) return raiseFailure(thread, type);
  if (thread.isInTransaction()) return initializeForBlock(thread, type);
  if (!claim(thread, type)) return !thread.isUnwinding() && ensureInitialized(thread, type);
  bool hasSucceeded = catchingOutOfMemory(thread, [&] { return runInitializers(thread, type); });
  // One that was stopped starts again when the class is next needed, or the VM would be of no more use.
  Initialization failed =
      thread.unwinding == Unwinding::Termination ? Initialization::NotBegun : Initialization::Failed;
  finish(thread, type, hasSucceeded ? Initialization::Done : failed);
  return hasSucceeded;
} catch (const std::bad_alloc&) {
  raiseOutOfNativeMemory(thread);
  return false;
}

bool initializeBetweenAttempts(Thread& thread, Class& type) {
  const Suspension suspension(thread, Purpose::PlainCode);
  if (thread.isUnwinding()) return false;
  if (ensureInitialized(thread, type)) return true;
  thread.between.initializerFailures.push_back({.header = {}, .error = takeException(thread), .type = &type});
  return !thread.isUnwinding();
}

}  // namespace tamp::vm
