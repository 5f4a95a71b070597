// A message as a terminal shows it: the place, the wording, the source line and a caret beneath the fault.
#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>

#include "lang/compiler.h"
#include "lang/source/unicode.h"

namespace tamp::lang {
namespace {

constexpr std::string_view kBold = "\x1b[1m";
constexpr std::string_view kBoldRed = "\x1b[1;31m";
constexpr std::string_view kBoldGreen = "\x1b[1;32m";
constexpr std::string_view kEllipsis = "...";

// A generated line may be megabytes long, so only this many characters on each side of the caret are shown.
constexpr int kContext = 120;

std::string paint(std::string_view text, std::string_view color, bool inColor) {
  return inColor ? fmt::format("{}{}\x1b[0m", color, text) : std::string(text);
}

std::string placeOf(const Message& message) {
  if (message.path.empty()) return "";
  if (message.line == 0) return message.path + ": ";
  return fmt::format("{}:{}:{}: ", message.path, message.line, message.column);
}

// A control character would garble the terminal.
char32_t printable(char32_t character) {
  const bool isControl = character < ' ' || (character >= 0x7F && character < 0xA0);
  return isControl && character != '\t' ? U'\uFFFD' : character;
}

struct Excerpt {
  std::string text;
  std::string indent;  // As wide as the text before the caret, whatever the terminal's tab stops.
  size_t faultWidth = 0;
};

Excerpt excerptOf(const Message& message) {
  Excerpt excerpt;
  if (message.column - kContext > 1) {
    excerpt.text = kEllipsis;
    excerpt.indent.assign(kEllipsis.size(), ' ');
  }
  std::string_view rest = message.sourceLine;
  for (int column = 1; !rest.empty() && column <= message.column + kContext; ++column) {
    const Decoded next = decodeFirst(rest);
    rest.remove_prefix(std::min(next.length, rest.size()));
    if (column < message.column - kContext) continue;
    const char32_t character = printable(next.codePoint);
    appendUtf8(excerpt.text, character);
    const size_t width = character == '\t' ? 1 : utf8proc_charwidth(static_cast<int32_t>(character));
    if (column < message.column) {
      excerpt.indent.append(width, character == '\t' ? '\t' : ' ');
    } else if (column < message.column + message.length) {
      excerpt.faultWidth += width;
    }
  }
  if (!rest.empty()) excerpt.text += kEllipsis;
  return excerpt;
}

}  // namespace

std::string render(const Message& message, bool inColor) {
  std::string text = fmt::format("{}{} {}\n", paint(placeOf(message), kBold, inColor),
                                 paint("error:", kBoldRed, inColor), paint(message.text, kBold, inColor));
  if (message.line == 0 || message.sourceLine.empty()) return text;
  const Excerpt excerpt = excerptOf(message);
  const std::string caret = "^" + std::string(std::max<size_t>(excerpt.faultWidth, 1) - 1, '~');
  return text + fmt::format("{}\n{}{}\n", excerpt.text, excerpt.indent, paint(caret, kBoldGreen, inColor));
}

}  // namespace tamp::lang
