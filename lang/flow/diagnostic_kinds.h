// What the flow analyses find. See lang/source/diagnostic_kinds.h.
#pragma once

// clang-format off
#define TAMP_FLOW_DIAGNOSTICS(X)                                                                                       \
  X(UnreachableStatement,      "unreachable statement")                                                                \
  X(MissingReturn,             "missing return statement: control can reach the end without a value")                  \
  X(InitializerCannotComplete, "an initializer must be able to complete normally")                                     \
  X(CaseYieldsNothing,         "this case can end without a value; it must yield or throw")                            \
  X(MaybeUnassigned,           "variable '{}' might not have been initialized")                                        \
  X(FinalFieldUnassigned,      "final field '{}' might not have been initialized")                                     \
  X(FinalMaybeAssigned,        "final variable '{}' might already have been assigned")                                 \
  X(FinalAssignedInLoop,       "final variable '{}' might be assigned more than once in this loop")                    \
  X(FinalCannotBeAssigned,     "cannot assign a value to final variable '{}'")                                         \
  X(CapturedNotFinal,          "local variable '{}' is used in {}, so it must be final or effectively final")          \
  X(ResourceNotFinal,          "'{}' is used as a resource, so it must be final or effectively final")                 \
  X(UnreportedException,       "unreported exception {}; it must be caught or declared to be thrown")                  \
  X(NeverThrown,               "exception {} is never thrown in the body of this {} statement")                        \
  X(CaughtEarlier,             "exception {} has already been caught, as {}")
// clang-format on
