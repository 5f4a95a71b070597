// Writes what the checker has proved into the bytecode.
#pragma once

#include "lang/permissions/variants.h"

namespace tamp::lang {

// `declared` has the variants under which the program's methods have passed. The fields that must be emptied are so
// in any case. Only if `marksAccesses` do accesses get their permissions, with the claims and the specialized copies
// that go with them.
void rewrite(bc::Program& program, const Variants& variants, std::span<const VariantId> declared, bool marksAccesses);

}  // namespace tamp::lang
