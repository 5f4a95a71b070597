// A host's transaction that chooses to roll back when an exception leaves it.
#include <stdexcept>

#include "script.h"

namespace tamp {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using Undo = ScriptTest;
TAMP_IN_EACH_SETTING(Undo);

constexpr const char* kCounter = R"(class Main {
  static int count;
  static int count() { return count; }
  static void add(int n) { count += n; }
  static void fail() { count++; throw new IllegalStateException("sold out at " + count); }
  static native void note(String text);
})";

// Runs a transaction that adds to the count and then throws. Returns whether the addition was undone.
template <class Choice, class Exception>
bool undoes(Machine& vm, Choice choice, const Exception& exception) {
  const int before = vm.call<int>("Main.count");
  auto body = [&] {
    vm.call("Main.add", 1);
    throw Exception(exception);
  };
  EXPECT_THROW(vm.atomic(choice, body), Exception);
  return vm.call<int>("Main.count") == before;
}

TEST_P(Undo, FollowsTheChoice) {
  Machine& vm = load(kCounter);
  EXPECT_FALSE(undoes(vm, OnException::Commit, std::out_of_range("")));
  EXPECT_TRUE(undoes(vm, OnException::RollBack, std::out_of_range("")));
  EXPECT_TRUE(undoes(vm, OnException::RollBack, 7));
  EXPECT_TRUE(undoes(vm, RollBackOn<std::logic_error>(), std::out_of_range("")));
  EXPECT_TRUE(undoes(vm, RollBackOn<ScriptError, std::out_of_range>(), std::out_of_range("")));
  EXPECT_FALSE(undoes(vm, RollBackOn<ScriptError, std::out_of_range>(), std::logic_error("")));
}

TEST_P(Undo, LeavesABodyThatReturnsToCommit) {
  Machine& vm = load(kCounter);
  auto addOne = [&] {
    vm.call("Main.add", 1);
    return vm.call<int>("Main.count");
  };
  EXPECT_EQ(vm.atomic(OnException::RollBack, addOne), 1);
  EXPECT_EQ(vm.atomic(RollBackOn<ScriptError>(), addOne), 2);
  EXPECT_EQ(vm.call<int>("Main.count"), 2);
}

TEST_P(Undo, KeepsWhatAScriptErrorSays) {
  Machine& vm = load(kCounter);
  auto fail = [&] { vm.atomic(RollBackOn<ScriptError>(), [&] { vm.call("Main.fail"); }); };
  EXPECT_THAT(errorOf(fail), HasSubstr("sold out at 1"));
  EXPECT_EQ(vm.call<int>("Main.count"), 0);
}

TEST_P(Undo, TakesOnlyTheInnerBodyAndItsDeferredCalls) {
  Machine& vm = load(kCounter);
  std::vector<std::string> notes;
  vm.bind("Main.note", Native::Deferred, [&](const std::string& text) { notes.push_back(text); });
  auto inner = [&] {
    vm.call("Main.note", "inner");
    vm.call("Main.fail");
  };
  vm.atomic([&] {
    vm.call("Main.add", 10);
    vm.call("Main.note", "outer");
    try {
      vm.atomic(OnException::RollBack, inner);
    } catch (const ScriptError&) {
      vm.call("Main.add", 100);
    }
  });
  EXPECT_EQ(vm.call<int>("Main.count"), 110);
  EXPECT_THAT(notes, ElementsAre("outer"));
}

TEST_P(Undo, LetsAnIrrevocableBodyCommit) {
  Machine& vm = load(kCounter);
  int calls = 0;
  vm.bind("Main.note", Native::Irrevocable, [&](const std::string& /*text*/) { calls++; });
  auto body = [&] {
    vm.call("Main.note", "");
    vm.call("Main.fail");
  };
  EXPECT_THROW(vm.atomic(OnException::RollBack, body), ScriptError);
  EXPECT_EQ(vm.call<int>("Main.count"), 1);
  EXPECT_EQ(calls, 1);
}

}  // namespace
}  // namespace tamp
