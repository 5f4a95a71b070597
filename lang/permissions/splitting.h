// How permissions split (section 2 of "Reducing STM Overhead with Access Permissions").
#pragma once

#include "lang/bytecode/permission.h"

namespace tamp::lang {

using bc::Permission;

constexpr bool canGive(Permission held, Permission wanted) {
  using enum Permission;
  if (held == wanted || held == Unique || wanted == None) return true;
  return held != None && (wanted == Pure || (held == Full && wanted != Unique));
}

// What is left after giving one away for good.
constexpr Permission remainderOf(Permission held, Permission given) {
  using enum Permission;
  if (given == Unique) return None;
  if (given == Full) return Pure;
  if (given == Pure) return held == Unique ? Full : held;
  return given;
}

// Whether two references to one object can have these.
constexpr bool canCoexist(Permission first, Permission second) {
  return first != Permission::Unique && canGive(remainderOf(Permission::Unique, first), second);
}

// The most that is held whichever of two ways control came.
constexpr Permission meet(Permission first, Permission second) {
  if (canGive(first, second)) return second;
  return canGive(second, first) ? first : Permission::Pure;
}

}  // namespace tamp::lang
