#include "lang/syntax/token_stream.h"

#include <utility>

#include "lang/source/limits.h"

namespace tamp::lang {
namespace {

// Each token that opens with '>', and what is left of it without that.
constexpr std::pair<Tok, Tok> kAfterGreater[] = {
    {Tok::Shr, Tok::Greater},           {Tok::Ushr, Tok::Shr},           {Tok::GreaterEqual, Tok::Equal},
    {Tok::ShrEqual, Tok::GreaterEqual}, {Tok::UshrEqual, Tok::ShrEqual},
};

bool mayBeInTypeArguments(const Token& token) {
  return isPrimitiveOrVoid(token.kind) || token.isAnyOf(Tok::Identifier, Tok::Dot, Tok::Comma, Tok::Question, Tok::Amp,
                                                        Tok::Extends, Tok::Super, Tok::LeftBracket, Tok::RightBracket);
}

// UnaryExpressionNotPlusMinus (JLS 15.15): after `(a)`, a sign is a binary operator.
bool startsOperandOfCast(const Token& token) {
  return isPrimitiveOrVoid(token.kind) ||
         token.isAnyOf(Tok::Identifier, Tok::Number, Tok::CharLiteral, Tok::StringLiteral, Tok::TextBlock, Tok::True,
                       Tok::False, Tok::Null, Tok::LeftParen, Tok::Bang, Tok::Tilde, Tok::This, Tok::Super, Tok::New,
                       Tok::Switch);
}

}  // namespace

bool isModifierKeyword(const Token& token) {
  return token.isAnyOf(Tok::Public, Tok::Protected, Tok::Private, Tok::Static, Tok::Final, Tok::Abstract, Tok::Default,
                       Tok::Native, Tok::Synchronized, Tok::Volatile, Tok::Transient, Tok::Strictfp);
}

TokenStream::TokenStream(const SourceFile& file, Position from, NameTable& names, SyntaxErrors& errors)
    : lexer_(file, from, names, errors), previousEnd_(from) {}

Token TokenStream::take() {
  const Token token = peek();
  previousEnd_ = token.span.end;
  if (++next_ == buffer_.size()) {
    buffer_.clear();
    next_ = 0;
  }
  return token;
}

bool TokenStream::takeGreater() {
  if (peek().is(Tok::Greater)) {
    take();
    return true;
  }
  Token& token = buffer_[next_];
  for (const auto& [whole, rest] : kAfterGreater) {
    if (!token.is(whole)) continue;
    token.kind = rest;
    previousEnd_ = ++token.span.begin;
    return true;
  }
  return false;
}

bool TokenStream::skipBlock() {
  const std::optional<Position> end = lexer_.skipBraces(peek().span.begin);
  buffer_.clear();
  next_ = 0;
  previousEnd_ = end.value_or(previousEnd_);
  return end.has_value();
}

std::optional<size_t> TokenStream::pastType(size_t ahead) {
  ahead = pastAnnotations(ahead);
  if (isPrimitiveOrVoid(peek(ahead).kind)) {
    ++ahead;
  } else {
    for (;; ahead = pastAnnotations(ahead + 1)) {
      if (!peek(ahead++).is(Tok::Identifier)) return std::nullopt;
      ahead = pastTypeArguments(ahead).value_or(ahead);
      if (!peek(ahead).is(Tok::Dot)) break;
    }
  }
  ahead = pastAnnotations(ahead);
  while (peek(ahead).is(Tok::LeftBracket) && peek(ahead + 1).is(Tok::RightBracket)) ahead = pastAnnotations(ahead + 2);
  return ahead;
}

std::optional<size_t> TokenStream::pastTypeArguments(size_t ahead) {
  if (!peek(ahead++).is(Tok::Less)) return std::nullopt;
  int depth = 1;
  // A long list of comparisons, `a < b, c < d`, looks like ever deeper arguments.
  for (; depth > 0 && depth <= 2 * kMaxNesting; ++ahead) {
    ahead = pastAnnotations(ahead);
    const Token token = peek(ahead);
    if (token.is(Tok::Less)) {
      ++depth;
    } else if (token.isAnyOf(Tok::Greater, Tok::Shr, Tok::Ushr)) {
      depth -= static_cast<int>(spellingOf(token.kind).size());
    } else if (!mayBeInTypeArguments(token)) {
      return std::nullopt;
    }
  }
  return depth == 0 ? std::optional(ahead) : std::nullopt;
}

std::optional<size_t> TokenStream::pastParentheses(size_t ahead) {
  if (!peek(ahead++).is(Tok::LeftParen)) return std::nullopt;
  for (int depth = 1; depth > 0; ++ahead) {
    const Token token = peek(ahead);
    if (token.is(Tok::End)) return std::nullopt;
    if (token.is(Tok::LeftParen)) ++depth;
    if (token.is(Tok::RightParen)) --depth;
  }
  return ahead;
}

size_t TokenStream::pastAnnotations(size_t ahead) {
  while (peek(ahead).is(Tok::At) && peek(ahead + 1).is(Tok::Identifier)) {
    ahead += 2;
    while (peek(ahead).is(Tok::Dot) && peek(ahead + 1).is(Tok::Identifier)) ahead += 2;
    ahead = pastParentheses(ahead).value_or(ahead);
  }
  return ahead;
}

bool TokenStream::atVariableDeclaration() {
  const std::optional<size_t> past = pastType(0);
  if (!past) return false;
  const Token next = peek(*past);
  if (isPrimitiveOrVoid(peek().kind)) return !next.isAnyOf(Tok::Dot, Tok::ColonColon);
  // A keyword that is being given a value was meant as a name.
  return next.is(Tok::Identifier) || (isKeyword(next.kind) && peek(*past + 1).is(Tok::Equal));
}

bool TokenStream::atMethodDeclaration() {
  const std::optional<size_t> name = pastType(pastTypeArguments(0).value_or(0));
  if (!name || !peek(*name).is(Tok::Identifier)) return false;
  const std::optional<size_t> past = pastParentheses(*name + 1);
  return past && peek(*past).isAnyOf(Tok::LeftBrace, Tok::Throws);
}

bool TokenStream::atLambda() {
  if (peek().isAnyOf(Tok::Identifier, Tok::Underscore)) return peek(1).is(Tok::Arrow);
  if (!peek().is(Tok::LeftParen)) return false;
  if (peek(pastAnnotations(1)).isAnyOf(Tok::RightParen, Tok::Final)) return true;
  const std::optional<size_t> past = pastType(1);
  if (!past) return false;
  if (peek(*past).is(Tok::RightParen)) return peek(*past + 1).is(Tok::Arrow);
  return peek(*past).isAnyOf(Tok::Identifier, Tok::Ellipsis, Tok::Comma);
}

bool TokenStream::atCast() {
  if (!peek().is(Tok::LeftParen)) return false;
  std::optional<size_t> past = pastType(1);
  while (past && peek(*past).is(Tok::Amp)) past = pastType(*past + 1);
  if (!past || !peek(*past).is(Tok::RightParen)) return false;
  return isPrimitiveOrVoid(peek(pastAnnotations(1)).kind) || startsOperandOfCast(peek(*past + 1));
}

// Whether the `<` that is next opens the arguments of a type before `::`, and is no comparison.
bool TokenStream::atGenericMethodReference() {
  std::optional<size_t> past = pastTypeArguments(0);
  if (past && peek(*past).is(Tok::Dot)) past = pastType(*past + 1);
  return past && peek(*past).isAnyOf(Tok::ColonColon, Tok::LeftBracket);
}

bool TokenStream::atRecord() {
  return peek().isWord("record") && peek(1).is(Tok::Identifier) &&
         peek(2).isAnyOf(Tok::LeftParen, Tok::Less, Tok::LeftBrace);
}

bool TokenStream::atSealedModifier() {
  if (!peek().isWord("sealed")) return false;
  const Token next = peek(1);
  return isModifierKeyword(next) || next.isAnyOf(Tok::Class, Tok::Interface, Tok::Enum, Tok::At, Tok::Identifier);
}

bool TokenStream::atNonSealedModifier() {
  return peek().isWord("non") && peek(1).is(Tok::Minus) && peek(2).isWord("sealed") &&
         peek(2).span.begin == peek().span.end + 1;
}

// What follows must be `class`, or another modifier: `openatomic openatomic = ...` declares a variable.
bool TokenStream::atOperationsModifier() {
  auto isOne = [](const Token& token) { return token.isWord("openatomic") || token.isWord("boostedatomic"); };
  size_t ahead = 0;
  while (isOne(peek(ahead)) || (ahead > 0 && peek(ahead).isWord("sealed"))) ++ahead;
  const Token next = peek(ahead);
  const bool opensDeclaration = (isKeyword(next.kind) && !next.is(Tok::Instanceof)) || next.is(Tok::At) ||
                                (next.isWord("record") && peek(ahead + 1).is(Tok::Identifier)) ||
                                (next.isWord("non") && peek(ahead + 1).is(Tok::Minus));
  return ahead > 0 && opensDeclaration;
}

bool TokenStream::atAtomicModifier() {
  if (!peek().isWord("atomic")) return false;
  const Token next = peek(1);
  if (isKeyword(next.kind) || next.is(Tok::At)) return true;
  // In `atomic make() {...}`, a class called atomic is the result type.
  const std::optional<size_t> name = pastType(0);
  const bool namesType = name && peek(*name + 1).isAnyOf(Tok::LeftParen, Tok::Equal, Tok::Semicolon, Tok::Comma);
  return next.isAnyOf(Tok::Identifier, Tok::Less) && !namesType;
}

bool TokenStream::atAtomicStatement() {
  const Token word = peek();
  if ((word.isWord("atomic") || word.isWord("tryatomic")) && peek(1).is(Tok::LeftBrace)) return true;
  return (word.isWord("atomic") || word.isWord("when")) && atHeadedBlock();
}

bool TokenStream::atOrElse() { return peek().isWord("orelse") && peek(1).is(Tok::LeftBrace); }

bool TokenStream::atOrCatch() { return peek().isWord("orcatch") && atHeadedBlock(); }

// Whether `word (...) {` is next. A call of a method with that name is never followed by a brace.
bool TokenStream::atHeadedBlock() {
  const std::optional<size_t> past = pastParentheses(1);
  return past && peek(*past).is(Tok::LeftBrace);
}

bool TokenStream::atYieldStatement() {
  if (!peek().isWord("yield")) return false;
  const Token next = peek(1);
  if (next.isAnyOf(Tok::PlusPlus, Tok::MinusMinus)) return !peek(2).is(Tok::Semicolon);
  return startsOperandOfCast(next) || next.isAnyOf(Tok::Plus, Tok::Minus, Tok::Semicolon);
}

}  // namespace tamp::lang
