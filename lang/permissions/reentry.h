// A callee that is lent what a shared object's field holds must not reach the same field again, or it would have two
// references with one permission between them. Nor may it reach a field whose value has been moved out. Both are
// known only once all methods have been checked.
#pragma once

#include "lang/permissions/variants.h"

namespace tamp::lang {

// `declared` has the variants under which the program's methods have passed.
std::vector<Diagnostic> findReentries(const Variants& variants, std::span<const VariantId> declared);

}  // namespace tamp::lang
