// The methods of openatomic and boostedatomic classes, with their variables, locks and clauses. See Operation.
#include <algorithm>

#include "lang/syntax/grammar.h"

namespace tamp::lang {
namespace {

const std::string_view* clauseWordOf(const Token& token) {
  const auto* word = std::ranges::find_if(Clause::kWords, [&](std::string_view each) { return token.isWord(each); });
  return word != std::end(Clause::kWords) ? word : nullptr;
}

}  // namespace

bool Grammar::atOperationHead() {
  return (at(Tok::LeftBracket) && !peek(1).is(Tok::RightBracket)) ||
         (peek().isWord("locking") && peek(1).is(Tok::LeftParen));
}

bool Grammar::atClause() { return clauseWordOf(peek()) != nullptr && peek(1).is(Tok::LeftBrace); }

void Grammar::refuseClauses(const Owner& owner, const MethodDecl& method) {
  const std::string what = at(Tok::LeftBracket) ? "variables in [ ]" : "'" + peek().name.string() + "'";
  if (owner.hasOperations) fail(Diag::ClauseOnInnerMethod, peek().span, what, method.word.name);
  fail(Diag::ClauseOutsideOpenClass, peek().span, what);
}

void Grammar::parseOperation(MethodDecl& method) {
  Operation& operation = *arena_.make<Operation>();
  auto* whole = start<Block>(here());
  operation.variables = parseOperationVariables();
  if (acceptWord("locking")) operation.locks = parseSeparated(Tok::Comma, [&] { return parseLock(); });
  if (method.thrown.empty() && accept(Tok::Throws)) method.thrown = parseTypeList(Tok::Comma);
  if (!at(Tok::LeftBrace)) failExpecting("'{'");
  errors_.setMuted(false);
  operation.body = parseBlock();
  finish(whole);
  operation.clauses = parseClauses();

  std::vector<Stmt*> parts{operation.variables};
  parts.insert(parts.end(), operation.locks.begin(), operation.locks.end());
  parts.insert(parts.end(), operation.clauses.begin(), operation.clauses.end());
  parts.push_back(operation.body);
  whole->statements = arena_.copy(parts);
  method.body = whole;
  method.bodySpan = whole->span;
  method.operation = &operation;
}

// Declarations are separated by semicolons or commas: `[int a = 0, b = 1; T found]`, `[int a, boolean done]`.
LocalVariables* Grammar::parseOperationVariables() {
  auto* all = start<LocalVariables>(here());
  std::vector<VariableDecl*> variables;
  while (accept(Tok::LeftBracket)) {
    Modifiers modifiers;
    TypeTree* type = nullptr;
    do {
      const Position begin = here();
      if (type == nullptr || atLocalDeclaration()) {
        modifiers = parseModifiers(Place::Local);
        type = parseLocalType();
      }
      VariableDecl* variable = variables.emplace_back(parseDeclarator(begin, modifiers, type));
      if (variable->initializer == nullptr && type != nullptr) variable->initializer = defaultValueOf(*variable);
    } while ((accept(Tok::Comma) || accept(Tok::Semicolon)) && !at(Tok::RightBracket));
    expect(Tok::RightBracket);
  }
  all->variables = arena_.copy(variables);
  return variables.empty() ? all : finish(all);
}

Literal* Grammar::defaultValueOf(const VariableDecl& variable) {
  auto* value = makeNode<Literal>(arena_, variable.word.span);
  if (const auto* primitive = variable.typeTree->as<PrimitiveTypeTree>()) {
    value->form = primitive->primitive == Primitive::Boolean ? Literal::Form::Boolean : Literal::Form::Int;
  }
  return value;
}

Block* Grammar::parseLock() {
  auto* lock = start<Block>(here());
  expect(Tok::LeftParen);
  auto* space = start<VariableDecl>(here());
  space->initializer = parseExpression();
  space->span = space->initializer->span;
  space->word = {names_.intern("$space"), space->span};
  auto nameOfSpace = [&] {
    auto* name = makeNode<Identifier>(arena_, space->span);
    name->word = space->word;
    return name;
  };
  expect(Tok::Colon);
  const Word shapeName = expectName();
  Expr* shape = parseCall(shapeName.span.begin, nameOfSpace(), {}, shapeName);
  expect(Tok::Colon);
  Expr* mode = parseExpression();
  expect(Tok::RightParen);

  auto* declaration = makeNode<LocalVariables>(arena_, space->span);
  declaration->variables = arena_.copy(std::vector{space});
  auto* request = makeNode<Call>(arena_, finish(lock)->span);
  request->qualifier = nameOfSpace();
  request->word = {names_.intern("lock"), lock->span};
  request->arguments = arena_.copy(std::vector{shape, mode});
  lock->statements = arena_.copy(std::vector<Stmt*>{declaration, toStatement(request)});
  return lock;
}

List<Clause> Grammar::parseClauses() {
  std::vector<Clause*> clauses;
  while (atClause()) {
    const Token word = take();
    auto* clause = start<Clause>(word.span.begin);
    clause->when = static_cast<Clause::When>(clauseWordOf(word) - std::begin(Clause::kWords));
    if (std::ranges::count(clauses, clause->when, &Clause::when) != 0)
      errors_.report(Diag::RepeatedClause, word.span, word.name);
    clause->body = parseBlock();
    clauses.push_back(finish(clause));
  }
  return arena_.copy(clauses);
}

}  // namespace tamp::lang
