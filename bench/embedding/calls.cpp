// The cost of a call across the boundary, in each direction, for Tamp and for Lua 5.4.
#include <tamp.h>

#include <algorithm>
#include <cstdio>
#include <lua.hpp>

namespace {

constexpr int kCalls = 5'000'000;
constexpr int kRounds = 9;

// `run` makes kCalls calls that each add one, and returns the sum.
double medianNanos(const std::function<int64_t()>& run) {
  std::vector<double> rounds;
  for (int round = 0; round < kRounds; round++) {
    auto start = std::chrono::steady_clock::now();
    if (run() != kCalls) throw tamp::Error("the calls gave a wrong sum");
    rounds.push_back(std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count() /
                     kCalls);
  }
  std::ranges::sort(rounds);
  return rounds[kRounds / 2];
}

template <class Add>
double medianNanosOfHostLoop(Add add) {
  return medianNanos([&] {
    int sum = 0;
    for (int call = 0; call < kCalls; call++) sum = add(sum, 1);
    return sum;
  });
}

void measureTamp() {
  tamp::Machine machine;
  const char* source = R"(class Main {
    static native int hostAdd(int a, int b);
    static int add(int a, int b) { return a + b; }
    static int loop(int calls) { int sum = 0; for (int i = 0; i < calls; i++) sum = hostAdd(sum, 1); return sum; }
  })";
  for (const tamp::Diagnostic& error : machine.load({.files = {{"Main.tj", source}}}))
    throw tamp::Error(error.format());
  machine.bind("Main.hostAdd", tamp::Native::Pure, [](int a, int b) { return a + b; });

  double held = medianNanosOfHostLoop(machine.method<int(int, int)>("Main.add"));
  double named = medianNanosOfHostLoop([&](int a, int b) { return machine.call<int>("Main.add", a, b); });
  double back = medianNanos([&] { return machine.call<int>("Main.loop", kCalls); });
  std::printf("%-8s%16.1f%16.1f%16.1f\n", "Tamp", held, named, back);
}

int addForLua(lua_State* lua) {
  lua_pushinteger(lua, luaL_checkinteger(lua, 1) + luaL_checkinteger(lua, 2));
  return 1;
}

// With the function on the stack. The call is protected, as Tamp's is.
int callLua(lua_State* lua, int first, int second) {
  lua_pushinteger(lua, first);
  lua_pushinteger(lua, second);
  if (lua_pcall(lua, 2, 1, 0) != LUA_OK) throw tamp::Error(lua_tostring(lua, -1));
  auto result = static_cast<int>(lua_tointeger(lua, -1));
  lua_pop(lua, 1);
  return result;
}

void measureLua() {
  std::unique_ptr<lua_State, void (*)(lua_State*)> state(luaL_newstate(), lua_close);
  lua_State* lua = state.get();
  lua_register(lua, "hostAdd", addForLua);
  const char* source = R"(
    function add(a, b) return a + b end
    function loop(calls) local f, sum = hostAdd, 0; for i = 1, calls do sum = f(sum, 1) end; return sum end)";
  if (luaL_dostring(lua, source)) throw tamp::Error(lua_tostring(lua, -1));

  lua_getglobal(lua, "add");
  double held = medianNanosOfHostLoop([&](int a, int b) {
    lua_pushvalue(lua, 1);
    return callLua(lua, a, b);
  });
  double named = medianNanosOfHostLoop([&](int a, int b) {
    lua_getglobal(lua, "add");
    return callLua(lua, a, b);
  });
  double back = medianNanos([&] {
    lua_getglobal(lua, "loop");
    return callLua(lua, kCalls, 0);
  });
  std::printf("%-8s%16.1f%16.1f%16.1f\n", "Lua 5.4", held, named, back);
}

}  // namespace

int main() {
  std::printf("%-8s%16s%16s%16s\n", "ns/call", "host to script", "by name", "script to host");
  measureTamp();
  measureLua();
}
