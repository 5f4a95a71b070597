#include "lang/source/unicode.h"

#include <algorithm>
#include <cstdint>

namespace tamp::lang {
namespace {

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
constexpr char32_t kReplacement = 0xFFFD;

// Windows-1252 is Latin-1 except for these, its bytes 0x80 to 0x9F.
constexpr std::u16string_view kWindows1252 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

char32_t fromWindows1252(uint8_t byte) { return byte < 0xA0 ? kWindows1252[byte - 0x80] : byte; }

size_t sequenceLength(uint8_t lead) {
  if (lead < 0x80) return 1;
  if (lead < 0xE0) return 2;
  return lead < 0xF0 ? 3 : 4;
}

// The length of the well-formed multi-byte character that opens the bytes, or 0.
size_t wellFormedLength(std::string_view bytes) {
  const auto lead = static_cast<uint8_t>(bytes[0]);
  const size_t length = sequenceLength(lead);
  if (lead < 0xC2 || lead > 0xF4 || bytes.size() < length) return 0;
  if (!std::ranges::all_of(bytes.substr(1, length - 1), isContinuationByte)) return 0;
  constexpr char32_t kSmallest[] = {0, 0, 0x80, 0x800, 0x10000};
  const char32_t codePoint = decodeFirst(bytes).codePoint;
  const bool isSurrogate = isHighSurrogate(codePoint) || isLowSurrogate(codePoint);
  return codePoint >= kSmallest[length] && codePoint <= 0x10FFFF && !isSurrogate ? length : 0;
}

std::string fromUtf16Bytes(std::string_view bytes, bool isBigEndian) {
  std::u16string units;
  units.reserve(bytes.size() / 2);
  for (size_t at = 0; at + 1 < bytes.size(); at += 2) {
    const auto high = static_cast<uint8_t>(bytes[isBigEndian ? at : at + 1]);
    const auto low = static_cast<uint8_t>(bytes[isBigEndian ? at + 1 : at]);
    units += static_cast<char16_t>(high << 8 | low);
  }
  std::string text = toUtf8(units);
  if (bytes.size() % 2 != 0 && bytes.back() != '\n') appendUtf8(text, kReplacement);
  return text;
}

std::string fromMostlyUtf8(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    size_t length = std::ranges::find_if(bytes, [](char byte) { return (byte & 0x80) != 0; }) - bytes.begin();
    if (length == 0) length = wellFormedLength(bytes);
    if (length == 0) appendUtf8(text, fromWindows1252(bytes[0]));
    text += bytes.substr(0, length);
    bytes.remove_prefix(std::max<size_t>(length, 1));
  }
  return text;
}

std::string decodeCharacters(std::string_view bytes) {
  if (bytes.size() >= 2) {
    if (bytes.starts_with("\xFE\xFF") || (bytes[0] == 0 && bytes[1] != 0)) return fromUtf16Bytes(bytes, true);
    if (bytes.starts_with("\xFF\xFE") || (bytes[0] != 0 && bytes[1] == 0)) return fromUtf16Bytes(bytes, false);
  }
  return fromMostlyUtf8(bytes);
}

void normalizeLineEnds(std::string& text) {
  size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (size_t at = kept; at < text.size(); ++at) {
    if (text[at] == '\r' && text[at + 1] == '\n') continue;
    text[kept++] = text[at] == '\r' ? '\n' : text[at];
  }
  text.resize(kept);
}

// A stray control character is for the lexer to name; many of them mean a class file, an archive or the like.
bool looksBinary(std::string_view text) {
  const std::string_view sample = text.substr(0, 1024);
  const auto controls = std::ranges::count_if(sample, [](uint8_t byte) { return byte < '\b'; });
  return controls > 2 && static_cast<size_t>(controls) * 100 > sample.size();
}

}  // namespace

Decoded decodeFirst(std::string_view utf8) {
  const auto lead = static_cast<uint8_t>(utf8[0]);
  const size_t length = sequenceLength(lead);
  char32_t codePoint = length == 1 ? lead : lead & (0xFFU >> (length + 1));
  for (const char byte : utf8.substr(1, length - 1)) codePoint = codePoint << 6 | (byte & 0x3F);
  return {codePoint, length};
}

void appendUtf8(std::string& text, char32_t codePoint) {
  if (codePoint < 0x80) {
    text += static_cast<char>(codePoint);
    return;
  }
  int continuations = 1;
  if (codePoint >= 0x800) continuations = codePoint < 0x10000 ? 2 : 3;
  text += static_cast<char>(0xFF80U >> continuations | codePoint >> (6 * continuations));
  while (continuations-- > 0) text += static_cast<char>(0x80 | (codePoint >> (6 * continuations) & 0x3F));
}

void appendUtf16(std::u16string& text, char32_t codePoint) {
  if (codePoint < 0x10000) {
    text += static_cast<char16_t>(codePoint);
    return;
  }
  text += static_cast<char16_t>(0xD800 + ((codePoint - 0x10000) >> 10));
  text += static_cast<char16_t>(0xDC00 + (codePoint & 0x3FF));
}

std::u16string toUtf16(std::string_view utf8) {
  std::u16string text;
  while (!utf8.empty()) {
    const auto [codePoint, length] = decodeFirst(utf8);
    appendUtf16(text, codePoint);
    utf8.remove_prefix(length);
  }
  return text;
}

std::string toUtf8(std::u16string_view utf16) {
  std::string text;
  for (size_t at = 0; at < utf16.size(); ++at) {
    char32_t codePoint = utf16[at];
    if (isHighSurrogate(codePoint) && at + 1 < utf16.size() && isLowSurrogate(utf16[at + 1])) {
      codePoint = joinSurrogates(codePoint, utf16[++at]);
    }
    appendUtf8(text, codePoint);
  }
  return text;
}

int countCharacters(std::string_view utf8) {
  return static_cast<int>(utf8.size() - std::ranges::count_if(utf8, isContinuationByte));
}

std::optional<std::string> decodeSource(std::string_view bytes) {
  std::string text = decodeCharacters(bytes);
  if (looksBinary(text)) return std::nullopt;
  if (text.starts_with(kUtf8Mark)) text.erase(0, kUtf8Mark.size());
  normalizeLineEnds(text);
  return text;
}

}  // namespace tamp::lang
