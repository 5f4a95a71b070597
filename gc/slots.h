// The places in an object that hold references.
#pragma once

#include <span>

#include "gc/object.h"

namespace tamp::gc {

using Slots = std::span<Object*>;

inline Slots referenceElements(Object* object) {
  auto* array = static_cast<Array*>(object);
  return {array->elements<Object*>(), static_cast<size_t>(array->length)};
}

template <class Visit>
void forEachField(Object* object, const Shape& shape, Visit visit) {
  for (uint32_t offset : shape.referenceOffsets) visit(object->at<Object*>(offset));
}

template <class Visit>
void forEachSlot(Object* object, const Shape& shape, Visit visit) {
  if (shape.hasReferenceElements) {
    for (Object*& slot : referenceElements(object)) visit(slot);
  } else {
    forEachField(object, shape, visit);
  }
}

}  // namespace tamp::gc
