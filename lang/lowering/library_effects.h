// Reads the annotations with which the library declares its effects: see lang/bytecode/effects.h.
//
// Analyses trust them, so they count only in the library. There their simple names are enough to tell them by, which
// saves every program from loading their classes.
#pragma once

#include "lang/bytecode/effects.h"
#include "lang/semantics/symbols.h"

namespace tamp::lang {

bc::TypeEffects effectsOf(const ClassSymbol& symbol);
bc::MethodEffects effectsOf(const MethodSymbol& method);
bool isDeclaredBacking(const FieldSymbol& field);

}  // namespace tamp::lang
