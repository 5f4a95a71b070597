// Evaluates constant expressions (JLS 15.29) exactly as the program would.
#pragma once

#include "lang/semantics/type_system.h"

namespace tamp::lang {

// Each takes attributed operands, and returns null unless the result is a constant.
const Constant* foldConversion(Arena& arena, const Expr& operand, const Type* target);
const Constant* foldUnary(Arena& arena, const Unary& unary);
const Constant* foldBinary(Arena& arena, const Binary& binary);

}  // namespace tamp::lang
