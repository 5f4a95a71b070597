// Tokens with unlimited lookahead, and the questions that the grammar must ask of it, so that it never backtracks.
#pragma once

#include <optional>
#include <vector>

#include "lang/syntax/lexer.h"

namespace tamp::lang {

class TokenStream {
 public:
  TokenStream(const SourceFile& file, Position from, NameTable& names, SyntaxErrors& errors);

  Token peek(size_t ahead = 0) {
    while (next_ + ahead >= buffer_.size()) buffer_.push_back(lexer_.next());
    return buffer_[next_ + ahead];
  }
  Token take();
  Position previousEnd() const { return previousEnd_; }

  // Takes the first '>' of a token such as ">>", where it closes type arguments.
  bool takeGreater();

  // Takes a whole block, unread. Fails if it is not closed.
  bool skipBlock();

  // Each returns how far ahead the token after the construct at `ahead` lies, if such a construct is there.
  std::optional<size_t> pastType(size_t ahead);
  std::optional<size_t> pastTypeArguments(size_t ahead);
  std::optional<size_t> pastParentheses(size_t ahead);
  size_t pastAnnotations(size_t ahead);

  // Whether the construct starts at the next token.
  bool atVariableDeclaration();
  bool atMethodDeclaration();
  bool atLambda();
  bool atCast();
  bool atGenericMethodReference();
  bool atRecord();
  bool atSealedModifier();
  bool atNonSealedModifier();
  bool atAtomicModifier();
  bool atOperationsModifier();
  bool atAtomicStatement();
  bool atOrElse();
  bool atOrCatch();
  bool atYieldStatement();

 private:
  bool atHeadedBlock();

  Lexer lexer_;
  std::vector<Token> buffer_;
  size_t next_ = 0;
  Position previousEnd_;
};

bool isModifierKeyword(const Token& token);

}  // namespace tamp::lang
