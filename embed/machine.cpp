// Wires the front end, the VM and an engine together.
#include <unistd.h>

#include <cerrno>
#include <numeric>

#include "embed/class_library.h"
#include "embed/parts.h"
#include "lang/compiler.h"
#include "vm/interpreter/interpreter.h"

namespace tamp {
namespace {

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

vm::Options vmOptions(const Options& options) {
  return {.heap = {.capacity = options.heapBytes != 0 ? options.heapBytes : defaultHeapBytes(),
                   .stress = options.stressesCollector,
                   .verifies = options.verifies},
          .stm = {.allowsSolo = options.allowsSolo || options.stm == Stm::Lock,
                  .usesOneLock = options.stm == Stm::Lock,
                  .abortStressSeed = options.abortStressSeed},
          .collector = static_cast<vm::Collector>(options.collector),
          .granularity = static_cast<vm::Granularity>(options.granularity),
          .print = options.print ? options.print : writeToProcess,
          .onPause = options.onPause};
}

lang::CompileRequest compileRequest(const Sources& sources) {
  lang::CompileRequest request{.sourcePath = sources.searchPath,
                               .library = embed::classLibrary(),
                               .mainClass = sources.mainClass,
                               .needsMain = sources.needsMain,
                               .keepsUnreached = sources.keepsUnreached,
                               .calledByVm = vm::Known::calledClasses(),
                               .instantiatedByVm = vm::Known::instantiatedClasses()};
  for (const Source& file : sources.files) request.sources.push_back({file.path, file.text});
  return request;
}

double milliseconds(stm::Clock::duration time) { return std::chrono::duration<double, std::milli>(time).count(); }

}  // namespace

Machine::Parts::Parts(bc::Program program, const Options& options)
    : vm(std::move(program), vmOptions(options)),
      jitOptions{.stmOpt = static_cast<jit::StmOpt>(options.stmOptimization),
                 .countsBarriers = options.countsBarriers,
                 .verifies = options.verifies} {
  vm.engine = options.engine == Engine::Jit ? jit::makeEngine(vm, jitOptions, jitStatistics) : vm::makeInterpreter();
}

Machine::Machine(Options options) : options_(std::move(options)) {}

Machine::~Machine() = default;

std::vector<Diagnostic> Machine::load(const Sources& sources) {
  if (parts_) throw Error("the machine already has its program");
  lang::CompileResult result = lang::compile(compileRequest(sources));
  std::vector<Diagnostic> diagnostics;
  for (const auto& [path, line, column, length, text, sourceLine] : result.errors) {
    diagnostics.push_back({path, line, column, length, text, sourceLine});
  }
  try {
    if (result.program) parts_ = std::make_unique<Parts>(std::move(*result.program), options_);
  } catch (const std::system_error& error) {
    throw Error(error.what());
  }
  return diagnostics;
}

Machine::Parts& Machine::loaded() const {
  if (!parts_) throw Error("the machine has no program");
  return *parts_;
}

int Machine::runMain(const std::vector<std::string>& arguments) {
  Parts& parts = loaded();
  if (parts.vm.image.program().entry == bc::kNone) throw Error("the program has no main method");
  if (std::exchange(parts.hasRun, true)) throw Error("the program has already run");
  return parts.vm.runMain(arguments);
}

Statistics Machine::statistics() const {
  Parts& parts = loaded();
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
  if (options_.countsBarriers) {
    all.insert(
        all.end(),
        {{"opens_for_read", stm.opensForRead}, {"opens_for_write", stm.opensForWrite}, {"undo_logs", stm.undoLogs}});
  }
  return all;
}

}  // namespace tamp
