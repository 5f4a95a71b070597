#include "lang/source/diagnostics.h"

#include <algorithm>
#include <utility>

#include "lang/compiler.h"
#include "lang/source/source_file.h"
#include "lang/source/unicode.h"

namespace tamp::lang {
namespace {

constexpr size_t kMaxMessages = 100;

constexpr std::string_view kWordings[] = {
#define X(kind, wording) wording,
    TAMP_DIAGNOSTICS(X)
#undef X
};

Message toMessage(const Diagnostic& diagnostic, const SourceSet& sources) {
  Message message{.text = wordingOf(diagnostic)};
  const auto [begin, end] = diagnostic.span;
  const SourceFile* file = sources.fileOf(begin);
  if (file == nullptr) return message;
  message.path = file->path();
  message.line = file->lineOf(begin);
  message.column = file->columnOf(begin);
  message.sourceLine = file->lineText(message.line);
  const bool endsOnItsLine = file->lineOf(std::max(begin, end)) == message.line;
  const int endColumn = endsOnItsLine ? file->columnOf(std::max(begin, end)) : countCharacters(message.sourceLine) + 1;
  message.length = std::max(1, endColumn - message.column);
  return message;
}

}  // namespace

std::string wordingOf(const Diagnostic& diagnostic) {
  std::string_view rest = kWordings[static_cast<size_t>(diagnostic.kind)];
  std::string text;
  for (const std::string& argument : diagnostic.arguments) {
    const size_t hole = rest.find("{}");
    if (hole == std::string_view::npos) break;
    text.append(rest.substr(0, hole)).append(argument);
    rest.remove_prefix(hole + 2);
  }
  return text.append(rest);
}

void Diagnostics::add(Diagnostic diagnostic) {
  const Position position = diagnostic.span.begin;
  if (position == kNowhere || reported_.insert(position).second) all_.push_back(std::move(diagnostic));
}

void Diagnostics::truncate(size_t count) {
  while (all_.size() > count) {
    reported_.erase(all_.back().span.begin);
    all_.pop_back();
  }
}

std::vector<Message> Diagnostics::messages(const SourceSet& sources) const {
  std::vector<const Diagnostic*> ordered;
  ordered.reserve(all_.size());
  for (const Diagnostic& diagnostic : all_) ordered.push_back(&diagnostic);
  std::ranges::stable_sort(ordered, {}, [](const Diagnostic* diagnostic) { return diagnostic->span.begin; });
  ordered.resize(std::min(ordered.size(), kMaxMessages));

  std::vector<Message> messages;
  messages.reserve(ordered.size() + 1);
  for (const Diagnostic* diagnostic : ordered) messages.push_back(toMessage(*diagnostic, sources));
  if (const size_t hidden = all_.size() - ordered.size(); hidden > 0) {
    messages.push_back(toMessage({Diag::TooManyErrors, {}, {std::to_string(hidden)}}, sources));
  }
  return messages;
}

}  // namespace tamp::lang
