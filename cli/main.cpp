// The `tamp` command.
#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "cli/command_line.h"
#include "cli/statistics.h"

namespace tamp::cli {
namespace {

using File = std::unique_ptr<FILE, int (*)(FILE*)>;

void write(FILE* stream, std::string_view text) { std::fwrite(text.data(), 1, text.size(), stream); }

[[noreturn]] void failToWrite(const std::string& path) {
  throw Error(fmt::format("cannot write {}: {}", path, std::generic_category().message(errno)));
}

bool load(Machine& machine, const Request& request) {
  Sources sources{.searchPath = request.sourcePath,
                  .mainClass = request.mainClass,
                  .needsMain = request.command == Request::Command::Run};
  for (const std::string& path : request.files) sources.files.push_back(Source::fromFile(path));
  std::vector<Diagnostic> diagnostics = machine.load(sources);
  bool inColor = isatty(STDERR_FILENO) != 0 && std::getenv("NO_COLOR") == nullptr;
  for (const Diagnostic& diagnostic : diagnostics) write(stderr, diagnostic.format(inColor));
  return diagnostics.empty();
}

// The statistics file is opened first, so that a wrong path does not cost a long run.
int run(Machine& machine, const Request& request) {
  std::string path = request.statisticsFile.value_or("");
  File file(path.empty() ? nullptr : std::fopen(path.c_str(), "w"), std::fclose);
  if (!path.empty() && !file) failToWrite(path);
  std::signal(SIGPIPE, SIG_IGN);  // As in Java, a closed pipe does not end the program.
  int status = machine.runMain(request.programArguments);
  if (file) {
    write(file.get(), jsonOf(machine.statistics()));
    if (std::fflush(file.get()) != 0) failToWrite(path);
  } else if (request.statisticsFile) {
    write(stderr, summaryOf(machine.statistics()));
  }
  return status;
}

int perform(const Request& request) {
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
