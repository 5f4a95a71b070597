// Natives for Class objects and stack traces.
#include <algorithm>

#include "stm/fault.h"
#include "stm/quiescence/quiescence.h"
#include "vm/natives/natives.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/initialization.h"
#include "vm/runtime/strings.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

Class& classFor(Thread& thread, Object* mirror) { return thread.vm.constants.classOfMirror(mirror); }

Object* mirrorOf(Thread& thread, const Class* type) {
  return type == nullptr ? nullptr : thread.vm.constants.mirrorOf(*type);
}

Object* classOf(Thread& thread, Object* object) { return mirrorOf(thread, &thread.vm.image.classOf(object)); }

// In the order of the constants in Vm.java.
int32_t classFlags(Thread& thread, Object* mirror) {
  const Class& type = classFor(thread, mirror);
  if (type.isArray()) return 0;
  const bc::Type& declared = *type.declaration;
  int32_t flags = 0;
  for (int bit = 0; bool isSet : {declared.isInterface, declared.isAbstract, declared.isEnum, declared.isRecord,
                                  type.isPrimitive()}) {
    flags |= static_cast<int32_t>(isSet) << bit++;
  }
  return flags;
}

std::string simpleNameOf(const Class& type) {
  return type.isArray() ? simpleNameOf(*type.element) + "[]" : type.declaration->simpleName;
}

Object* className(Thread& thread, Object* mirror) { return newString(thread, classFor(thread, mirror).name); }

Object* simpleClassName(Thread& thread, Object* mirror) {
  return newString(thread, simpleNameOf(classFor(thread, mirror)));
}

Object* superclass(Thread& thread, Object* mirror) {
  const Class& type = classFor(thread, mirror);
  return type.isInterface() ? nullptr : mirrorOf(thread, type.super);
}

Object* directInterface(Thread& thread, Object* mirror, uint32_t index) {
  const Class& type = classFor(thread, mirror);
  if (type.isArray()) return index < type.interfaces.size() ? mirrorOf(thread, type.interfaces[index]) : nullptr;
  const std::vector<bc::TypeId>& direct = type.declaration->interfaces;
  return index < direct.size() ? mirrorOf(thread, &thread.vm.image.classFor(direct[index])) : nullptr;
}

Object* elementType(Thread& thread, Object* mirror) { return mirrorOf(thread, classFor(thread, mirror).element); }

bool isSubtype(Thread& thread, Object* type, Object* supertype) {
  return Image::isSubtype(classFor(thread, type), classFor(thread, supertype));
}

// In a block it runs as part of that, like any call. It only reads, so the analysis of sharing need not follow it.
Object* enumValues(Thread& thread, Object* mirror) {
  Class& type = classFor(thread, mirror);
  if (!ensureInitialized(thread, type)) return nullptr;
  if (TAMP_PLANTED(SettlesInBlock)) stm::awaitWriters(thread.transaction);
  for (bc::MethodId id : type.declaration->methods) {
    const Method& method = thread.vm.image.method(id);
    if (method.declaration->name == "values" && method.declaration->parameters.empty()) {
      return thread.vm.engine->call(thread, method, {}).reference;
    }
  }
  return nullptr;
}

Object* findClass(Thread& thread, Object* name) {
  const std::vector<bc::Type>& types = thread.vm.image.program().types;
  auto found =
      std::ranges::find(types.begin() + bc::kObject, types.end(), toUtf8(charsOf(thread, name)), &bc::Type::name);
  if (found == types.end()) return nullptr;
  return mirrorOf(thread, &thread.vm.image.classFor(static_cast<bc::TypeId>(found - types.begin())));
}

void initializeClass(Thread& thread, Object* mirror) { ensureInitialized(thread, classFor(thread, mirror)); }

Object* traceFor(Thread& thread, Object* throwable) {
  return captureTrace(thread, &thread.vm.image.classOf(throwable));
}

// A doomed attempt may read a trace that is not all there, but any id that it reads is zero or real.
Object* methodClassName(Thread& thread, int32_t id) {
  return newString(thread, thread.vm.image.method(id).owner->name);
}

Object* methodName(Thread& thread, int32_t id) {
  return newString(thread, thread.vm.image.method(id).declaration->name);
}

Object* methodFileName(Thread& thread, int32_t id) {
  std::string_view path = thread.vm.image.method(id).owner->declaration->sourcePath;
  return newString(thread, path.substr(path.find_last_of('/') + 1));
}

}  // namespace

void addClassNatives(NativeTable& table) {
  table.add<classOf>("classOf");
  table.add<classFlags>("classFlags");
  table.add<className>("className");
  table.add<simpleClassName>("simpleClassName");
  table.add<superclass>("superclass");
  table.add<directInterface>("directInterface");
  table.add<elementType>("elementType");
  table.add<isSubtype>("isSubtype");
  table.add<enumValues>("enumValues");
  table.add<findClass>("findClass");
  table.add<initializeClass>("initializeClass");
  table.add<traceFor>("captureTrace");
  table.add<methodClassName>("methodClassName");
  table.add<methodName>("methodName");
  table.add<methodFileName>("methodFileName");
}

}  // namespace tamp::vm
