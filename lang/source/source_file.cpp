#include "lang/source/source_file.h"

#include <algorithm>
#include <charconv>
#include <optional>
#include <utility>

#include "lang/source/diagnostics.h"
#include "lang/source/limits.h"
#include "lang/source/unicode.h"

namespace tamp::lang {
namespace {

// A backslash, one or more u's and four hexadecimal digits, at the start of the text.
std::optional<Decoded> readEscape(std::string_view text) {
  constexpr size_t kDigits = 4;
  if (!text.starts_with("\\u")) return std::nullopt;
  const size_t first = text.find_first_not_of('u', 1);
  if (first == std::string_view::npos || first + kDigits > text.size()) return std::nullopt;
  const std::string_view digits = text.substr(first, kDigits);
  uint16_t unit = 0;
  if (std::from_chars(digits.begin(), digits.end(), unit, 16).ptr != digits.end()) return std::nullopt;
  return Decoded{unit, first + kDigits};
}

// Two escapes that form a surrogate pair are one character.
std::optional<Decoded> readEscapedCharacter(std::string_view text) {
  const std::optional<Decoded> high = readEscape(text);
  if (!high || !isHighSurrogate(high->codePoint)) return high;
  const std::optional<Decoded> low = readEscape(text.substr(high->length));
  if (!low || !isLowSurrogate(low->codePoint)) return high;
  return Decoded{joinSurrogates(high->codePoint, low->codePoint), high->length + low->length};
}

// The next backslash that is followed by a u and is not itself escaped.
size_t findEscape(std::string_view text, size_t from) {
  size_t at = text.find('\\', from);
  while (at != std::string_view::npos && !text.substr(at).starts_with("\\u")) at = text.find('\\', at + 2);
  return at;
}

}  // namespace

SourceFile::SourceFile(std::string path, Position start, bool isLibrary)
    : path_(std::move(path)), start_(start), isLibrary_(isLibrary) {}

void SourceFile::setText(std::string_view shown, Diagnostics& diagnostics) {
  text_ = shown_ = shown;
  size_t copied = 0;
  for (size_t at = findEscape(shown, 0); at != std::string_view::npos; at = findEscape(shown, copied)) {
    translated_ += shown.substr(copied, at - copied);
    const std::optional<Decoded> escape = readEscapedCharacter(shown.substr(at));
    if (!escape) {
      const auto here = static_cast<Position>(start_ + translated_.size());
      diagnostics.report(Diag::BadUnicodeEscape, {here, here + 2});
    }
    const Decoded character = escape.value_or(Decoded{'_', 1});
    appendUtf8(translated_, character.codePoint == '\r' ? '\n' : character.codePoint);
    copied = at + character.length;
    shifts_.push_back({static_cast<uint32_t>(translated_.size()), static_cast<uint32_t>(copied - translated_.size())});
  }
  if (copied == 0) return;
  translated_ += shown.substr(copied);
  text_ = translated_;
}

uint32_t SourceFile::shownOffset(Position position) const {
  const uint32_t offset = std::min(position, end()) - start_;
  const auto next = std::ranges::upper_bound(shifts_, offset, {}, &Shift::offset);
  return next == shifts_.begin() ? offset : offset + std::prev(next)->shift;
}

const std::vector<uint32_t>& SourceFile::lineStarts() const {
  if (lineStarts_.empty()) {
    lineStarts_.push_back(0);
    for (size_t at = shown_.find('\n'); at != std::string_view::npos; at = shown_.find('\n', at + 1)) {
      lineStarts_.push_back(static_cast<uint32_t>(at + 1));
    }
  }
  return lineStarts_;
}

int SourceFile::lineOf(Position position) const {
  const std::vector<uint32_t>& starts = lineStarts();
  return static_cast<int>(std::ranges::upper_bound(starts, shownOffset(position)) - starts.begin());
}

int SourceFile::columnOf(Position position) const {
  const uint32_t lineStart = lineStarts()[lineOf(position) - 1];
  return 1 + countCharacters(shown_.substr(lineStart, shownOffset(position) - lineStart));
}

std::string_view SourceFile::lineText(int line) const {
  const std::string_view rest = shown_.substr(lineStarts()[line - 1]);
  return rest.substr(0, rest.find('\n'));
}

const SourceFile& SourceSet::add(std::string path, std::string_view bytes, Diagnostics& diagnostics) {
  SourceFile& file = append(std::move(path), false);
  const Span opening{file.start(), file.start()};
  if (bytes.size() > kMaxSourceBytes) {
    diagnostics.report(Diag::SourceTooLarge, opening, kMaxSourceBytes >> 20);
  } else if (std::optional<std::string> text = decodeSource(bytes)) {
    file.decoded_ = std::move(*text);
    file.setText(file.decoded_, diagnostics);
  } else {
    diagnostics.report(Diag::SourceNotText, opening);
  }
  return file;
}

const SourceFile& SourceSet::addLibrary(std::string path, std::string_view text, Diagnostics& diagnostics) {
  SourceFile& file = append(std::move(path), true);
  file.setText(text, diagnostics);
  return file;
}

const SourceFile* SourceSet::fileOf(Position position) const {
  const auto next = std::ranges::upper_bound(files_, position, {}, &SourceFile::start);
  return next == files_.begin() ? nullptr : &*std::prev(next);
}

SourceFile& SourceSet::append(std::string path, bool isLibrary) {
  const Position start = 1 + (files_.empty() ? kNowhere : files_.back().end());
  return files_.emplace_back(std::move(path), start, isLibrary);
}

}  // namespace tamp::lang
