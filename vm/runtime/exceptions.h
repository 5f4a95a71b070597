// The exceptions that the VM throws itself. They are made here in C++, with no Java code run, so that throwing one
// works with the stack exhausted and adds nothing to a transaction's logs.
//
// The raise functions all return false, for a caller to return in its turn.
#pragma once

#include <string_view>

#include "vm/model/known.h"
#include "vm/threads/thread.h"

namespace tamp::vm {

inline constexpr std::string_view kLogsExhausted = "no memory for the transaction's logs";

// With a stack trace. An empty message is null. Gives the VM's spare OutOfMemoryError if there is no room.
Object* newThrowable(Thread& thread, Throwable kind, std::string_view message, Object* cause = nullptr);

// Throws NullPointerException if `exception` is null.
bool raise(Thread& thread, Object* exception);
bool raise(Thread& thread, Throwable kind, std::string_view message = {});
bool raiseDivisionByZero(Thread& thread);
bool raiseBadIndex(Thread& thread, int32_t index, int32_t length);
bool raiseBadCast(Thread& thread, const Object* object, const Class& wanted);
bool raiseBadStore(Thread& thread, const Object* value);
bool raiseMissingMethod(Thread& thread, const Method& method);

// For memory outside the heap. It leaves a rollback or a stop as it is.
void raiseOutOfNativeMemory(Thread& thread);

// Every way into the runtime from Java code goes through this, so no C++ exception reaches a compiled frame.
template <class Action>
auto catchingOutOfMemory(Thread& thread, Action action) -> decltype(action()) {
  try {
    return action();
  } catch (const std::bad_alloc&) {
    raiseOutOfNativeMemory(thread);
    return {};
  }
}

// The exception that the thread is throwing, which it then no longer is; or null.
Object* takeException(Thread& thread);

// A method id and a line for each frame, leaving out those that construct a `made`. Null if there is no room.
Array* captureTrace(Thread& thread, const Class* made);

}  // namespace tamp::vm
