#include "vm/natives/natives.h"

#include "vm/model/image.h"
#include "vm/runtime/exceptions.h"
#include "vm/vm.h"

namespace tamp::vm {

namespace {

Value callHost(Thread& thread, const Value* arguments, const Method& method) {
  const HostFunction* function = __atomic_load_n(&method.bound, __ATOMIC_ACQUIRE);
  if (thread.isInTransaction()) thread.transaction.sleeper.noteVariation();
  return catchingOutOfMemory(thread, [&] {
    return function != nullptr ? function->call(thread, arguments) : Value::of(raiseMissingMethod(thread, method));
  });
}

// What the host binds is not known until later, so it may do anything.
constexpr NativeTable::Entry kHost{callHost, kRetries | kMakesIrrevocable | kActsIrrevocably | kVaries};

}  // namespace

bool requireFileAccess(Thread& thread) {
  return thread.vm.options.allowsFiles || raise(thread, Throwable::Security, "the host does not allow access to files");
}

Image& bindNatives(Image& image) {
  NativeTable table;
  for (auto add : {addObjectNatives, addClassNatives, addThreadNatives, addOpenNestingNatives, addSystemNatives,
                   addFileNatives, addNumberNatives, addRegexNatives, addHardwareNatives})
    add(table);
  for (Method& method : image.methods()) {
    if (!method.declaration->isNative) continue;
    const NativeTable::Entry entry =
        method.owner->declaration->isLibrary ? table.find(method.declaration->name) : kHost;
    method.native = entry.function;
    method.nativeEffects = entry.effects;
  }
  return image;
}

}  // namespace tamp::vm
