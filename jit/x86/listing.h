// Collects a method's assembly as text, with notes that tie it to the source and the IR.
#pragma once

#include <asmjit/core.h>

#include <map>
#include <string>

#include "jit/compilation.h"

namespace tamp::jit {

struct Stubs;

class Listing final : public asmjit::Logger {
 public:
  Listing(const Compilation& compilation, const Stubs& stubs);

  void heading(std::string_view title);
  void block(const Block& block);
  // Names the node beside its first instruction, after its source line if that has changed.
  void node(const Node& node, std::string_view prefix = "");

  std::vector<ShownLine> take() { return std::move(lines_); }

  asmjit::Error _log(const char* data, size_t size) noexcept override;

 private:
  void addLine(std::string line);

  const Compilation& compilation_;
  std::map<std::string, std::string> names_;  // Of addresses, and of the thread's members.
  std::vector<ShownLine> lines_;
  int sourceLine_ = 0;
  std::string partialLine_;
  std::string note_;
  std::string place_;
  std::string shownPlace_;
};

}  // namespace tamp::jit
