#include "stm/open/new_objects.h"

#include <unordered_set>
#include <vector>

#include "gc/slots.h"

namespace tamp::stm {
namespace {

void addReferences(Object* object, const gc::Shape* const* shapes, std::vector<Object*>& found) {
  gc::forEachSlot(object, *shapes[object->classId], [&](Object*& slot) { found.push_back(std::atomic_ref(slot)); });
}

// Empties `pending`.
void stopSparing(std::vector<Object*>& pending, std::unordered_set<const Object*>& spared,
                 const gc::Shape* const* shapes) {
  while (!pending.empty()) {
    Object* object = pending.back();
    pending.pop_back();
    if (spared.erase(object) != 0) addReferences(object, shapes, pending);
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
      if (!spared.empty()) addReferences(entry.base, shapes, links);
      stopSparing(links, spared, shapes);
    } else if (spared.contains(entry.base)) {
      entry.location = kSpentNote;
    } else if (entry.location.width() == Width::Reference) {
      links.push_back(reinterpret_cast<Object*>(entry.location.load(entry.base)));
    }
  });
}

}  // namespace tamp::stm
