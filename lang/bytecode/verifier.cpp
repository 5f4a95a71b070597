#include "lang/bytecode/verifier.h"

#include <fmt/core.h>

#include <algorithm>

#include "lang/bytecode/checks.h"
#include "lang/bytecode/printer.h"

namespace tamp::bc {
namespace {

using checks::holds;
using checks::require;

void checkDeclaration(const Program& program, const Method& method) {
  require(holds(program.types, method.owner) && holds(program.types, method.result), kNone, "no such type");
  for (const TypeId parameter : method.parameters) {
    require(holds(program.types, parameter) && parameter != kVoid, kNone, "a parameter has no type");
  }
  require(method.isStatic || !method.parameters.empty(), kNone, "an instance method has no receiver");
  require(!method.isNative || method.code.empty(), kNone, "a native method has code");
}

void checkTarget(const Program& program, const Method& named, const Method::Target& target) {
  require(holds(program.types, target.receiver) && holds(program.methods, target.method), kNone, "no such target");
  const Method& callee = program.methods[target.method];
  require(!callee.isStatic && callee.parameters.size() == named.parameters.size(), kNone,
          "a target takes a different number of arguments");
  require(callee.isNative || !callee.code.empty(), kNone, "a target has no code");
  require(isAssignable(program, target.receiver, callee.parameters[0]), kNone, "a target does not take its receiver");
  for (size_t index = 1; index < named.parameters.size(); ++index) {
    require(isAssignable(program, named.parameters[index], callee.parameters[index]), kNone,
            "a target does not take the method's arguments");
  }
  require(isAssignable(program, callee.result, named.result), kNone, "a target returns the wrong type");
}

std::optional<std::string> verifyMethod(const Program& program, MethodId id, const ImpliedTypes& implied) {
  const Method& method = program.methods[id];
  try {
    checkDeclaration(program, method);
    for (const Method::Target& target : method.targets) checkTarget(program, method, target);
    if (method.code.empty()) return std::nullopt;
    checks::checkIds(program, method);
    checks::checkTypes(program, method, implied);
    checks::checkScopes(method);
    checks::checkAssignment(method);
    return std::nullopt;
  } catch (const checks::Fault& fault) {
    if (fault.pc == kNone) return fmt::format("{}: {}", signature(program, id), fault.reason);
    return fmt::format("{}, line {}, at {} `{}`: {}", signature(program, id), method.code[fault.pc].line, fault.pc,
                       print(program, id, fault.pc), fault.reason);
  }
}

bool hasValidIds(const Program& program, const Type& type) {
  const auto isType = [&](TypeId id) { return holds(program.types, id); };
  const auto isField = [&](FieldId id) { return holds(program.fields, id) && isType(program.fields[id].type); };
  const auto isMethod = [&](MethodId id) { return holds(program.methods, id); };
  return (type.super == kNone || isType(type.super)) && (type.element == kNone || isType(type.element)) &&
         (type.initializer == kNone || isMethod(type.initializer)) && std::ranges::all_of(type.interfaces, isType) &&
         std::ranges::all_of(type.fields, isField) && std::ranges::all_of(type.methods, isMethod);
}

}  // namespace

ImpliedTypes findImpliedTypes(const Program& program) {
  ImpliedTypes implied;
  for (TypeId id = 0; id < std::ssize(program.types); ++id) {
    const std::string& name = program.types[id].name;
    if (name == "java.lang.String") implied.string = id;
    if (name == "java.lang.Class") implied.classObject = id;
    if (name == "java.lang.Throwable") implied.throwable = id;
  }
  return implied;
}

bool isAssignable(const Program& program, TypeId from, TypeId to) {
  if (from == to) return true;
  if (kindOf(from) != Kind::Ref || kindOf(to) != Kind::Ref) return false;
  if (to == kObject) return true;
  const Type& source = program.types[from];
  const Type& target = program.types[to];
  if (target.element != kNone) return source.element != kNone && isAssignable(program, source.element, target.element);
  const auto leadsThere = [&](TypeId supertype) { return isAssignable(program, supertype, to); };
  return (source.super != kNone && leadsThere(source.super)) ||
         (target.isInterface && std::ranges::any_of(source.interfaces, leadsThere));
}

std::optional<std::string> verify(const Program& program, MethodId method) {
  return verifyMethod(program, method, findImpliedTypes(program));
}

std::optional<std::string> verify(const Program& program) {
  for (const Type& type : program.types) {
    if (!hasValidIds(program, type)) return fmt::format("{}: an id is out of range", type.name);
  }
  if (program.entry != kNone && !holds(program.methods, program.entry)) return "the entry is out of range";
  const ImpliedTypes implied = findImpliedTypes(program);
  for (MethodId id = 0; id < std::ssize(program.methods); ++id) {
    if (std::optional<std::string> fault = verifyMethod(program, id, implied)) return fault;
  }
  return std::nullopt;
}

}  // namespace tamp::bc
