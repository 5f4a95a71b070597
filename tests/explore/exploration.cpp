#include "exploration.h"

#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstring>

#include "embed/class_library.h"
#include "embed/tamp.h"
#include "jit/jit.h"
#include "sched/controlled_scheduler.h"
#include "vm/interpreter/interpreter.h"
#include "vm/vm.h"

namespace tamp::explore {
namespace {

constexpr uint64_t kBatch = 250;
constexpr uint64_t kMostSteps = 20'000'000;

struct Algorithm {
  const char* name;
  stm::Kind kind;
  bool isInPlace;
};

constexpr Algorithm kAlgorithms[] = {
    {"eager", stm::Kind::Eager, false}, {"lock", stm::Kind::Lock, false}, {"tl2", stm::Kind::Tl2, true},
    {"lsa", stm::Kind::Lsa, false},     {"wstm", stm::Kind::Wstm, false}, {"jvstm", stm::Kind::Jvstm, false},
    {"mvstm", stm::Kind::Mvstm, true},
};

}  // namespace

std::vector<Setting> allSettings() {
  std::vector<Setting> all;
  for (auto [name, kind, isInPlace] : kAlgorithms) {
    const bool needsGate = kind == stm::Kind::Lock;
    const stm::Options gated{.kind = kind, .isInPlace = isInPlace};
    const stm::Options speculating{.kind = kind, .isInPlace = isInPlace, .allowsSolo = needsGate};
    all.push_back({.name = fmt::format("{},jit", name), .stm = gated});
    if (!needsGate) all.push_back({.name = fmt::format("{},jit,no-solo", name), .stm = speculating});
    all.push_back({.name = fmt::format("{},interp", name), .isCompiled = false, .stm = speculating});
  }
  all.push_back({.name = "eager,jit,word,gc-stress",
                 .stm = {.allowsSolo = false},
                 .granularity = vm::Granularity::Word,
                 .stressesCollector = true});
  all.push_back({.name = "eager,jit,abort-stress", .stm = {.abortStressSeed = 1}});
  return all;
}

// In memory that the child shares with its parent, so that it survives a crash.
struct Scenario::Progress {
  uint64_t seed;
  uint64_t digest;
  std::array<char, 2048> report;
};

Scenario::Scenario(const std::filesystem::path& path) {
  lang::CompileRequest request{.sources = {{path, Source::fromFile(path).text}},
                               .library = embed::classLibrary(),
                               .calledByVm = vm::Known::calledClasses(),
                               .instantiatedByVm = vm::Known::instantiatedClasses()};
  request.marksPermissions = [](const bc::Program& program) { return program.openCall == bc::kNone; };
  lang::CompileResult result = lang::compile(request);
  if (!result.program) throw std::runtime_error(path.string() + " does not compile");
  program_ = std::move(*result.program);
  if (auto output = std::filesystem::path(path).replace_extension(".out"); exists(output))
    expected_ = Source::fromFile(output).text;
}

bool Scenario::runsUnder(const Setting& setting) const {
  return program_.openCall == bc::kNone || setting.stm.kind == stm::Kind::Eager;
}

std::optional<Failure> Scenario::explore(const Setting& setting, uint64_t count, stm::Fault fault) const {
  for (uint64_t first = 0; first < count; first += kBatch) {
    if (auto failure = runBatch(setting, first, std::min(first + kBatch, count), fault)) return failure;
  }
  return std::nullopt;
}

std::optional<Failure> Scenario::replay(const Setting& setting, uint64_t seed, stm::Fault fault) const {
  return runBatch(setting, seed - seed % kBatch, seed + 1, fault);
}

// In a child process, since a deadlock cannot be unwound and a fault may corrupt the heap.
std::optional<Failure> Scenario::runBatch(const Setting& setting, uint64_t first, uint64_t end,
                                          stm::Fault fault) const {
  void* shared = mmap(nullptr, sizeof(Progress), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (shared == MAP_FAILED) throw std::bad_alloc();
  auto& progress = *static_cast<Progress*>(shared);
  const pid_t child = fork();
  if (child == 0) {
    const rlimit noCore{};
    setrlimit(RLIMIT_CORE, &noCore);
    stm::plantedFault = fault;
    runInChild(setting, first, end, progress);
  }
  int status = 0;
  if (child < 0 || waitpid(child, &status, 0) != child) throw std::runtime_error("cannot start a process");
  Failure failure{progress.seed, progress.digest,
                  WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : progress.report.data()};
  munmap(shared, sizeof(Progress));
  return status == 0 ? std::nullopt : std::optional(failure);
}

void Scenario::runInChild(const Setting& setting, uint64_t first, uint64_t end, Progress& progress) const {
  std::optional<sched::ControlledScheduler> scheduler;
  auto fail = [&](const std::string& report) {
    progress.digest = scheduler->digest();
    report.copy(progress.report.data(), progress.report.size() - 1);
    _exit(EXIT_FAILURE);
  };
  scheduler.emplace(sched::ControlledScheduler::Options{.mostSteps = kMostSteps, .onStuck = fail});
  std::array<std::string, 3> printed;
  vm::Vm vm(program_, {.scheduler = &*scheduler,
                       .heap = {.capacity = 64 << 20, .stress = setting.stressesCollector},
                       .stm = setting.stm,
                       .granularity = setting.granularity,
                       .stackBytes = 256 << 10,
                       .print = [&](int stream, std::string_view bytes) { printed.at(stream) += bytes; }});
  const jit::Options options{.verifies = true};
  jit::Statistics statistics;
  vm.engine = setting.isCompiled ? jit::makeEngine(vm, options, statistics) : vm::makeInterpreter();
  for (progress.seed = first; progress.seed < end; progress.seed++) {
    printed = {};
    scheduler->start(progress.seed);
    const std::optional<int> status = vm.runMain({});
    if (status != 0 || !printed[STDERR_FILENO].empty()) fail("it failed: " + printed[STDERR_FILENO]);
    if (expected_ && printed[STDOUT_FILENO] != *expected_) fail("it printed:\n" + printed[STDOUT_FILENO]);
  }
  _exit(EXIT_SUCCESS);
}

}  // namespace tamp::explore
