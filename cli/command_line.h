// What the user asked the `tamp` command to do.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "cli/bench/settings.h"
#include "embed/inspection.h"

namespace tamp::cli {

inline constexpr int kProgramFailed = 1;
inline constexpr int kWrongUsage = 2;

struct Request {
  enum class Command : uint8_t { Run, Check, Dump, Bench };

  Command command = Command::Run;
  Options options{.allowsLargerStacks = true, .allowsFiles = true};
  std::vector<std::string> files;
  std::vector<std::string> sourcePath;
  std::string mainClass;
  std::vector<std::string> programArguments;
  DumpRequest dump;
  bench::Settings bench;
  std::optional<std::string> statisticsFile;  // Empty for a summary on stderr.
  std::optional<std::string> profileFile;     // Likewise.
  std::string dumpPageFile;
};

// Text to print in place of doing anything: help, or the version.
struct Reply {
  std::string text;
};

// Takes the arguments after the command's own name. Throws Error if they are wrong.
std::variant<Request, Reply> parseCommandLine(std::vector<std::string> arguments);

}  // namespace tamp::cli
