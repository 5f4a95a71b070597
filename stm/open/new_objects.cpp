#include "stm/open/new_objects.h"

#include <unordered_set>
#include <vector>

namespace tamp::stm {
namespace {

template <class Action>
void forEachReference(Object* object, const gc::Shape& shape, Action action) {
  auto follow = [&](Location location) { action(reinterpret_cast<Object*>(location.load(object))); };
  for (uint32_t offset : shape.referenceOffsets) follow(Location::of(offset, Width::Reference));
  if (!shape.hasReferenceElements) return;
  for (int32_t index = 0; index < static_cast<gc::Array*>(object)->length; index++) {
    follow(Location::of(gc::kElementsOffset, Width::Reference, index));
  }
}

}  // namespace

// Reachability is judged by the heap as it is now, which is all that can be known before the undoing.
void spareNewObjects(Log<UndoEntry>& undos, UndoEntry* mark, const gc::Shape* const* shapes) {
  std::unordered_set<const Object*> spared;
  std::vector<Object*> pending;
  undos.forEachFrom(mark, [&](UndoEntry& entry) {
    if (entry.location == kBirthNote) {
      spared.insert(entry.base);
    } else if (entry.location == kOpenCallNote) {
      if (!spared.empty()) pending.push_back(entry.base);
    } else if (spared.contains(entry.base)) {
      entry.location = kSpentNote;
    }
    while (!pending.empty()) {
      Object* object = pending.back();
      pending.pop_back();
      forEachReference(object, *shapes[object->classId], [&](Object* next) {
        if (spared.erase(next) != 0) pending.push_back(next);
      });
    }
  });
}

}  // namespace tamp::stm
