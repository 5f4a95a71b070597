// Bytecode as text, for `tamp dump --bytecode` and for the verifier's messages.
#pragma once

#include <string>

#include "lang/bytecode/program.h"

namespace tamp::bc {

// As source spells it: "int[]", "java.lang.String", "Main$Node".
std::string typeName(const Program& program, TypeId type);

// "Main$Node.insert(int, java.lang.String)"
std::string signature(const Program& program, MethodId method);

std::string print(const Program& program, MethodId method);

// One instruction, with no line end: "sum.2 = add sum.2, r5".
std::string print(const Program& program, MethodId method, Pc pc);

}  // namespace tamp::bc
