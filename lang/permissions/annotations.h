// Reads @Unique, @Full, @Imm, @Share, @Pure and @Perm from attributed declarations.
#pragma once

#include "lang/bytecode/program.h"

namespace tamp::lang {

class FieldSymbol;
class MethodSymbol;
class Semantics;
struct Annotation;
struct Lambda;

bool isAboutPermissions(const Annotation* annotation);

// Reports those that stand where they mean nothing, or that cannot be read. The rest of this file takes that as done.
void checkPermissionAnnotations(Semantics& semantics);

bc::Permission permissionOf(const FieldSymbol& field);
// Whether a caller with only share permissions would lack one.
bool demandsPermissions(MethodSymbol& method);
// These fill in the contract of a method that has its parameters. A lambda has that of its interface, bar its captures.
void readContract(MethodSymbol& method, bc::Method& lowered);
void readContract(const Lambda& lambda, bc::Method& body);

}  // namespace tamp::lang
