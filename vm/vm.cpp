#include "vm/vm.h"

#include <system_error>

#include "vm/natives/natives.h"
#include "vm/runtime/access.h"
#include "vm/runtime/allocation.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/initialization.h"
#include "vm/runtime/strings.h"

namespace tamp::vm {

Vm::Vm(bc::Program program, Options chosen)
    : options(std::move(chosen)),
      image(std::move(program), options.granularity),
      known(image),
      sharing(image),
      constants(image, known),
      heap(options.collector == Collector::Boehm ? gc::makeBoehmHeap(options.heap)
                                                 : gc::makeMovingHeap(options.heap, image.shapes())),
      stm(options.stm, *heap),
      threads(*this),
      solo(*this) {
  bindNatives(image);
}

int Vm::runMain(const std::vector<std::string>& arguments) {
  auto runToEnd = [this](Threads::Body body) {
    if (threads.isStopping()) return;
    if (!threads.start(nullptr, false, options.stackBytes, std::move(body))) {
      throw std::system_error(std::make_error_code(std::errc::resource_unavailable_try_again), "cannot start a thread");
    }
    threads.awaitLastUserThread();
  };
  runToEnd([&](Thread& thread) {
    spareOutOfMemoryError = newThrowable(thread, Throwable::OutOfMemory, kHeapExhausted);
    if (!(attach(thread, "main") && callMain(thread, arguments)) && !hasHalted_) status_ = 1;
    endJavaThread(thread);
  });
  runToEnd([this](Thread& thread) {
    if (attach(thread, "shutdown")) engine->call(thread, known.shutDown, {});
  });
  threads.stopAll();
  threads.joinAll();
  return status_;
}

bool Vm::attach(Thread& thread, std::string_view name) {
  if (!ensureInitialized(thread, known.boot)) return false;
  Value argument = Value::of(newString(thread, name));
  if (thread.isUnwinding()) return false;
  Value attached = engine->call(thread, known.attachThread, {&argument, 1});
  if (thread.isUnwinding()) return false;
  thread.javaThread = attached.reference;
  known.threadId.store(thread.javaThread, thread.transaction.self);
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

bool Vm::startThread(Object* javaThread, bool isDaemon, size_t stackBytes) {
  return threads.start(javaThread, isDaemon, std::max(stackBytes, options.stackBytes), [this](Thread& thread) {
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
  if (thread.isUnwinding() || !settle(thread)) return;
  threads.takeStatistics(thread);
  Value self = Value::of(thread.javaThread);
  engine->call(thread, known.exitThread, {&self, 1});
}

void Vm::halt(int status) {
  if (!hasHalted_.exchange(true)) status_ = status;
  threads.stopAll();
}

void Vm::visitRoots(gc::RootVisitor& visitor) {
  visitor.visit(spareOutOfMemoryError);
  image.visitRoots(visitor);
  constants.visitRoots(visitor);
  threads.forEach([&](Thread& thread) { thread.visitRoots(visitor); });
}

}  // namespace tamp::vm
