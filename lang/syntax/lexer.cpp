#include "lang/syntax/lexer.h"

#include <fmt/core.h>
#include <utf8proc.h>

#include <array>

#include "lang/source/unicode.h"

namespace tamp::lang {
namespace {

constexpr std::string_view kTripleQuote = R"(""")";
constexpr char kEndOfFileMark = '\x1A';  // JLS 3.5

// The keywords and punctuators that start with each ASCII character, up to an End.
constexpr auto kSpelledWith = [] {
  std::array<std::array<Tok, 8>, 128> table{};
  for (size_t kind = 0; kind < std::size(kTokenSpellings); ++kind) {
    if (kTokenSpellings[kind].empty()) continue;
    size_t free = 0;
    while (table[kTokenSpellings[kind][0]][free] != Tok::End) ++free;
    table[kTokenSpellings[kind][0]][free] = static_cast<Tok>(kind);
  }
  return table;
}();

// What word processors and web pages put into pasted code.
struct Lookalike {
  char32_t character;
  std::string_view name;
  std::string_view meant;  // Empty if it is invisible.
};

constexpr Lookalike kLookalikes[] = {
    {0x00A0, "a no-break space", "a plain space"},
    {0x00AD, "a soft hyphen", ""},
    {0x00B4, "an acute accent", "a straight '"},
    {0x00D7, "a multiplication sign", "*"},
    {0x037E, "a Greek question mark", ";"},
    {0x2002, "an en space", "a plain space"},
    {0x2003, "an em space", "a plain space"},
    {0x2009, "a thin space", "a plain space"},
    {0x200B, "a zero-width space", ""},
    {0x2013, "an en dash", "-"},
    {0x2014, "an em dash", "-"},
    {0x2018, "a curly quote", "a straight '"},
    {0x2019, "a curly quote", "a straight '"},
    {0x201C, "a curly quote", "a straight \""},
    {0x201D, "a curly quote", "a straight \""},
    {0x201E, "a curly quote", "a straight \""},
    {0x2026, "an ellipsis", "..."},
    {0x202F, "a narrow no-break space", "a plain space"},
    {0x2212, "a minus sign", "-"},
    {0x3000, "an ideographic space", "a plain space"},
    {0xFEFF, "a byte-order mark", ""},
    {0xFF08, "a full-width parenthesis", "("},
    {0xFF09, "a full-width parenthesis", ")"},
    {0xFF0C, "a full-width comma", ","},
    {0xFF1B, "a full-width semicolon", ";"},
};

constexpr bool isAscii(char byte) { return (byte & 0x80) == 0; }
constexpr bool isDigit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr char toLower(char letter) { return static_cast<char>(letter | 0x20); }
constexpr bool isLetter(char byte) {
  return (toLower(byte) >= 'a' && toLower(byte) <= 'z') || byte == '_' || byte == '$';
}

enum class InName : uint8_t { Never, Anywhere, NotFirst, Ignored };

// JLS 3.8
InName roleInName(char32_t character) {
  switch (utf8proc_category(static_cast<int32_t>(character))) {
    case UTF8PROC_CATEGORY_LU:
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LT:
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_LO:
    case UTF8PROC_CATEGORY_NL:
    case UTF8PROC_CATEGORY_SC:
    case UTF8PROC_CATEGORY_PC: return InName::Anywhere;
    case UTF8PROC_CATEGORY_ND:
    case UTF8PROC_CATEGORY_MC:
    case UTF8PROC_CATEGORY_MN: return InName::NotFirst;
    case UTF8PROC_CATEGORY_CF: return InName::Ignored;
    default: return InName::Never;
  }
}

void reportStray(SyntaxErrors& errors, char32_t character, Span span) {
  const std::string code = fmt::format("U+{:04X}", static_cast<uint32_t>(character));
  for (const Lookalike& known : kLookalikes) {
    if (known.character != character) continue;
    const Diag kind = known.meant.empty() ? Diag::InvisibleCharacter : Diag::LookalikeCharacter;
    return errors.report(kind, span, fmt::format("{} ({})", known.name, code), known.meant);
  }
  std::string glyph;
  appendUtf8(glyph, character);
  const bool isVisible = utf8proc_charwidth(static_cast<int32_t>(character)) > 0;
  errors.report(Diag::IllegalCharacter, span, isVisible ? fmt::format("'{}' ({})", glyph, code) : code);
}

}  // namespace

Lexer::Lexer(const SourceFile& file, Position from, NameTable& names, SyntaxErrors& errors)
    : text_(file.text()), start_(file.start()), at_(from - start_), names_(names), errors_(errors) {
  if (text_.ends_with(kEndOfFileMark)) text_.remove_suffix(1);
  if (at_ == 0 && text_.starts_with("#!")) skipTo(text_.find('\n'));
}

Token Lexer::next() {
  Token token;
  token.opensLine = skipBlanks();
  const size_t begin = at_;
  if (at_ < text_.size()) token.kind = scan(token.name);
  token.span = spanOf(begin, at_);
  return token;
}

std::optional<Position> Lexer::skipBraces(Position open) {
  at_ = open - start_;
  for (int depth = 0; at_ < text_.size();) {
    const char byte = text_[at_];
    if (byte == '"' || byte == '\'') {
      scanQuoted();
    } else if (byte != '/' || !skipComment()) {
      ++at_;
      if (byte == '{') ++depth;
      if (byte == '}' && --depth == 0) return spanOf(at_, at_).end;
    }
  }
  return std::nullopt;
}

// Returns whether a line ended.
bool Lexer::skipBlanks() {
  bool endedLine = false;
  for (;;) {
    const char byte = peek();
    if (byte == ' ' || byte == '\n' || byte == '\t' || byte == '\f') {
      endedLine |= byte == '\n';
      ++at_;
    } else if (byte != '/' || !skipComment()) {
      return endedLine;
    }
  }
}

bool Lexer::skipComment() {
  if (peek(1) == '/') {
    skipTo(text_.find('\n', at_));
    return true;
  }
  if (peek(1) != '*') return false;
  const size_t close = text_.find("*/", at_ + 2);
  if (close == std::string_view::npos) errors_.report(Diag::UnclosedComment, spanOf(at_, at_ + 2));
  skipTo(close == std::string_view::npos ? close : close + 2);
  return true;
}

Tok Lexer::scan(Name& name) {
  const char byte = peek();
  if (isLetter(byte)) return scanWord(name);
  if (isDigit(byte) || (byte == '.' && isDigit(peek(1)))) return scanNumber();
  if (byte == '"' || byte == '\'') return scanQuoted();
  if (isAscii(byte)) return scanPunctuator();
  return roleInName(decodeFirst(text_.substr(at_)).codePoint) == InName::Anywhere ? scanWord(name)
                                                                                  : scanStrayCharacter();
}

Tok Lexer::scanWord(Name& name) {
  const size_t begin = at_;
  while (isLetter(peek()) || isDigit(peek())) ++at_;
  std::string_view word = text_.substr(begin, at_ - begin);
  if (!isAscii(peek())) {
    at_ = begin;
    word = scanUnicodeWord().text();
  }
  if (isAscii(word[0])) {
    for (const Tok keyword : kSpelledWith[word[0]]) {
      if (spellingOf(keyword) == word) return keyword;
    }
  }
  name = names_.intern(word);
  return Tok::Identifier;
}

Name Lexer::scanUnicodeWord() {
  std::string word;
  while (at_ < text_.size()) {
    const auto [character, length] = decodeFirst(text_.substr(at_));
    const InName role = roleInName(character);
    if (role == InName::Never) break;
    if (role != InName::Ignored) word += text_.substr(at_, length);
    at_ += length;
  }
  return names_.intern(word);
}

// Takes all that could belong to a number, so that "12abc" is one malformed token.
Tok Lexer::scanNumber() {
  const char exponent = peek() == '0' && toLower(peek(1)) == 'x' ? 'p' : 'e';
  for (bool hasPoint = false;; ++at_) {
    const char byte = peek();
    if (byte == '.' && !hasPoint) {
      hasPoint = true;
    } else if (toLower(byte) == exponent && (peek(1) == '+' || peek(1) == '-')) {
      ++at_;
    } else if (!isLetter(byte) && !isDigit(byte)) {
      return Tok::Number;
    }
  }
}

Tok Lexer::scanQuoted() {
  if (text_.substr(at_).starts_with(kTripleQuote)) return scanTextBlock();
  const size_t begin = at_;
  const char quote = text_[at_++];
  while (at_ < text_.size() && peek() != '\n') {
    const char byte = text_[at_++];
    if (byte == quote) return quote == '"' ? Tok::StringLiteral : Tok::CharLiteral;
    if (byte == '\\' && peek() != '\n') skipTo(at_ + 1);
  }
  // A curly quote where the closing one should be is the likelier mistake.
  if (const size_t curly = text_.substr(0, at_).find(quote == '"' ? "”" : "’", begin); curly < at_) {
    const auto [character, length] = decodeFirst(text_.substr(curly));
    reportStray(errors_, character, spanOf(curly, curly + length));
  }
  errors_.report(quote == '"' ? Diag::UnclosedString : Diag::UnclosedCharacter, spanOf(begin, at_));
  return Tok::Invalid;
}

Tok Lexer::scanTextBlock() {
  const Span opening = spanOf(at_, at_ + kTripleQuote.size());
  skipTo(text_.find_first_not_of(" \t\f", at_ + kTripleQuote.size()));
  const bool opensLine = peek() == '\n';
  if (!opensLine) errors_.report(Diag::TextBlockOpening, opening);
  for (; at_ < text_.size(); skipTo(at_ + (peek() == '\\' ? 2 : 1))) {
    if (!text_.substr(at_).starts_with(kTripleQuote)) continue;
    at_ += kTripleQuote.size();
    return opensLine ? Tok::TextBlock : Tok::Invalid;
  }
  errors_.report(Diag::UnclosedTextBlock, opening);
  return Tok::Invalid;
}

Tok Lexer::scanPunctuator() {
  const std::string_view rest = text_.substr(at_);
  Tok longest = Tok::End;
  for (const Tok kind : kSpelledWith[rest[0]]) {
    if (kind == Tok::End) break;
    if (spellingOf(kind).size() > spellingOf(longest).size() && rest.starts_with(spellingOf(kind))) longest = kind;
  }
  at_ += spellingOf(longest).size();
  return longest != Tok::End ? longest : scanStrayCharacter();
}

Tok Lexer::scanStrayCharacter() {
  const auto [character, length] = decodeFirst(text_.substr(at_));
  reportStray(errors_, character, spanOf(at_, at_ + length));
  at_ += length;
  return Tok::Invalid;
}

}  // namespace tamp::lang
