// Access permissions: section 2 of "Reducing STM Overhead with Access Permissions".
#pragma once

#include <cstdint>
#include <string_view>

namespace tamp::bc {

// What a reference may do, and what others to the same object may.
enum class Permission : uint8_t {
  Share,      // It may write, and so may others. It is what unannotated code has.
  Pure,       // It may read, and others may write.
  Immutable,  // It may read, and no other may write.
  Full,       // It may write, and others may only read.
  Unique,     // There is no other.
  None,       // It has given its permission away.
};

inline constexpr std::string_view kPermissionNames[] = {"share", "pure", "immutable", "full", "unique", "no"};

constexpr std::string_view nameOf(Permission permission) { return kPermissionNames[static_cast<int>(permission)]; }

constexpr bool isExclusive(Permission permission) {
  return permission == Permission::Unique || permission == Permission::Full;
}

constexpr bool mayWrite(Permission permission) { return isExclusive(permission) || permission == Permission::Share; }

// What a method asks of one argument.
struct Requirement {
  Permission permission = Permission::Share;
  bool isReturned = false;  // The method only borrows it.
  bool isDeclared = false;
  bool mayBeShared = false;  // An override takes it as share, which the named method does not.

  auto operator<=>(const Requirement&) const = default;
};

}  // namespace tamp::bc
