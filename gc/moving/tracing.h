// How the collector's phases reach slots. The visitors are templates, so only a root costs a virtual call.
#pragma once

#include <algorithm>

#include "gc/heap.h"
#include "gc/moving/memory.h"
#include "gc/slots.h"

namespace tamp::gc {

inline std::byte* addressOf(Object* object) { return reinterpret_cast<std::byte*>(object); }
inline Object* objectAt(std::byte* address) { return reinterpret_cast<Object*>(address); }

class Shapes {
 public:
  explicit Shapes(const Shape* const* byClass) : byClass_(byClass) {}

  const Shape& of(const Object* object) const { return *byClass_[object->classId]; }

 private:
  const Shape* const* byClass_;
};

inline Slots clip(Slots slots, Region region) {
  Object** first = std::max(slots.data(), reinterpret_cast<Object**>(region.begin));
  Object** last = std::min(slots.data() + slots.size(), reinterpret_cast<Object**>(region.end));
  return first < last ? Slots(first, last) : Slots();
}

// Walks objects that lie end to end, from the region's first byte to the last object that starts in it.
template <class Visit>
void forEachObject(Region region, Shapes shapes, Visit visit) {
  for (std::byte* next = region.begin; next < region.end;) {
    Object* object = objectAt(next);
    const Shape& shape = shapes.of(object);
    next += shape.sizeOf(object);
    visit(object, shape);
  }
}

enum class RootSet { All, Young };

template <class Visit>
void forEachRoot(RootSource& roots, RootSet set, Visit visit) {
  class Adapter final : public RootVisitor {
   public:
    Adapter(RootSet wanted, Visit& action) : wanted_(wanted), action_(action) {}

    bool visit(Object*& slot) override {
      Object* before = slot;
      action_(slot);
      return slot != before;
    }
    bool wantsOnlyYoung() const override { return wanted_ == RootSet::Young; }

   private:
    RootSet wanted_;
    Visit& action_;
  };
  Adapter adapter(set, visit);
  roots.visitRoots(adapter);
}

}  // namespace tamp::gc
