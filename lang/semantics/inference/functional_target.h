// What a lambda or a method reference has to be, to fit a target type (JLS 15.27.3, 15.13.2, 15.12.2.1).
#pragma once

#include "lang/semantics/inference/argument.h"

namespace tamp::lang {

struct FunctionalTarget {
  const Type* ground;  // The target without wildcards.
  FunctionType function;
};

// Nothing if the target is not a functional interface.
std::optional<FunctionalTarget> functionalTarget(TypeSystem& types, const Argument& argument, const Type* target);

// Whether the number of parameters, and for a lambda the presence of a result, could be right.
bool hasShapeOf(const Argument& argument, const FunctionType& function);

bool acceptsArity(const MethodSymbol& method, size_t count);

}  // namespace tamp::lang
