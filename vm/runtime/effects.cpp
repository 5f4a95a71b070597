#include "vm/runtime/effects.h"

#include <algorithm>
#include <list>

#include "vm/runtime/exceptions.h"
#include "vm/runtime/irrevocable.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

std::vector<Effect>& standingEffects(Thread& thread) {
  thread.block->effects.resize(thread.block->effectCount.value);
  return thread.block->effects;
}

bool defer(Thread& thread, Effect effect) {
  auto& count = thread.block->effectCount;
  std::vector<Effect>& effects = standingEffects(thread);
  effect.bytesSoFar += sizeof(Effect) + effect.bytes.size() + (effects.empty() ? 0 : effects.back().bytesSoFar);
  if (effect.bytesSoFar > thread.vm.options.heap.capacity) {
    return validateIfInTransaction(thread) &&
           raise(thread, Throwable::OutOfMemory,
                 "the block has put off more output and calls than the heap could hold");
  }
  effects.push_back(std::move(effect));
  thread.transaction.work.add(stm::Work::Effects);
  auto location = stm::Location::of(sizeof(Object), stm::Width::Eight);
  if (!succeeded(thread, thread.transaction.logUndo(&count.header, location))) return false;
  count.value++;
  return true;
}

void printLocked(Thread& thread, int stream, std::string_view bytes) {
  BlockedScope writing(thread);
  thread.vm.options.print(stream, bytes);
}

// Roots must die in the reverse of the order they came in, even if an exception ends the list.
struct RootList : std::list<Root> {
  RootList() = default;
  ~RootList() {
    while (!empty()) pop_back();
  }
  RootList(const RootList&) = delete;
  RootList& operator=(const RootList&) = delete;
};

}  // namespace

bool print(Thread& thread, int stream, std::string bytes) {
  if (thread.isInTransaction()) {
    if (!thread.transaction.contention.canActIrrevocably())
      return defer(thread, {.stream = stream, .bytes = std::move(bytes)});
    noteIrrevocableAct(thread);
  }
  std::unique_lock lock = lockOutput(thread);
  if (!thread.isStopped()) printLocked(thread, stream, bytes);
  return true;
}

bool runAfterCommit(Thread& thread, Object* action) { return defer(thread, {.action = action}); }

bool deferHostAction(Thread& thread, std::function<void(Thread&)> action, size_t bytes) {
  return defer(thread, {.hostAction = std::move(action), .bytesSoFar = bytes});
}

// An exception may be on its way out of the child, and the effects stand all the same.
bool adoptEffects(Thread& thread, BlockState& child) {
  child.effects.resize(child.effectCount.value);
  if (child.effects.empty()) return true;
  Root thrown(thread, takeException(thread));
  for (size_t bytesBefore = 0; Effect & effect : child.effects) {
    size_t bytes = effect.bytesSoFar - bytesBefore;
    bytesBefore = effect.bytesSoFar;
    effect.bytesSoFar = bytes - sizeof(Effect) - effect.bytes.size();
    if (!defer(thread, std::move(effect))) return false;
  }
  return thrown.get() == nullptr || raise(thread, thrown.get());
}

OutputLock lockOutput(Thread& thread) {
  BlockedScope waiting(thread);
  return OutputLock(thread.vm.printMutex);
}

bool hasDeferredOutput(Thread& thread) {
  return std::ranges::any_of(standingEffects(thread), [](const Effect& effect) { return !effect.bytes.empty(); });
}

// Joins what goes to one stream, so that even other processes on a terminal cannot break into it.
void printEffects(Thread& thread) {
  std::string bytes;
  int stream = 0;
  for (Effect& effect : standingEffects(thread)) {
    if (effect.bytes.empty()) continue;
    if (effect.stream != stream && !bytes.empty()) printLocked(thread, stream, std::exchange(bytes, {}));
    stream = effect.stream;
    try {
      bytes += effect.bytes;
    } catch (const std::bad_alloc&) {  // The block has committed, so it must print all the same.
      printLocked(thread, stream, std::exchange(bytes, std::move(effect.bytes)));
    }
    effect.bytes = {};
  }
  if (!bytes.empty()) printLocked(thread, stream, bytes);
}

// The actions may run blocks with effects of their own, so they move out of the thread's list first. The host's run
// even if the thread is stopped, since the commit stands.
bool runActions(Thread& thread) {
  const std::vector<Effect> effects = std::exchange(standingEffects(thread), {});
  thread.block->effectCount.value = 0;
  RootList actions;
  for (const Effect& effect : effects) actions.emplace_back(thread, effect.action);
  std::optional<Root> firstFailure;
  if (Object* failure = takeException(thread)) firstFailure.emplace(thread, failure);
  for (auto effect = effects.begin(); const Root& action : actions) {
    Value argument = action.value();
    if (argument.reference != nullptr && !thread.isUnwinding())
      thread.vm.engine->call(thread, thread.vm.known.runAction, {&argument, 1});
    if (const auto& hostAction = effect++->hostAction) hostAction(thread);
    Object* failure = takeException(thread);
    if (failure != nullptr && !firstFailure) firstFailure.emplace(thread, failure);
  }
  if (firstFailure && !thread.isUnwinding()) raise(thread, firstFailure->get());
  return !thread.isUnwinding();
}

void printDeferredOutput(Thread& thread) {
  std::unique_lock lock = lockOutput(thread);
  if (!thread.isStopped()) printEffects(thread);
}

}  // namespace tamp::vm
