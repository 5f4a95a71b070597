#include "vm/natives/natives.h"

#include "vm/model/image.h"
#include "vm/runtime/exceptions.h"
#include "vm/vm.h"

namespace tamp::vm {

namespace {

Value callHost(Thread& thread, const Value* arguments, const Method& method) {
  const HostFunction* function = __atomic_load_n(&method.bound, __ATOMIC_ACQUIRE);
  return function != nullptr ? function->call(thread, arguments) : Value::of(raiseMissingMethod(thread, method));
}

}  // namespace

bool requireFileAccess(Thread& thread) {
  return thread.vm.options.allowsFiles || raise(thread, Throwable::Security, "the host does not allow access to files");
}

void bindNatives(Image& image) {
  NativeTable table;
  for (auto add : {addObjectNatives, addClassNatives, addThreadNatives, addOpenNestingNatives, addSystemNatives,
                   addFileNatives, addNumberNatives, addRegexNatives, addHardwareNatives})
    add(table);
  for (Method& method : image.methods()) {
    if (!method.declaration->isNative) continue;
    method.native = method.owner->declaration->isLibrary ? table.find(method.declaration->name) : callHost;
  }
}

}  // namespace tamp::vm
