// From the names and the C++ types that a host gives to the program's methods. All of it throws Error, saying what
// was wrong and what there is instead.
#pragma once

#include "embed/core.h"

namespace tamp::detail {

enum class Use : uint8_t { Call, Construct, Bind };

// "Class.method", as its class and the rest.
std::pair<const vm::Class*, std::string_view> splitName(vm::Vm& vm, std::string_view name);
const vm::Class& classNamed(vm::Vm& vm, std::string_view name);

// `name` may end in a list of parameters.
const vm::Method& chooseMethod(vm::Vm& vm, const vm::Class& owner, std::string_view name, Signature signature, Use use);

size_t parameterCount(Signature signature);

// "Game.add(int, Player)"
std::string nameOf(const vm::Image& image, const vm::Method& method);

}  // namespace tamp::detail
