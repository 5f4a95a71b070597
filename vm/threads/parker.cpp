#include "vm/threads/parker.h"

#include <linux/futex.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>

namespace tamp::vm {

bool Parker::takePermitOrPrepare(bool hasDeadline) {
  uint32_t expected = kEmpty;
  if (state_.compare_exchange_strong(expected, hasDeadline ? kParkedForAWhile : kParkedForGood)) return false;
  state_.exchange(kEmpty);
  return true;
}

// The standard library's atomic wait takes no deadline.
void Parker::wait(stm::Deadline deadline) {
  auto nanos = std::chrono::nanoseconds(deadline.time_since_epoch()).count();
  timespec until{.tv_sec = nanos / 1'000'000'000, .tv_nsec = nanos % 1'000'000'000};
  for (uint32_t state = state_.load(); state != kPermit; state = state_.load()) {
    long status = syscall(SYS_futex, &state_, FUTEX_WAIT_BITSET_PRIVATE, state,
                          deadline == stm::kNever ? nullptr : &until, nullptr, FUTEX_BITSET_MATCH_ANY);
    if (status != 0 && errno == ETIMEDOUT) break;
  }
  state_.exchange(kEmpty);
}

bool Parker::unpark() {
  uint32_t before = state_.exchange(kPermit);
  if (before >= kParkedForAWhile) syscall(SYS_futex, &state_, FUTEX_WAKE_PRIVATE, 1);
  return before == kParkedForGood;
}

}  // namespace tamp::vm
