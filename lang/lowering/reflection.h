// The bodies of tamp.internal.Reflection's generated methods. A constructor that is called by reflection is thus called
// by ordinary bytecode, which every analysis sees and a transaction can run.
#pragma once

#include "lang/lowering/worklist.h"

namespace tamp::lang {

bool isGeneratedReflection(const MethodSymbol& method);

// Only once all the program's own classes have been lowered, the local ones too.
void generateReflection(Worklist& worklist, MethodId id, const MethodSymbol& method);

}  // namespace tamp::lang
