// What can be wrong with a file's bytes, tokens and grammar. See lang/source/diagnostic_kinds.h.
#pragma once

// clang-format off
#define TAMP_SYNTAX_DIAGNOSTICS(X)                                                                                     \
  X(TooManyErrors,          "{} more errors are not shown")                                                            \
  X(SourceTooLarge,         "the file is larger than Tamp's limit of {} MiB")                                          \
  X(SourceNotText,          "this is not a text file; Tamp reads source in UTF-8, UTF-16 or Windows-1252")             \
  X(NestedTooDeeply,        "this is nested more than {} levels deep, which is Tamp's limit")                          \
  X(ChainTooLong,           "this chain has more than {} links, which is Tamp's limit; split it up")                   \
  X(TooManyDimensions,      "an array type has at most {} dimensions")                                                 \
  X(BadUnicodeEscape,       "\\u needs four hexadecimal digits, even in a comment; double the backslash")              \
  X(IllegalCharacter,       "illegal character {}")                                                                    \
  X(LookalikeCharacter,     "{} is not Java; write {} in its place")                                                   \
  X(InvisibleCharacter,     "{} is not Java; delete it")                                                               \
  X(UnclosedComment,        "this comment is never closed with */")                                                    \
  X(UnclosedString,         "this string is not closed before the end of its line")                                    \
  X(UnclosedTextBlock,      "this text block is never closed with \"\"\"")                                             \
  X(UnclosedCharacter,      "this character literal is not closed")                                                    \
  X(TextBlockOpening,       "a text block must start a new line after its opening \"\"\"")                             \
  X(NotOneCharacter,        "a character literal holds exactly one char; a string takes double quotes")                \
  X(IllegalEscape,          "illegal escape '{}'; a backslash is written \\\\")                                        \
  X(MalformedNumber,        "malformed number '{}'")                                                                   \
  X(BadOctalDigit,          "'{}' is not a number: with a leading 0, it would be octal")                               \
  X(IntTooLarge,            "integer number too large: {} does not fit in an int; a long ends in L")                   \
  X(LongTooLarge,           "integer number too large: {} does not fit in a long")                                     \
  X(RealOutOfRange,         "{} is too large or too small for a {}")                                                   \
  X(Expected,               "expected {}, found {}")                                                                   \
  X(ReservedWord,           "'{}' is a reserved word and cannot be a name")                                            \
  X(UnclosedBrace,          "reached the end of the file; the '{' on line {} is never closed")                         \
  X(UnmatchedBrace,         "this '}' closes nothing")                                                                 \
  X(NotAStatement,          "not a statement: this expression's value is not used")                                    \
  X(Orphan,                 "'{}' without '{}'")                                                                       \
  X(OrElseAfterOrCatch,     "'orelse' cannot follow 'orcatch'; put the alternatives first, and it covers them all")    \
  X(TryAlone,               "'try' without 'catch', 'finally' or resources")                                           \
  X(DeclarationNotAllowed,  "a declaration is not allowed here; put it in a block")                                    \
  X(MethodInMethod,         "a method cannot be declared inside another; is a '}' missing before this?")               \
  X(StatementOutsideMethod, "a statement must be inside a method")                                                     \
  X(MisplacedHeader,        "'{}' must come before the declarations of its file")                                      \
  X(PackageInCompactFile,   "a file with top-level methods or fields cannot declare a package")                        \
  X(RepeatedModifier,       "repeated modifier '{}'")                                                                  \
  X(MissingResultType,      "method '{}' needs a result type; only a constructor, named as its class, has none")       \
  X(VarNotAllowed,          "'var' is not allowed {}")                                                                 \
  X(VoidNotAllowed,         "'void' is not allowed here")                                                              \
  X(RestrictedTypeName,     "'{}' cannot be the name of a type")                                                       \
  X(VarargsNotLast,         "only the last parameter can have '...'")                                                  \
  X(MixedLambdaParameters,  "a lambda's parameters must all have types, all have 'var', or all be bare names")         \
  X(MixedCaseKinds,         "a switch cannot mix 'case ... ->' with 'case ...:'")                                      \
  X(ArrayLengthAndValues,   "an array takes either lengths or an initializer, not both")                               \
  X(ArrayLengthMissing,     "a new array needs a length or an initializer")                                            \
  X(ResourceNotVariable,    "a resource must declare or name a variable")                                              \
  X(ClauseOutsideOpenClass, "only a method of an openatomic or boostedatomic class can have {}")                       \
  X(ClauseOnInnerMethod,    "only a public instance method can have {}, and '{}' is not one")                          \
  X(ClauseAsStatement,      "'{}' must follow the body of a method of an openatomic or boostedatomic class")           \
  X(RepeatedClause,         "a method can have only one '{}' clause")                                                  \
  X(ModulesLeftOut,         "modules are left out of Tamp")                                                            \
  X(LaterJava,              "{} are not in Java 17, which is the language that Tamp compiles")
// clang-format on
