// Conversions between the encodings that the front end meets. Its UTF-8 admits lone surrogates, as Java's strings do.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace tamp::lang {

constexpr bool isHighSurrogate(char32_t unit) { return unit >= 0xD800 && unit <= 0xDBFF; }
constexpr bool isLowSurrogate(char32_t unit) { return unit >= 0xDC00 && unit <= 0xDFFF; }
constexpr char32_t joinSurrogates(char32_t high, char32_t low) {
  return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}
constexpr bool isContinuationByte(char byte) { return (byte & 0xC0) == 0x80; }

struct Decoded {
  char32_t codePoint;
  size_t length;  // In bytes.
};

// The first character of well-formed text that is not empty.
Decoded decodeFirst(std::string_view utf8);

void appendUtf8(std::string& text, char32_t codePoint);
void appendUtf16(std::u16string& text, char32_t codePoint);
std::u16string toUtf16(std::string_view utf8);
std::string toUtf8(std::u16string_view utf16);
int countCharacters(std::string_view utf8);

// A saved file as UTF-8 with '\n' line ends and no byte-order mark; nothing if it is not text. UTF-16 is known by its
// mark or its zero bytes. A byte that is not UTF-8 is taken as Windows-1252, one by one, since pasting mixes the two.
std::optional<std::string> decodeSource(std::string_view bytes);

}  // namespace tamp::lang
