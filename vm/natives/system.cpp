// Natives for output, clocks and the process.
#include <sched.h>

#include <cstdlib>

#include "vm/access/elements.h"
#include "vm/natives/natives.h"
#include "vm/runtime/allocation.h"
#include "vm/runtime/effects.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/strings.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

void writeText(Thread& thread, int32_t stream, Object* text, bool endsLine) {
  std::string bytes = toUtf8(charsOf(thread, text));
  if (endsLine) bytes += '\n';
  print(thread, stream, std::move(bytes));
}

void writeBytes(Thread& thread, int32_t stream, Array* array, int32_t from, int32_t count) {
  if (from < 0 || count < 0 || count > array->length - from) {
    raiseBadIndex(thread, from, array->length);
    return;
  }
  Root bytes(thread, array);
  Elements read = readElements(thread, bytes, from, count);
  if (read.array != nullptr) print(thread, stream, std::string(read.array->elements<char>() + read.from, count));
}

void halt(Thread& thread, int32_t status) {
  thread.vm.halt(status);
  thread.unwinding = Unwinding::Termination;
}

int64_t nanoTime(Thread& thread) { return thread.vm.scheduler.now().time_since_epoch().count(); }

int64_t currentTimeMillis(Thread& thread) {
  return std::chrono::duration_cast<std::chrono::milliseconds>(thread.vm.scheduler.timeSince1970()).count();
}

int32_t processorCount() {
  cpu_set_t allowed;
  return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
}

Object* environmentVariable(Thread& thread, Object* name) {
  if (!thread.vm.options.allowsFiles) return nullptr;
  const char* value = std::getenv(toUtf8(charsOf(thread, name)).c_str());
  return value == nullptr ? nullptr : newString(thread, value);
}

}  // namespace

void addSystemNatives(NativeTable& table) {
  using enum NativeKind;
  table.add<writeText, Deferred>("writeText");
  table.add<writeBytes, Deferred>("writeBytes");
  table.add<halt, Irrevocable>("halt");
  table.add<nanoTime, Pure, kVaries>("nanoTime");
  table.add<currentTimeMillis, Pure, kVaries>("currentTimeMillis");
  table.add<collectAll>("collectGarbage");
  table.add<[](Thread& thread) { return thread.vm.heap->usedBytes(); }, Pure, kVaries>("usedMemory");
  table.add<[](Thread& thread) { return thread.vm.options.heap.capacity; }>("maxMemory");
  table.add<processorCount>("processorCount");
  table.add<environmentVariable>("environmentVariable");
}

}  // namespace tamp::vm
