// Making objects, and collecting when there is no room. On failure these return null with the thread unwinding.
#pragma once

#include "vm/model/members.h"
#include "vm/threads/thread.h"

namespace tamp::vm {

inline constexpr std::string_view kHeapExhausted = "Java heap space";

Object* newInstance(Thread& thread, const Class& type);
Array* newArray(Thread& thread, const Class& arrayClass, int32_t length);

// Returns null without throwing, for the making of exceptions. `length` is ignored for an instance.
Object* tryAllocate(Thread& thread, const Class& type, int32_t length = 0);

void collectAll(Thread& thread);

}  // namespace tamp::vm
