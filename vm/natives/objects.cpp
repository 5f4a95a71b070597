// Natives for objects, arrays and strings.
#include <fmt/core.h>

#include <cstring>

#include "vm/access/access.h"
#include "vm/access/elements.h"
#include "vm/natives/natives.h"
#include "vm/runtime/allocation.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/strings.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

stm::Location referenceAt(int32_t index) {
  return stm::Location::of(gc::kElementsOffset, stm::Width::Reference, index);
}

// One reference at a time, since a racing reader must never see half of one.
void moveReferences(Thread& thread, Array* source, int32_t from, Array* target, int32_t to, int32_t count) {
  bool goesBackwards = source == target && to > from;
  for (int32_t step = 0; step < count; step++) {
    int32_t index = goesBackwards ? count - 1 - step : step;
    auto* element = reinterpret_cast<Object*>(referenceAt(from + index).load(source));
    storeReference(thread, target, referenceAt(to + index), element);
  }
}

int32_t moveElements(Thread& thread, Array* source, int32_t from, Array* target, int32_t to, int32_t count) {
  const gc::Shape& shape = thread.vm.image.classOf(source).shape;
  if (shape.hasReferenceElements) {
    moveReferences(thread, source, from, target, to, count);
    return count;
  }
  size_t size = shape.elementSize;
  std::memmove(target->elements<std::byte>() + to * size, source->elements<std::byte>() + from * size, count * size);
  return count;
}

int32_t moveCheckedReferences(Thread& thread, Array* source, int32_t from, Array* target, int32_t to, int32_t count) {
  const Image& image = thread.vm.image;
  for (int32_t index = 0; index < count; index++) {
    auto* element = reinterpret_cast<Object*>(referenceAt(from + index).load(source));
    if (element != nullptr && !Image::isSubtype(image.classOf(element), *image.classOf(target).element)) {
      raise(thread, Throwable::ArrayStore,
            fmt::format("arraycopy: element type mismatch: can not cast one of the elements of {}[] to the type of the "
                        "destination array, {}",
                        image.classOf(source).element->name, image.classOf(target).element->name));
      return index;
    }
    storeReference(thread, target, referenceAt(to + index), element);
  }
  return count;
}

std::string_view elementKind(const Class& array) {
  return array.element->isPrimitive() ? std::string_view(array.element->name) : "object array";
}

bool checkCopyTypes(Thread& thread, const Class& source, const Class& target) {
  if (source.isArray() && target.isArray() && source.element->storage() == target.element->storage()) return true;
  std::string problem;
  if (!source.isArray()) {
    problem = fmt::format("source type {} is not an array", source.name);
  } else if (!target.isArray()) {
    problem = fmt::format("destination type {} is not an array", target.name);
  } else {
    problem = fmt::format("type mismatch: can not copy {}[] into {}[]", elementKind(source), elementKind(target));
  }
  return raise(thread, Throwable::ArrayStore, "arraycopy: " + problem);
}

bool checkCopyRange(Thread& thread, Array* source, int32_t from, Array* target, int32_t to, int32_t count) {
  auto outside = [&](std::string_view which, int64_t index, Array* array) {
    return raise(thread, Throwable::ArrayIndex,
                 fmt::format("arraycopy: {} index {} out of bounds for {}[{}]", which, index,
                             elementKind(thread.vm.image.classOf(array)), array->length));
  };
  if (from < 0) return outside("source", from, source);
  if (to < 0) return outside("destination", to, target);
  if (count < 0) return raise(thread, Throwable::ArrayIndex, fmt::format("arraycopy: length {} is negative", count));
  if (count > source->length - from) return outside("last source", int64_t{from} + count, source);
  return count <= target->length - to || outside("last destination", int64_t{to} + count, target);
}

template <bool IsFrozen>
void copyArray(Thread& thread, Array* source, int32_t from, Array* target, int32_t to, int32_t count) {
  if (source == nullptr || target == nullptr) {
    raise(thread, Throwable::NullPointer);
    return;
  }
  const Class& sourceClass = thread.vm.image.classOf(source);
  const Class& targetClass = thread.vm.image.classOf(target);
  if (!checkCopyTypes(thread, sourceClass, targetClass) || !checkCopyRange(thread, source, from, target, to, count))
    return;
  auto move =
      &sourceClass == &targetClass || Image::isSubtype(sourceClass, targetClass) ? moveElements : moveCheckedReferences;
  if ((IsFrozen || needsNoBarriers(thread, source, false)) && needsNoBarriers(thread, target, true)) {
    move(thread, source, from, target, to, count);
    return;
  }
  Root rootedSource(thread, source);
  Root rootedTarget(thread, target);
  Elements read = IsFrozen ? Elements{source, from} : readElements(thread, rootedSource, from, count);
  if (read.array == nullptr) return;
  Root readable(thread, read.array);
  auto fill = [&](Elements written) {
    return move(thread, readable.array(), read.from, written.array, written.from, count);
  };
  writeElements(thread, rootedTarget, to, count, std::cref(fill));
}

// The copy needs no barriers: no one else has seen it.
Object* copyOfArray(Thread& thread, const Root& original, const Class& type) {
  int32_t length = original.array()->length;
  Array* readable = readElements(thread, original, 0, length).array;
  if (readable != original.get()) return readable;
  Array* copy = newArray(thread, type, length);
  if (copy != nullptr) moveElements(thread, original.array(), 0, copy, 0, length);
  return copy;
}

Object* shallowCopy(Thread& thread, Object* object) {
  const Class& type = thread.vm.image.classOf(object);
  Root original(thread, object);
  if (type.isArray()) return copyOfArray(thread, original, type);
  Root copy(thread, newInstance(thread, type));
  if (copy.get() == nullptr || (!thread.isInTransaction() && !settle(thread))) return nullptr;
  for (const Field* field : type.instanceFields) {
    Protection protection =
        protectionOf(thread.vm, static_cast<bc::FieldId>(field->declaration - thread.vm.image.program().fields.data()));
    Value value{};
    if (!load(thread, {original.get(), field->location, field->declaration->type, protection}, value)) return nullptr;
    if (field->location.width() == stm::Width::Reference) {
      storeReference(thread, copy.get(), field->location, value.reference);
    } else {
      field->location.store(copy.get(), value.bits);
    }
  }
  return copy.get();
}

Object* newArrayOf(Thread& thread, Object* elementMirror, int32_t length) {
  const Class& element = thread.vm.constants.classOfMirror(elementMirror);
  const Class* type = element.type == bc::kVoid ? nullptr : thread.vm.image.arrayOf(element);
  if (type != nullptr) return newArray(thread, *type, length);
  raise(thread, Throwable::IllegalArgument, element.type == bc::kVoid ? "" : "too many array classes");
  return nullptr;
}

// Through the table other threads can reach it, so it is no longer private. Its characters may stay so, since no one
// writes them; and a rollback leaves both as they are.
Object* intern(Thread& thread, Object* string) {
  Root rooted(thread, string);
  if (thread.isInTransaction() && thread.transaction.isPrivate(string)) {
    if (!thread.vm.monitors.holdEntered(thread)) return nullptr;
    stm::recordOf(rooted.get()) &= ~stm::kBirthMark;
  }
  return thread.vm.constants.intern(charsOf(thread, rooted.get()), rooted.get());
}

int32_t identityHash(Thread& thread, Object* object) {
  return static_cast<int32_t>(thread.transaction.hashOf(object) >> 1);
}

}  // namespace

void addObjectNatives(NativeTable& table) {
  table.add<identityHash>("identityHash");
  table.add<shallowCopy>("shallowCopy");
  table.add<newArrayOf>("newArray");
  table.add<[](Array* array) { return array->length; }>("arrayLength");
  table.add<copyArray<false>, NativeKind::Pure, kWritesThirdArgument>("copyArray");
  table.add<copyArray<true>, NativeKind::Pure, kWritesThirdArgument>("copyFrozen");
  table.add<intern>("intern");
}

}  // namespace tamp::vm
