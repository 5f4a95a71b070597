// Types (JLS 4), modifiers and annotations (JLS 9.7).
#include "lang/source/limits.h"
#include "lang/syntax/grammar.h"

namespace tamp::lang {
namespace {

constexpr std::pair<Tok, Flags> kModifierFlags[] = {
    {Tok::Public, kPublic},     {Tok::Protected, kProtected}, {Tok::Private, kPrivate},
    {Tok::Static, kStatic},     {Tok::Final, kFinal},         {Tok::Abstract, kAbstract},
    {Tok::Default, kDefault},   {Tok::Native, kNative},       {Tok::Synchronized, kSynchronized},
    {Tok::Volatile, kVolatile}, {Tok::Transient, kTransient}, {Tok::Strictfp, kStrictfp},
};

int dimensionsOf(const TypeTree* type) {
  int count = 0;
  for (; type->is<ArrayTypeTree>(); type = type->to<ArrayTypeTree>().element) ++count;
  return count;
}

}  // namespace

TypeTree* Grammar::parseType() {
  if (at(Tok::Void)) fail(Diag::VoidNotAllowed, peek().span);
  return parseDimensions(parseElementType());
}

TypeTree* Grammar::parseTypeOrVoid() { return at(Tok::Void) ? parseElementType() : parseType(); }

// Null for `var`.
TypeTree* Grammar::parseLocalType() {
  if (!peek().isWord("var") || peek(1).isAnyOf(Tok::Dot, Tok::LeftBracket, Tok::Less)) return parseType();
  take();
  return nullptr;
}

TypeTree* Grammar::parseElementType() {
  skipAnnotations();
  if (!isPrimitiveOrVoid(peek().kind)) return parseNamedType();
  auto* type = start<PrimitiveTypeTree>(here());
  type->primitive = static_cast<Primitive>(static_cast<int>(take().kind) - static_cast<int>(Tok::Void));
  return finish(type);
}

NamedTypeTree* Grammar::parseNamedType(bool allowsDiamond) {
  if (!at(Tok::Identifier)) failExpecting("a type");
  if (peek().isWord("var") && !peek(1).is(Tok::Dot)) fail(Diag::VarNotAllowed, peek().span, "here");
  Level level(*this, Level::Kind::Chained);
  NamedTypeTree* type = parseTypeSegment(nullptr, expectName(), allowsDiamond);
  while (at(Tok::Dot) && peek(1).isAnyOf(Tok::Identifier, Tok::At)) {
    take();
    skipAnnotations();
    level.addLink();
    type = parseTypeSegment(type, expectName(), allowsDiamond);
  }
  return type;
}

NamedTypeTree* Grammar::parseTypeSegment(NamedTypeTree* qualifier, Word word, bool allowsDiamond) {
  auto* type = start<NamedTypeTree>(qualifier != nullptr ? qualifier->span.begin : word.span.begin);
  type->qualifier = qualifier;
  type->word = word;
  type->isDiamond = allowsDiamond && at(Tok::Less) && peek(1).is(Tok::Greater);
  if (type->isDiamond) {
    take();
    take();
  } else {
    type->arguments = parseTypeArguments();
  }
  return finish(type);
}

// What was read as an expression turns out to name a type, as in `a.B.class`.
NamedTypeTree* Grammar::toTypeName(Expr* name) {
  if (!name->is<Identifier>() && !name->is<Select>()) fail(Diag::Expected, name->span, "a type", "an expression");
  auto* type = makeNode<NamedTypeTree>(arena_, name->span);
  type->word = name->to<NameExpr>().word;
  if (auto* select = name->as<Select>()) type->qualifier = toTypeName(select->qualifier);
  return type;
}

TypeTree* Grammar::parseDimensions(TypeTree* element) {
  for (skipAnnotations(); accept(Tok::LeftBracket); skipAnnotations()) {
    expect(Tok::RightBracket);
    element = arrayOf(element);
  }
  return element;
}

TypeTree* Grammar::arrayOf(TypeTree* element) {
  auto* array = start<ArrayTypeTree>(element->span.begin);
  array->element = element;
  if (dimensionsOf(finish(array)) > kMaxArrayDimensions)
    fail(Diag::TooManyDimensions, array->span, kMaxArrayDimensions);
  return array;
}

List<TypeTree> Grammar::parseTypeList(Tok separator) {
  return parseSeparated(separator, [&] { return parseType(); });
}

// None if no `<` is next.
List<TypeTree> Grammar::parseTypeArguments() {
  if (!accept(Tok::Less)) return {};
  const Level level(*this, Level::Kind::Nested);
  const List<TypeTree> arguments = parseSeparated(Tok::Comma, [&] { return parseTypeArgument(); });
  expectGreater();
  return arguments;
}

TypeTree* Grammar::parseTypeArgument() {
  skipAnnotations();
  if (!at(Tok::Question)) return parseType();
  auto* wildcard = start<WildcardTree>(take().span.begin);
  wildcard->isSuper = accept(Tok::Super);
  if (wildcard->isSuper || accept(Tok::Extends)) wildcard->bound = parseType();
  return finish(wildcard);
}

// None if no `<` is next.
List<TypeParameter> Grammar::parseTypeParameters() {
  if (!accept(Tok::Less)) return {};
  const List<TypeParameter> parameters = parseSeparated(Tok::Comma, [&] {
    skipAnnotations();
    auto* parameter = arena_.make<TypeParameter>();
    parameter->word = expectTypeName();
    if (accept(Tok::Extends)) parameter->bounds = parseTypeList(Tok::Amp);
    return parameter;
  });
  expectGreater();
  return parameters;
}

// JLS 3.8: TypeIdentifier
Word Grammar::expectTypeName() {
  const Word word = expectName();
  for (const std::string_view restricted : {"permits", "record", "sealed", "var", "yield"}) {
    if (word.name == restricted) errors_.report(Diag::RestrictedTypeName, word.span, word.name);
  }
  return word;
}

void Grammar::expectGreater() {
  if (!tokens_.takeGreater()) failExpecting("'>'");
}

Modifiers Grammar::parseModifiers(Place place) {
  Modifiers modifiers;
  std::vector<Annotation*> annotations;
  for (;;) {
    const Position begin = here();
    if (at(Tok::At) && !peek(1).is(Tok::Interface)) {
      annotations.push_back(parseAnnotation());
    } else if (const Flags flag = takeModifier(place); flag != 0) {
      const Span span{begin, tokens_.previousEnd()};
      if ((modifiers.flags & flag) != 0) errors_.report(Diag::RepeatedModifier, span, file_.textOf(span));
      modifiers.flags |= flag;
    } else {
      modifiers.annotations = arena_.copy(annotations);
      return modifiers;
    }
  }
}

// 0 if none is next.
Flags Grammar::takeModifier(Place place) {
  if (isModifierKeyword(peek())) {
    const Tok keyword = take().kind;
    for (const auto& [kind, flag] : kModifierFlags) {
      if (kind == keyword) return flag;
    }
  }
  if (tokens_.atNonSealedModifier()) {
    take();
    take();
    take();
    return kNonSealed;
  }
  if (tokens_.atSealedModifier() && acceptWord("sealed")) return kSealed;
  if (tokens_.atOperationsModifier()) return take().isWord("openatomic") ? kOpenAtomic : kBoostedAtomic;
  if (place == Place::Member && tokens_.atAtomicModifier() && acceptWord("atomic")) return kAtomic;
  return 0;
}

void Grammar::skipAnnotations() {
  while (at(Tok::At)) parseAnnotation();
}

Annotation* Grammar::parseAnnotation() {
  const Level level(*this, Level::Kind::Nested);
  auto* annotation = start<Annotation>(take().span.begin);
  annotation->named = parseAnnotationName();
  if (at(Tok::LeftParen)) {
    annotation->arguments = parseParenthesizedList([&] {
      auto* argument = arena_.make<AnnotationArgument>();
      if (at(Tok::Identifier) && peek(1).is(Tok::Equal)) {
        argument->word = expectName();
        take();
      }
      argument->value = parseAnnotationValue();
      return argument;
    });
  }
  return finish(annotation);
}

// It takes no type arguments: in `@A <T> void f()` they are the method's parameters.
NamedTypeTree* Grammar::parseAnnotationName() {
  Level level(*this, Level::Kind::Chained);
  const Position begin = here();
  NamedTypeTree* name = nullptr;
  do {
    level.addLink();
    auto* longer = start<NamedTypeTree>(begin);
    longer->qualifier = name;
    longer->word = expectName();
    name = finish(longer);
  } while (accept(Tok::Dot));
  return name;
}

Expr* Grammar::parseAnnotationValue() {
  if (at(Tok::At)) return parseAnnotation();
  return at(Tok::LeftBrace) ? parseArrayInitializer(&Grammar::parseAnnotationValue) : parseConditional();
}

}  // namespace tamp::lang
