// The tokens of JLS 3. Words that are keywords only in some places (`var`, `record`, `atomic`) are identifiers here.
#pragma once

#include <cstdint>
#include <string_view>

#include "lang/source/name.h"
#include "lang/source/span.h"

namespace tamp::lang {

// X(name, spelling)
// clang-format off
#define TAMP_PUNCTUATORS(X)                                                                                            \
  X(LeftParen, "(") X(RightParen, ")") X(LeftBrace, "{") X(RightBrace, "}") X(LeftBracket, "[") X(RightBracket, "]")   \
  X(Semicolon, ";") X(Comma, ",") X(Dot, ".") X(Ellipsis, "...") X(At, "@") X(ColonColon, "::") X(Arrow, "->")         \
  X(Question, "?") X(Colon, ":") X(Bang, "!") X(Tilde, "~") X(PlusPlus, "++") X(MinusMinus, "--")                      \
  X(EqualEqual, "==") X(BangEqual, "!=") X(Less, "<") X(LessEqual, "<=") X(Greater, ">") X(GreaterEqual, ">=")         \
  X(AmpAmp, "&&") X(BarBar, "||") X(Equal, "=") X(Plus, "+") X(PlusEqual, "+=") X(Minus, "-") X(MinusEqual, "-=")      \
  X(Star, "*") X(StarEqual, "*=") X(Slash, "/") X(SlashEqual, "/=") X(Percent, "%") X(PercentEqual, "%=")              \
  X(Amp, "&") X(AmpEqual, "&=") X(Bar, "|") X(BarEqual, "|=") X(Caret, "^") X(CaretEqual, "^=")                        \
  X(Shl, "<<") X(ShlEqual, "<<=") X(Shr, ">>") X(ShrEqual, ">>=") X(Ushr, ">>>") X(UshrEqual, ">>>=")

// The primitive types come first, in the order of Primitive.
#define TAMP_KEYWORDS(X)                                                                                               \
  X(Void, "void") X(Boolean, "boolean") X(Byte, "byte") X(Char, "char") X(Short, "short") X(Int, "int")                \
  X(Long, "long") X(Float, "float") X(Double, "double")                                                                \
  X(Abstract, "abstract") X(Assert, "assert") X(Break, "break") X(Case, "case") X(Catch, "catch") X(Class, "class")    \
  X(Const, "const") X(Continue, "continue") X(Default, "default") X(Do, "do") X(Else, "else") X(Enum, "enum")          \
  X(Extends, "extends") X(False, "false") X(Final, "final") X(Finally, "finally") X(For, "for") X(Goto, "goto")        \
  X(If, "if") X(Implements, "implements") X(Import, "import") X(Instanceof, "instanceof") X(Interface, "interface")    \
  X(Native, "native") X(New, "new") X(Null, "null") X(Package, "package") X(Private, "private")                        \
  X(Protected, "protected") X(Public, "public") X(Return, "return") X(Static, "static") X(Strictfp, "strictfp")        \
  X(Super, "super") X(Switch, "switch") X(Synchronized, "synchronized") X(This, "this") X(Throw, "throw")              \
  X(Throws, "throws") X(Transient, "transient") X(True, "true") X(Try, "try") X(Volatile, "volatile")                  \
  X(While, "while") X(Underscore, "_")

#define TAMP_TOKENS(X)                                                                                                 \
  X(End, "") X(Identifier, "") X(Number, "") X(CharLiteral, "") X(StringLiteral, "") X(TextBlock, "")                  \
  X(Invalid, "") /* Already reported. */                                                                               \
  TAMP_PUNCTUATORS(X) TAMP_KEYWORDS(X)
// clang-format on

enum class Tok : uint8_t {
#define X(name, spelling) name,
  TAMP_TOKENS(X)
#undef X
};

inline constexpr std::string_view kTokenSpellings[] = {
#define X(name, spelling) spelling,
    TAMP_TOKENS(X)
#undef X
};

constexpr std::string_view spellingOf(Tok kind) { return kTokenSpellings[static_cast<size_t>(kind)]; }
constexpr bool isKeyword(Tok kind) { return kind >= Tok::Void; }
constexpr bool isPrimitiveOrVoid(Tok kind) { return kind >= Tok::Void && kind <= Tok::Double; }

struct Token {
  Tok kind = Tok::End;
  bool opensLine = false;
  Span span;
  Name name;  // Of an identifier.

  bool is(Tok other) const { return kind == other; }
  bool isWord(std::string_view word) const { return name == word; }

  template <typename... Kinds>
  bool isAnyOf(Kinds... kinds) const {
    return (is(kinds) || ...);
  }
};

}  // namespace tamp::lang
