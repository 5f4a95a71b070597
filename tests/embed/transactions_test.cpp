// The host's transactions, and the host's functions within the program's.
#include <atomic>
#include <thread>

#include "script.h"

namespace tamp {
namespace {

using testing::ElementsAre;
using Transactions = ScriptTest;
TAMP_IN_EACH_SETTING(Transactions);

constexpr const char* kCells = R"(class Main {
  static int x, y;
  static int x() { return x; }
  static int y() { return y; }
  static void addToX(int n) { x += n; }
  static void addToY(int n) { y += n; }
  static void fail() { x++; throw new Error(); }
  static native void see(int x, int y);
  static native void note(String text);
  static void look() { atomic { int first = x; Thread.yield(); see(first, y); } }
  static void choose() { atomic { note("dropped"); retry; } orelse { note("kept " + x); x++; note("and " + x); } }
  static void noteOnce() { atomic { x++; note("once"); y--; } }
  static void either() { atomic { x++; see(0, 0); } orelse { y++; } }
})";

void inParallel(int count, const std::function<void(int)>& work) {
  std::vector<std::jthread> threads;
  for (int index = 0; index < count; index++) threads.emplace_back(work, index);
}

TEST_P(Transactions, ComposeCallsAndShowNoTornState) {
  options.abortStressSeed = 1;
  Machine& vm = load(kCells);
  std::atomic<int> torn = 0;
  vm.bind("Main.see", Native::Pure, [&](int x, int y) { torn += x + y != 0 ? 1 : 0; });
  auto witness = std::make_shared<std::atomic<int>>();
  inParallel(4, [&](int /*index*/) {
    for (int step = 0; step < 300; step++) {
      vm.atomic([&] {
        std::vector held{witness};
        ++*held[0];
        vm.call("Main.addToX", 1);
        vm.call("Main.addToY", -1);
      });
      vm.atomic([&] { torn += vm.call<int>("Main.x") + vm.call<int>("Main.y") != 0 ? 1 : 0; });
      vm.call("Main.look");
    }
  });
  EXPECT_EQ(vm.call<int>("Main.x"), 1200);
  EXPECT_EQ(torn, 0);
  EXPECT_GT(*witness, 1200) << "no attempt was rolled back";
  EXPECT_EQ(witness.use_count(), 1);
  EXPECT_EQ(countOf(vm, "commits"), 3600);
}

TEST_P(Transactions, CommitWhenAnExceptionLeavesThem) {
  Machine& vm = load(kCells);
  EXPECT_THROW(vm.atomic([&] { vm.call("Main.fail"); }), ScriptError);
  EXPECT_THROW(vm.atomic([&] {
    vm.call("Main.addToX", 10);
    throw std::out_of_range("mine");
  }),
               std::out_of_range);
  EXPECT_EQ(vm.atomic([&] { return vm.atomic([&] { return vm.call<int>("Main.x"); }); }), 11);
}

TEST_P(Transactions, RollBackEvenIfTheHostSwallowsIt) {
  Machine& vm = load(kCells);
  std::atomic<bool> isWaiting = false;
  std::jthread waker([&] {
    isWaiting.wait(false);
    vm.atomic([&] { vm.call("Main.addToY", 1); });
  });
  vm.atomic([&] {
    try {
      vm.call("Main.addToX", 1);
      if (vm.call<int>("Main.y") == 0) vm.retry();
    } catch (...) {
      isWaiting = true;
      isWaiting.notify_one();
    }
  });
  EXPECT_EQ(vm.call<int>("Main.x"), 1);
}

TEST_P(Transactions, DeferFunctionsUntilTheCommit) {
  Machine& vm = load(kCells);
  std::vector<std::string> notes;
  vm.bind("Main.note", Native::Deferred,
          [&](const std::string& text) { notes.push_back(text + " at " + std::to_string(vm.call<int>("Main.x"))); });
  vm.call("Main.choose");
  vm.call("Main.note", "now");
  EXPECT_THAT(notes, ElementsAre("kept 0 at 1", "and 1 at 1", "now at 1"));
}

TEST_P(Transactions, RunAnIrrevocableFunctionExactlyOnce) {
  options.abortStressSeed = 2;
  Machine& vm = load(kCells);
  std::atomic<int> calls = 0;
  vm.bind("Main.note", Native::Irrevocable, [&](const std::string& /*text*/) { calls++; });
  inParallel(3, [&](int /*index*/) {
    for (int step = 0; step < 200; step++) vm.call("Main.noteOnce");
  });
  EXPECT_EQ(calls, 600);
  EXPECT_EQ(vm.call<int>("Main.y"), -600);
}

TEST_P(Transactions, TakeTheAlternativeWhenAFunctionRetries) {
  Machine& vm = load(kCells);
  vm.bind("Main.see", Native::Pure, [&](int /*x*/, int /*y*/) { vm.retry(); });
  vm.call("Main.either");
  EXPECT_EQ(vm.call<int>("Main.x"), 0);
  EXPECT_EQ(vm.call<int>("Main.y"), 1);
  EXPECT_THAT(errorOf([&] { vm.retry(); }), testing::HasSubstr("retry outside an atomic block"));
}

TEST(Output, OfABlockThatOnlyReadsKeepsTheOrderOfCommits) {
  std::string printed;
  std::atomic<int> printCount = 0;
  auto print = [&](int /*stream*/, std::string_view bytes) {
    printed += bytes;
    printCount++;
  };
  std::unique_ptr<Machine> vm = machineWith(R"(class Main {
    static int x;
    static int read() { return x; }
    static void say(String text) { System.out.print(text); }
    static atomic void write() { x++; say("wrote "); }
  })",
                                            {.print = print, .stm = Stm::Jvstm, .allowsSolo = false});
  // The writer's first call runs plain code, which would wait for the reader, so it is made beforehand.
  std::atomic<bool> hasRead = false;
  std::jthread writer([&] {
    vm->call("Main.write");
    while (!hasRead) std::this_thread::yield();
    vm->call("Main.write");
  });
  while (printCount < 1) std::this_thread::yield();
  vm->atomic([&] {
    int seen = vm->call<int>("Main.read");
    hasRead = true;
    while (printCount < 2) std::this_thread::yield();
    vm->call("Main.say", std::to_string(seen));
  });
  writer.join();
  EXPECT_EQ(printed, "wrote wrote 2");
}

// With a check of all earlier reads before each call, this would take 10^10 steps.
TEST(LongTransaction, CallsTheHostInLinearTime) {
  std::unique_ptr<Machine> vm = machineWith(R"(class Main {
    static final int[] cells = new int[200_000];
    static native int next(int sum);
    static int sum() { int sum = 0; atomic { for (int cell : cells) sum = next(sum + cell); cells[0] = 1; } return sum; }
  })",
                                            {.allowsSolo = false});
  vm->bind("Main.next", Native::Pure, [](int sum) { return sum + 1; });
  EXPECT_EQ(vm->call<int>("Main.sum"), 200000);
}

}  // namespace
}  // namespace tamp
