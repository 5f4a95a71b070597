#include "gc/moving/marking.h"

#include <algorithm>
#include <new>
#include <utility>
#include <vector>

namespace tamp::gc {
namespace {

// Arrays are scanned this many elements at a time, or one huge array would put all of its elements on the stack.
constexpr size_t kSliceLength = 256;

class Marker {
 public:
  Marker(LiveMap& live, Shapes shapes) : live_(live), shapes_(shapes) {}

  void run(RootSource& roots) {
    forEachRoot(roots, RootSet::All, [this](Object* root) { reach(root); });
    drain();
    while (std::exchange(hasOverflowed_, false)) rescan();
  }

 private:
  void drain() {
    scanObjects();
    while (!arrays_.empty()) {
      scanSlice();
      scanObjects();
    }
  }

  // A collection cannot fail. If there is no memory to remember an object, it stays marked and is found again later.
  template <class Entry>
  void push(std::vector<Entry>& stack, Entry entry) {
    if (stack.size() == stack.capacity()) [[unlikely]] {
      try {
        if (!hasOverflowed_) stack.reserve(2 * stack.size() + 1);
      } catch (const std::bad_alloc&) {
        hasOverflowed_ = true;
      }
      if (hasOverflowed_) return;
    }
    stack.push_back(entry);
  }

  // Scans every marked object again. The first marked word after one is the start of the next.
  void rescan() {
    for (std::byte* next = live_.nextLive(live_.space().begin); next != live_.space().end;) {
      auto* object = reinterpret_cast<Object*>(next);
      const Shape& shape = shapes_.of(object);
      live_.markWhole(object, shape.sizeOf(object));
      forEachSlot(object, shape, [this](Object* field) { reach(field); });
      drain();
      next = live_.nextLive(next + shape.sizeOf(object));
    }
  }

  void reach(Object* object) {
    if (!live_.space().contains(object) || !live_.claim(object)) return;
    __builtin_prefetch(object);
    push(objects_, object);
  }

  void scanObjects() {
    while (!objects_.empty()) {
      Object* object = objects_.back();
      objects_.pop_back();
      const Shape& shape = shapes_.of(object);
      live_.markWhole(object, shape.sizeOf(object));
      if (shape.hasReferenceElements) {
        push(arrays_, referenceElements(object));
      } else {
        forEachField(object, shape, [this](Object* field) { reach(field); });
      }
    }
  }

  void scanSlice() {
    Slots& rest = arrays_.back();
    size_t length = std::min(rest.size(), kSliceLength);
    for (Object* element : rest.first(length)) reach(element);
    rest = rest.subspan(length);
    if (rest.empty()) arrays_.pop_back();
  }

  LiveMap& live_;
  Shapes shapes_;
  std::vector<Object*> objects_;  // Claimed, and not yet scanned.
  std::vector<Slots> arrays_;     // Elements not yet scanned.
  bool hasOverflowed_ = false;
};

}  // namespace

void markReachable(LiveMap& live, Shapes shapes, RootSource& roots) { Marker(live, shapes).run(roots); }

}  // namespace tamp::gc
