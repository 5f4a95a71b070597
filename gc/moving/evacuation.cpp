#include "gc/moving/evacuation.h"

#include <cstring>

namespace tamp::gc {
namespace {

// In the flags of an abandoned copy, whose record then holds the new address.
constexpr uint8_t kForwarded = 1;

// Most objects are so small that a call would cost more than the copy. The last piece may overlap the one before it.
void copyObject(Object* to, Object* from, size_t bytes) {
  constexpr size_t kPiece = sizeof(Object);
  if (bytes > 8 * kPiece) {
    std::memcpy(to, from, bytes);
    return;
  }
  for (size_t offset = 0; offset < bytes - kPiece; offset += kPiece)
    std::memcpy(addressOf(to) + offset, addressOf(from) + offset, kPiece);
  std::memcpy(addressOf(to) + bytes - kPiece, addressOf(from) + bytes - kPiece, kPiece);
}

class Evacuator {
 public:
  Evacuator(Region young, OldSpace& old, Shapes shapes) : young_(young), old_(old), shapes_(shapes) {}

  uint64_t run(CardTable& cards, RootSource& roots) {
    Region tenured = old_.used();
    forEachRoot(roots, RootSet::Young, [this](Object*& slot) { update(slot); });
    cards.cleanDirtyRuns(tenured, [this](Region run) { scanDirtyRun(run); });
    scanPromoted(tenured.end);
    return moved_;
  }

 private:
  void update(Object*& slot) {
    Object* object = slot;
    if (young_.contains(object)) slot = forward(object);
  }

  Object* forward(Object* object) {
    if (object->gcFlags == kForwarded) return reinterpret_cast<Object*>(object->record);
    size_t bytes = shapes_.of(object).sizeOf(object);
    Object* copy = old_.append(bytes);
    copyObject(copy, object, bytes);
    object->gcFlags = kForwarded;
    object->record = reinterpret_cast<uintptr_t>(copy);
    ++moved_;
    return copy;
  }

  // An array is scanned only where it lies on the run. An instance is too small to be worth clipping.
  void scanDirtyRun(Region run) {
    Region objects{addressOf(old_.objectCovering(run.begin)), run.end};
    forEachObject(objects, shapes_, [&](Object* object, const Shape& shape) {
      if (shape.hasReferenceElements) {
        for (Object*& slot : clip(referenceElements(object), run)) update(slot);
      } else {
        forEachField(object, shape, [this](Object*& slot) { update(slot); });
      }
    });
  }

  void scanPromoted(std::byte* next) {
    while (next != old_.used().end) {
      Object* object = objectAt(next);
      const Shape& shape = shapes_.of(object);
      next += shape.sizeOf(object);
      forEachSlot(object, shape, [this](Object*& slot) { update(slot); });
    }
  }

  Region young_;
  OldSpace& old_;
  Shapes shapes_;
  uint64_t moved_ = 0;
};

}  // namespace

uint64_t evacuate(Region young, OldSpace& old, CardTable& cards, Shapes shapes, RootSource& roots) {
  return Evacuator(young, old, shapes).run(cards, roots);
}

}  // namespace tamp::gc
