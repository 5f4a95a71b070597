#include "lang/syntax/literals.h"

#include <algorithm>
#include <charconv>

#include "lang/source/unicode.h"

namespace tamp::lang {
namespace {

constexpr std::string_view kBlanks = " \t\f";
constexpr size_t kNotFound = std::string_view::npos;

// A number in lower case, without its prefix and underscores.
struct Digits {
  std::string text;
  int radix = 10;
  bool hasStrayUnderscore = false;
};

Digits digitsOf(std::string_view spelling) {
  Digits digits;
  if (spelling.starts_with("0x") || spelling.starts_with("0X")) digits.radix = 16;
  if (spelling.starts_with("0b") || spelling.starts_with("0B")) digits.radix = 2;
  if (digits.radix != 10) spelling.remove_prefix(2);
  const std::string_view allowed = digits.radix == 16 ? "_0123456789abcdefABCDEF" : "_0123456789";
  const auto isDigitAt = [&](size_t at) { return at < spelling.size() && allowed.find(spelling[at]) != kNotFound; };
  for (size_t at = 0; at < spelling.size(); ++at) {
    const char byte = spelling[at];
    if (byte != '_') {
      digits.text += byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
    } else if (at == 0 || !isDigitAt(at - 1) || !isDigitAt(at + 1)) {
      digits.hasStrayUnderscore = true;
    }
  }
  return digits;
}

template <typename Real>
void readReal(const LiteralToken& token, const Digits& digits, Literal& literal, SyntaxErrors& errors) {
  std::string_view text = digits.text;
  if (text.ends_with('f') || text.ends_with('d')) text.remove_suffix(1);
  const bool isHex = digits.radix == 16;
  Real value = 0;
  const auto [end, fault] =
      std::from_chars(text.begin(), text.end(), value, isHex ? std::chars_format::hex : std::chars_format::general);
  if (end != text.end() || digits.radix == 2 || (isHex && text.find('p') == kNotFound)) {
    errors.report(Diag::MalformedNumber, token.span, token.text);
  } else if (fault != std::errc()) {
    errors.report(Diag::RealOutOfRange, token.span, token.text, std::is_same_v<Real, float> ? "float" : "double");
  }
  literal.form = std::is_same_v<Real, float> ? Literal::Form::Float : Literal::Form::Double;
  literal.value.real = value;
}

bool readInteger(const LiteralToken& token, const Digits& digits, bool isNegated, Literal& literal,
                 SyntaxErrors& errors) {
  std::string_view text = digits.text;
  const bool isLong = text.ends_with('l');
  if (isLong) text.remove_suffix(1);
  const int radix = digits.radix == 10 && text.starts_with('0') ? 8 : digits.radix;
  uint64_t value = 0;
  const auto [end, fault] = std::from_chars(text.begin(), text.end(), value, radix);

  const uint64_t signBit = uint64_t{1} << (isLong ? 63 : 31);
  const uint64_t largest = radix == 10 ? signBit - (isNegated ? 0 : 1) : signBit - 1 + signBit;
  if (text.empty() || end != text.end()) {
    const bool isDecimalDigit = radix == 8 && (*end == '8' || *end == '9');
    errors.report(isDecimalDigit ? Diag::BadOctalDigit : Diag::MalformedNumber, token.span, token.text);
  } else if (fault != std::errc() || value > largest) {
    errors.report(isLong ? Diag::LongTooLarge : Diag::IntTooLarge, token.span, token.text);
  }
  literal.form = isLong ? Literal::Form::Long : Literal::Form::Int;
  literal.value.integer = isLong ? static_cast<int64_t>(value) : static_cast<int32_t>(value);
  return radix == 10 && value == signBit;
}

// Appends what the escape that opens the text stands for (JLS 3.10.7). Returns its length, or 0 if it is none.
size_t appendEscape(std::string_view text, std::u16string& result) {
  constexpr std::string_view kLetters = "bstnfr\"'\\";
  constexpr std::u16string_view kMeanings = u"\b \t\n\f\r\"'\\";
  if (text.size() < 2) return 0;
  if (const size_t index = kLetters.find(text[1]); index != kNotFound) {
    result += kMeanings[index];
    return 2;
  }
  const std::string_view digits = text.substr(1, text[1] <= '3' ? 3 : 2);
  uint8_t value = 0;
  const auto [end, fault] = std::from_chars(digits.begin(), digits.end(), value, 8);
  if (fault != std::errc()) return 0;
  result += value;
  return end - text.begin();
}

// The text lies within the token's.
void appendUnescaped(std::string_view text, const LiteralToken& token, std::u16string& result, SyntaxErrors& errors) {
  while (!text.empty()) {
    Decoded next = decodeFirst(text);
    if (next.codePoint != '\\') {
      appendUtf16(result, next.codePoint);
    } else if (const size_t length = appendEscape(text, result); length > 0) {
      next.length = length;
    } else {
      const Position at = token.span.begin + static_cast<Position>(text.data() - token.text.data());
      const auto shown = static_cast<Position>(text.size() > 1 ? 1 + decodeFirst(text.substr(1)).length : 1);
      errors.report(Diag::IllegalEscape, {at, at + shown}, text.substr(0, shown));
    }
    text.remove_prefix(next.length);
  }
}

std::vector<std::string_view> linesOf(std::string_view text) {
  std::vector<std::string_view> lines;
  for (size_t end = text.find('\n'); end != kNotFound; end = text.find('\n')) {
    lines.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  lines.push_back(text);
  return lines;
}

// Blank lines do not count, except the last, which the closing delimiter indents.
size_t commonIndent(const std::vector<std::string_view>& lines) {
  size_t indent = lines.back().size();
  for (const std::string_view line : lines) indent = std::min(indent, line.find_first_not_of(kBlanks));
  return indent;
}

bool endsInLoneBackslash(std::string_view line) { return (line.size() - (line.find_last_not_of('\\') + 1)) % 2 == 1; }

}  // namespace

bool readNumber(const LiteralToken& token, bool isNegated, Literal& literal, SyntaxErrors& errors) {
  const Digits digits = digitsOf(token.text);
  if (digits.hasStrayUnderscore) errors.report(Diag::MalformedNumber, token.span, token.text);
  if (digits.text.find_first_of(digits.radix == 16 ? ".p" : ".efd") == kNotFound) {
    return readInteger(token, digits, isNegated, literal, errors);
  }
  if (digits.text.ends_with('f')) {
    readReal<float>(token, digits, literal, errors);
  } else {
    readReal<double>(token, digits, literal, errors);
  }
  return false;
}

std::u16string readQuoted(const LiteralToken& token, SyntaxErrors& errors) {
  std::u16string result;
  appendUnescaped(token.text.substr(1, token.text.size() - 2), token, result, errors);
  return result;
}

// JLS 3.10.6
std::u16string readTextBlock(const LiteralToken& token, SyntaxErrors& errors) {
  std::string_view content = token.text.substr(token.text.find('\n') + 1);
  content.remove_suffix(3);
  const std::vector<std::string_view> lines = linesOf(content);
  const size_t indent = commonIndent(lines);
  std::u16string result;
  for (const std::string_view& whole : lines) {
    std::string_view line = whole.substr(0, whole.find_last_not_of(kBlanks) + 1);
    line.remove_prefix(std::min(indent, line.size()));
    const bool isLast = &whole == &lines.back();
    const bool joinsNext = !isLast && whole.ends_with('\\') && endsInLoneBackslash(line);
    if (joinsNext) line.remove_suffix(1);
    appendUnescaped(line, token, result, errors);
    if (!isLast && !joinsNext) result += u'\n';
  }
  return result;
}

}  // namespace tamp::lang
