#include "gc/moving/verifier.h"

#include <cstdio>
#include <cstdlib>

namespace tamp::gc {
namespace {

[[noreturn]] void failAtObject(const char* problem, const Object* object) {
  std::fprintf(stderr, "heap verification failed: object %p of class %d %s\n", static_cast<const void*>(object),
               object->classId, problem);
  std::abort();
}

[[noreturn]] void failAtField(const char* problem, Object* holder, Object* const& slot) {
  std::fprintf(stderr, "heap verification failed: offset %td of object %p of class %d holds %p, %s\n",
               reinterpret_cast<const std::byte*>(&slot) - addressOf(holder), static_cast<void*>(holder),
               holder->classId, static_cast<void*>(slot), problem);
  std::abort();
}

[[noreturn]] void failAtRoot(Object* const& slot) {
  std::fprintf(stderr, "heap verification failed: root %p holds %p, which is no live object\n",
               static_cast<const void*>(&slot), static_cast<void*>(slot));
  std::abort();
}

// Poison, or other bits that no user-space address has.
bool isWild(const Object* value) { return reinterpret_cast<uintptr_t>(value) >> 56 != 0; }

}  // namespace

void HeapVerifier::checkCards(Region nursery) const {
  forEachObject(old_.used(), shapes_, [&](Object* object, const Shape& shape) {
    forEachSlot(object, shape, [&](Object*& slot) {
      if (nursery.contains(slot) && !cards_.isDirty(static_cast<void*>(&slot))) {
        failAtField("which is young, but its card is clean", object, slot);
      }
    });
  });
}

void HeapVerifier::checkReferences(RootSource& roots) const {
  Region used = old_.used();
  std::vector<bool> starts = findObjectStarts();
  auto isValid = [&](const Object* value) -> bool {
    if (!heap_.contains(value)) return !isWild(value);
    size_t offset = used.offsetOf(value);
    return used.contains(value) && offset % kObjectAlignment == 0 && starts[offset / kObjectAlignment];
  };

  forEachRoot(roots, RootSet::All, [&](Object*& slot) {
    if (!isValid(slot)) failAtRoot(slot);
  });
  forEachObject(used, shapes_, [&](Object* object, const Shape& shape) {
    forEachSlot(object, shape, [&](Object*& slot) {
      if (!isValid(slot)) failAtField("which is no live object", object, slot);
    });
  });
}

std::vector<bool> HeapVerifier::findObjectStarts() const {
  Region used = old_.used();
  std::vector<bool> starts(used.size() / kObjectAlignment);
  forEachObject(used, shapes_, [&](Object* object, const Shape& shape) {
    checkObject(object, shape.sizeOf(object));
    starts[used.offsetOf(object) / kObjectAlignment] = true;
  });
  return starts;
}

void HeapVerifier::checkObject(Object* object, size_t bytes) const {
  Region used = old_.used();
  size_t first = used.offsetOf(object);
  if (object->gcFlags != 0) failAtObject("has collector flags set", object);
  if (bytes < sizeof(Object) || bytes > used.size() - first) failAtObject("has an impossible size", object);
  for (size_t card = roundUp(first, kCardSize); card < first + bytes; card += kCardSize) {
    if (old_.objectCovering(used.begin + card) != object) failAtObject("is missing from the start table", object);
  }
}

}  // namespace tamp::gc
