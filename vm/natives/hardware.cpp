// The methods of tamp.internal.Hardware as they run outside a hardware transaction. Within one the JIT compiles them in
// line, or else aborts as it does at any native method, so these functions never run there.
#include "vm/natives/natives.h"
#include "vm/runtime/exceptions.h"

namespace tamp::vm {
namespace {

void refuse(Thread& thread) { raise(thread, Throwable::IllegalState, "this is not a hardware transaction"); }

}  // namespace

void addHardwareNatives(NativeTable& table) {
  table.add<[] { return false; }>("inHardware");
  for (std::string_view name : {"runFlattened", "checkFlattenedLock", "flattenedDepth", "enterFlattened",
                                "leaveFlattened", "isMonitorHeld", "ownLockOwner", "fallBackToSoftware"}) {
    table.add<refuse>(name);
  }
}

}  // namespace tamp::vm
