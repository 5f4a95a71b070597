#include "vm/runtime/exceptions.h"

#include <fmt/core.h>

#include <algorithm>

#include "lang/bytecode/printer.h"
#include "vm/access/access.h"
#include "vm/runtime/allocation.h"
#include "vm/runtime/strings.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

constexpr size_t kMaxTraceFrames = 1024;

bool isMaking(const Method& method, const Class& made) {
  const std::string& name = method.declaration->name;
  return (name == "<init>" || name == "fillInStackTrace") && Image::isSubtype(made, *method.owner);
}

}  // namespace

Array* captureTrace(Thread& thread, const Class* made) {
  const Known& known = thread.vm.known;
  std::vector<int32_t> frames;
  thread.vm.engine->visitFrames(thread, [&](const Method& method, int line) {
    bool isLeftOut = method.declaration->isHidden || method.owner == &known.boot ||
                     (known.open && method.owner == &known.open->owner) ||
                     (frames.empty() && made != nullptr && isMaking(method, *made));
    if (!isLeftOut) frames.insert(frames.end(), {method.id, line});
    return frames.size() < 2 * kMaxTraceFrames;
  });
  auto* trace = static_cast<Array*>(tryAllocate(thread, known.intArray, static_cast<int32_t>(frames.size())));
  if (trace != nullptr) std::ranges::copy(frames, trace->elements<int32_t>());
  return trace;
}

Object* newThrowable(Thread& thread, Throwable kind, std::string_view message, Object* cause) try {
  const Known& known = thread.vm.known;
  Root rootedCause(thread, cause);
  Root made(thread, tryAllocate(thread, known.classFor(kind)));
  if (made.get() == nullptr) return thread.vm.spareOutOfMemoryError;
  storeReference(thread, made.get(), known.throwableCause, rootedCause.get());
  if (!message.empty()) {
    Object* text = tryNewString(thread, toUtf16(message));
    if (text == nullptr) return thread.vm.spareOutOfMemoryError;
    storeReference(thread, made.get(), known.throwableMessage, text);
  }
  Object* trace = captureTrace(thread, nullptr);
  storeReference(thread, made.get(), known.throwableTrace, trace);
  return made.get();
} catch (const std::bad_alloc&) {
  return thread.vm.spareOutOfMemoryError;
}

bool raise(Thread& thread, Object* exception) {
  if (exception == nullptr) return raise(thread, Throwable::NullPointer);
  thread.exception = exception;
  thread.unwinding = Unwinding::Exception;
  return false;
}

bool raise(Thread& thread, Throwable kind, std::string_view message) {
  return raise(thread, newThrowable(thread, kind, message));
}

bool raiseDivisionByZero(Thread& thread) { return raise(thread, Throwable::Arithmetic, "/ by zero"); }

bool raiseBadIndex(Thread& thread, int32_t index, int32_t length) {
  return raise(thread, Throwable::ArrayIndex, fmt::format("Index {} out of bounds for length {}", index, length));
}

bool raiseBadCast(Thread& thread, const Object* object, const Class& wanted) {
  const Class& found = thread.vm.image.classOf(object);
  return raise(thread, Throwable::ClassCast,
               fmt::format("class {} cannot be cast to class {}", found.name, wanted.name));
}

bool raiseBadStore(Thread& thread, const Object* value) {
  return raise(thread, Throwable::ArrayStore, thread.vm.image.classOf(value).name);
}

bool raiseMissingMethod(Thread& thread, const Method& method) {
  std::string name = bc::signature(thread.vm.image.program(), method.id);
  if (!method.declaration->isNative) return raise(thread, Throwable::AbstractMethod, name);
  return raise(thread, Throwable::UnsatisfiedLink, name + ": no host has bound it, and JNI is left out of Tamp");
}

void raiseOutOfNativeMemory(Thread& thread) {
  if (thread.unwinding > Unwinding::Exception) return;
  raise(thread, Throwable::OutOfMemory, "no memory outside the heap, for logs, buffers or compiled code");
}

Object* takeException(Thread& thread) {
  if (thread.unwinding != Unwinding::Exception) return nullptr;
  thread.unwinding = Unwinding::None;
  return std::exchange(thread.exception, nullptr);
}

}  // namespace tamp::vm
