// Tamp's C++ API. The `tamp` command is built on it, and on nothing else.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace tamp {

enum class Engine : uint8_t { Jit, Interpreter };

// How transactions are kept apart. Lock is one global lock, as a baseline.
enum class Stm : uint8_t { Eager, Lock };

// Only one Machine in a process can use Boehm's collector at a time.
enum class Collector : uint8_t { Moving, Boehm };

// How hard the JIT works on transactions. Each level includes those before it: see docs/optimizations.md.
enum class StmOptimization : uint8_t { None, Base, Immutable, Local, Inline, All };

// What one transaction record covers. Mixed is a word for arrays and the whole for other objects.
enum class Granularity : uint8_t { Mixed, Object, Word };

struct Options {
  Engine engine = Engine::Jit;
  Collector collector = Collector::Moving;
  Stm stm = Stm::Eager;
  size_t heapBytes = 0;  // The cap. Zero is a quarter of the machine's memory.
  Granularity granularity = Granularity::Mixed;
  bool allowsSolo = true;  // Whether transactions may run one at a time, without conflict detection, when that pays.

  StmOptimization stmOptimization = StmOptimization::All;
  bool countsBarriers = false;  // Adds the opens and undo logs executed to the statistics.

  // For testing Tamp itself.
  bool stressesCollector = false;
  std::optional<uint64_t> abortStressSeed;
  bool verifies = false;

  // Takes what the program prints: stream 1 is its output and 2 its errors. It is called on the program's threads, one
  // at a time. Left empty, they go to the process's own. Stream 3 holds the reports of a tamp.BenchDriver.
  std::function<void(int stream, std::string_view bytes)> print;
  // Is told the length of each of the collector's pauses, on the thread that collected. It must not use the Machine.
  std::function<void(std::chrono::nanoseconds)> onPause;
};

struct Source {
  std::string path;
  std::string text;

  // Throws Error if the file cannot be read.
  static Source fromFile(const std::string& path);
};

struct Sources {
  std::vector<Source> files;
  std::vector<std::string> searchPath;  // Other classes are found by package here, and beside the files.
  std::string mainClass;                // Left empty, the first class that has a main method.
  bool needsMain = true;
  // Whether methods that main cannot reach are compiled too. The whole-program analyses count them if they are.
  bool keepsUnreached = true;
};

struct Diagnostic {
  std::string path;
  int line = 0;  // From 1; 0 if it concerns no place in the file.
  int column = 0;
  int length = 0;
  std::string message;
  std::string sourceLine;

  // "FILE:LINE:COLUMN: error: what is wrong", the source line and a caret.
  std::string format(bool inColor) const;
};

// The classes of the first file, and their annotated members, for a tool that generates code to call them. Types are
// erased, and spelled so that another file can name them.
struct Outline {
  struct Annotation {
    std::string type;
    std::vector<std::string> values;  // Those of its arguments that are strings.
    Diagnostic place;                 // Without a message.
  };

  struct Member {
    std::string name;
    std::string type;  // A field's, or a method's result.
    std::vector<std::string> parameters;
    std::vector<std::string> enumConstants;  // Of the type, if it is an enum.
    bool isStatic = false;
    bool isFinal = false;
    bool isAccessible = false;  // To the other classes of the package.
    std::vector<Annotation> annotations;
  };

  struct Class {
    std::string name;
    std::string package;
    std::string type;
    std::string creation;  // An expression that makes one without arguments; empty if the package can write none.
    bool isAbstract = false;
    bool isAccessible = false;
    std::vector<Member> members;  // The inherited ones first.
  };

  std::vector<Class> classes;  // None if there are diagnostics.
  std::vector<Diagnostic> diagnostics;

  static Outline of(const Sources& sources);
};

struct DumpRequest {
  enum class Form : uint8_t { Bytecode, Ir, Assembly };

  Form form = Form::Bytecode;
  std::string method;     // "Class.name". Left empty, all of the program's own.
  std::string afterPass;  // For the IR: a pass's name or "all". Left empty, the last.
};

// In a fixed order, under the keys that docs/command-line.md lists.
using Statistics = std::vector<std::pair<std::string, std::variant<uint64_t, double>>>;

// A request that cannot be met. What is wrong with a program is a Diagnostic instead.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// One program with its heap and its threads. Machines share nothing, so a process may hold any number.
class Machine {
 public:
  explicit Machine(Options options = {});
  ~Machine();
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;

  // Compiles the whole program. The rest may be used once this has returned no diagnostics.
  std::vector<Diagnostic> load(const Sources& sources);

  // Runs the program, once, and returns its exit status when all its threads have ended.
  int runMain(const std::vector<std::string>& arguments);

  // Shows what the program compiles to, without running it.
  std::string dump(const DumpRequest& request);

  // May be called from Options::print too. Transactions are counted once their thread has ended.
  Statistics statistics() const;

 private:
  struct Parts;
  Parts& loaded() const;

  Options options_;
  std::unique_ptr<Parts> parts_;
};

}  // namespace tamp
