// Blocks and statements (JLS 14), and Tamp's transactions.
#include <utility>

#include "lang/syntax/grammar.h"

namespace tamp::lang {
namespace {

// JLS 14.8
bool isStatementExpression(const Expr* expression) {
  if (const auto* unary = expression->as<Unary>()) return unary->op >= UnaryOp::PreIncrement;
  return expression->is<Assign>() || expression->is<Call>() || expression->is<New>() ||
         expression->is<ConstructorCall>();
}

}  // namespace

Block* Grammar::parseBlock() {
  auto* block = start<Block>(here());
  expect(Tok::LeftBrace);
  std::vector<Stmt*> statements;
  while (!acceptClosingBrace(block->span.begin)) parseBlockStatement(statements);
  block->statements = arena_.copy(statements);
  return finish(block);
}

void Grammar::parseBlockStatement(std::vector<Stmt*>& statements) {
  const int braceDepth = braceDepth_;
  try {
    statements.push_back(atLocalDeclaration() ? parseLocalDeclaration() : parseStatement());
  } catch (const SkipConstruct&) {
    skipConstruct(braceDepth);
  }
}

bool Grammar::atLocalDeclaration() {
  const Token token = peek();
  if (token.isAnyOf(Tok::Synchronized, Tok::Default) || tokens_.atYieldStatement()) return false;
  return isModifierKeyword(token) || token.is(Tok::At) || atClass() || tokens_.atSealedModifier() ||
         tokens_.atOperationsModifier() || tokens_.atNonSealedModifier() || tokens_.atVariableDeclaration();
}

Stmt* Grammar::parseLocalDeclaration() {
  const Position begin = here();
  const Modifiers modifiers = parseModifiers(Place::Local);
  if (atClass()) {
    auto* local = start<LocalClass>(begin);
    const bool skippedBodies = std::exchange(skipsBodies_, false);
    local->declaration = parseClass(begin, modifiers);
    skipsBodies_ = skippedBodies;
    return finish(local);
  }
  if (tokens_.atMethodDeclaration()) {
    errors_.report(Diag::MethodInMethod, {begin, peek().span.end});
    throw LeaveMethod();
  }
  LocalVariables* variables = parseLocalVariables(begin, modifiers);
  expectSemicolon();
  return finish(variables);
}

LocalVariables* Grammar::parseLocalVariables(Position begin, const Modifiers& modifiers) {
  auto* local = start<LocalVariables>(begin);
  local->variables = parseDeclarators(begin, modifiers, parseLocalType());
  return finish(local);
}

// The body of an `if`, a loop or a label. Its braces are no further level of nesting.
Stmt* Grammar::parseSubstatement() {
  if (at(Tok::LeftBrace)) return parseBlock();
  if (atLocalDeclaration()) fail(Diag::DeclarationNotAllowed, peek().span);
  return parseStatement();
}

Stmt* Grammar::parseStatement() {
  const Level level(*this, Level::Kind::Nested);
  const Token token = peek();
  switch (token.kind) {
    case Tok::LeftBrace: return parseBlock();
    case Tok::Semicolon: return makeNode<Empty>(arena_, take().span);
    case Tok::If: return parseIf();
    case Tok::While: return parseWhile();
    case Tok::Do: return parseDoWhile();
    case Tok::For: return parseFor();
    case Tok::Switch: return parseSwitchStatement();
    case Tok::Break: return parseJump<Break>();
    case Tok::Continue: return parseJump<Continue>();
    case Tok::Return: return parseReturn();
    case Tok::Throw: return parseThrow();
    case Tok::Try: return parseTry();
    case Tok::Synchronized: return parseSynchronized();
    case Tok::Assert: return parseAssert();
    case Tok::Else: fail(Diag::Orphan, token.span, "else", "if");
    case Tok::Catch:
    case Tok::Finally: fail(Diag::Orphan, token.span, spellingOf(token.kind), "try");
    case Tok::Case:
    case Tok::Default: fail(Diag::Orphan, token.span, spellingOf(token.kind), "switch");
    case Tok::Import: fail(Diag::MisplacedHeader, token.span, "import");
    default: return parseWordStatement();
  }
}

// A statement that opens with no reserved word.
Stmt* Grammar::parseWordStatement() {
  const Token token = peek();
  if (token.is(Tok::Identifier) && peek(1).is(Tok::Colon)) return parseLabeled();
  if (tokens_.atYieldStatement()) return parseYield();
  if (tokens_.atAtomicStatement()) return parseAtomic();
  if (tokens_.atOrElse() || tokens_.atOrCatch()) fail(Diag::Orphan, token.span, token.name, "atomic");
  if (atClause()) fail(Diag::ClauseAsStatement, token.span, token.name);
  if (token.isWord("retry") && peek(1).is(Tok::Semicolon)) {
    return makeNode<Retry>(arena_, {take().span.begin, take().span.end});
  }
  ExprStmt* statement = toStatement(parseStatementExpression());
  expectSemicolon();
  return finish(statement);
}

Stmt* Grammar::parseLabeled() {
  auto* labeled = start<Labeled>(here());
  labeled->label = expectName();
  take();
  const bool isAtomic = labeled->label.name == "atomic" && at(Tok::LeftBrace);
  labeled->body = isAtomic ? parseAlternatives(start<Atomic>(labeled->span.begin)) : parseSubstatement();
  return finish(labeled);
}

Expr* Grammar::parseStatementExpression() {
  Expr* expression = parseExpression();
  if (!isStatementExpression(expression) && !at(Tok::Invalid)) errors_.report(Diag::NotAStatement, expression->span);
  return expression;
}

ExprStmt* Grammar::toStatement(Expr* expression) {
  auto* statement = makeNode<ExprStmt>(arena_, expression->span);
  statement->expression = expression;
  return statement;
}

Expr* Grammar::parseCondition() {
  expect(Tok::LeftParen);
  Expr* condition = parseExpression();
  expect(Tok::RightParen);
  return condition;
}

Stmt* Grammar::parseIf() {
  const Level level(*this, Level::Kind::Chained);
  auto* statement = start<If>(take().span.begin);
  statement->condition = parseCondition();
  statement->then = parseSubstatement();
  if (accept(Tok::Else)) statement->otherwise = at(Tok::If) ? parseIf() : parseSubstatement();
  return finish(statement);
}

Stmt* Grammar::parseWhile() {
  auto* loop = start<While>(take().span.begin);
  loop->condition = parseCondition();
  loop->body = parseSubstatement();
  return finish(loop);
}

Stmt* Grammar::parseDoWhile() {
  auto* loop = start<DoWhile>(take().span.begin);
  loop->body = parseSubstatement();
  expect(Tok::While);
  loop->condition = parseCondition();
  expectSemicolon();
  return finish(loop);
}

Stmt* Grammar::parseFor() {
  auto* loop = start<For>(take().span.begin);
  expect(Tok::LeftParen);
  if (atLocalDeclaration()) {
    const Position begin = here();
    LocalVariables* local = parseLocalVariables(begin, parseModifiers(Place::Local));
    VariableDecl* first = local->variables.front();
    if (local->variables.size() == 1 && first->initializer == nullptr && accept(Tok::Colon)) {
      return parseForEach(loop->span.begin, first);
    }
    loop->initializers = arena_.copy(std::vector<Stmt*>{local});
  } else if (!at(Tok::Semicolon)) {
    loop->initializers = parseSeparated(Tok::Comma, [&]() -> Stmt* { return toStatement(parseStatementExpression()); });
  }
  expect(Tok::Semicolon);
  if (!at(Tok::Semicolon)) loop->condition = parseExpression();
  expect(Tok::Semicolon);
  if (!at(Tok::RightParen)) loop->updates = parseSeparated(Tok::Comma, [&] { return parseStatementExpression(); });
  expect(Tok::RightParen);
  loop->body = parseSubstatement();
  return finish(loop);
}

Stmt* Grammar::parseForEach(Position begin, VariableDecl* variable) {
  auto* loop = start<ForEach>(begin);
  loop->variable = variable;
  loop->iterable = parseExpression();
  expect(Tok::RightParen);
  loop->body = parseSubstatement();
  return finish(loop);
}

template <typename Jump>
Stmt* Grammar::parseJump() {
  auto* jump = start<Jump>(take().span.begin);
  if (at(Tok::Identifier)) jump->label = expectName();
  expectSemicolon();
  return finish(jump);
}

Stmt* Grammar::parseReturn() {
  auto* statement = start<Return>(take().span.begin);
  if (!peek().isAnyOf(Tok::Semicolon, Tok::RightBrace)) statement->value = parseExpression();
  expectSemicolon();
  return finish(statement);
}

Stmt* Grammar::parseThrow() {
  auto* statement = start<Throw>(take().span.begin);
  statement->exception = parseExpression();
  expectSemicolon();
  return finish(statement);
}

Stmt* Grammar::parseYield() {
  auto* statement = start<Yield>(take().span.begin);
  statement->value = parseExpression();
  expectSemicolon();
  return finish(statement);
}

Stmt* Grammar::parseAssert() {
  auto* statement = start<Assert>(take().span.begin);
  statement->condition = parseExpression();
  if (accept(Tok::Colon)) statement->detail = parseExpression();
  expectSemicolon();
  return finish(statement);
}

Stmt* Grammar::parseSynchronized() {
  auto* statement = start<Synchronized>(take().span.begin);
  statement->monitor = parseCondition();
  statement->body = parseBlock();
  return finish(statement);
}

Stmt* Grammar::parseTry() {
  const Span keyword = take().span;
  auto* statement = start<Try>(keyword.begin);
  if (accept(Tok::LeftParen)) statement->resources = parseResources();
  statement->body = parseBlock();
  std::vector<Catch*> catches;
  while (at(Tok::Catch)) catches.push_back(parseCatch());
  statement->catches = arena_.copy(catches);
  if (accept(Tok::Finally)) statement->finally = parseBlock();
  if (statement->resources.empty() && catches.empty() && statement->finally == nullptr) {
    errors_.report(Diag::TryAlone, keyword);
  }
  return finish(statement);
}

List<Resource> Grammar::parseResources() {
  std::vector<Resource*> resources;
  do {
    resources.push_back(parseResource());
  } while (accept(Tok::Semicolon) && !at(Tok::RightParen));
  expect(Tok::RightParen);
  return arena_.copy(resources);
}

Resource* Grammar::parseResource() {
  auto* resource = arena_.make<Resource>();
  if (atLocalDeclaration()) {
    const Position begin = here();
    const Modifiers modifiers = parseModifiers(Place::Local);
    resource->variable = parseDeclarator(begin, modifiers, parseLocalType());
    if (resource->variable->initializer == nullptr) failExpecting("'='");
    return resource;
  }
  const Expr* name = resource->expression = parseExpression();
  if (!name->is<Identifier>() && !name->is<Select>() && !name->is<This>()) fail(Diag::ResourceNotVariable, name->span);
  return resource;
}

Catch* Grammar::parseCatch() {
  auto* clause = arena_.make<Catch>();
  clause->span = take().span;
  expect(Tok::LeftParen);
  clause->parameter = start<VariableDecl>(here());
  clause->parameter->modifiers = parseModifiers(Place::Local);
  clause->alternatives = parseTypeList(Tok::Bar);
  clause->parameter->word = expectName();
  finish(clause->parameter);
  expect(Tok::RightParen);
  clause->body = parseBlock();
  return finish(clause);
}

Stmt* Grammar::parseAtomic() {
  const Token word = take();
  auto* atomic = start<Atomic>(word.span.begin);
  atomic->isTry = word.isWord("tryatomic");
  if (at(Tok::LeftParen)) atomic->guard = parseCondition();
  return parseAlternatives(atomic);
}

Atomic* Grammar::parseAlternatives(Atomic* atomic) {
  std::vector<Block*> alternatives = {parseBlock()};
  while (!atomic->isTry && tokens_.atOrElse() && acceptWord("orelse")) alternatives.push_back(parseBlock());
  atomic->alternatives = arena_.copy(alternatives);
  std::vector<Catch*> catches;
  while (tokens_.atOrCatch()) catches.push_back(parseCatch());
  atomic->catches = arena_.copy(catches);
  if (!atomic->isTry && tokens_.atOrElse()) fail(Diag::OrElseAfterOrCatch, peek().span);
  return finish(atomic);
}

Stmt* Grammar::parseSwitchStatement() {
  auto* statement = start<SwitchStmt>(here());
  statement->body = parseSwitch(false);
  return finish(statement);
}

SwitchBody Grammar::parseSwitch(bool isExpression) {
  take();
  SwitchBody body;
  body.selector = parseCondition();
  const Position open = here();
  expect(Tok::LeftBrace);
  std::vector<SwitchCase*> cases;
  while (!acceptClosingBrace(open)) cases.push_back(parseCase(body, cases.empty(), isExpression));
  body.cases = arena_.copy(cases);
  return body;
}

SwitchCase* Grammar::parseCase(SwitchBody& body, bool isFirst, bool isExpression) {
  auto* clause = arena_.make<SwitchCase>();
  clause->span = peek().span;
  if (accept(Tok::Case)) {
    clause->labels = parseSeparated(Tok::Comma, [&] { return parseCaseLabel(); });
  } else if (!accept(Tok::Default)) {
    failExpecting("a 'case', a 'default' or '}'");
  }
  finish(clause);
  const bool hasArrow = accept(Tok::Arrow);
  if (!hasArrow && !accept(Tok::Colon)) failExpecting("':' or '->'");
  if (isFirst) body.hasArrows = hasArrow;
  if (hasArrow != body.hasArrows) fail(Diag::MixedCaseKinds, clause->span);

  std::vector<Stmt*> statements;
  if (hasArrow) statements.push_back(parseArrowBody(isExpression));
  while (!hasArrow && !peek().isAnyOf(Tok::Case, Tok::Default, Tok::RightBrace, Tok::End)) {
    parseBlockStatement(statements);
  }
  clause->statements = arena_.copy(statements);
  return clause;
}

Expr* Grammar::parseCaseLabel() {
  const std::optional<size_t> pastType = tokens_.pastType(0);
  if (at(Tok::Null) || (pastType && peek(*pastType).isAnyOf(Tok::Identifier, Tok::LeftParen))) {
    fail(Diag::LaterJava, peek().span, "patterns and null as case labels");
  }
  // In `case A ->`, no lambda opens.
  labelEnd_ = peek(distanceToEndOfLabel()).span.begin;
  return parseConditional();
}

size_t Grammar::distanceToEndOfLabel() {
  size_t ahead = 0;
  for (int openConditionals = 0; !peek(ahead).isAnyOf(Tok::Arrow, Tok::Comma, Tok::Semicolon, Tok::End); ++ahead) {
    if (peek(ahead).is(Tok::Question)) ++openConditionals;
    if (peek(ahead).is(Tok::Colon) && --openConditionals < 0) break;
  }
  return ahead;
}

Stmt* Grammar::parseArrowBody(bool isExpression) {
  if (at(Tok::LeftBrace)) return parseBlock();
  if (at(Tok::Throw)) return parseThrow();
  if (!isExpression) {
    ExprStmt* statement = toStatement(parseStatementExpression());
    expectSemicolon();
    return finish(statement);
  }
  auto* statement = start<Yield>(here());
  statement->value = parseExpression();
  expectSemicolon();
  return finish(statement);
}

}  // namespace tamp::lang
