// What can be wrong with access permissions. See lang/source/diagnostic_kinds.h.
#pragma once

// clang-format off
#define TAMP_PERMISSION_DIAGNOSTICS(X)                                                                                 \
  X(PermissionOnPrimitive,     "a permission describes a reference, and {} is not one")                                \
  X(PermissionWithoutReceiver, "on a method, @{} describes the receiver, and a static method has none")                \
  X(PermissionsClash,          "a reference has one permission, and this one already has @{}")                         \
  X(ReturnedOnField,           "only a parameter or a receiver can say whether its permission is returned")            \
  X(BadEnsures,                "expected a permission such as \"unique({})\"; the others are full, immutable, share and pure")\
  X(ClonesExclusiveField,      "{} is Cloneable, and a clone would be a second reference to what {} field '{}' holds") \
  X(PermissionLacking,         "{} needs {} permission to {}, but {} permission is held: {}")                          \
  X(PermissionNotOwned,        "{} keeps {} permission to {}, but the {} permission that is held is only borrowed: {}")\
  X(PermissionNeededTwice,     "{} needs {} and {} permission at once to {}, which may be one object or a part of it") \
  X(ExclusiveFieldOutside,     "{} field '{}' of a shared object can only be used inside an atomic block; {}")         \
  X(FieldLeftEmpty,            "the {} permission of field '{}' is given away here, and the field is not assigned before {}")\
  X(LentFieldReentered,        "{} is lent what {} field '{}' of a shared object holds, and may reach it again")       \
  X(VacatedFieldReentered,     "{} may reach {} field '{}' of a shared object after a move from it; assign it first")  \
  X(TakenInUndoneClause,       "{} may take the value out of {} field '{}'; after an undo, the exception could have it too")\
  X(ExclusiveComponent,        "a record's accessor would give away what {} component '{}' holds; use a class")        \
  X(OverrideAsksMore,          "{} needs {} permission to {}, but the method that it overrides in {} is given only {}")\
  X(OverrideKeeps,             "{} keeps its permission to {}, but the method that it overrides in {} returns it")     \
  X(OverrideEnsuresLess,       "{} gives {} permission to its result, but the method that it overrides in {} promises {}")\
  X(PermissionsTooComplex,     "the permissions of this method cannot be followed through its loops; split it up")
// clang-format on
