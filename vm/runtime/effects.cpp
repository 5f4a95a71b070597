#include "vm/runtime/effects.h"

#include <algorithm>
#include <list>

#include "vm/profile/thread_profile.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/hand_over.h"
#include "vm/runtime/open_nesting.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

std::vector<Effect>& standingEffects(Thread& thread) {
  thread.block.effects.resize(thread.block.effectCount.value);
  return thread.block.effects;
}

bool defer(Thread& thread, Effect effect) {
  auto& count = thread.block.effectCount;
  std::vector<Effect>& effects = standingEffects(thread);
  effect.bytesSoFar += sizeof(Effect) + effect.bytes.size() + (effects.empty() ? 0 : effects.back().bytesSoFar);
  if (effect.bytesSoFar > thread.vm.options.heap.capacity) {
    return validateIfInTransaction(thread) &&
           raise(thread, Throwable::OutOfMemory,
                 "the block has put off more output and calls than the heap could hold");
  }
  effects.push_back(std::move(effect));
  thread.transaction.needsFullCommit = true;
  auto location = stm::Location::of(sizeof(Object), stm::Width::Eight);
  if (!succeeded(thread, thread.transaction.logUndo(&count.header, location))) return false;
  count.value++;
  return true;
}

std::unique_lock<std::mutex> lockOutput(Thread& thread) {
  BlockedScope waiting(thread);
  return std::unique_lock(thread.vm.printMutex);
}

void printLocked(Thread& thread, int stream, std::string_view bytes) {
  BlockedScope writing(thread);
  thread.vm.options.print(stream, bytes);
}

// Joins what goes to one stream, so that even other processes on a terminal cannot break into it.
void printLocked(Thread& thread, std::vector<Effect>& effects) {
  std::string bytes;
  int stream = 0;
  for (Effect& effect : effects) {
    if (effect.bytes.empty()) continue;
    if (effect.stream != stream && !bytes.empty()) printLocked(thread, stream, std::exchange(bytes, {}));
    stream = effect.stream;
    bytes += std::exchange(effect.bytes, {});
  }
  if (!bytes.empty()) printLocked(thread, stream, bytes);
}

// An irrevocable block prints as it goes, so other blocks' output must wait for its end. It has priority until then.
bool yieldsToIrrevocable(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  if (thread.vm.stm.irrevocableOwner == 0 || transaction.isIrrevocable() || transaction.isSolo) return false;
  if (thread.open.level != nullptr || transaction.openChildren.areAll) return false;  // These must not wait, or repeat.
  transaction.wantPriority();
  transaction.abort(stm::AbortReason::Irrevocable);
  return true;
}

// The actions may run blocks with effects of their own, so they move out of the thread's list first. The host's run
// even if the thread is stopped, since the commit stands.
bool runActions(Thread& thread) {
  const std::vector<Effect> effects = std::exchange(thread.block.effects, {});
  std::list<Root> actions;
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
  firstFailure.reset();
  while (!actions.empty()) actions.pop_back();
  return !thread.isUnwinding();
}

// Its effects are left for its parent to adopt.
bool commitOpenChild(Thread& thread) {
  stm::OpenChildren children = thread.transaction.openChildren;
  if (!thread.transaction.prepareCommit()) return rolledBack(thread);
  thread.transaction.completeCommit();
  if (children.exist) finishOpenCommit(thread, children);
  return !thread.isUnwinding();
}

}  // namespace

bool print(Thread& thread, int stream, std::string bytes) {
  if (thread.transaction.isActive() && !thread.transaction.actsIrrevocably()) {
    return defer(thread, {.stream = stream, .bytes = std::move(bytes)});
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
bool adoptEffects(Thread& thread, std::vector<Effect> effects) {
  Root thrown(thread, takeException(thread));
  for (size_t bytesBefore = 0; Effect & effect : effects) {
    size_t bytes = effect.bytesSoFar - bytesBefore;
    bytesBefore = effect.bytesSoFar;
    effect.bytesSoFar = bytes - sizeof(Effect) - effect.bytes.size();
    if (!defer(thread, std::move(effect))) return false;
  }
  return thrown.get() == nullptr || raise(thread, thrown.get());
}

// Holding the output from before the validation until it is written puts output in commit order.
bool commitWithEffects(Thread& thread) {
  if (!validateOpenChildren(thread)) return false;
  if (thread.open.level != nullptr && thread.open.level->purpose == Purpose::Operation) return commitOpenChild(thread);
  stm::OpenChildren children = thread.transaction.openChildren;
  std::vector<Effect>& effects = standingEffects(thread);
  std::unique_lock<std::mutex> lock;
  if (std::ranges::any_of(effects, [](const Effect& effect) { return !effect.bytes.empty(); }))
    lock = lockOutput(thread);
  // A block that prints takes its place in the output now, so it cannot be one that read the past.
  if (lock && (yieldsToIrrevocable(thread) || !thread.transaction.catchUp())) return rolledBack(thread);
  if (!thread.transaction.prepareCommit()) return rolledBack(thread);
  bool isTooLate = thread.isStopped();  // Asked now, as the commit itself may be what ends the program.
  if (thread.profile) thread.profile->noteCommit();
  thread.transaction.completeCommit();
  thread.block.effectCount.value = 0;
  if (lock) {
    if (!isTooLate) printLocked(thread, effects);
    lock.unlock();
  }
  if (children.exist) finishOpenCommit(thread, children);
  drainAfterHandOver(thread);
  return runActions(thread);
}

void printDeferredOutput(Thread& thread) {
  std::unique_lock lock = lockOutput(thread);
  if (!thread.isStopped()) printLocked(thread, standingEffects(thread));
}

}  // namespace tamp::vm
