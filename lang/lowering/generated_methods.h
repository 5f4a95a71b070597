// Methods that have no source text.
#pragma once

#include "lang/lowering/worklist.h"

namespace tamp::lang {

// A record's accessors, toString, hashCode and equals (JLS 8.10.3); an enum's values and valueOf (JLS 8.9.3).
void generateImplicitMethod(Worklist& worklist, MethodId id, MethodSymbol& method);

// Casts its arguments, calls the target and casts its result.
void generateBridge(Worklist& worklist, MethodId id, MethodId target);

// Gives a class a static field, and an initializer that puts an object of the class in it.
FieldId generateSingleton(Worklist& worklist, TypeId type);

// bc::Program::entry
MethodId generateEntry(Worklist& worklist, MethodSymbol& main);

}  // namespace tamp::lang
