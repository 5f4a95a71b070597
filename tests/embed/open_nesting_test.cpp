// Open nesting and access permissions as a host meets them.
#include <atomic>
#include <thread>

#include "script.h"

namespace tamp {
namespace {

constexpr const char* kCounter = R"(class Main {
  static openatomic class Counter {
    private int value;
    private final UnitSpace<PCMode> whole = new UnitSpace<>();
    public void increment() locking (whole : get() : PCMode.C) { value++; } onabort { value--; }
    public void hang() locking (whole : get() : PCMode.C) { value += 10; started(); while (true) { } }
    public int get() locking (whole : get() : PCMode.P) { return value; }
  }
  static final Counter counter = new Counter();
  static native void started();
  static void increment() { counter.increment(); }
  static int get() { return counter.get(); }
  static void hangInParent() { atomic { counter.increment(); started(); while (true) { } } }
  static void hangInChild() { atomic { counter.increment(); counter.hang(); } }
})";

void stopOnceStarted(Machine& vm, const char* name, std::atomic<bool>& hasStarted) {
  hasStarted = false;
  std::jthread stopper([&] {
    while (!hasStarted) std::this_thread::yield();
    vm.stop();
  });
  EXPECT_THROW(vm.call(name), Stopped) << name;
}

TEST(OpenNesting, AStopCompensatesAndReleasesTheLocks) {
  for (Engine engine : {Engine::Jit, Engine::Interpreter}) {
    auto vm = machineWith(kCounter, {.engine = engine});
    std::atomic<bool> hasStarted = false;
    vm->bind("Main.started", Native::Pure, [&] { hasStarted = true; });
    vm->call("Main.increment");
    for (const char* name : {"Main.hangInParent", "Main.hangInChild"}) {
      stopOnceStarted(*vm, name, hasStarted);
      std::jthread([&] { EXPECT_EQ(vm->call<int>("Main.get"), 1) << name; }).join();
    }
  }
}

// The stop comes after the operation's commit, while the clause of one that it called is still running.
TEST(OpenNesting, AStopCompensatesAnOperationThatHasJustCommitted) {
  for (Engine engine : {Engine::Jit, Engine::Interpreter}) {
    auto vm = machineWith(R"(class Main {
      static boostedatomic class Inner {
        private volatile int runs;
        public void touch() { } oncommit { if (runs++ == 0) { started(); while (true) { } } }
      }
      static openatomic class Outer {
        private final Inner inner = new Inner();
        private int value = 7;
        public void change() [int old] { old = value++; inner.touch(); } onabort { value = old; }
        public int get() { return value; }
      }
      static final Outer outer = new Outer();
      static native void started();
      static int get() { return outer.get(); }
      static void hang() { atomic { outer.change(); } }
    })",
                          {.engine = engine});
    std::atomic<bool> hasStarted = false;
    vm->bind("Main.started", Native::Pure, [&] { hasStarted = true; });
    stopOnceStarted(*vm, "Main.hang", hasStarted);
    EXPECT_EQ(vm->call<int>("Main.get"), 7);
  }
}

TEST(OpenNesting, AHostsTransactionIsAParent) {
  auto vm = machineWith(kCounter);
  EXPECT_EQ(vm->call<int>("Main.get"), 0);
  std::jthread other;
  vm->atomic([&] {
    vm->call("Main.increment");
    if (vm->call<int>("Main.get") > 1) return;
    if (!other.joinable()) other = std::jthread([&] { vm->call("Main.increment"); });
    vm->retry();
  });
  other.join();
  EXPECT_EQ(vm->call<int>("Main.get"), 2);
  EXPECT_GE(countOf(*vm, "compensations"), 1);
}

// The host could pass one object for both parameters.
TEST(Permissions, RemoveNoBarrierWhereAHostCanCall) {
  auto vm = machineWith(
      "class Main { int value; static atomic void set(@Unique Main a) { a.value = 1; } static Main make() { return new "
      "Main(); } }",
      {.allowsSolo = false, .countsBarriers = true});
  vm->call("Main.set", vm->call<Object>("Main.make"));
  EXPECT_EQ(countOf(*vm, "opens_for_write"), 1);
}

}  // namespace
}  // namespace tamp
