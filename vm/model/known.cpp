#include "vm/model/known.h"

#include "vm/model/image.h"

namespace tamp::vm {
namespace {

constexpr const char* kBoot = "tamp.internal.Boot";
constexpr const char* kString = "java.lang.String";
constexpr const char* kMirror = "java.lang.Class";
constexpr const char* kThread = "java.lang.Thread";
constexpr const char* kThreadBase = "tamp.internal.ThreadBase";
constexpr const char* kThrowable = "java.lang.Throwable";

constexpr const char* kThrowableNames[] = {
#define X(name, text) text,
    TAMP_VM_THROWABLES(X)
#undef X
};

}  // namespace

std::vector<std::string> Known::calledClasses() { return {kBoot}; }

std::vector<std::string> Known::instantiatedClasses() {
  std::vector<std::string> names{"java.lang.Object", kString, kMirror};
  names.insert(names.end(), std::begin(kThrowableNames), std::end(kThrowableNames));
  return names;
}

OpenHooks::OpenHooks(Image& image)
    : owner(image.requireClass(kClass)),
      newOwner(image.requireMethod(owner, "newOwner")),
      run(image.requireMethod(owner, "run")),
      lock(image.requireMethod(owner, "lock")),
      escape(image.requireMethod(owner, "escape")),
      validate(image.requireMethod(owner, "validate")),
      beginRollback(image.requireMethod(owner, "beginRollback")),
      compensate(image.requireMethod(owner, "compensate")),
      endRollback(image.requireMethod(owner, "endRollback")),
      stopWatching(image.requireMethod(owner, "stopWatching")),
      runCommitClauses(image.requireMethod(owner, "runCommitClauses")),
      endCommit(image.requireMethod(owner, "endCommit")),
      recover(image.requireMethod(owner, "recover")),
      lockState(image.requireField("tamp.AbstractLock", "state").location) {}

Known::Known(Image& image)
    : string(image.requireClass(kString)),
      mirror(image.requireClass(kMirror)),
      error(image.requireClass("java.lang.Error")),
      charArray(*image.arrayOf(image.classFor(bc::kChar))),
      intArray(*image.arrayOf(image.classFor(bc::kInt))),
      stringArray(*image.arrayOf(string)),
      stringValue(image.requireField(kString, "value").location),
      mirrorId(image.requireField(kMirror, "id").location),
      throwableMessage(image.requireField(kThrowable, "message").location),
      throwableCause(image.requireField(kThrowable, "cause").location),
      throwableTrace(image.requireField(kThrowable, "trace").location),
      threadInterrupted(image.requireField(kThread, "interrupted").location),
      threadPhase(image.requireField(kThreadBase, "phase").location),
      threadActivity(image.requireField(kThread, "activity").location),
      threadId(image.requireField(kThread, "vmId").location),
      boot(image.requireClass(kBoot)),
      attachThread(image.requireMethod(boot, "attach")),
      runThread(image.requireMethod(boot, "run")),
      reportUncaught(image.requireMethod(boot, "uncaught")),
      exitThread(image.requireMethod(boot, "exit")),
      runAction(image.requireMethod(boot, "runAction")),
      shutDown(image.requireMethod(boot, "shutDown")) {
  for (const char* name : kThrowableNames) throwables.push_back(&image.requireClass(name));
  if (image.hasOpenNesting()) open.emplace(image);
}

}  // namespace tamp::vm
