#include "gc/moving/marking.h"

#include <algorithm>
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
    scanObjects();
    while (!arrays_.empty()) {
      scanSlice();
      scanObjects();
    }
  }

 private:
  void reach(Object* object) {
    if (!live_.space().contains(object) || !live_.claim(object)) return;
    __builtin_prefetch(object);
    objects_.push_back(object);
  }

  void scanObjects() {
    while (!objects_.empty()) {
      Object* object = objects_.back();
      objects_.pop_back();
      const Shape& shape = shapes_.of(object);
      live_.markWhole(object, shape.sizeOf(object));
      if (shape.hasReferenceElements) {
        arrays_.push_back(referenceElements(object));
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
};

}  // namespace

void markReachable(LiveMap& live, Shapes shapes, RootSource& roots) { Marker(live, shapes).run(roots); }

}  // namespace tamp::gc
