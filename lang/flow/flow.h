// Flow analysis of attributed code: reachability (JLS 14.22), definite assignment (JLS 16), checked exceptions
// (JLS 11.2) and captured variables (JLS 4.12.4). The four are separate passes. Errors go to the Diagnostics.
#pragma once

namespace tamp::lang {

class ClassSymbol;
class MethodSymbol;
class Semantics;

// All the code of a class and of the classes within it, which must have been attributed without error.
void analyzeFlow(Semantics& semantics, ClassSymbol& symbol);

// One part of a class, for a library that is checked only as far as it is reached. A constructor needs its class's
// instance initializers to have been attributed too.
void analyzeFlow(Semantics& semantics, MethodSymbol& method);
void analyzeStaticInitializers(Semantics& semantics, ClassSymbol& symbol);

}  // namespace tamp::lang
