// Calls in both directions: values, names and exceptions.
#include "script.h"

namespace tamp {
namespace {

using testing::HasSubstr;
using Calls = ScriptTest;
TAMP_IN_EACH_SETTING(Calls);

TEST_P(Calls, ConvertNumbersStringsAndVectors) {
  Machine& vm = load(R"(class Main {
    static String all(boolean z, byte b, char c, short s, int i, long l, float f, double d, String t) {
      return "" + z + " " + b + " " + c + " " + s + " " + i + " " + l + " " + f + " " + d + " " + t;
    }
    static double half(double x) { return x / 2; }
    static byte negate(byte x) { return (byte) -x; }
    static Object same(Object x) { return x; }
    static int[][] rows(int[][] x) { return new int[][] {x[1], x[0]}; }
    static String[] words(String text) { return text.split(" "); }
    static boolean[] flip(boolean[] x) { return new boolean[] {!x[0], !x[1]}; }
    static long sum(long[] x) { return x[0] + x[1]; }
  })");
  EXPECT_EQ(vm.call<std::string>("Main.all", true, int8_t{-1}, u'é', int16_t{-2}, -3, -(1LL << 40), 0.5F, 0.25, "😀"),
            "true -1 é -2 -3 -1099511627776 0.5 0.25 😀");
  EXPECT_EQ(vm.call<double>("Main.half", -5), -2.5);
  EXPECT_EQ(vm.call<int64_t>("Main.negate", int8_t{3}), -3);
  EXPECT_EQ(vm.call<int>("Main.same", -7), -7);
  EXPECT_EQ(vm.call<Object>("Main.same", 1.5).className(), "java.lang.Double");
  EXPECT_EQ(vm.call<Object>("Main.same", std::string_view("a\0b", 3)).as<std::string>(), std::string("a\0b", 3));
  EXPECT_FALSE(vm.call<Object>("Main.same", nullptr));
  using Rows = std::vector<std::vector<int>>;
  EXPECT_EQ(vm.call<Rows>("Main.rows", Rows{{1, 2}, {}}), (Rows{{}, {1, 2}}));
  EXPECT_THAT(vm.call<std::vector<std::string>>("Main.words", "to be"), testing::ElementsAre("to", "be"));
  EXPECT_EQ(vm.call<std::vector<bool>>("Main.flip", std::vector{true, false}), (std::vector{false, true}));
  EXPECT_EQ(vm.call<int64_t>("Main.sum", std::vector{-1, -2}), -3);
}

TEST_P(Calls, DispatchOnTheReceiverAndFollowItsMoves) {
  Machine& vm = load(R"(
    interface Shape<T> { int area(T unit); default String kind() { return "shape"; } }
    record Square(int side) implements Shape<Integer> { public int area(Integer unit) { return side * side * unit; } }
    class Main {
      static Shape<String> lambda() { return unit -> unit.length(); }
      static java.util.function.Supplier<String> supplier() { return () -> "supplied"; }
      static void collect() { System.gc(); }
    })");
  Object square = vm.create("Square", 3);
  const Object copy = vm.call<Object>("Main.lambda") == square ? Object() : square;
  vm.call("Main.collect");
  EXPECT_GT(countOf(vm, "objects_moved"), 0);
  EXPECT_EQ(copy, square);
  EXPECT_EQ(vm.method<int(Object, int)>("Shape.area")(square, 2), 18);
  EXPECT_EQ(square.call<int>("side"), 3);
  EXPECT_EQ(square.call<std::string>("kind"), "shape");
  EXPECT_EQ(square.call<std::string>("toString"), "Square[side=3]");
  EXPECT_EQ(vm.call<Object>("Main.lambda").call<int>("area", "four"), 4);
  EXPECT_EQ(vm.call<Object>("Main.supplier").call<std::string>("get"), "supplied");
}

TEST_P(Calls, ChooseAmongOverloads) {
  Machine& vm = load(R"(class A {} class B {} class Main {
    static String f(int x) { return "int"; }
    static String f(long x) { return "long"; }
    static String f(Object x) { return "Object"; }
    static String f(String x) { return "String"; }
    static String g(A x) { return "A"; }
    static String g(B x) { return "B"; }
  })");
  EXPECT_EQ(vm.call<std::string>("Main.f", int16_t{1}), "int");
  EXPECT_EQ(vm.call<std::string>("Main.f", 1L), "long");
  EXPECT_EQ(vm.call<std::string>("Main.f", "s"), "String");
  EXPECT_EQ(vm.call<std::string>("Main.f", 1.0), "Object");
  EXPECT_EQ(vm.call<std::string>("Main.g(B)", vm.create("B")), "B");
  EXPECT_THAT(errorOf([&] { vm.call("Main.g", Object()); }), HasSubstr("fits both Main.g(A) and Main.g(B)"));
}

TEST_P(Calls, SayWhatIsWrong) {
  const std::string source = R"(abstract class A {} class Main {
    static int add(int x, int y) { return x + y; }
    static void take(A a) {}
    static Object nothing() { return null; }
    static Object text() { return "text"; }
    int own() { return 1; }
    static native int twice(int x);
  })";
  Machine& vm = load(source);
  std::unique_ptr<Machine> other = machineWith(source);
  const std::pair<std::function<void()>, const char*> cases[] = {
      {[&] { vm.call("Man.add"); }, "the program has no class 'Man'; it has A, Main"},
      {[&] { vm.call("add"); }, "'add' names no class; write Class.add"},
      {[&] { vm.call("Main.sum"); }, "Main has no method 'sum'; it has add, nothing, own, take, text, twice"},
      {[&] { vm.call<int>("Main.add", 1); }, "int32_t(int32_t) do not fit static int Main.add(int, int)"},
      {[&] { vm.call<int>("Main.add", 1, 2.0); }, "int32_t(int32_t, double) do not fit"},
      {[&] { vm.call<std::string>("Main.add", 1, 2); }, "std::string(int32_t, int32_t) do not fit"},
      {[&] { vm.call("Main.own"); }, "an instance method takes its object first"},
      {[&] { vm.call("Main.own", Object()); }, "the receiver of Main.own() is null"},
      {[&] { vm.call("Main.take", vm.create("Main")); },
       "argument 1 of Main.take(A) is of class Main, where A is needed"},
      {[&] { vm.call("Main.own", other->create("Main")); }, "the receiver of Main.own() belongs to another machine"},
      {[&] { vm.call<std::string>("Main.nothing"); }, "the result of Main.nothing() is null"},
      {[&] { vm.call<int>("Main.text"); }, "is of class String, which int32_t cannot hold"},
      {[&] { vm.create("A"); }, "A has no constructor that the host can call"},
      {[&] { Object().call("own"); }, "cannot call own of a null tamp::Object"},
      {[&] { Method<void()>()(); }, "the tamp::Method is empty"},
      {[&] { vm.bind("Main.add", Native::Pure, [] {}); }, "Main has no native method 'add'; it has twice"},
      {[&] { vm.bind("Main.twice", Native::Pure, [](int) {}); }, "void(int32_t) do not fit static int Main.twice(int)"},
      {[&] { vm.bind("Main.twice", Native::Deferred, [](int x) { return x; }); }, "cannot be deferred"},
      {[&] { vm.call("Main.twice", 1); }, "UnsatisfiedLinkError: Main.twice(int)"},
      {[&] { vm.runMain(); }, "the program has no main method"},
      {[&] { Machine().call("Main.add"); }, "the machine has no program"},
  };
  for (const auto& [action, message] : cases) EXPECT_THAT(errorOf(action), HasSubstr(message));
  EXPECT_EQ(vm.call<int>("Main.add", 1, 2), 3);
}

TEST(Loading, GivesDiagnosticsAsDataAndCanBeTriedAgain) {
  Machine machine;
  std::vector<Diagnostic> errors = machine.load({.files = {{"a.tj", "class A {\n  int f() { return \"\"; }\n}"}}});
  ASSERT_EQ(errors.size(), 1);
  EXPECT_EQ(std::tie(errors[0].path, errors[0].line, errors[0].column), std::tuple("a.tj", 2, 20));
  EXPECT_TRUE(
      machine.load({.files = {{"script.tj", "int n = 20; int more() { return ++n; } void main() {}"}}}).empty());
  EXPECT_EQ(machine.create("script").call<int>("more"), 21);
}

TEST_P(Calls, ReachTheHostAndComeBack) {
  options.stackBytes = size_t{1} << 20;  // The thread sanitizer takes quadratic time to unwind.
  Machine& vm = load(R"(class Main {
    int base = 100;
    static native long down(long n);
    static long up(long n) { return n == 0 ? 0 : n + down(n - 1); }
    native int withReceiver(int x);
    native String[] withoutReceiver(String s, double[] d);
    int base() { return base; }
    String use() { return withReceiver(1) + withoutReceiver("é", new double[] {1, 2})[1]; }
    static long onThread() throws Exception {
      long[] result = {0};
      Thread thread = new Thread(() -> result[0] = down(4));
      thread.start();
      thread.join();
      return result[0];
    }
  })");
  vm.bind("Main.down", Native::Pure, [&](int64_t n) { return vm.call<int64_t>("Main.up", n); });
  vm.bind("Main.withReceiver", Native::Pure, [](const Object& self, int x) { return self.call<int>("base") + x; });
  vm.bind("Main.withoutReceiver", Native::Pure, [](const std::string& text, const std::vector<double>& numbers) {
    return std::vector{text, text + std::to_string(numbers.size())};
  });
  EXPECT_EQ(vm.call<int64_t>("Main.up", 100), 5050);
  EXPECT_EQ(vm.call<int64_t>("Main.onThread"), 10);
  EXPECT_EQ(vm.create("Main").call<std::string>("use"), "101é2");
  EXPECT_EQ(thrownBy<ScriptError>([&] { vm.call("Main.up", -1); }).className, "java.lang.StackOverflowError");
}

TEST_P(Calls, CarryExceptionsBothWays) {
  Machine& vm = load(R"(class Main {
    static final Error MINE = new Error("mine");
    static native void host(boolean callsBack);
    static void fail() { throw new IllegalStateException("broken", new Error("why")); }
    static void failWithMine() { throw MINE; }
    static void passOn() { host(false); }
    static String catches() { try { host(false); return ""; } catch (HostException e) { return e.getMessage(); } }
    static boolean getsItsOwnBack() { try { host(true); return false; } catch (Error e) { return e == MINE; } }
  })");
  auto witness = std::make_shared<int>();
  vm.bind("Main.host", Native::Pure, [&](bool callsBack) {
    std::vector held{witness};
    ++*held[0];
    if (callsBack) vm.call("Main.failWithMine");
    throw std::out_of_range("too far");
  });

  auto error = thrownBy<ScriptError>([&] { vm.call("Main.fail"); });
  EXPECT_EQ(error.className, "java.lang.IllegalStateException");
  EXPECT_EQ(error.message, "broken");
  EXPECT_THAT(error.what(), HasSubstr("broken\n\tat Main.fail(Main.tj:4)\nCaused by: java.lang.Error: why"));

  EXPECT_EQ(vm.call<std::string>("Main.catches"), "too far");
  EXPECT_TRUE(vm.call<bool>("Main.getsItsOwnBack"));
  error = thrownBy<ScriptError>([&] { vm.call("Main.passOn"); });
  EXPECT_THAT(error.what(), HasSubstr("tamp.HostException: too far\n\tat Main.passOn(Main.tj:6)"));
  ASSERT_TRUE(error.cause);
  EXPECT_THROW(std::rethrow_exception(error.cause), std::out_of_range);
  EXPECT_EQ(*witness, 3);
  EXPECT_EQ(witness.use_count(), 1);
}

}  // namespace
}  // namespace tamp
