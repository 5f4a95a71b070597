// Splits decoded text into tokens, one at a time. It finds where a literal ends; literals.h finds what it means.
#pragma once

#include <optional>

#include "lang/syntax/syntax_errors.h"
#include "lang/syntax/token.h"

namespace tamp::lang {

class Lexer {
 public:
  Lexer(const SourceFile& file, Position from, NameTable& names, SyntaxErrors& errors);

  // Yields End for ever at the end.
  Token next();

  // Goes on after the brace that matches the one at `open`, without making the tokens between. Returns where that is.
  std::optional<Position> skipBraces(Position open);

 private:
  bool skipBlanks();
  bool skipComment();
  Tok scan(Name& name);
  Tok scanWord(Name& name);
  Name scanUnicodeWord();
  Tok scanNumber();
  Tok scanQuoted();
  Tok scanTextBlock();
  Tok scanPunctuator();
  Tok scanStrayCharacter();

  char peek(size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }
  void skipTo(size_t offset) { at_ = std::min(offset, text_.size()); }
  Span spanOf(size_t begin, size_t end) const {
    return {start_ + static_cast<Position>(begin), start_ + static_cast<Position>(end)};
  }

  std::string_view text_;
  Position start_;
  size_t at_;
  NameTable& names_;
  SyntaxErrors& errors_;
};

}  // namespace tamp::lang
