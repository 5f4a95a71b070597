// The values of literal tokens (JLS 3.10).
#pragma once

#include "lang/syntax/ast_expressions.h"
#include "lang/syntax/syntax_errors.h"

namespace tamp::lang {

struct LiteralToken {
  std::string_view text;
  Span span;
};

// Sets the literal's form and value. Only a negated literal may be as large as the least int or long; returns whether
// this one is, in which case its value has taken the sign in.
bool readNumber(const LiteralToken& token, bool isNegated, Literal& literal, SyntaxErrors& errors);

// The text of a character literal or a string literal.
std::u16string readQuoted(const LiteralToken& token, SyntaxErrors& errors);

std::u16string readTextBlock(const LiteralToken& token, SyntaxErrors& errors);

}  // namespace tamp::lang
