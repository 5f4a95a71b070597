// What the flow analyses find. See lang/source/diagnostic_kinds.h.
#pragma once

// clang-format off
#define TAMP_FLOW_DIAGNOSTICS(X)                                                                                       \
  X(UnreachableStatement,   "unreachable statement")
// clang-format on
