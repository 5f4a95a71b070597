#include "stm/attempt/new_objects.h"

#include <ranges>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "gc/slots.h"
#include "stm/attempt/birth_tags.h"

namespace tamp::stm {
namespace {

using Slot = Object**;

Slot slotOf(const UndoEntry& entry) { return static_cast<Slot>(entry.location.addressIn(entry.base)); }
bool storesReference(const UndoEntry& entry) { return !entry.isNote() && entry.location.width() == Width::Reference; }

// The references in the heap as they were at some point of an undo log, which is gone through from the oldest entry.
class PastHeap {
 public:
  PastHeap(Log<UndoEntry>& undos, UndoEntry* mark) {
    std::vector<const UndoEntry*> stores;
    undos.forEachFrom(mark, [&](const UndoEntry& entry) {
      if (storesReference(entry)) stores.push_back(&entry);
    });
    for (const UndoEntry* store : std::views::reverse(stores)) {
      toBeStored_.push_back(load(slotOf(*store)));
      changed_[slotOf(*store)] = reinterpret_cast<Object*>(store->value);
    }
  }

  Object* load(Slot slot) const {
    auto found = changed_.find(slot);
    return found != changed_.end() ? found->second : std::atomic_ref(*slot).load();
  }

  void redo(const UndoEntry& store) {
    changed_[slotOf(store)] = toBeStored_.back();
    toBeStored_.pop_back();
  }

 private:
  std::unordered_map<Slot, Object*> changed_;
  std::vector<Object*> toBeStored_;  // By each store still to come, the next one's last.
};

void addSlots(Object* object, const gc::Shape* const* shapes, std::vector<Slot>& slots) {
  gc::forEachSlot(object, *shapes[object->classId], [&](Object*& slot) { slots.push_back(&slot); });
}

// Spares the entries for new objects that no earlier open call could reach.
template <class IsNew>
void spareUnreached(Log<UndoEntry>& undos, UndoEntry* mark, IsNew isNew, const gc::Shape* const* shapes) {
  PastHeap heap(undos, mark);
  std::unordered_set<const Object*> reached;
  std::vector<Slot> links;  // Where the stores since the last call have left something in objects that it could reach.
  auto reachFrom = [&](Object* call) {
    for (addSlots(call, shapes, links); !links.empty();) {
      Object* object = heap.load(links.back());
      links.pop_back();
      if (object != nullptr && isNew(object) && reached.insert(object).second) addSlots(object, shapes, links);
    }
  };
  undos.forEachFrom(mark, [&](UndoEntry& entry) {
    if (storesReference(entry)) heap.redo(entry);
    if (entry.location == kOpenCallNote) {
      reached.insert(entry.base);
      reachFrom(entry.base);
    } else if (!entry.isNote() && isNew(entry.base) && !reached.contains(entry.base)) {
      entry.location = kSpentNote;
    } else if (storesReference(entry)) {
      links.push_back(slotOf(entry));
    }
  });
}

}  // namespace

void spareNewObjects(Log<UndoEntry>& undos, UndoEntry* mark, uint64_t firstTag, const gc::Shape* const* shapes) {
  auto isNew = [firstTag](Object* object) { return BirthTags::wasMadeSince(firstTag, object); };
  auto isForNewObject = [&](const UndoEntry& entry) { return !entry.isNote() && isNew(entry.base); };
  bool hasAny = false;
  undos.forEachFrom(mark, [&](const UndoEntry& entry) { hasAny |= isForNewObject(entry); });
  if (!hasAny) return;
  try {
    if (shapes != nullptr) return spareUnreached(undos, mark, isNew, shapes);
  } catch (const std::bad_alloc&) {  // NOLINT(bugprone-empty-catch): a rollback cannot fail, so all are spared.
  }
  undos.forEachFrom(mark, [&](UndoEntry& entry) {
    if (isForNewObject(entry)) entry.location = kSpentNote;
  });
}

}  // namespace tamp::stm
