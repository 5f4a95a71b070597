// Where the command writes.
#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "embed/tamp.h"

namespace tamp::cli {

void write(FILE* stream, std::string_view text);
void printDiagnostics(const std::vector<Diagnostic>& diagnostics);

// It is opened before the work, so that a wrong path does not cost a long run. Throws Error if it cannot be written.
class OutputFile {
 public:
  explicit OutputFile(std::string path);  // An empty path is no file.

  explicit operator bool() const { return file_ != nullptr; }
  void fill(std::string_view text);

 private:
  [[noreturn]] void fail() const;

  std::string path_;
  std::unique_ptr<FILE, int (*)(FILE*)> file_;
};

}  // namespace tamp::cli
