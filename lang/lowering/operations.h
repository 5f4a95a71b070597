// Lowers a method of an openatomic or boostedatomic class.
//
// The method itself only puts its arguments in an object and hands that to tamp.OpenNesting, which decides when each of
// the parts runs. The body and each clause become methods of their own, which share their variables through the object.
#pragma once

#include "lang/lowering/worklist.h"

namespace tamp::lang {

void lowerOperation(Worklist& worklist, MethodId id, MethodSymbol& method);

}  // namespace tamp::lang
