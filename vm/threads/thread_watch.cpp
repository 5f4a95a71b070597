#include "vm/threads/thread_watch.h"

#include <algorithm>

#include "vm/vm.h"

namespace tamp::vm {
namespace {

stm::Location locationOf(const Known& known, ThreadState state) {
  if (state == ThreadState::Phase) return known.threadPhase;
  return state == ThreadState::Interrupt ? known.threadInterrupted : known.threadActivity;
}

// The aligned word in which the field lies. A change to a neighbour at most makes a block run again.
stm::Record wordOf(const Thread& thread, Object* javaThread, ThreadState state) {
  return {javaThread, locationOf(thread.vm.known, state).offset() & ~(sizeof(uint64_t) - 1)};
}

// The first value counts, since the attempt may have changed the word itself.
void watch(Thread& thread, stm::Record word) {
  std::vector<stm::Watch>& watches = thread.transaction.watches;
  thread.transaction.work.add(stm::Work::History);
  if (std::ranges::find(watches, word, &stm::Watch::record) == watches.end())
    watches.push_back({word, word.word().load()});
}

}  // namespace

// A thread's own activity changes as it goes to sleep, and is the same whenever it looks.
void watchThread(Thread& thread, Object* javaThread, ThreadState state) {
  if (state != ThreadState::Activity || javaThread != thread.javaThread)
    watch(thread, wordOf(thread, javaThread, state));
}

void watchThreadStarts(Thread& thread) { watch(thread, {&thread.vm.threadStarts}); }

void noteThreadChanged(Thread& thread, Object* javaThread) {
  sched::Fences::passFully();
  thread.transaction.wakeSleepers(wordOf(thread, javaThread, ThreadState::Phase));
  thread.transaction.wakeSleepers(wordOf(thread, javaThread, ThreadState::Interrupt));
}

void noteThreadStarted(Thread& thread) {
  const stm::Record starts{&thread.vm.threadStarts};
  starts.word()++;
  thread.transaction.wakeSleepers(starts);
}

void setActivity(Thread& thread, Thread& target, Activity activity) {
  target.activity = activity;
  publishActivity(thread, target);
}

void publishActivity(Thread& thread, Thread& target) {
  if (target.javaThread == nullptr) return;
  const stm::Record word = wordOf(thread, target.javaThread, ThreadState::Activity);
  const auto activity = static_cast<uint64_t>(target.activity.load());
  if (word.word().load(std::memory_order_relaxed) == activity) return;
  word.word() = activity;
  thread.transaction.wakeSleepers(word);
}

bool awaitsOwnInterrupt(const Thread& thread) {
  const std::vector<stm::Watch>& watches = thread.transaction.watches;
  auto found =
      std::ranges::find(watches, wordOf(thread, thread.javaThread, ThreadState::Interrupt), &stm::Watch::record);
  const size_t shift = 8 * (thread.vm.known.threadInterrupted.offset() % sizeof(uint64_t));
  return found != watches.end() && static_cast<uint8_t>(found->value >> shift) == 0;
}

}  // namespace tamp::vm
