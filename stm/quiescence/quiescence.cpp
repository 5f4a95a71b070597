#include "stm/quiescence/quiescence.h"

#include "stm/check.h"
#include "stm/fault.h"
#include "stm/runtime.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

constexpr unsigned kRoundsBetweenTendings = 16;

// The writer may be settling too, and waiting for this thread's suspended attempts.
bool spinForWriter(Transaction& transaction, const Epoch& writer, uint64_t seen) {
  unsigned round = 0;
  return transaction.scheduler.spinUntil(transaction.scheduler.tuning.quiescenceSpins, [&] {
    if (writer.isSafeSince(seen)) return true;
    if (round++ % kRoundsBetweenTendings == 0 && !transaction.suspended.isEmpty()) transaction.suspended.tend();
    return false;
  });
}

// The code above a suspended writer may be in the host or in the kernel, and never get round to it.
void tendIfSuspended(Transaction& transaction, const Epoch& writer, uint64_t seen) {
  auto tend = [&] {
    if (Transaction* owner = transaction.runtime.waits.find(writer.thread)) owner->host.tendSuspended();
  };
  while (writer.isSuspended && !writer.isSafeSince(seen) && !transaction.host.withWorldStopped(tend)) {
  }
}

WaitEnd awaitWriter(Transaction& transaction, const Epoch& writer, uint64_t seen) {
  if (spinForWriter(transaction, writer, seen)) return WaitEnd::Over;
  // In a cycle of such waits, each thread's suspended writer is doomed. What runs above it will be undone anyway.
  Wait wait{.reason = sched::Reason::Quiescence,
            .rival = writer.thread,
            .isOver = [&] { return writer.isSafeSince(seen); },
            .remedy = transaction.suspended.isEmpty() ? Remedy::None : Remedy::StopWaiting};
  return transaction.contention.wait(wait, [&] { tendIfSuspended(transaction, writer, seen); });
}

}  // namespace

bool awaitWriters(Transaction& transaction) {
  WaitEnd end = WaitEnd::Over;
  transaction.scheduler.step();
  transaction.runtime.epochs.forEachAnnounced([&](const Epoch& writer, uint64_t seen) {
    if (writer.thread == transaction.self) return true;
    do {
      end = awaitWriter(transaction, writer, seen);
    } while (end == WaitEnd::Over && !writer.isSafeSince(seen));
    return end == WaitEnd::Over;
  });
  transaction.isUnsettled |= end != WaitEnd::Over;
  return end != WaitEnd::Stopped;
}

bool settle(Transaction& transaction) {
  TAMP_CHECK(!transaction.epoch->isAnnounced());
  if (!std::exchange(transaction.isUnsettled, false) || TAMP_PLANTED(SkipsQuiescence)) return true;
  do {
    if (!awaitWriters(transaction)) return false;
  } while (transaction.algorithm->hasLateStores());
  return true;
}

}  // namespace tamp::stm
