// Every diagnostic, once: X(kind, wording). Each {} in the wording takes one of the diagnostic's arguments.
#pragma once

#include <cstdint>

#include "lang/flow/diagnostic_kinds.h"
#include "lang/lowering/diagnostic_kinds.h"
#include "lang/permissions/diagnostic_kinds.h"
#include "lang/semantics/diagnostic_kinds.h"
#include "lang/syntax/diagnostic_kinds.h"

#define TAMP_DIAGNOSTICS(X)    \
  TAMP_SYNTAX_DIAGNOSTICS(X)   \
  TAMP_SEMANTIC_DIAGNOSTICS(X) \
  TAMP_FLOW_DIAGNOSTICS(X)     \
  TAMP_LOWERING_DIAGNOSTICS(X) \
  TAMP_PERMISSION_DIAGNOSTICS(X)

namespace tamp::lang {

enum class Diag : uint16_t {
#define X(kind, wording) kind,
  TAMP_DIAGNOSTICS(X)
#undef X
};

}  // namespace tamp::lang
