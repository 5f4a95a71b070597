// The `tamp` command.
#include <csignal>
#include <cstdio>

#include "cli/bench/bench.h"
#include "cli/command_line.h"
#include "cli/output.h"
#include "cli/pipeline_page.h"
#include "cli/profile/findings.h"
#include "cli/statistics.h"

namespace tamp::cli {
namespace {

bool load(Machine& machine, const Request& request) {
  Sources sources{.searchPath = request.sourcePath,
                  .mainClass = request.mainClass,
                  .takesCalls = false,
                  .needsMain = request.command == Request::Command::Run};
  for (const std::string& path : request.files) sources.files.push_back(Source::fromFile(path));
  std::vector<Diagnostic> diagnostics = machine.load(sources);
  printDiagnostics(diagnostics);
  return diagnostics.empty();
}

int run(Machine& machine, const Request& request) {
  OutputFile file(request.statisticsFile.value_or(""));
  OutputFile page(request.profileFile.value_or(""));
  std::signal(SIGPIPE, SIG_IGN);  // As in Java, a closed pipe does not end the program.
  int status = machine.runMain(request.programArguments);
  if (file) {
    file.fill(jsonOf(machine.statistics(), machine.switchedOff()));
  } else if (request.statisticsFile) {
    write(stderr, summaryOf(machine.statistics(), machine.switchedOff()));
  }
  if (page) {
    page.fill(pageOf(profileOf(machine), machine, request.files[0]));
  } else if (request.profileFile) {
    write(stderr, textOf(profileOf(machine)));
  }
  return status;
}

void show(const Machine& machine, const Request& request) {
  if (request.dumpPageFile.empty()) {
    write(stdout, dump(machine, request.dump));
  } else {
    std::string page = pipelinePageOf(machine, request.files[0], request.dump.method);
    OutputFile(request.dumpPageFile).fill(page);
  }
}

int perform(const Request& request) {
  if (request.command == Request::Command::Bench) return bench::run(request);
  Machine machine(request.options);
  if (!load(machine, request)) return kProgramFailed;
  if (request.command == Request::Command::Dump) show(machine, request);
  return request.command == Request::Command::Run ? run(machine, request) : 0;
}

int perform(const Reply& reply) {
  write(stdout, reply.text);
  return 0;
}

}  // namespace
}  // namespace tamp::cli

int main(int count, char** words) {
  using namespace tamp::cli;
  try {
    return std::visit([](const auto& job) { return perform(job); }, parseCommandLine({words + 1, words + count}));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "tamp: %s\n", error.what());
    return kWrongUsage;
  }
}
