// The scheduler that programs run under: native threads that sleep on futexes.
#include <linux/futex.h>
#include <pthread.h>
#include <sched.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>

#include "sched/scheduler.h"

namespace tamp::sched {
namespace {

using namespace std::chrono_literals;

// A round of spinning takes some tens of nanoseconds, and going to sleep and being woken some microseconds.
constexpr Tuning kTuning{
    .recordSpins = 128,  // Longer than a short transaction holds a record.
    .quiescenceSpins = 1024,
    .abstractLockSpins = 2048,  // These are held for the whole of a parent.
    .monitorSpins = 255,
    .gateSpins = 256,
    .spinsBeforeStealing = 64,  // Most owners are about to leave, and stealing costs both sides more.
    .longestBackOffSpins = 2048,
    .fuel = 4096,
    .holdUpFuel = int64_t{1} << 23,
    .spinningReads = int64_t{1} << 18,
    .patience = 2ms,
    .patienceWithPriority = 100ms,
    .shortestBlindSleep = 100us,
    .longestBlindSleep = 20ms,
    .frequentMeeting = 50us,
    .turn = 400us,
    .gatePatience = 20ms,
    .trial = 1500us,
    .shortestSteadyPeriod = 4ms,
    .longestSteadyPeriod = 128ms,
    .attemptsBetweenDecisions = 512,
    .stopInterval = 50ms,
};

void* runBody(void* body) {
  std::unique_ptr<std::function<void()>> owned(static_cast<std::function<void()>*>(body));
  (*owned)();
  return nullptr;
}

class RealScheduler final : public Scheduler {
 public:
  RealScheduler() : Scheduler(kTuning, Fences(true), false) {}

  Time now() override { return std::chrono::steady_clock::now(); }
  Duration timeSince1970() override { return std::chrono::system_clock::now().time_since_epoch(); }

  std::optional<ThreadHandle> spawn(size_t stackBytes, std::function<void()> body) override {
    auto owned = std::make_unique<std::function<void()>>(std::move(body));
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stackBytes);
    pthread_t thread{};
    int error = pthread_create(&thread, &attributes, runBody, owned.get());
    pthread_attr_destroy(&attributes);
    if (error != 0) return std::nullopt;
    std::ignore = owned.release();
    return thread;
  }

  void join(ThreadHandle thread) override { pthread_join(thread, nullptr); }
  void yield() override { sched_yield(); }

 private:
  // The standard library's atomic wait takes no deadline.
  void sleep(Parker& parker, Reason /*reason*/, Time deadline) override {
    auto nanos = deadline.time_since_epoch().count();
    timespec until{.tv_sec = nanos / 1'000'000'000, .tv_nsec = nanos % 1'000'000'000};
    for (uint32_t state = parker.state.load(); state != Parker::kPermit; state = parker.state.load()) {
      long status = syscall(SYS_futex, &parker.state, FUTEX_WAIT_BITSET_PRIVATE, state,
                            deadline == kNever ? nullptr : &until, nullptr, FUTEX_BITSET_MATCH_ANY);
      if (status != 0 && errno != EAGAIN && errno != EINTR) return;
    }
  }

  void rouse(Parker& parker) override { syscall(SYS_futex, &parker.state, FUTEX_WAKE_PRIVATE, 1); }
};

}  // namespace

std::unique_ptr<Scheduler> makeRealScheduler() { return std::make_unique<RealScheduler>(); }

}  // namespace tamp::sched
