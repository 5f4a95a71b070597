// What only shows when a whole program is put together. See lang/source/diagnostic_kinds.h.
#pragma once

// clang-format off
#define TAMP_LOWERING_DIAGNOSTICS(X)                                                                                   \
  X(TooManyTypes,           "the program has more than {} classes, lambdas and array types, which is Tamp's limit")    \
  X(MethodTooLarge,         "this method needs more than {} instructions, which is Tamp's limit; split it up")         \
  X(OpenNestingUnsupported, "{} is {}, and only the default algorithm (--stm=eager) has open nesting")                 \
  X(LibraryLacks,           "the class library lacks {}, which compiled code needs")                                   \
  X(NotVolatileField,       "the first argument of Vm.compareAndSet must name a volatile instance field")
// clang-format on
