// What only shows when a whole program is put together. See lang/source/diagnostic_kinds.h.
#pragma once

// clang-format off
#define TAMP_LOWERING_DIAGNOSTICS(X)                                                                                   \
  X(TooManyTypes,           "the program has more than {} classes, lambdas and array types, which is Tamp's limit")
// clang-format on
