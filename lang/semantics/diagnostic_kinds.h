// What can be wrong with declarations, names and types. See lang/source/diagnostic_kinds.h.
#pragma once

// clang-format off
#define TAMP_SEMANTIC_DIAGNOSTICS(X)
// clang-format on
