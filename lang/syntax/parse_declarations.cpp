// Compilation units, classes and their members (JLS 7 to 9).
#include <algorithm>
#include <utility>

#include "lang/syntax/grammar.h"

namespace tamp::lang {
namespace {

std::string_view stemOf(std::string_view path) {
  path.remove_prefix(path.rfind('/') + 1);
  const std::string_view stem = path.substr(0, path.find('.'));
  return stem.empty() ? "Main" : stem;
}

bool isClass(const Decl* member) { return member->is<ClassDecl>(); }

}  // namespace

// After a member that could not be read, errors stay muted until one can: a stray brace may have put the statements of
// a whole method at this level.
template <typename Parse>
void Grammar::recoverAtMember(Parse parseOne) {
  const int braceDepth = braceDepth_;
  try {
    parseOne();
    errors_.setMuted(false);
  } catch (const SkipConstruct&) {
    errors_.setMuted(true);
    skipConstruct(braceDepth);
  } catch (const LeaveMethod&) {
    braceDepth_ = braceDepth;
  }
}

void Grammar::parseTopLevel(CompilationUnit& unit) {
  std::vector<Import*> imports;
  std::vector<Decl*> members;
  while (!at(Tok::End)) {
    if (at(Tok::RightBrace)) {
      const Span brace = tokens_.take().span;
      if (!errors_.any()) errors_.report(Diag::UnmatchedBrace, brace);
    } else {
      recoverAtMember([&] { parseHeaderOrMember(unit, imports, members); });
    }
  }
  unit.imports = arena_.copy(imports);
  unit.isCompact = !std::ranges::all_of(members, isClass);
  if (unit.isCompact && !unit.package.empty() && !errors_.any()) {
    errors_.report(Diag::PackageInCompactFile, (*std::ranges::find_if_not(members, isClass))->word.span);
  }
  if (unit.isCompact) members = {implicitClass(members)};
  std::vector<ClassDecl*> classes;
  classes.reserve(members.size());
  for (Decl* member : members) classes.push_back(&member->to<ClassDecl>());
  unit.classes = arena_.copy(classes);
}

void Grammar::parseHeaderOrMember(CompilationUnit& unit, std::vector<Import*>& imports, std::vector<Decl*>& members) {
  if (peek(tokens_.pastAnnotations(0)).is(Tok::Package)) {
    skipAnnotations();
    if (!unit.package.empty() || !imports.empty() || !members.empty()) {
      fail(Diag::MisplacedHeader, peek().span, "package");
    }
    take();
    unit.package = parseSeparated(Tok::Dot, [&] { return expectName(); });
    expectSemicolon();
  } else if (at(Tok::Import) && members.empty()) {
    imports.push_back(parseImport());
  } else if (const size_t word = peek().isWord("open") ? 1 : 0;
             peek(word).isWord("module") && peek(word + 2).isAnyOf(Tok::LeftBrace, Tok::Dot)) {
    fail(Diag::ModulesLeftOut, peek().span);
  } else if (at(Tok::LeftBrace)) {
    fail(Diag::StatementOutsideMethod, peek().span);
  } else {
    parseMember({}, members);
  }
}

Import* Grammar::parseImport() {
  auto* import = arena_.make<Import>();
  import->span = take().span;
  if (peek().isWord("module") && peek(1).is(Tok::Identifier)) fail(Diag::ModulesLeftOut, peek().span);
  import->isStatic = accept(Tok::Static);
  std::vector<Word> path = {expectName()};
  while (!import->isOnDemand && accept(Tok::Dot)) {
    import->isOnDemand = accept(Tok::Star);
    if (!import->isOnDemand) path.push_back(expectName());
  }
  if (path.size() == 1 && !import->isOnDemand) failExpecting("'.'");
  import->path = arena_.copy(path);
  expectSemicolon();
  return finish(import);
}

ClassDecl* Grammar::implicitClass(const std::vector<Decl*>& members) {
  auto* declaration = start<ClassDecl>(members.front()->span.begin);
  declaration->modifiers.flags = kFinal;
  declaration->word = {names_.intern(stemOf(file_.path())), declaration->span};
  declaration->members = arena_.copy(members);
  return finish(declaration);
}

bool Grammar::atClass() {
  return peek().isAnyOf(Tok::Class, Tok::Interface, Tok::Enum) || (at(Tok::At) && peek(1).is(Tok::Interface)) ||
         tokens_.atRecord();
}

ClassDecl* Grammar::parseClass(Position begin, const Modifiers& modifiers) {
  auto* declaration = start<ClassDecl>(begin);
  declaration->modifiers = modifiers;
  const ClassKind kind = declaration->classKind = parseClassKind();
  declaration->word = expectTypeName();
  if (kind != ClassKind::Enum && kind != ClassKind::Annotation) declaration->typeParameters = parseTypeParameters();
  if (kind == ClassKind::Record) declaration->components = parseParameters();
  if (kind == ClassKind::Class && accept(Tok::Extends)) declaration->superclass = parseType();
  if (kind != ClassKind::Annotation && accept(kind == ClassKind::Interface ? Tok::Extends : Tok::Implements)) {
    declaration->interfaces = parseTypeList(Tok::Comma);
  }
  if (acceptWord("permits")) declaration->permitted = parseTypeList(Tok::Comma);
  declaration->members = parseClassBody({declaration->word.name, kind, (modifiers.flags & kHasOperations) != 0});
  return finish(declaration);
}

ClassKind Grammar::parseClassKind() {
  switch (take().kind) {
    case Tok::Class: return ClassKind::Class;
    case Tok::Interface: return ClassKind::Interface;
    case Tok::Enum: return ClassKind::Enum;
    case Tok::At: take(); return ClassKind::Annotation;
    default: return ClassKind::Record;
  }
}

ClassDecl* Grammar::parseAnonymousClass(Span errorSpan) {
  auto* declaration = start<ClassDecl>(here());
  declaration->word.span = errorSpan;
  const bool skippedBodies = std::exchange(skipsBodies_, false);
  declaration->members = parseClassBody({});
  skipsBodies_ = skippedBodies;
  return finish(declaration);
}

List<Decl> Grammar::parseClassBody(const Owner& owner) {
  const Level level(*this, Level::Kind::Nested);
  const Position open = here();
  expect(Tok::LeftBrace);
  std::vector<Decl*> members;
  if (owner.kind == ClassKind::Enum) recoverAtMember([&] { parseEnumConstants(members); });
  while (!acceptClosingBrace(open)) recoverAtMember([&] { parseMember(owner, members); });
  return arena_.copy(members);
}

void Grammar::parseEnumConstants(std::vector<Decl*>& members) {
  do {
    if (peek().isAnyOf(Tok::Identifier, Tok::At)) members.push_back(parseEnumConstant());
  } while (accept(Tok::Comma) && !at(Tok::Comma));
  if (!at(Tok::RightBrace) && !accept(Tok::Semicolon)) failExpecting("',', ';' or '}'");
}

VariableDecl* Grammar::parseEnumConstant() {
  auto* constant = start<VariableDecl>(here());
  constant->isEnumConstant = true;
  if (at(Tok::At)) constant->modifiers = parseModifiers(Place::Local);
  constant->word = expectName();
  auto* creation = start<New>(constant->word.span.begin);
  if (at(Tok::LeftParen)) creation->arguments = parseArguments();
  if (at(Tok::LeftBrace)) creation->body = parseAnonymousClass(constant->word.span);
  constant->initializer = finish(creation);
  return finish(constant);
}

void Grammar::parseMember(const Owner& owner, std::vector<Decl*>& members) {
  if (accept(Tok::Semicolon)) return;
  const Position begin = here();
  const Modifiers modifiers = parseModifiers(Place::Member);
  if (atClass()) return members.push_back(parseClass(begin, modifiers));
  if (at(Tok::LeftBrace)) {
    auto* initializer = start<Initializer>(begin);
    initializer->modifiers = modifiers;
    initializer->word.span = peek().span;
    initializer->body = parseBlock();
    return members.push_back(finish(initializer));
  }
  refuseStatement(modifiers);
  if (MethodDecl* method = parseMethodHead(owner, begin, modifiers)) {
    parseMethodRest(owner, *method);
    return members.push_back(finish(method));
  }
  const List<VariableDecl> fields = parseDeclarators(begin, modifiers, parseType());
  expectSemicolon();
  members.insert(members.end(), fields.begin(), fields.end());
}

void Grammar::refuseStatement(const Modifiers& modifiers) {
  const Token token = peek();
  if (token.isAnyOf(Tok::Import, Tok::Package)) fail(Diag::MisplacedHeader, token.span, spellingOf(token.kind));
  if (modifiers.flags != 0) return;
  const std::optional<size_t> pastName = tokens_.pastType(0);
  const bool isQualifiedCall = pastName && *pastName > 1 && peek(*pastName).is(Tok::LeftParen);
  const bool isAssignment = token.is(Tok::Identifier) && peek(1).isAnyOf(Tok::Equal, Tok::PlusPlus, Tok::PlusEqual);
  const bool isBlock = token.isWord("atomic") && peek(1).is(Tok::LeftBrace);
  if (isQualifiedCall || isAssignment || isBlock ||
      token.isAnyOf(Tok::If, Tok::For, Tok::While, Tok::Do, Tok::Switch, Tok::Try, Tok::Return, Tok::Throw,
                    Tok::This)) {
    fail(Diag::StatementOutsideMethod, token.span);
  }
}

// Up to the name of a method or constructor. Null, with nothing taken, if a field is next.
MethodDecl* Grammar::parseMethodHead(const Owner& owner, Position begin, const Modifiers& modifiers) {
  const List<TypeParameter> typeParameters = parseTypeParameters();
  skipAnnotations();
  const bool isCompact = owner.kind == ClassKind::Record && peek().name == owner.name && peek(1).is(Tok::LeftBrace);
  const bool isConstructor = isCompact || (at(Tok::Identifier) && peek(1).is(Tok::LeftParen));
  const std::optional<size_t> name = tokens_.pastType(0);
  const bool hasParameters = name && peek(*name + 1).is(Tok::LeftParen);
  if (!isConstructor && !hasParameters && !at(Tok::Void) && typeParameters.empty()) return nullptr;

  auto* method = start<MethodDecl>(begin);
  method->modifiers = modifiers;
  method->typeParameters = typeParameters;
  method->isCompact = isCompact;
  if (!isConstructor) method->result = parseTypeOrVoid();
  method->word = expectName();
  const bool hasConstructors = owner.kind != ClassKind::Interface && owner.kind != ClassKind::Annotation;
  if (isConstructor && (method->word.name != owner.name || !hasConstructors)) {
    fail(Diag::MissingResultType, method->word.span, method->word.name);
  }
  return method;
}

void Grammar::parseMethodRest(const Owner& owner, MethodDecl& method) {
  if (!method.isCompact) method.parameters = parseParameters();
  if (method.result != nullptr && !atOperationHead()) method.result = parseDimensions(method.result);
  if (accept(Tok::Throws)) method.thrown = parseTypeList(Tok::Comma);
  if (accept(Tok::Default)) method.defaultValue = parseAnnotationValue();
  if (accept(Tok::Semicolon)) return;
  const bool isPublicInstanceMethod =
      method.result != nullptr && (method.modifiers.flags & (kPublic | kStatic)) == kPublic;
  if (owner.hasOperations && isPublicInstanceMethod) return parseOperation(method);
  if (atOperationHead()) refuseClauses(owner, method);
  if (!at(Tok::LeftBrace)) failExpecting("'{' or ';'");
  errors_.setMuted(false);
  const Position open = here();
  if (!skipsBodies_) {
    method.body = parseBlock();
  } else if (!tokens_.skipBlock()) {
    acceptClosingBrace(open);
  }
  method.bodySpan = {open, tokens_.previousEnd()};
  if (atClause() && peek().name != owner.name) refuseClauses(owner, method);
}

List<VariableDecl> Grammar::parseParameters() {
  List<VariableDecl> parameters = parseParenthesizedList([&] { return parseParameter(false); });
  if (!parameters.empty() && !parameters.front()->word.name) parameters = parameters.subspan(1);
  for (const VariableDecl* parameter : parameters) {
    if (!parameter->word.name) fail(Diag::ReservedWord, parameter->word.span, "this");
    if (parameter->isVarargs && parameter != parameters.back()) errors_.report(Diag::VarargsNotLast, parameter->span);
  }
  return parameters;
}

// A receiver parameter (JLS 8.4) comes back without a name.
VariableDecl* Grammar::parseParameter(bool isOfLambda) {
  auto* parameter = start<VariableDecl>(here());
  parameter->modifiers = parseModifiers(Place::Local);
  TypeTree* type = isOfLambda ? parseLocalType() : parseType();
  parameter->isVarargs = type != nullptr && accept(Tok::Ellipsis);
  if (parameter->isVarargs) type = arrayOf(type);
  if (!isOfLambda && (at(Tok::This) || (peek(1).is(Tok::Dot) && peek(2).is(Tok::This)))) {
    while (!at(Tok::This)) take();
    parameter->word.span = take().span;
  } else {
    parameter->word = expectName();
  }
  parameter->typeTree = type == nullptr || parameter->isVarargs ? type : parseDimensions(type);
  return finish(parameter);
}

List<VariableDecl> Grammar::parseDeclarators(Position begin, const Modifiers& modifiers, TypeTree* type) {
  const List<VariableDecl> variables =
      parseSeparated(Tok::Comma, [&] { return parseDeclarator(begin, modifiers, type); });
  if (type == nullptr && variables.size() > 1) {
    errors_.report(Diag::VarNotAllowed, variables[1]->word.span, "for several variables at once");
  }
  return variables;
}

VariableDecl* Grammar::parseDeclarator(Position begin, const Modifiers& modifiers, TypeTree* type) {
  auto* variable = start<VariableDecl>(begin);
  variable->modifiers = modifiers;
  variable->word = expectName();
  if (type == nullptr && at(Tok::LeftBracket)) fail(Diag::VarNotAllowed, variable->word.span, "with brackets");
  if (type != nullptr) variable->typeTree = parseDimensions(type);
  if (accept(Tok::Equal)) variable->initializer = parseVariableInitializer();
  return finish(variable);
}

Expr* Grammar::parseVariableInitializer() {
  return at(Tok::LeftBrace) ? parseArrayInitializer(&Grammar::parseVariableInitializer) : parseExpression();
}

}  // namespace tamp::lang
