#include "cli/output.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>

namespace tamp::cli {

void write(FILE* stream, std::string_view text) { std::fwrite(text.data(), 1, text.size(), stream); }

void printDiagnostics(const std::vector<Diagnostic>& diagnostics) {
  bool inColor = isatty(STDERR_FILENO) != 0 && std::getenv("NO_COLOR") == nullptr;
  for (const Diagnostic& diagnostic : diagnostics) write(stderr, diagnostic.format(inColor));
}

OutputFile::OutputFile(std::string path)
    : path_(std::move(path)), file_(path_.empty() ? nullptr : std::fopen(path_.c_str(), "w"), std::fclose) {
  if (!path_.empty() && !file_) fail();
}

void OutputFile::fill(std::string_view text) {
  write(file_.get(), text);
  if (std::fflush(file_.get()) != 0 || std::ferror(file_.get()) != 0) fail();
}

void OutputFile::fail() const {
  throw Error(fmt::format("cannot write {}: {}", path_, std::generic_category().message(errno)));
}

}  // namespace tamp::cli
