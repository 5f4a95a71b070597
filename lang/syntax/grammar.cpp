// The parser's entry points, its handling of tokens, and its recovery from errors.
#include "lang/syntax/grammar.h"

#include <fmt/core.h>

#include <algorithm>

#include "lang/source/limits.h"

namespace tamp::lang {
namespace {

std::string describe(const Token& token, const SourceFile& file) {
  switch (token.kind) {
    case Tok::End: return "the end of the file";
    case Tok::StringLiteral:
    case Tok::TextBlock: return "a string";
    case Tok::CharLiteral: return "a character literal";
    default: return fmt::format("'{}'", file.textOf(token.span));
  }
}

bool continuesStatement(const Token& token) {
  return token.isAnyOf(Tok::Else, Tok::Catch, Tok::Finally, Tok::RightParen, Tok::Semicolon, Tok::Comma, Tok::Dot) ||
         token.isWord("orelse") || token.isWord("orcatch");
}

// Recovery finds its footing by braces, so it has none if they do not pair up or a broken text block hides some.
bool hasSoundBraces(const SourceFile& file, NameTable& names) {
  Diagnostics ignored;
  SyntaxErrors errors(file, ignored);
  Lexer lexer(file, file.start(), names, errors);
  int depth = 0;
  for (Token token = lexer.next(); !token.is(Tok::End); token = lexer.next()) {
    if (token.is(Tok::LeftBrace)) ++depth;
    if (token.is(Tok::RightBrace)) --depth;
    if (token.is(Tok::Invalid) && file.textOf(token.span).starts_with(R"(""")")) return false;
  }
  return depth == 0;
}

}  // namespace

CompilationUnit* parse(const SourceFile& file, const ParseContext& context) {
  const size_t withFirstError = context.diagnostics.count() + 1;
  CompilationUnit* unit = Grammar(file, file.start(), context).parseFile();
  if (context.diagnostics.count() > withFirstError && !hasSoundBraces(file, context.names)) {
    context.diagnostics.truncate(withFirstError);
  }
  return unit;
}

Block* parseBody(const SourceFile& file, Span body, const ParseContext& context) {
  return Grammar(file, body.begin, context).parseSkippedBody();
}

Grammar::Grammar(const SourceFile& file, Position from, const ParseContext& context)
    : file_(file),
      arena_(context.arena),
      names_(context.names),
      errors_(file, context.diagnostics),
      tokens_(file, from, names_, errors_) {}

CompilationUnit* Grammar::parseFile() {
  auto* unit = arena_.make<CompilationUnit>();
  unit->file = &file_;
  skipsBodies_ = file_.isLibrary();
  try {
    parseTopLevel(*unit);
  } catch (const GiveUp&) {
    unit->classes = {};
  }
  return unit;
}

Block* Grammar::parseSkippedBody() {
  auto* empty = start<Block>(here());
  try {
    return parseBlock();
  } catch (const LeaveMethod&) {
    return empty;
  } catch (const GiveUp&) {
    return empty;
  }
}

Grammar::Level::Level(Grammar& grammar, Kind kind) : grammar_(grammar), kind_(kind), outerDeepest_(grammar.deepest_) {
  if (kind == Kind::Nested && ++grammar.nesting_ > kMaxNesting) {
    grammar.errors_.report(Diag::NestedTooDeeply, grammar.peek().span, kMaxNesting);
    throw GiveUp();
  }
  grammar.deepest_ = grammar.depth_++;
  addLink();
}

Grammar::Level::~Level() {
  if (kind_ == Kind::Nested) --grammar_.nesting_;
  --grammar_.depth_;
  grammar_.deepest_ = std::max(grammar_.deepest_, outerDeepest_);
}

void Grammar::Level::addLink() {
  if (++grammar_.deepest_ <= kMaxTreeDepth) return;
  grammar_.errors_.report(Diag::ChainTooLong, grammar_.peek().span, kMaxTreeDepth);
  throw GiveUp();
}

Token Grammar::take() {
  const Token token = tokens_.take();
  if (token.is(Tok::LeftBrace)) ++braceDepth_;
  if (token.is(Tok::RightBrace)) --braceDepth_;
  return token;
}

bool Grammar::accept(Tok kind) {
  if (!at(kind)) return false;
  take();
  return true;
}

bool Grammar::acceptWord(std::string_view word) { return peek().isWord(word) && accept(Tok::Identifier); }

void Grammar::expect(Tok kind) {
  if (!accept(kind)) failExpecting(fmt::format("'{}'", spellingOf(kind)));
}

// One that is missing at the end of a line or a block is taken as read.
void Grammar::expectSemicolon() {
  if (accept(Tok::Semicolon)) return;
  if (!peek().opensLine && !at(Tok::RightBrace)) failExpecting("';'");
  reportExpected("';'");
}

Word Grammar::expectName() {
  const Token token = peek();
  if (isKeyword(token.kind) && !token.opensLine) fail(Diag::ReservedWord, token.span, spellingOf(token.kind));
  if (!accept(Tok::Identifier)) failExpecting("a name");
  return {token.name, token.span};
}

bool Grammar::acceptClosingBrace(Position open) {
  if (!at(Tok::End)) return accept(Tok::RightBrace);
  const Position end = tokens_.previousEnd();
  if (!errors_.any()) errors_.report(Diag::UnclosedBrace, {end - 1, end}, file_.lineOf(open));
  throw GiveUp();
}

// What is missing belongs just after the token before, which may be lines away from the next one.
void Grammar::reportExpected(std::string_view wanted) {
  const Token found = peek();
  if (found.is(Tok::Invalid) || (found.is(Tok::End) && errors_.any())) return;
  const Position end = tokens_.previousEnd();
  const bool belongsBefore = found.is(Tok::End) || (found.opensLine && wanted.starts_with('\''));
  errors_.report(Diag::Expected, belongsBefore ? Span{end, end} : found.span, wanted, describe(found, file_));
}

void Grammar::failExpecting(std::string_view wanted) {
  reportExpected(wanted);
  throw SkipConstruct();
}

// Skips what is left of a statement or member that began at that depth: up to a semicolon or a closing
// brace that nothing continues.
void Grammar::skipConstruct(int braceDepth) {
  while (!at(Tok::End) && !(at(Tok::RightBrace) && braceDepth_ == braceDepth)) {
    const Token token = take();
    if (braceDepth_ > braceDepth || !token.isAnyOf(Tok::Semicolon, Tok::RightBrace)) continue;
    if (peek().opensLine && !continuesStatement(peek())) return;
  }
}

}  // namespace tamp::lang
