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

// Empties `pending`.
void stopSparing(std::vector<Object*>& pending, std::unordered_set<const Object*>& spared,
                 const gc::Shape* const* shapes) {
  while (!pending.empty()) {
    Object* object = pending.back();
    pending.pop_back();
    if (spared.erase(object) != 0)
      forEachReference(object, *shapes[object->classId], [&](Object* next) { pending.push_back(next); });
  }
}

}  // namespace

// Reachability is judged by the heap as it is now, which is all that can be known before the undoing.
void spareNewObjects(Log<UndoEntry>& undos, UndoEntry* mark, const gc::Shape* const* shapes) {
  std::unordered_set<const Object*> spared;
  std::vector<Object*> links;  // What the stores since the last call have left in older objects.
  undos.forEachFrom(mark, [&](UndoEntry& entry) {
    if (entry.location == kBirthNote) {
      spared.insert(entry.base);
    } else if (entry.location == kOpenCallNote) {
      if (!spared.empty())
        forEachReference(entry.base, *shapes[entry.base->classId], [&](Object* each) { links.push_back(each); });
      stopSparing(links, spared, shapes);
    } else if (spared.contains(entry.base)) {
      entry.location = kSpentNote;
    } else if (entry.location.width() == Width::Reference) {
      links.push_back(reinterpret_cast<Object*>(entry.location.load(entry.base)));
    }
  });
}

}  // namespace tamp::stm
