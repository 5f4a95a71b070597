// Wires the front end, the VM and an engine together.
#include <unistd.h>

#include <cerrno>
#include <numeric>

#include <thread>
#include "embed/class_library.h"
#include "embed/conversion.h"
#include "embed/inspection.h"
#include "embed/permission_counts.h"
#include "embed/visit.h"
#include "lang/compiler.h"
#include "vm/interpreter/interpreter.h"

namespace tamp {
namespace {

using detail::Feature;
using detail::Features;

// Like Java's PrintStream, it gives up in silence.
void writeToProcess(int stream, std::string_view bytes) {
  if (stream != STDOUT_FILENO && stream != STDERR_FILENO) return;
  while (!bytes.empty()) {
    ssize_t written = write(stream, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return;
    bytes.remove_prefix(std::max<ssize_t>(written, 0));
  }
}

size_t defaultHeapBytes() { return static_cast<size_t>(sysconf(_SC_PHYS_PAGES)) * sysconf(_SC_PAGESIZE) / 4; }

stm::Kind algorithmOf(const Options& options) { return static_cast<stm::Kind>(options.stm); }

bool choosesGranularity(const bc::Type& type) {
  return !type.isLibrary && type.granularity != bc::Granularity::Default;
}

Features featuresOf(const Options& options, const Sources& sources, const bc::Program& program, bool usesPermissions) {
  const bool buffers = stm::kTraits[static_cast<size_t>(algorithmOf(options))].buffers;
  const Features features = Features(options)
                                .with(Feature::Host, sources.takesCalls)
                                .with(Feature::OpenNesting, program.openCall != bc::kNone)
                                .with(Feature::Permissions, usesPermissions)
                                .with(Feature::UnsuitableBuffering, buffers && !program.permissionsSuitBuffers);
  return std::ranges::any_of(program.types, choosesGranularity) ? features.with(Feature::Granularity) : features;
}

// The options have no say here, so that the bytecode, and what --stats counts in it, is the same under all of them.
bool marksPermissions(const bc::Program& program, bool takesCalls) {
  return Features()
      .with(Feature::Permissions)
      .with(Feature::Host, takesCalls)
      .with(Feature::OpenNesting, program.openCall != bc::kNone)
      .isOn(Feature::Permissions);
}

// Under one global lock, the solo gate is that lock.
bool allowsSolo(const Options& options, const Features& features) {
  return options.stm == Stm::Lock || features.isOn(Feature::Solo);
}

stm::Options stmOptions(const Options& options, bool runsSolo) {
  return {.kind = algorithmOf(options),
          .isInPlace = keepsRecordsInPlace(options),
          .allowsSolo = runsSolo,
          .abortStressSeed = options.abortStressSeed,
          .hardware = static_cast<stm::Hardware>(options.htm),
          .emulationSeed = options.htmSeed,
          .logBytes = options.logBytes != 0 ? options.logBytes : SIZE_MAX};
}

vm::Options vmOptions(sched::Scheduler& scheduler, const Options& options, const Sources& sources, bool runsSolo) {
  return {.scheduler = &scheduler,
          .heap = {.capacity = options.heapBytes != 0 ? options.heapBytes : defaultHeapBytes(),
                   .stress = options.stressesCollector,
                   .verifies = options.verifies},
          .stm = stmOptions(options, runsSolo),
          .collector = static_cast<vm::Collector>(options.collector),
          .granularity = static_cast<vm::Granularity>(options.granularity),
          .stackBytes = options.stackBytes,
          .allowsLargerStacks = options.allowsLargerStacks,
          .takesCalls = sources.takesCalls,
          .allowsFiles = options.allowsFiles,
          .profiles = options.profiles,
          .print = options.print ? options.print : writeToProcess,
          .onPause = options.onPause};
}

void checkLimits(const Options& options) {
  constexpr size_t kLeastHeap = size_t{1} << 20;
  constexpr size_t kLeastStack = size_t{32} << 10;
  constexpr size_t kLeastLogs = size_t{64} << 10;
  if (options.heapBytes != 0 && options.heapBytes < kLeastHeap)
    throw Error("Options::heapBytes must be at least 1 MiB");
  if (options.logBytes != 0 && options.logBytes < kLeastLogs) throw Error("Options::logBytes must be at least 64 KiB");
  if (options.stackBytes < kLeastStack || options.stackBytes > vm::Options::kMostStackBytes) {
    throw Error("Options::stackBytes must be from 32 KiB to 4 GiB");
  }
}

// Only for running: the code can be shown anywhere.
void checkProcessor(const Options& options) {
  if (options.htm != Htm::On || jit::hasHardwareTransactions()) return;
  throw Error(
      "--htm=on needs a processor with Intel's RTM, and this one has none or has it disabled; --htm=emulate runs the "
      "same code without it");
}

// Has the Machine's destructor wait for runMain as it does for a call.
class RunningMain {
 public:
  explicit RunningMain(std::shared_ptr<detail::Core> core) : core_(std::move(core)) {
    std::scoped_lock lock(core_->mutex);
    core_->visitors.push_back(&isVisiting_);
  }

  ~RunningMain() {
    std::scoped_lock lock(core_->mutex);
    std::erase(core_->visitors, &isVisiting_);
  }

  RunningMain(const RunningMain&) = delete;
  RunningMain& operator=(const RunningMain&) = delete;

 private:
  std::shared_ptr<detail::Core> core_;
  const std::atomic<bool> isVisiting_ = true;
};

bool hasVisitors(detail::Core& core) {
  std::scoped_lock lock(core.mutex);
  return std::ranges::any_of(core.visitors, [](const std::atomic<bool>* isVisiting) { return isVisiting->load(); });
}

lang::CompileRequest compileRequest(const Sources& sources, const Options& options) {
  const Features features(options);
  lang::CompileRequest request{.sourcePath = sources.searchPath,
                               .library = embed::classLibrary(),
                               .mainClass = sources.mainClass,
                               .needsMain = sources.needsMain,
                               .takesCalls = sources.takesCalls,
                               .keepsUnreached = sources.keepsUnreached,
                               .allowsOpenNesting = features.with(Feature::OpenNesting).isOn(Feature::OpenNesting),
                               .flattensOperations = features.isOn(Feature::Htm),
                               .calledByVm = vm::Known::calledClasses(),
                               .instantiatedByVm = vm::Known::instantiatedClasses()};
  request.marksPermissions = [&sources](const bc::Program& program) {
    return marksPermissions(program, sources.takesCalls);
  };
  for (const Source& file : sources.files) request.sources.push_back({file.path, file.text});
  if (sources.takesCalls) {
    request.calledByVm.emplace_back(vm::Known::kHostClass);
    std::ranges::copy(detail::kBoxClasses, std::back_inserter(request.instantiatedByVm));
  }
  return request;
}

vm::Vm makeVm(sched::Scheduler& scheduler, bc::Program program, const Options& options, const Sources& sources,
              const Features& features) {
  program.hasPermissions = features.isOn(Feature::Permissions);
  const bool runsSolo = allowsSolo(options, features);
  return {std::move(program), vmOptions(scheduler, options, sources, runsSolo)};
}

void addHardwareStatistics(Statistics& all, const stm::Statistics& counts) {
  const auto& aborts = counts.hardwareAborts;
  all.emplace_back("htm_commits", counts.hardwareCommits);
  all.emplace_back("htm_aborts", std::accumulate(aborts.begin(), aborts.end(), uint64_t{0}));
  for (size_t reason = 0; reason < aborts.size(); reason++) {
    all.emplace_back("htm_aborts_" + std::string(stm::kHardwareAbortNames[reason]), aborts[reason]);
  }
}

void addPermissionStatistics(Statistics& all, const detail::PermissionCounts& counts) {
  all.insert(all.end(), {{"permission_reads", counts.reads},
                         {"permission_reads_removed", counts.readsRemoved},
                         {"permission_writes", counts.writes},
                         {"permission_writes_removed", counts.writesRemoved},
                         {"permission_opens_added", counts.opensAdded},
                         {"permission_specializations", counts.specializations}});
}

double milliseconds(stm::Duration time) { return std::chrono::duration<double, std::milli>(time).count(); }

}  // namespace

detail::Parts::Parts(sched::Scheduler& scheduler, bc::Program program, const Options& options, const Sources& loaded,
                     Features asked)
    : sources(loaded),
      jitOptions{.stmOpt = static_cast<jit::StmOpt>(options.stmOptimization),
                 .countsBarriers = options.countsBarriers,
                 .verifies = options.verifies,
                 .writesPerfMap = options.writesPerfMap},
      features(asked),
      hasPermissionMarks(program.hasPermissions),
      vm(makeVm(scheduler, std::move(program), options, loaded, asked)) {
  vm.engine = options.engine == Engine::Jit ? jit::makeEngine(vm, jitOptions, jitStatistics) : vm::makeInterpreter();
}

detail::Parts& detail::Core::loaded() const {
  if (!parts) throw Error("the machine has no program");
  return *parts;
}

detail::Parts& detail::Core::callable() const {
  if (!loaded().sources.takesCalls) throw Error("the program was loaded without Sources::takesCalls");
  return *parts;
}

Machine::Machine(Options options) : core_(std::make_shared<detail::Core>(std::move(options))) {
  checkLimits(core_->options);
  Features(core_->options).requireAccepted();
}

// A call that began just before may miss one stop, so they keep coming until it has left.
Machine::~Machine() {
  core_->isGone = true;
  core_->scheduler->fences.passHeavily();
  for (; core_->parts && hasVisitors(*core_); std::this_thread::sleep_for(std::chrono::microseconds(100))) stop();
  if (core_->parts) core_->parts->vm.threads.stopAndJoinAll();
  std::unique_lock lock(core_->mutex);
  std::unique_ptr<detail::Parts> parts = std::move(core_->parts);
  lock.unlock();
  parts.reset();
  core_->options = {};  // Its functions may hold Objects, which hold the core.
}

std::vector<Diagnostic> Machine::load(const Sources& sources) {
  if (core_->parts) throw Error("the machine already has its program");
  if (sources.takesCalls) checkProcessor(core_->options);
  lang::CompileResult result = lang::compile(compileRequest(sources, core_->options));
  std::vector<Diagnostic> diagnostics;
  for (const auto& [path, line, column, length, text, sourceLine] : result.errors) {
    diagnostics.push_back({path, line, column, length, text, sourceLine});
  }
  if (!result.program) return diagnostics;
  const Features features = featuresOf(core_->options, sources, *result.program, result.usesPermissions);
  try {
    core_->parts = std::make_unique<detail::Parts>(*core_->scheduler, std::move(*result.program), core_->options,
                                                   sources, features);
  } catch (const std::system_error& error) {
    throw Error(error.what());
  }
  core_->parts->vm.hostRoots = &core_->handles;
  return diagnostics;
}

int Machine::runMain(const std::vector<std::string>& arguments) {
  detail::Parts& parts = core_->loaded();
  if (parts.vm.image.program().entry == bc::kNone) throw Error("the program has no main method");
  checkProcessor(core_->options);
  if (parts.hasRun.exchange(true)) throw Error("the program has already run");
  const RunningMain running(core_);
  std::optional<int> status = parts.vm.runMain(arguments);
  if (!status) throw Stopped("the program was stopped");
  return *status;
}

void Machine::stop() { core_->loaded().vm.halt(std::nullopt); }

Statistics Machine::statistics() const {
  detail::Parts& parts = core_->loaded();
  if (detail::idleThreadOf(*core_) != nullptr) parts.vm.threads.takeStatistics(detail::Visit(*core_).thread());
  stm::Statistics stm = parts.vm.threads.statistics();
  gc::HeapStatistics heap = parts.vm.heap->statistics();
  Statistics all{{"commits", stm.commits},
                 {"aborts", std::accumulate(stm.aborts.begin(), stm.aborts.end(), uint64_t{0})}};
  for (size_t reason = 0; reason < stm.aborts.size(); reason++) {
    all.emplace_back("aborts_" + std::string(stm::kAbortReasonNames[reason]), stm.aborts[reason]);
  }
  all.insert(all.end(), {{"retries", stm.retries},
                         {"partial_rollbacks", stm.partialRollbacks},
                         {"collections", heap.collections},
                         {"objects_moved", heap.objectsMoved},
                         {"log_roots_moved", stm.logRootsMoved},
                         {"max_pause_ms", milliseconds(parts.vm.longestPause)},
                         {"methods_compiled", parts.jitStatistics.methodsCompiled},
                         {"compile_ms", milliseconds(parts.jitStatistics.compileTime)}});
  if (parts.vm.image.hasOpenNesting()) {
    all.insert(all.end(), {{"open_commits", stm.openCommits}, {"compensations", stm.compensations}});
  }
  if (parts.hasPermissionMarks) addPermissionStatistics(all, detail::countPermissions(parts));
  if (core_->options.htm != Htm::Off) addHardwareStatistics(all, stm);
  if (core_->options.countsBarriers) {
    all.insert(
        all.end(),
        {{"opens_for_read", stm.opensForRead}, {"opens_for_write", stm.opensForWrite}, {"undo_logs", stm.undoLogs}});
  }
  return all;
}

SwitchedOff Machine::switchedOff() const {
  const detail::Parts& parts = core_->loaded();
  if (parts.vm.image.hasTransactions()) return parts.features.switchedOff();
  // Without blocks it would have had no use for these two.
  return parts.features.with(Feature::Solo, false).with(Feature::Permissions, false).switchedOff();
}

}  // namespace tamp
