#include "jit/x86/listing.h"

#include <fmt/core.h>

#include <cstring>

#include "jit/ir/text.h"
#include "jit/x86/stubs.h"

namespace tamp::jit {
namespace {

std::string placeOf(const Origin* origin) {
  std::string_view path = origin->method->owner->declaration->sourcePath;
  std::string place = fmt::format("{}:{}", path.substr(path.find_last_of('/') + 1), origin->line);
  if (origin->caller == nullptr) return place;
  return fmt::format("{} ({}), inlined at {}", place, origin->method->declaration->name, placeOf(origin->caller));
}

}  // namespace

Listing::Listing(const Compilation& compilation, const Stubs& stubs) : compilation_(compilation) {
  const Graph& graph = compilation.graph;
  lines_.push_back({fmt::format("; {}, {}", nameOf(compilation.image, Immediate::Method, graph.method->id),
                                kModeNames[static_cast<int>(graph.mode)])});
  names_ = {
      {std::to_string(stubs.slowPath), "slow_path"},         {std::to_string(stubs.native), "call_native"},
      {std::to_string(stubs.hugeFrame), "stack_overflow"},   {std::to_string(stubs.checkRunning), "check_running"},
      {std::to_string(stubs.checkIdle), "check_idle"},       {std::to_string(stubs.checkTag), "check_tag"},
      {std::to_string(stubs.validate), "validate"},          {std::to_string(stubs.commit), "commit"},
      {std::to_string(stubs.emulate), "emulate_rtm"},        {std::to_string(stubs.emulateStep), "emulate_step"},
      {std::to_string(stubs.uncompiled), "abort_uncompiled"}};
#define NAME(member) names_.emplace(fmt::format("[r15+{}]", offsetof(vm::Thread, member)), "[thread." #member "]")
  NAME(stackLimit), NAME(allocation.top), NAME(allocation.end), NAME(writeBarrier.youngStart),
      NAME(writeBarrier.cardBias);
  NAME(unwinding), NAME(exception), NAME(locks.top), NAME(locks.limit), NAME(block);
#undef NAME
#define NAME(member) \
  names_.emplace(fmt::format("[r15+{}]", offsetof(vm::Thread, transaction.member)), "[txn." #member "]")
  NAME(reads.top), NAME(reads.limit), NAME(writes.top), NAME(writes.limit), NAME(undos.top), NAME(undos.limit),
      NAME(undos.bottom);
  NAME(innermost), NAME(self), NAME(epoch), NAME(fuel), NAME(lastHash), NAME(isValidatedWriter), NAME(isUnsettled);
  NAME(snapshot), NAME(buffer.entries.top), NAME(buffer.entries.limit);
  NAME(tags.current), NAME(tags.next), NAME(tags.attemptFrom), NAME(tags.privateFrom), NAME(tags.unloggedFrom),
      NAME(tags.region);
  NAME(lifecycle), NAME(gateCountdown), NAME(rollback.sequel);
  NAME(work), NAME(statistics.commits), NAME(statistics.hardwareCommits), NAME(sleeperCount);
#undef NAME
  names_.emplace(fmt::format("[r15+{}]", offsetof(vm::Thread, transaction.lifecycle) + stm::Lifecycle::kModeOffset),
                 "[txn.lifecycle.mode]");
}

void Listing::heading(std::string_view title) {
  lines_.push_back({fmt::format("; ---- {} ----", title)});
  note_.clear();
}

void Listing::block(const Block& block) {
  note_ = fmt::format("b{}", block.id);
  place_ = shownPlace_;
}

void Listing::node(const Node& node, std::string_view prefix) {
  note_ = std::string(prefix) + print(compilation_.graph, compilation_.image, node);
  if (node.origin == nullptr) return;
  place_ = placeOf(node.origin);
  sourceLine_ = node.origin->outermostLine();
}

asmjit::Error Listing::_log(const char* data, size_t size) noexcept {
  for (char each : std::string_view(data, size == SIZE_MAX ? std::strlen(data) : size)) {
    if (each == '\n') {
      addLine(std::exchange(partialLine_, {}));
    } else {
      partialLine_ += each;
    }
  }
  return asmjit::kErrorOk;
}

void Listing::addLine(std::string line) {
  if (line.starts_with(".section")) return;
  for (const auto& [spelling, name] : names_) {
    if (size_t at = line.find(spelling); at != std::string::npos) line.replace(at, spelling.size(), name);
  }
  if (!line.ends_with(':')) line.insert(0, "  ");
  if (place_ != shownPlace_) lines_.push_back({"; " + (shownPlace_ = place_), sourceLine_});
  lines_.push_back({note_.empty() ? line : fmt::format("{:<56}; {}", line, std::exchange(note_, {})), sourceLine_});
}

}  // namespace tamp::jit
