// What can be wrong with a file's bytes, tokens and grammar. See lang/source/diagnostic_kinds.h.
#pragma once

// clang-format off
#define TAMP_SYNTAX_DIAGNOSTICS(X)                                                                                     \
  X(TooManyErrors,          "{} more errors are not shown")                                                            \
  X(SourceTooLarge,         "the file is larger than Tamp's limit of {} MiB")                                          \
  X(SourceNotText,          "this is not a text file; Tamp reads Java source in UTF-8, UTF-16 or Windows-1252")        \
  X(BadUnicodeEscape,       "\\u must be followed by four hexadecimal digits, even in a comment; write \\\\u for a backslash and a u")
// clang-format on
