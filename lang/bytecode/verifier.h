// Checks what the engines take for granted: ids in range, operands of the right types, registers assigned before they
// are read, and scopes entered and left as bc::Scope says.
#pragma once

#include <optional>
#include <string>

#include "lang/bytecode/program.h"

namespace tamp::bc {

// The classes that operations imply. Each is kNone if the program lacks it.
struct ImpliedTypes {
  TypeId string = kNone;
  TypeId classObject = kNone;
  TypeId throwable = kNone;
};

ImpliedTypes findImpliedTypes(const Program& program);

// Whether a value of one erased type may stand where the other is wanted, with no cast.
bool isAssignable(const Program& program, TypeId from, TypeId to);

// The first fault, naming its method and instruction.
std::optional<std::string> verify(const Program& program, MethodId method);
std::optional<std::string> verify(const Program& program);

}  // namespace tamp::bc
