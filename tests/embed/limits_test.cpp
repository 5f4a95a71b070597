// What a host can hold a program to, stopping it, and the ends of machines and threads.
#include <malloc.h>

#include <atomic>
#include <filesystem>
#include <fstream>
#include <future>
#include <thread>

#include "script.h"

namespace tamp {
namespace {

using testing::HasSubstr;
using Limits = ScriptTest;
TAMP_IN_EACH_SETTING(Limits);

TEST_P(Limits, CapTheHeapAndTheStack) {
  options.heapBytes = size_t{4} << 20;
  options.stackBytes = size_t{256} << 10;
  options.stressesCollector = false;
  Machine& vm = load(R"(class Main {
    static void grow() { for (Object[] list = null; ; ) list = new Object[] {list, new long[100]}; }
    static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }
    static int count(long[] numbers) { return numbers.length; }
  })");
  EXPECT_EQ(thrownBy<ScriptError>([&] { vm.call("Main.grow"); }).className, "java.lang.OutOfMemoryError");
  EXPECT_THAT(errorOf([&] { vm.call("Main.count", std::vector<int64_t>(1 << 20)); }), HasSubstr("OutOfMemoryError"));
  EXPECT_EQ(thrownBy<ScriptError>([&] { vm.call("Main.depth", 100000); }).className, "java.lang.StackOverflowError");
  EXPECT_EQ(vm.call<int>("Main.depth", 50), 50);
}

TEST(LogLimit, IsAtLeast64KiB) {
  EXPECT_THAT(errorOf([] { Machine({.logBytes = (64 << 10) - 1}); }), HasSubstr("Options::logBytes"));
  EXPECT_NO_THROW(Machine({.logBytes = 64 << 10}));
}

TEST_P(Limits, RedirectOutputAndKeepFilesAway) {
  std::string printed;
  options.print = [&](int stream, std::string_view bytes) { printed += std::to_string(stream) + std::string(bytes); };
  const std::string source = R"(import java.nio.file.*; class Main {
    static void speak() { System.out.print("out"); System.err.print("err"); }
    static String read(String path) throws Exception { return Files.readString(Path.of(path)); }
    static boolean seesEnvironment() { return System.getenv("PATH") != null || !System.getenv().isEmpty(); }
  })";
  Machine& vm = load(source);
  vm.call("Main.speak");
  EXPECT_EQ(printed, "1out2err");
  EXPECT_EQ(thrownBy<ScriptError>([&] { vm.call("Main.read", __FILE__); }).className, "java.lang.SecurityException");
  EXPECT_FALSE(vm.call<bool>("Main.seesEnvironment"));

  options.allowsFiles = true;
  EXPECT_THAT(load(source).call<std::string>("Main.read", "embed/limits_test.cpp"), HasSubstr("KeepFilesAway"));
  EXPECT_TRUE(machine->call<bool>("Main.seesEnvironment"));
}

constexpr const char* kRunaways = R"(class Main {
  static int x;
  static boolean isSlow = true;
  static final Object lock = new Object();
  static Thread worker;
  static native void started();
  static class Lazy { static final int VALUE = spin(); }
  static int spin() { if (isSlow) { isSlow = false; started(); while (true) {} } return 7; }
  static void loop() { while (true) try { started(); while (true) {} } catch (Throwable t) {} finally { x = -1; } }
  static void loopInBlock() { atomic { x = 5; started(); while (true) {} } }
  static void retryForever() { atomic { x = 5; started(); retry; } }
  static void holdLock() { synchronized (lock) { started(); while (true) {} } }
  static void await() throws Exception { synchronized (lock) { started(); lock.wait(); } }
  static void sleep() throws Exception { started(); Thread.sleep(1_000_000); }
  static void join() throws Exception { (worker = new Thread(Main::loop)).start(); worker.join(); }
  static int initialize() { return Lazy.VALUE; }
  static native void outer();
  static void nested() { atomic { x = 5; outer(); } }
  static int check() throws Exception { if (worker != null) worker.join(); synchronized (lock) { atomic { return x++; } } }
  static void exit() { try { System.exit(3); } finally { x = -1; } }
})";

TEST_P(Limits, StopEndsAnythingAndLeavesTheMachineUsable) {
  Machine& vm = load(kRunaways);
  std::atomic<bool> hasStarted = false;
  vm.bind("Main.started", Native::Pure, [&] { hasStarted = true; });
  vm.bind("Main.outer", Native::Pure, [&] { EXPECT_THROW(vm.atomic([&] { vm.call("Main.loop"); }), Stopped); });
  int checks = 0;
  for (std::string name :
       {"loop", "loopInBlock", "retryForever", "holdLock", "await", "sleep", "join", "initialize", "nested"}) {
    hasStarted = false;
    std::jthread stopper([&] {
      while (!hasStarted) std::this_thread::yield();
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
      vm.stop();
    });
    EXPECT_THROW(vm.call("Main." + name), Stopped) << name;
    stopper.join();
    EXPECT_EQ(std::async([&] { return vm.call<int>("Main.check"); }).get(), checks++) << name;
    EXPECT_EQ(vm.call<int>("Main.check"), checks++) << name;
  }
  EXPECT_EQ(vm.call<int>("Main.initialize"), 7);
}

TEST_P(Limits, StopLeavesQueuesAndPoolsWorking) {
  options.stressesCollector = false;
  Machine& vm = load(R"(import java.util.concurrent.*; class Main {
    static final BlockingQueue<Integer> queue = new LinkedBlockingQueue<>();
    static final ExecutorService pool = Executors.newFixedThreadPool(1);
    static Thread taker;
    static int take() throws Exception { return queue.take(); }
    static int use() throws Exception {
      pool.execute(() -> { try { Thread.sleep(5); queue.put(1); } catch (InterruptedException e) {} });
      return queue.take() + CompletableFuture.supplyAsync(() -> 2).join();
    }
    static void leaveWaiter() {
      (taker = new Thread(() -> { try { queue.take(); } catch (InterruptedException e) {} })).start();
      while (taker.getState() != Thread.State.WAITING) Thread.yield();
    }
    static void awaitOthers() throws Exception {
      Thread[] all = new Thread[16];
      for (int i = Thread.enumerate(all); i-- > 0; ) if (all[i] != Thread.currentThread()) all[i].join();
    }
  })");
  for (int round = 0; round < 2; round++) {
    EXPECT_EQ(vm.call<int>("Main.use"), 3);
    vm.call("Main.leaveWaiter");
    vm.stop();
    vm.call("Main.awaitOthers");
  }
}

TEST_P(Limits, StopFreesThePlaceOfAWorkerThatHasNotBegun) {
  Machine& vm = load(R"(import java.util.concurrent.*; class Main {
    static Thread late;
    static final ThreadPoolExecutor pool = (ThreadPoolExecutor) Executors.newFixedThreadPool(1, work ->
        late != null ? new Thread(work) : (late = new Thread(() -> { for (;;) Thread.yield(); })));
    static void submit() { pool.execute(() -> {}); }
    static int countWorkers() throws Exception {
      late.join();
      return pool.getPoolSize();
    }
    static int use() throws Exception { return pool.submit(() -> 4).get(); }
  })");
  vm.call("Main.submit");
  vm.stop();
  ASSERT_EQ(vm.call<int>("Main.countWorkers"), 0);
  EXPECT_EQ(vm.call<int>("Main.use"), 4);
}

TEST_P(Limits, StopLeavesNoWaiterToTakeASignal) {
  Machine& vm = load(R"(import java.util.concurrent.locks.*; class Main {
    static final ReentrantLock lock = new ReentrantLock();
    static final Condition condition = lock.newCondition();
    static Thread waiter;
    static void leaveWaiter(boolean isInterruptible) {
      (waiter = new Thread(() -> {
        lock.lock();
        try { if (isInterruptible) condition.await(); } catch (InterruptedException e) {}
        condition.awaitUninterruptibly();
      })).start();
      while (waiter.getState() != Thread.State.WAITING) Thread.yield();
    }
    static int countWaiters() throws Exception {
      waiter.join();
      lock.lock();
      try { return lock.getWaitQueueLength(condition); } finally { lock.unlock(); }
    }
  })");
  for (bool isInterruptible : {true, false}) {
    vm.call("Main.leaveWaiter", isInterruptible);
    vm.stop();
    EXPECT_EQ(vm.call<int>("Main.countWaiters"), 0) << isInterruptible;
  }
}

// The block has read the head of the queue, so the waiter is held up as it leaves.
TEST_P(Limits, StopRemovesAWaiterThatWasLeaving) {
  Machine& vm = load(R"(import java.util.concurrent.*; class Main {
    static final Semaphore semaphore = new Semaphore(0);
    static final Thread waiter = new Thread(() -> { try { semaphore.acquire(); } catch (InterruptedException e) {} });
    static final Thread holder = new Thread(() -> { atomic {
      Stm.irrevocable();
      if (semaphore.hasQueuedThreads()) waiter.interrupt();
      for (;;) Thread.yield();
    } });
    static void holdUpWaiter() throws Exception {
      waiter.start();
      while (waiter.getState() != Thread.State.WAITING) Thread.yield();
      holder.start();
      while (waiter.getState() == Thread.State.WAITING) Thread.yield();
      Thread.sleep(20);
    }
    static boolean isQueued() throws Exception {
      waiter.join();
      holder.join();
      return semaphore.hasQueuedThreads();
    }
  })");
  vm.call("Main.holdUpWaiter");
  vm.stop();
  EXPECT_FALSE(vm.call<bool>("Main.isQueued"));
}

TEST_P(Limits, CapWhatABlockPutsOff) {
  options.heapBytes = size_t{8} << 20;
  options.print = [](int /*stream*/, std::string_view /*bytes*/) {};
  Machine& vm = load(R"(class Main {
    static native void send(String text);
    static void flood(boolean prints) {
      String text = "x".repeat(50_000);
      atomic { while (true) if (prints) System.out.print(text); else send(text); }
    }
  })");
  vm.bind("Main.send", Native::Deferred,
          [owned = std::make_unique<size_t>()](std::string_view text) { *owned += text.size(); });
  for (bool prints : {true, false})
    EXPECT_THAT(errorOf([&] { vm.call("Main.flood", prints); }), HasSubstr("put off more"));
}

TEST_P(Limits, TheDestructorWaitsForMain) {
  Machine& vm = load("native void started(); void main() { started(); while (true) {} }");
  std::atomic<bool> hasStarted = false;
  vm.bind("Main.started", Native::Pure, [&] { hasStarted = true; });
  std::jthread runner([&] { EXPECT_THROW(vm.runMain(), Stopped); });
  while (!hasStarted) std::this_thread::yield();
  machine.reset();
}

TEST_P(Limits, ExitIsAnErrorForTheHost) {
  Machine& vm = load(kRunaways);
  EXPECT_EQ(thrownBy<Stopped>([&] { vm.call("Main.exit"); }).exitStatus, 3);
  EXPECT_EQ(vm.call<int>("Main.check"), 0);
}

TEST_P(Limits, HandlesAndCallsOutliveTheirMachine) {
  Machine& vm = load(kRunaways);
  std::atomic<bool> hasStarted = false;
  Object object = vm.create("Main");
  vm.bind("Main.started", Native::Pure, [&, object] { hasStarted = static_cast<bool>(object); });
  Method<void()> loop = vm.method<void()>("Main.loop");
  std::jthread caller([&] { EXPECT_THROW(loop(), Stopped); });
  while (!hasStarted) std::this_thread::yield();
  machine.reset();
  EXPECT_EQ(errorOf(loop), "the machine is gone");
  EXPECT_EQ(errorOf([&] { object.call("toString"); }), "the machine is gone");
  EXPECT_EQ(Object(object), object);
}

TEST(HostThread, WithASmallStackGetsAnErrorAndNoCrash) {
  std::unique_ptr<Machine> vm = machineWith("class Main { static int f() { return f() + 1; } }");
  auto errorWithStack = [&](size_t bytes) {
    std::pair<Machine*, std::string> job{vm.get(), ""};
    auto run = [](void* opaque) -> void* {
      auto* own = static_cast<decltype(job)*>(opaque);
      own->second = errorOf([&] { own->first->call("Main.f"); });
      return nullptr;
    };
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, bytes);
    pthread_t thread{};
    if (pthread_create(&thread, &attributes, run, &job) == 0) pthread_join(thread, nullptr);
    pthread_attr_destroy(&attributes);
    return job.second;
  };
  EXPECT_THAT(errorWithStack(size_t{2} << 20), HasSubstr("StackOverflowError"));
  EXPECT_THAT(errorWithStack(size_t{256} << 10),
              testing::AnyOf(HasSubstr("KiB of stack"), HasSubstr("StackOverflowError")));
}

struct Footprint {
  int64_t threads;
  int64_t descriptors;
  int64_t mappings;
  int64_t allocatedBytes;

  static Footprint now() {
    auto entriesIn = [](const char* folder) { return std::distance(std::filesystem::directory_iterator(folder), {}); };
    std::ifstream maps("/proc/self/maps");
    return {entriesIn("/proc/self/task"), entriesIn("/proc/self/fd"),
            std::count(std::istreambuf_iterator(maps), {}, '\n'), static_cast<int64_t>(mallinfo2().uordblks)};
  }
};

void useAndDestroyMachines(int count) {
  for (int index = 0; index < count; index++) {
    std::unique_ptr<Machine> vm = machineWith(R"(class Main {
      int n;
      static native int twice(int x);
      int run() { new Thread(() -> { when (n < 0) {} }).start(); atomic { return twice(++n); } }
    })");
    Object object = vm->create("Main");
    vm->bind("Main.twice", Native::Pure, [object](int x) { return 2 * x; });
    ASSERT_EQ(object.call<int>("run"), 2);
  }
}

// The allowances are for the C library's caches of stacks and arenas. A leak of 100 bytes a machine would exceed them.
TEST(Machines, AThousandLeakNothing) {
  auto run = [](int each) {
    std::jthread first(useAndDestroyMachines, each);
    std::jthread second(useAndDestroyMachines, each);
    std::jthread third(useAndDestroyMachines, each);
    useAndDestroyMachines(each);
  };
  run(10);
  Footprint before = Footprint::now();
  run(250);
  Footprint after = Footprint::now();
  EXPECT_LE(after.threads, before.threads + 3) << "beyond the three just joined, which the kernel may still list";
  EXPECT_EQ(after.descriptors, before.descriptors);
  EXPECT_LT(after.mappings, before.mappings + 100);
  EXPECT_LT(after.allocatedBytes, before.allocatedBytes + 90'000);
}

}  // namespace
}  // namespace tamp
