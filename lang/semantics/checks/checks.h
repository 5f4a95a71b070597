// The rules for declarations that nothing else depends on: a class that breaks them still has well-formed symbols.
#pragma once

#include "lang/semantics/names/resolver.h"

namespace tamp::lang {

// The class itself and its fields and methods, but not its member classes (JLS 8, 9).
void checkDeclarations(Context& context, Resolver& resolver, ClassSymbol& symbol);

// Which modifiers may stand where.
void checkModifiers(Context& context, ClassSymbol& symbol);
void checkAllowedFlags(Context& context, const Decl& declaration, Flags allowed);

// Overriding, hiding, and abstract methods that are left over (JLS 8.4.8, 8.1.1.1).
void checkInheritance(Context& context, Resolver& resolver, ClassSymbol& symbol);

// Once the constructors are attributed (JLS 8.8.7, 8.10.4).
void checkConstructorCalls(Context& context, ClassSymbol& symbol);

// From private, 0, to public.
int accessRank(const Symbol& symbol);

// JLS 4.5
void checkTypeArguments(Context& context, const WrittenType& written);

}  // namespace tamp::lang
