// Expressions (JLS 15).
#include <algorithm>

#include "lang/syntax/grammar.h"
#include "lang/syntax/literals.h"

namespace tamp::lang {
namespace {

struct Operator {
  Tok token;
  Tok compound;  // End if it has no such form.
  BinaryOp op;
  int precedence;
};

constexpr int kRelational = 7;

constexpr Operator kOperators[] = {
    {Tok::BarBar, Tok::End, BinaryOp::LogicalOr, 1},
    {Tok::AmpAmp, Tok::End, BinaryOp::LogicalAnd, 2},
    {Tok::Bar, Tok::BarEqual, BinaryOp::Or, 3},
    {Tok::Caret, Tok::CaretEqual, BinaryOp::Xor, 4},
    {Tok::Amp, Tok::AmpEqual, BinaryOp::And, 5},
    {Tok::EqualEqual, Tok::End, BinaryOp::Eq, 6},
    {Tok::BangEqual, Tok::End, BinaryOp::Ne, 6},
    {Tok::Less, Tok::End, BinaryOp::Lt, kRelational},
    {Tok::LessEqual, Tok::End, BinaryOp::Le, kRelational},
    {Tok::Greater, Tok::End, BinaryOp::Gt, kRelational},
    {Tok::GreaterEqual, Tok::End, BinaryOp::Ge, kRelational},
    {Tok::Shl, Tok::ShlEqual, BinaryOp::Shl, 8},
    {Tok::Shr, Tok::ShrEqual, BinaryOp::Shr, 8},
    {Tok::Ushr, Tok::UshrEqual, BinaryOp::Ushr, 8},
    {Tok::Plus, Tok::PlusEqual, BinaryOp::Add, 9},
    {Tok::Minus, Tok::MinusEqual, BinaryOp::Sub, 9},
    {Tok::Star, Tok::StarEqual, BinaryOp::Mul, 10},
    {Tok::Slash, Tok::SlashEqual, BinaryOp::Div, 10},
    {Tok::Percent, Tok::PercentEqual, BinaryOp::Rem, 10},
};

const Operator* findOperator(Tok kind, Tok Operator::* form) {
  const auto* found = std::ranges::find(kOperators, kind, form);
  return kind != Tok::End && found != std::end(kOperators) ? found : nullptr;
}

bool isName(const Expr* expression) { return expression->is<Identifier>() || expression->is<Select>(); }

}  // namespace

Expr* Grammar::parseExpression() {
  Expr* target = parseConditional();
  const Operator* compound = findOperator(peek().kind, &Operator::compound);
  if (compound == nullptr && !at(Tok::Equal)) return target;
  const Level level(*this, Level::Kind::Chained);
  auto* assign = start<Assign>(target->span.begin);
  assign->isCompound = compound != nullptr;
  if (compound != nullptr) assign->op = compound->op;
  assign->opSpan = take().span;
  assign->target = target;
  assign->value = parseExpression();
  return finish(assign);
}

Expr* Grammar::parseConditional() {
  Expr* condition = parseBinary(1);
  if (!accept(Tok::Question)) return condition;
  const Level level(*this, Level::Kind::Chained);
  auto* conditional = start<Conditional>(condition->span.begin);
  conditional->condition = condition;
  conditional->whenTrue = parseExpression();
  expect(Tok::Colon);
  conditional->whenFalse = parseConditional();
  return finish(conditional);
}

Expr* Grammar::parseBinary(int lowestPrecedence) {
  Level level(*this, Level::Kind::Chained);
  Expr* left = parseUnary();
  for (;; level.addLink()) {
    if (at(Tok::Instanceof) && kRelational >= lowestPrecedence) {
      left = parseInstanceOf(left);
      continue;
    }
    const Operator* found = findOperator(peek().kind, &Operator::token);
    if (found == nullptr || found->precedence < lowestPrecedence) return left;
    auto* binary = start<Binary>(left->span.begin);
    binary->op = found->op;
    binary->opSpan = take().span;
    binary->left = left;
    binary->right = parseBinary(found->precedence + 1);
    left = finish(binary);
  }
}

Expr* Grammar::parseInstanceOf(Expr* operand) {
  take();
  auto* test = start<InstanceOf>(operand->span.begin);
  test->operand = operand;
  const Position begin = here();
  const Modifiers modifiers = parseModifiers(Place::Local);
  test->tested = parseType();
  if (at(Tok::LeftParen)) fail(Diag::LaterJava, test->tested->span, "record patterns");
  if (at(Tok::Identifier) || modifiers.flags != 0) {
    test->binding = start<VariableDecl>(begin);
    test->binding->modifiers = modifiers;
    test->binding->typeTree = test->tested;
    test->binding->word = expectName();
    finish(test->binding);
  }
  return finish(test);
}

Expr* Grammar::parseUnary() {
  Level level(*this, Level::Kind::Nested);
  switch (peek().kind) {
    case Tok::Plus: return parsePrefixed(UnaryOp::Plus);
    case Tok::Minus: return parsePrefixed(UnaryOp::Minus);
    case Tok::Tilde: return parsePrefixed(UnaryOp::Complement);
    case Tok::Bang: return parsePrefixed(UnaryOp::Not);
    case Tok::PlusPlus: return parsePrefixed(UnaryOp::PreIncrement);
    case Tok::MinusMinus: return parsePrefixed(UnaryOp::PreDecrement);
    default: break;
  }
  if (here() >= labelEnd_ && tokens_.atLambda()) return parseLambda();
  if (tokens_.atCast()) return parseCast();
  Expr* operand = parsePrimary();
  while (Expr* longer = parseSuffix(operand)) {
    level.addLink();
    operand = longer;
  }
  return operand;
}

Expr* Grammar::parsePrefixed(UnaryOp op) {
  auto* unary = start<Unary>(take().span.begin);
  unary->op = op;
  if (op != UnaryOp::Minus || !at(Tok::Number)) {
    unary->operand = parseUnary();
    return finish(unary);
  }
  auto* number = makeNode<Literal>(arena_, take().span);
  if (readNumber({file_.textOf(number->span), number->span}, true, *number, errors_)) {
    number->span.begin = unary->span.begin;
    return number;
  }
  unary->operand = number;
  return finish(unary);
}

Expr* Grammar::parseCast() {
  auto* cast = start<Cast>(take().span.begin);
  cast->targets = parseTypeList(Tok::Amp);
  expect(Tok::RightParen);
  cast->operand = parseUnary();
  return finish(cast);
}

Expr* Grammar::parseLambda() {
  auto* lambda = start<Lambda>(here());
  if (at(Tok::LeftParen)) {
    lambda->parameters = parseParenthesizedList([&] { return parseLambdaParameter(); });
  } else {
    lambda->parameters = arena_.copy(std::vector{parseLambdaParameter()});
  }
  const auto formOf = [](const VariableDecl* parameter) {
    return std::pair(parameter->typeTree != nullptr, parameter->span.begin == parameter->word.span.begin);
  };
  for (const VariableDecl* parameter : lambda->parameters) {
    if (formOf(parameter) != formOf(lambda->parameters[0])) errors_.report(Diag::MixedLambdaParameters, lambda->span);
  }
  expect(Tok::Arrow);
  if (at(Tok::LeftBrace)) {
    lambda->block = parseBlock();
  } else {
    lambda->expression = parseExpression();
  }
  return finish(lambda);
}

VariableDecl* Grammar::parseLambdaParameter() {
  if (!peek(1).isAnyOf(Tok::Comma, Tok::RightParen, Tok::Arrow)) return parseParameter(true);
  auto* parameter = start<VariableDecl>(here());
  parameter->word = expectName();
  return finish(parameter);
}

// The operand with one more selector, index or postfix operator; null if none is next.
Expr* Grammar::parseSuffix(Expr* operand) {
  switch (peek().kind) {
    case Tok::Dot: return parseDotSuffix(operand);
    case Tok::ColonColon: return parseMethodReference(operand);
    case Tok::LeftBracket: return parseIndex(operand);
    case Tok::Less:
      return isName(operand) && tokens_.atGenericMethodReference() ? parseGenericSuffix(operand) : nullptr;
    case Tok::PlusPlus:
    case Tok::MinusMinus: {
      auto* unary = start<Unary>(operand->span.begin);
      unary->op = take().is(Tok::PlusPlus) ? UnaryOp::PostIncrement : UnaryOp::PostDecrement;
      unary->operand = operand;
      return finish(unary);
    }
    default: return nullptr;
  }
}

Expr* Grammar::parseDotSuffix(Expr* operand) {
  const Position begin = operand->span.begin;
  if (peek(1).is(Tok::Class)) return parseTypeSuffix(toTypeName(operand));
  take();
  if (at(Tok::New)) return parseNew(begin, operand);
  if (accept(Tok::This)) {
    auto* self = start<This>(begin);
    self->qualifier = toTypeName(operand);
    return finish(self);
  }
  const List<TypeTree> typeArguments = parseTypeArguments();
  if (at(Tok::Super)) {
    return peek(1).is(Tok::LeftParen) ? parseConstructorCall(begin, operand, typeArguments)
                                      : parseSuper(begin, toTypeName(operand));
  }
  const Word word = expectName();
  if (at(Tok::LeftParen) || !typeArguments.empty()) return parseCall(begin, operand, typeArguments, word);
  auto* select = start<Select>(begin);
  select->qualifier = operand;
  select->word = word;
  return finish(select);
}

Expr* Grammar::parseIndex(Expr* array) {
  if (isName(array) && peek(1).is(Tok::RightBracket)) return parseTypeSuffix(toTypeName(array));
  take();
  auto* index = start<Index>(array->span.begin);
  index->array = array;
  index->index = parseExpression();
  expect(Tok::RightBracket);
  return finish(index);
}

// The rest of `Map<K, V>.Entry::getKey`, from its first `<`.
Expr* Grammar::parseGenericSuffix(Expr* name) {
  const NamedTypeTree* raw = toTypeName(name);
  NamedTypeTree* type = parseTypeSegment(raw->qualifier, raw->word, false);
  for (Level level(*this, Level::Kind::Chained); accept(Tok::Dot); level.addLink()) {
    type = parseTypeSegment(type, expectName(), false);
  }
  return parseTypeSuffix(type);
}

// A type in an expression goes on with any dimensions, and then `.class` or `::`.
Expr* Grammar::parseTypeSuffix(TypeTree* type) {
  type = parseDimensions(type);
  if (at(Tok::ColonColon)) {
    auto* qualifier = makeNode<TypeExpr>(arena_, type->span);
    qualifier->named = type;
    return parseMethodReference(qualifier);
  }
  if (!accept(Tok::Dot) || !accept(Tok::Class)) fail(Diag::Expected, type->span, "an expression", "a type");
  auto* literal = start<ClassLiteral>(type->span.begin);
  literal->named = type;
  return finish(literal);
}

Expr* Grammar::parseCall(Position begin, Expr* qualifier, List<TypeTree> typeArguments, Word word) {
  auto* call = start<Call>(begin);
  call->qualifier = qualifier;
  call->typeArguments = typeArguments;
  call->word = word;
  call->arguments = parseArguments();
  return finish(call);
}

Expr* Grammar::parseConstructorCall(Position begin, Expr* outer, List<TypeTree> typeArguments) {
  if (!peek().isAnyOf(Tok::This, Tok::Super)) failExpecting("'this' or 'super'");
  auto* call = start<ConstructorCall>(begin);
  call->isSuper = take().is(Tok::Super);
  call->outer = outer;
  call->typeArguments = typeArguments;
  call->arguments = parseArguments();
  return finish(call);
}

Expr* Grammar::parseMethodReference(Expr* qualifier) {
  take();
  auto* reference = start<MethodReference>(qualifier->span.begin);
  reference->qualifier = qualifier;
  reference->typeArguments = parseTypeArguments();
  reference->word = at(Tok::New) ? Word{{}, take().span} : expectName();
  return finish(reference);
}

Expr* Grammar::parsePrimary() {
  const Token token = peek();
  const Position begin = token.span.begin;
  switch (token.kind) {
    case Tok::Identifier: return parseIdentifier();
    case Tok::Number:
    case Tok::CharLiteral:
    case Tok::StringLiteral:
    case Tok::TextBlock:
    case Tok::True:
    case Tok::False:
    case Tok::Null: return parseLiteral();
    case Tok::This:
    case Tok::Super:
      if (peek(1).is(Tok::LeftParen)) return parseConstructorCall(begin, nullptr, {});
      return token.is(Tok::This) ? makeNode<This>(arena_, take().span) : parseSuper(begin, nullptr);
    case Tok::New: return parseNew(begin, nullptr);
    case Tok::LeftParen: {
      auto* parenthesized = start<Parenthesized>(begin);
      parenthesized->inner = parseCondition();
      return finish(parenthesized);
    }
    case Tok::Switch: {
      auto* expression = start<SwitchExpr>(begin);
      expression->body = parseSwitch(true);
      return finish(expression);
    }
    default:
      if (isPrimitiveOrVoid(token.kind)) return parseTypeSuffix(parseElementType());
      if (tokens_.pastTypeArguments(0)) return parseConstructorCall(begin, nullptr, parseTypeArguments());
      failExpecting("an expression");
  }
}

Expr* Grammar::parseIdentifier() {
  const Word word = expectName();
  if (at(Tok::LeftParen)) return parseCall(word.span.begin, nullptr, {}, word);
  auto* identifier = makeNode<Identifier>(arena_, word.span);
  identifier->word = word;
  return identifier;
}

Expr* Grammar::parseSuper(Position begin, NamedTypeTree* qualifier) {
  take();
  auto* super = start<Super>(begin);
  super->qualifier = qualifier;
  if (!peek().isAnyOf(Tok::Dot, Tok::ColonColon)) failExpecting("'.'");
  if (at(Tok::Dot) && !peek(1).isAnyOf(Tok::Identifier, Tok::Less) && accept(Tok::Dot)) failExpecting("a name");
  return finish(super);
}

Literal* Grammar::parseLiteral() {
  const Token token = take();
  const LiteralToken spelled{file_.textOf(token.span), token.span};
  auto* literal = makeNode<Literal>(arena_, token.span);
  if (token.is(Tok::Number)) {
    readNumber(spelled, false, *literal, errors_);
  } else if (token.is(Tok::CharLiteral)) {
    const std::u16string text = readQuoted(spelled, errors_);
    if (text.size() != 1) errors_.report(Diag::NotOneCharacter, token.span);
    literal->form = Literal::Form::Char;
    literal->value.integer = text[0];
  } else if (token.isAnyOf(Tok::StringLiteral, Tok::TextBlock)) {
    const std::u16string text =
        token.is(Tok::TextBlock) ? readTextBlock(spelled, errors_) : readQuoted(spelled, errors_);
    literal->form = Literal::Form::String;
    literal->value.tail = arena_.copy(text);
  } else if (!token.is(Tok::Null)) {
    literal->form = Literal::Form::Boolean;
    literal->value.integer = token.is(Tok::True) ? 1 : 0;
  }
  return literal;
}

Expr* Grammar::parseNew(Position begin, Expr* outer) {
  take();
  const List<TypeTree> typeArguments = parseTypeArguments();
  skipAnnotations();
  if (at(Tok::Void)) fail(Diag::VoidNotAllowed, peek().span);
  if (isPrimitiveOrVoid(peek().kind) && outer == nullptr) return parseNewArray(begin, parseElementType());
  NamedTypeTree* named = outer != nullptr ? parseTypeSegment(nullptr, expectName(), true) : parseNamedType(true);
  if (outer == nullptr && peek().isAnyOf(Tok::LeftBracket, Tok::At)) return parseNewArray(begin, named);

  auto* creation = start<New>(begin);
  creation->outer = outer;
  creation->typeArguments = typeArguments;
  creation->named = named;
  creation->arguments = parseArguments();
  if (at(Tok::LeftBrace)) creation->body = parseAnonymousClass(named->span);
  return finish(creation);
}

Expr* Grammar::parseNewArray(Position begin, TypeTree* element) {
  auto* creation = start<NewArray>(begin);
  std::vector<Expr*> lengths;
  skipAnnotations();
  if (!at(Tok::LeftBracket)) failExpecting("'['");
  for (; at(Tok::LeftBracket) && !peek(1).is(Tok::RightBracket); skipAnnotations()) {
    take();
    lengths.push_back(parseExpression());
    expect(Tok::RightBracket);
    element = arrayOf(element);
  }
  creation->lengths = arena_.copy(lengths);
  creation->named = parseDimensions(element);
  if (at(Tok::LeftBrace)) {
    if (!lengths.empty()) errors_.report(Diag::ArrayLengthAndValues, peek().span);
    creation->initializer = parseArrayInitializer(&Grammar::parseVariableInitializer);
  } else if (lengths.empty()) {
    errors_.report(Diag::ArrayLengthMissing, finish(creation)->span);
  }
  return finish(creation);
}

ArrayInitializer* Grammar::parseArrayInitializer(Expr* (Grammar::*parseElement)()) {
  const Level level(*this, Level::Kind::Nested);
  auto* initializer = start<ArrayInitializer>(take().span.begin);
  std::vector<Expr*> elements;
  if (!accept(Tok::Comma)) {
    while (!at(Tok::RightBrace)) {
      elements.push_back((this->*parseElement)());
      if (!accept(Tok::Comma)) break;
    }
  }
  if (!accept(Tok::RightBrace)) failExpecting("',' or '}'");
  initializer->elements = arena_.copy(elements);
  return finish(initializer);
}

List<Expr> Grammar::parseArguments() {
  return parseParenthesizedList([&] { return parseExpression(); });
}

}  // namespace tamp::lang
