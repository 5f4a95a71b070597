// The commit of an outermost block, from first step to last. Compiled code does the middle two inline if there is no
// other work: see stm/attempt/commit_work.h.
//
//   1. Run the onvalidate clauses of open calls.
//   2. If the block prints, wait for its turn at the output.
//   3. Validate, and write back what is buffered. After this it cannot fail.
//   4. Release monitors and records, and wake those who wait for them.
//   5. Print.
//   6. Run the oncommit clauses, and release abstract locks.
//   7. Give up places in queues, and wait for doomed writers if a hand-over was taken back.
//   8. Run the actions.
#include "vm/profile/thread_profile.h"
#include "vm/runtime/effects.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/hand_over.h"
#include "vm/runtime/open_nesting.h"
#include "vm/runtime/transactions.h"
#include "vm/threads/thread_watch.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

// An irrevocable block prints as it goes, so other blocks' output must wait for its end. It has priority until then.
bool yieldsToIrrevocable(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  if (thread.vm.stm.priority.irrevocable == 0 || transaction.isIrrevocable() || transaction.isSolo()) return false;
  // Clauses must not wait, and a call without a parent must not repeat.
  const bool isClause = thread.open.level != nullptr && thread.open.level->purpose != Purpose::PlainCode;
  if (isClause || transaction.suspended.isAnyUnfinished() || transaction.openCalls.lackParent) return false;
  transaction.contention.wantPriority();
  transaction.abort(stm::AbortReason::Irrevocable);
  return true;
}

// Steps 2 to 5. Holding the output from before the validation until it is written puts output in commit order. A
// block that prints takes its place there now, so it cannot be one that read the past.
bool commitAndPrint(Thread& thread, bool prints) {
  stm::Transaction& transaction = thread.transaction;
  const OutputLock output = prints ? lockOutput(thread) : OutputLock();
  if (prints && (yieldsToIrrevocable(thread) || !transaction.catchUp())) return rolledBack(thread);
  if (!transaction.prepareCommit()) return rolledBack(thread);
  const bool isTooLate = thread.isStopped();  // Asked now, as the commit itself may be what ends the program.
  if (thread.profile) thread.profile->noteCommit();
  transaction.completeCommit();
  if (prints && !isTooLate) printEffects(thread);
  return true;
}

bool commitWithHost(Thread& thread) {
  if (!validateOpenCalls(thread)) return false;
  // The effects of an open operation are left for its parent to adopt.
  const bool ownsEffects = thread.open.level == nullptr || thread.open.level->purpose != Purpose::Operation;
  const stm::OpenCalls calls = thread.transaction.openCalls;
  if (!commitAndPrint(thread, ownsEffects && hasDeferredOutput(thread))) return false;
  publishActivity(thread, thread);
  if (calls.exist) finishOpenCommit(thread, calls);
  endAttemptHooks(thread);
  drainAfterHandOver(thread);
  return ownsEffects ? runActions(thread) : !thread.isUnwinding();
}

}  // namespace

bool commit(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  if (!transaction.isActive()) {  // Compiled code has committed, and then seen that a thread waits for it.
    thread.vm.stm.gate.wakeSleeper();
    transaction.wakeWaiters();
    return true;
  }
  if (transaction.tryCommitQuickly()) return true;
  const bool mayHaveSlept = transaction.work.has(stm::Work::History);
  if (transaction.work.needsHost() || mayHaveSlept)
    return catchingOutOfMemory(thread, [&] { return commitWithHost(thread); });
  if (!transaction.prepareCommit()) return rolledBack(thread);
  transaction.completeCommit();
  return true;
}

}  // namespace tamp::vm
