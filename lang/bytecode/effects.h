// What the library declares about its own classes and methods, so that no analysis has to know them by name. Each flag
// comes from the annotation of package tamp.internal that is named beside it, whose comment gives the full meaning.
#pragma once

#include <cstdint>

namespace tamp::bc {

// These are set only on the type that has the annotation, and not on its subtypes.
struct TypeEffects {
  bool isValue = false;          // @ValueClass
  bool holdsElements = false;    // @HoldsElements
  bool iterates = false;         // @Iterates
  bool isScratch = false;        // @Scratch
  bool runsTaskOnce = false;     // @RunsTaskOnce
  bool isNestedInViews = false;  // A class around it has @NestsViews.
};

// What a native method does with its arguments, from @Borrows. Without that, it may do anything.
enum class ArgumentUse : uint8_t { Unknown, Inspects, CopiesElements, Clones, MakesArray };

struct MethodEffects {
  bool boxes = false;             // @Boxes
  bool defersAction = false;      // @DefersAction
  bool findsClassByName = false;  // @FindsClassByName
  ArgumentUse argumentUse = ArgumentUse::Unknown;
};

}  // namespace tamp::bc
