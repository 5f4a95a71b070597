// What barriers work on, and what their logs hold.
#pragma once

#include "gc/heap.h"
#include "stm/location.h"
#include "stm/record.h"

namespace tamp::stm {

enum class Outcome : uint8_t { Done, RolledBack, OutOfMemory };

// Says where a location's record is: see Runtime::recordOf. With metadata in place it is the offset of a field's slot,
// or zero for an element. Otherwise it is one if the location has a word record, and zero if it shares its object's.
using Placement = uint32_t;

struct Place {
  Object* const& base;  // A root, because a barrier may wait.
  Location location;
  Placement placement = 0;
  bool isVolatile = false;
};

struct ReadEntry {
  Object* holder;
  uint64_t record;  // What it held. An algorithm with a clock needs no version, and keeps its offset here instead.
};

// The undo log also holds these notes. They lie in the header, as no real location does.
inline constexpr Location kOpenCallNote{0, 1};  // The object stands for a call that may need compensating.
inline constexpr Location kSpentNote{0, 2};     // Nothing is left to do for this entry.

struct UndoEntry {
  Object* base;
  Location location;
  uint64_t value;

  bool isNote() const { return location.offset() == 0; }
};

// A sleeping retry wakes once the record no longer holds this.
struct Watch {
  Record record;
  uint64_t value;
};

// Reports a logged value if it is a reference, and returns whether that changed it.
inline bool visitValue(gc::RootVisitor& visitor, Location location, uint64_t& bits) {
  auto* reference = reinterpret_cast<Object*>(bits);
  if (location.width() != Width::Reference || !visitor.visit(reference)) return false;
  bits = reinterpret_cast<uint64_t>(reference);
  return true;
}

// The index of a location's word record, counted from its object's hash.
constexpr uint32_t wordOf(Location location) { return location.offset() / 4 + location.index; }

}  // namespace tamp::stm
