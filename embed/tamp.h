// Tamp for C++ hosts: many threads call into one shared Java heap, and `atomic` keeps them apart.
//
//   tamp::Machine machine;
//   for (const tamp::Diagnostic& error : machine.load({.files = {tamp::Source::fromFile("Game.tj")}})) ...
//   machine.bind("Game.log", tamp::Native::Deferred, [](const std::string& line) { std::cout << line; });
//   tamp::Object ann = machine.create("Player", "Ann"), bob = machine.create("Player", "Bob");
//   machine.atomic([&] {
//     if (ann.call<bool>("pay", 10)) bob.call("earn", 10);
//   });
//
// Threads. Once a program is loaded, any thread may use the Machine and its Objects and Methods, with no lock and no
// set-up. While host code runs, collections go on without it.
//
// Values are copied in both directions:
//
//   bool, char16_t, float, double   boolean, char, float, double
//   other integers                  byte, short, int or long, by their size
//   std::string, in UTF-8           String; `call` and `create` also take a const char* or a std::string_view
//   std::vector<T>                  T[]
//   Object                          any reference, and the only way to take null; nullptr passes one
//
// Numbers widen, box and unbox as in Java. Anything else is an Error that says what did not fit.
//
// Names. "Class.method" is a method of the class or its ancestors, and the package may be left out if no other class
// has that name. Overloads are told apart by the C++ types, or else as in "Game.add(Player, int)". The world is closed:
// a host can call the program's own methods, those of the library that the program uses, toString, equals, hashCode,
// and the methods of Runnable, Callable, Supplier, Consumer and Function.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace tamp {

// ---- Setting up ----

enum class Engine : uint8_t { Jit, Interpreter };

// How transactions are kept apart. Lock is one global lock, as a baseline.
enum class Stm : uint8_t { Eager, Lock, Tl2, Lsa, Wstm, Jvstm, Mvstm };

// Where Tl2, Lsa and Jvstm keep their records: beside each field and element, or in a table. The others have one form.
enum class Metadata : uint8_t { InPlace, Table };

// Whether blocks first try to run as hardware transactions. On needs a processor with Intel's RTM. Emulate runs the
// same code on any, slowly, for testing. Both need Engine::Jit and Stm::Eager.
enum class Htm : uint8_t { Off, On, Emulate };

// Only one Machine in a process can use Boehm's collector at a time.
enum class Collector : uint8_t { Moving, Boehm };

// How hard the JIT works on transactions. Each level includes those before it.
enum class StmOptimization : uint8_t { None, Base, Immutable, Local, Inline, All };

// What one transaction record covers. Mixed is a word for arrays and the whole for other objects.
enum class Granularity : uint8_t { Mixed, Object, Word };

struct Options {
  size_t heapBytes = 0;                 // Past it, OutOfMemoryError. Zero is a quarter of the machine's memory.
  size_t stackBytes = size_t{8} << 20;  // Past it, or near the end of a host thread's own stack, StackOverflowError.
  bool allowsLargerStacks = false;      // To a Thread that asks for one.
  // Unless it is set, files and the standard input throw SecurityException, and the environment is empty.
  bool allowsFiles = false;
  // Takes what the program prints: stream 1 is its output and 2 its errors. It is called on the printing thread, one
  // at a time, and must neither throw nor call the program. Left empty, they go to the process's own.
  std::function<void(int stream, std::string_view bytes)> print;
  // Is told the length of each of the collector's pauses. It must neither throw nor use the Machine.
  std::function<void(std::chrono::nanoseconds, bool isMinor)> onPause;

  // These are the `tamp` command's options, and change no program's meaning.
  Engine engine = Engine::Jit;
  Collector collector = Collector::Moving;
  Stm stm = Stm::Eager;
  Metadata metadata = Metadata::InPlace;
  Granularity granularity = Granularity::Mixed;
  StmOptimization stmOptimization = StmOptimization::All;
  bool allowsSolo = true;  // Whether transactions may run one at a time, without conflict detection, when that pays.
  bool writesPerfMap = false;  // Names compiled methods for Linux perf, in /tmp/perf-PID.map.
  bool profiles = false;
  bool countsBarriers = false;
  bool stressesCollector = false;
  std::optional<uint64_t> abortStressSeed;
  bool verifies = false;
  Htm htm = Htm::Off;
  uint64_t htmSeed = 0;  // Of the aborts that Htm::Emulate makes up.

  // The most memory that one transaction's logs may take together. They lie outside the heap, so heapBytes does not
  // cover them. Past it, the block gets OutOfMemoryError. Zero is no cap, and the least cap is 64 KiB.
  size_t logBytes = 0;
};

struct Source {
  std::string path;  // For diagnostics and stack traces. Other classes are also looked for beside it.
  std::string text;

  // Throws Error if the file cannot be read.
  static Source fromFile(const std::string& path);
};

struct Sources {
  std::vector<Source> files;
  std::vector<std::string> searchPath;  // More folders in which other classes are found by package.
  std::string mainClass;                // Left empty, the first class that has a main method, if any has.
  // A host that will only run main can turn this off. The optimizer then knows all that transactions can reach, and a
  // retry that no thread is left to wake throws BlockedForeverError instead of waiting for the host.
  bool takesCalls = true;
  bool needsMain = false;      // Makes the lack of one a diagnostic.
  bool keepsUnreached = true;  // Without it and takesCalls, only what main can reach is compiled.
};

struct Diagnostic {
  std::string path;
  int line = 0;  // From 1; 0 if it concerns no place in the file.
  int column = 0;
  int length = 0;
  std::string message;
  std::string sourceLine;

  // "FILE:LINE:COLUMN: error: what is wrong", the source line and a caret.
  std::string format(bool inColor = false) const;
};

// Under the keys of `tamp run --stats`, in a fixed order.
using Statistics = std::vector<std::pair<std::string, std::variant<uint64_t, double>>>;

// Features that a program would have had, but that do not combine with another that it has. Each is named as in
// `tamp run --stats`, such as "solo" or "permissions", and comes with the reason in words.
using SwitchedOff = std::vector<std::pair<std::string, std::string>>;

// ---- Objects and methods ----

namespace detail {
struct Access;
struct Callee;
struct Core;
struct Slot;
}  // namespace detail

// A reference to a Java object, or null. It keeps the object alive and follows it when the collector moves it. Copies
// are cheap. Once its Machine is gone it can still be copied, compared and destroyed, and any other use throws Error.
class Object {
 public:
  Object() = default;
  Object(std::nullptr_t) {}

  explicit operator bool() const { return slot_ != nullptr; }
  bool operator==(const Object& other) const;  // As Java's ==.

  // Calls an instance method, as in player.call<int>("score").
  template <class Result = void, class... Arguments>
  Result call(std::string_view name, const Arguments&... arguments) const;

  // Copies out a string, a box or an array.
  template <class T>
  T as() const;

  std::string className() const;

 private:
  friend struct detail::Access;
  std::shared_ptr<detail::Slot> slot_;
};

// A method that has been looked up and checked once, which is the fast way to call. An instance method takes its
// receiver first and is dispatched on it: machine.method<int(Object, int)>("Player.heal").
template <class Signature>
class Method;

template <class Result, class... Parameters>
class Method<Result(Parameters...)> {
 public:
  Result operator()(const Parameters&... arguments) const;

 private:
  friend class Machine;
  std::shared_ptr<const detail::Callee> callee_;
};

// ---- Failures ----

// A request that cannot be met: a wrong name, type or order of calls. The Machine stays usable after any of these.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// A Java exception that has left a call. what() is its stack trace, as Java prints it. If it goes on out of a bound
// function, the script gets the same exception back.
class ScriptError : public Error {
 public:
  using Error::Error;

  std::string className;
  std::string message;
  Object throwable;
  std::exception_ptr cause;  // What a bound function threw, if this is the tamp.HostException made of that.
};

// The call was ended by Machine::stop, or by System.exit on any of the program's threads.
class Stopped : public Error {
 public:
  using Error::Error;

  std::optional<int> exitStatus;  // System.exit's.
};

// ---- The machine ----

// How a bound function gets on with transactions. Outside one, all three simply run. None ever runs for an attempt
// that has seen an inconsistent state.
enum class Native : uint8_t {
  Pure,         // Runs at once, and again if the transaction does. It must be harmless to repeat.
  Deferred,     // Runs after the commit, once and in order, with the arguments as they were. It returns nothing.
  Irrevocable,  // Runs at once, after Stm.irrevocable(), so exactly once. Only one such transaction runs at a time.
};

// What becomes of a transaction when a C++ exception leaves the body of Machine::atomic.
enum class OnException : uint8_t { Commit, RollBack };

// Rolls back for the exceptions that a `catch` of one of these types would take, and commits for the others, like
// @RollbackOn in a script. Every Java exception is a ScriptError here, whatever its class.
template <class... Exceptions>
struct RollBackOn {};

// One program with its heap and its threads. Machines share nothing, so a process may hold any number.
class Machine {
 public:
  explicit Machine(Options options = {});
  // Stops the program, and waits for its threads and for the calls in progress. Not from within one of those.
  ~Machine();
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;

  // Compiles the whole program, and runs none of it. The rest may be used once this has returned no diagnostics.
  [[nodiscard]] std::vector<Diagnostic> load(const Sources& sources);

  // Gives a `native` method of the program its body, which may run on many threads at once and may call back. For an
  // instance method it may take the receiver first. What it throws reaches the script as a tamp.HostException.
  template <class Function>
  void bind(std::string_view name, Native kind, Function function);

  // Calls a static method, as in machine.call<int>("Game.add", 1, 2).
  template <class Result = void, class... Arguments>
  Result call(std::string_view name, const Arguments&... arguments);

  template <class Signature>
  Method<Signature> method(std::string_view name);

  // Calls a constructor. The top-level methods of a compact source file belong to a class named after the file.
  template <class... Arguments>
  Object create(std::string_view className, const Arguments&... arguments);

  // Runs `body` as one transaction, of which the calls that it makes are part, and returns its result. It may run
  // more than once, so it should change nothing but its own variables. A rollback leaves it by a C++ exception that is
  // no std::exception, so destructors run; those must not let a call of their own throw. As in a script, any other
  // exception that leaves the body commits it. Calls return only what is consistent.
  template <class Body>
  auto atomic(Body body);

  // The same, with the choice to undo the body when an exception leaves it, a ScriptError included. The exception then
  // goes on to the caller. A body that has done something irrevocable cannot be undone, and commits all the same.
  //
  //   machine.atomic(tamp::OnException::RollBack, [&] { ... });
  //   machine.atomic(tamp::RollBackOn<SoldOut, tamp::ScriptError>(), [&] { ... });
  template <class Body>
  auto atomic(OnException choice, Body body);
  template <class... Exceptions, class Body>
  auto atomic(RollBackOn<Exceptions...> choice, Body body);

  // Within `atomic` or a pure function: undoes the transaction, and sleeps until something that it read has changed.
  [[noreturn]] void retry();

  // Runs main, and returns its exit status once the program's threads have ended. It then stops what is left.
  int runMain(const std::vector<std::string>& arguments = {});

  // From any thread: ends the calls in progress, which throw Stopped, and the program's own threads. No script can
  // catch it. Transactions roll back, unless irrevocable, and monitors are released; no finally clause runs, so plain
  // code's work stays half done. It does not wait, and later calls work as usual.
  void stop();

  // A thread's transactions are counted once it has ended, or is the one that asks.
  Statistics statistics() const;

  // It is settled when the program is loaded. None of it changes what the program means.
  SwitchedOff switchedOff() const;

 private:
  friend struct detail::Access;
  std::shared_ptr<detail::Core> core_;
};

// ---- Nothing below is for hosts to use ----

namespace detail {

enum class Kind : uint8_t { Void, Boolean, Byte, Char, Short, Int, Long, Float, Double, Object, String, Vector };

// Describes a C++ type, so that the library can do the converting.
struct Type {
  Kind kind = Kind::Void;
  size_t bytes = 0;
  void (*construct)(void* room) = nullptr;
  void (*destroy)(void* value) = nullptr;
  const Type* element = nullptr;
  std::pair<const void*, size_t> (*view)(const void* vector) = nullptr;
  void* (*resize)(void* vector, size_t size) = nullptr;
};

template <class T>
constexpr Kind kindOf() {
  if constexpr (std::is_same_v<T, bool>) return Kind::Boolean;
  if constexpr (std::is_same_v<T, char16_t>) return Kind::Char;
  if constexpr (std::is_same_v<T, float>) return Kind::Float;
  if constexpr (std::is_same_v<T, double>) return Kind::Double;
  if constexpr (std::is_same_v<T, std::string>) return Kind::String;
  if constexpr (std::is_same_v<T, Object>) return Kind::Object;
  if constexpr (!std::is_integral_v<T> || sizeof(T) > 8) return Kind::Void;
  return sizeof(T) == 1 ? Kind::Byte : sizeof(T) == 2 ? Kind::Short : sizeof(T) == 4 ? Kind::Int : Kind::Long;
}

template <class T>
constexpr Type basicType(Kind kind) {
  return {kind, sizeof(T), [](void* room) { new (room) T(); }, [](void* value) { static_cast<T*>(value)->~T(); }};
}

template <class T>
inline constexpr Type kType = [] {
  static_assert(kindOf<T>() != Kind::Void, "Tamp converts numbers, std::string, std::vector and tamp::Object");
  return basicType<T>(kindOf<T>());
}();

template <>
inline constexpr Type kType<void>{};

template <class T>
inline constexpr Type kType<std::vector<T>> = [] {
  using Vector = std::vector<T>;
  Type type = basicType<Vector>(Kind::Vector);
  type.element = &kType<T>;
  if constexpr (!std::is_same_v<T, bool>) {
    type.view = [](const void* vector) -> std::pair<const void*, size_t> {
      return {static_cast<const Vector*>(vector)->data(), static_cast<const Vector*>(vector)->size()};
    };
    type.resize = [](void* vector, size_t size) -> void* {
      static_cast<Vector*>(vector)->resize(size);
      return static_cast<Vector*>(vector)->data();
    };
  }
  return type;
}();

// The result, the parameters and a null. A call's values are passed as pointers in the same order.
using Signature = const Type* const*;
template <class... Types>
inline constexpr const Type* kSignature[] = {&kType<std::remove_cvref_t<Types>>..., nullptr};

template <class T>
decltype(auto) passed(const T& argument) {
  if constexpr (std::is_null_pointer_v<T>) {
    return Object();
  } else if constexpr (std::is_convertible_v<T, std::string_view> && !std::is_same_v<T, std::string>) {
    return std::string(argument);
  } else {
    return argument;
  }
}

std::shared_ptr<const Callee> findMethod(Core& core, std::string_view name, Signature signature);
std::shared_ptr<const Callee> findMethod(const Object& receiver, std::string_view name, Signature signature);
std::shared_ptr<const Callee> findConstructor(Core& core, std::string_view className, Signature signature);
void call(const Callee* callee, void* const* values);
void convert(const Object& object, const Type& type, void* value);
void bind(Core& core, std::string_view name, Native kind, Signature signature, std::function<void(void* const*)> body);

// Says whether an exception that has left a transaction's body undoes it. Null means that none does.
using UndoTest = bool (*)(const std::exception_ptr&);
void runAtomically(Core& core, const std::function<void()>& body, UndoTest undoes);

inline bool isAnyException(const std::exception_ptr& /*thrown*/) { return true; }

template <class Exception>
bool isCaughtAs(const std::exception_ptr& thrown) {
  try {
    std::rethrow_exception(thrown);
  } catch (const Exception&) {
    return true;
  } catch (...) {
    return false;
  }
}

template <class Body>
auto resultOfAtomic(Core& core, Body& body, UndoTest undoes) {
  if constexpr (std::is_void_v<decltype(body())>) {
    runAtomically(core, std::ref(body), undoes);
  } else {
    std::optional<decltype(body())> result;
    runAtomically(core, [&] { result.emplace(body()); }, undoes);
    return *std::move(result);
  }
}

template <class Result, class... Parameters>
Result invoke(const Callee* callee, const Parameters&... arguments) {
  std::conditional_t<std::is_void_v<Result>, bool, Result> result{};
  void* const values[] = {&result, const_cast<Parameters*>(&arguments)...};
  call(callee, values);
  if constexpr (!std::is_void_v<Result>) return result;
}

template <class Result, class... Parameters>
constexpr Signature signatureOf(std::function<Result(Parameters...)>* /*ofThatType*/) {
  return kSignature<Result, Parameters...>;
}

// What holds a bound function's argument or result.
template <class T>
using Held = std::conditional_t<std::is_convertible_v<T, std::string_view>, std::string, std::remove_cvref_t<T>>;

template <class Result, class... Parameters>
constexpr Signature boundSignatureOf(std::function<Result(Parameters...)>* /*ofThatType*/) {
  return kSignature<Held<Result>, Held<Parameters>...>;
}

template <class Result, class... Parameters>
void apply(std::function<Result(Parameters...)>* /*ofThatType*/, auto& function, void* const* values) {
  [&]<size_t... Index>(std::index_sequence<Index...>) {
    auto run = [&]() -> Result { return function(*static_cast<Held<Parameters>*>(values[Index + 1])...); };
    if constexpr (std::is_void_v<Result>) {
      run();
    } else {
      *static_cast<Held<Result>*>(values[0]) = run();
    }
  }(std::index_sequence_for<Parameters...>{});
}

}  // namespace detail

template <class Result, class... Arguments>
Result Object::call(std::string_view name, const Arguments&... arguments) const {
  auto callee =
      detail::findMethod(*this, name, detail::kSignature<Result, Object, decltype(detail::passed(arguments))...>);
  return detail::invoke<Result>(callee.get(), *this, detail::passed(arguments)...);
}

template <class T>
T Object::as() const {
  T value{};
  detail::convert(*this, detail::kType<T>, &value);
  return value;
}

template <class Result, class... Parameters>
Result Method<Result(Parameters...)>::operator()(const Parameters&... arguments) const {
  return detail::invoke<Result>(callee_.get(), arguments...);
}

template <class Function>
void Machine::bind(std::string_view name, Native kind, Function function) {
  using Shape = decltype(std::function(std::move(function)));
  detail::bind(*core_, name, kind, detail::boundSignatureOf(static_cast<Shape*>(nullptr)),
               [held = std::make_shared<Function>(std::move(function))](void* const* values) {
                 detail::apply(static_cast<Shape*>(nullptr), *held, values);
               });
}

template <class Result, class... Arguments>
Result Machine::call(std::string_view name, const Arguments&... arguments) {
  auto callee = detail::findMethod(*core_, name, detail::kSignature<Result, decltype(detail::passed(arguments))...>);
  return detail::invoke<Result>(callee.get(), detail::passed(arguments)...);
}

template <class Signature>
Method<Signature> Machine::method(std::string_view name) {
  Method<Signature> found;
  found.callee_ =
      detail::findMethod(*core_, name, detail::signatureOf(static_cast<std::function<Signature>*>(nullptr)));
  return found;
}

template <class... Arguments>
Object Machine::create(std::string_view className, const Arguments&... arguments) {
  auto callee =
      detail::findConstructor(*core_, className, detail::kSignature<Object, decltype(detail::passed(arguments))...>);
  return detail::invoke<Object>(callee.get(), detail::passed(arguments)...);
}

template <class Body>
auto Machine::atomic(Body body) {
  return detail::resultOfAtomic(*core_, body, nullptr);
}

template <class Body>
auto Machine::atomic(OnException choice, Body body) {
  return detail::resultOfAtomic(*core_, body, choice == OnException::RollBack ? detail::isAnyException : nullptr);
}

template <class... Exceptions, class Body>
auto Machine::atomic(RollBackOn<Exceptions...> /*choice*/, Body body) {
  static_assert(sizeof...(Exceptions) > 0, "name a type, or use OnException::RollBack for all");
  return detail::resultOfAtomic(
      *core_, body, [](const std::exception_ptr& thrown) { return (detail::isCaughtAs<Exceptions>(thrown) || ...); });
}

}  // namespace tamp
