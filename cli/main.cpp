// The `tamp` command.
#include <csignal>
#include <cstdio>

#include "cli/bench/bench.h"
#include "cli/command_line.h"
#include "cli/output.h"
#include "cli/statistics.h"

namespace tamp::cli {
namespace {

bool load(Machine& machine, const Request& request) {
  Sources sources{.searchPath = request.sourcePath,
                  .mainClass = request.mainClass,
                  .needsMain = request.command == Request::Command::Run};
  for (const std::string& path : request.files) sources.files.push_back(Source::fromFile(path));
  std::vector<Diagnostic> diagnostics = machine.load(sources);
  printDiagnostics(diagnostics);
  return diagnostics.empty();
}

int run(Machine& machine, const Request& request) {
  OutputFile file(request.statisticsFile.value_or(""));
  std::signal(SIGPIPE, SIG_IGN);  // As in Java, a closed pipe does not end the program.
  int status = machine.runMain(request.programArguments);
  if (file) {
    file.fill(jsonOf(machine.statistics()));
  } else if (request.statisticsFile) {
    write(stderr, summaryOf(machine.statistics()));
  }
  return status;
}

int perform(const Request& request) {
  if (request.command == Request::Command::Bench) return bench::run(request);
  Machine machine(request.options);
  if (!load(machine, request)) return kProgramFailed;
  if (request.command == Request::Command::Dump) write(stdout, machine.dump(request.dump));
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
