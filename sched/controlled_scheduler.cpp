#include "sched/controlled_scheduler.h"

#include <sys/mman.h>
#include <ucontext.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <utility>

namespace tamp::sched {
namespace {

using namespace std::chrono_literals;

constexpr Duration kStepTime = 100ns;
constexpr Duration kClockReadTime = 1us;
constexpr uint32_t kSwitchOdds[] = {2, 4, 8, 16, 32, 64, 128, 512};
constexpr uint32_t kSkipOdds = 64;
constexpr std::chrono::years kForEver{1};  // Programs write longer time limits to mean that there is none.

constexpr Tuning kTuning{
    .recordSpins = 2,
    .quiescenceSpins = 2,
    .abstractLockSpins = 2,
    .monitorSpins = 1,
    .gateSpins = 2,
    .spinsBeforeStealing = 1,
    .longestBackOffSpins = 16,
    .fuel = 16,
    .holdUpFuel = 1024,
    .spinningReads = 64,
    .patience = 200us,
    .patienceWithPriority = 1ms,
    .shortestBlindSleep = 10us,
    .longestBlindSleep = 20ms,
    .frequentMeeting = 5us,
    .turn = 10us,
    .gatePatience = 50us,
    .trial = 20us,
    .shortestSteadyPeriod = 40us,
    .longestSteadyPeriod = 1ms,
    .attemptsBetweenDecisions = 2,
    .stopInterval = 1ms,
};

// The finalizer of SplitMix64, which makes neighbouring seeds unlike each other.
uint64_t mix(uint64_t bits) {
  bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ bits >> 27) * 0x94d049bb133111ebU;
  return bits ^ bits >> 31;
}

}  // namespace

struct ControlledScheduler::Fiber {
  Fiber() = default;
  ~Fiber() {
    if (stack != nullptr) munmap(stack, stackBytes);
  }
  Fiber(const Fiber&) = delete;
  Fiber& operator=(const Fiber&) = delete;

  ucontext_t context{};
  void* stack = nullptr;
  size_t stackBytes = 0;
  int number = 0;
  std::function<void()> body;
  bool hasEnded = false;
  bool isJoined = false;

  const Parker* parker = nullptr;  // Null unless it is waiting.
  Reason reason = Reason::Sleep;
  Time deadline = kNever;
};

ControlledScheduler::ControlledScheduler(Options options)
    : Scheduler(kTuning, Fences(false), true),
      options_(std::move(options)),
      now_(1h),
      current_(fibers_.emplace_back(std::make_unique<Fiber>()).get()) {}

ControlledScheduler::~ControlledScheduler() = default;

void ControlledScheduler::start(uint64_t seed) {
  random_ = Random(mix(seed + 1));
  switchOdds_ = kSwitchOdds[random_.below(std::size(kSwitchOdds))];
  steps_ = digest_ = 0;
  spawnedCount_ = 0;
}

Time ControlledScheduler::now() { return now_ += kClockReadTime; }

std::optional<Scheduler::ThreadHandle> ControlledScheduler::spawn(size_t stackBytes, std::function<void()> body) {
  auto spare =
      std::ranges::find_if(fibers_, [&](auto& each) { return each->isJoined && each->stackBytes == stackBytes; });
  Fiber* fiber = spare != fibers_.end() ? spare->get() : nullptr;
  if (fiber == nullptr) {
    void* stack = mmap(nullptr, stackBytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (stack == MAP_FAILED) return std::nullopt;
    fiber = fibers_.emplace_back(std::make_unique<Fiber>()).get();
    fiber->stack = stack;
    fiber->stackBytes = stackBytes;
  }
  fiber->number = ++spawnedCount_;
  fiber->body = std::move(body);
  fiber->hasEnded = fiber->isJoined = false;
  getcontext(&fiber->context);
  fiber->context.uc_stack = {.ss_sp = fiber->stack, .ss_flags = 0, .ss_size = stackBytes};
  auto self = reinterpret_cast<uintptr_t>(this);  // makecontext passes only ints.
  makecontext(&fiber->context, reinterpret_cast<void (*)()>(runFiber), 2, static_cast<unsigned>(self >> 32),
              static_cast<unsigned>(self));
  return reinterpret_cast<ThreadHandle>(fiber);
}

void ControlledScheduler::runFiber(unsigned high, unsigned low) {
  auto& scheduler = *reinterpret_cast<ControlledScheduler*>(uintptr_t{high} << 32 | low);
  Fiber& fiber = *scheduler.current_;
  std::exchange(fiber.body, {})();
  fiber.hasEnded = true;
  scheduler.switchAway();
}

void ControlledScheduler::join(ThreadHandle thread) {
  auto& fiber = *reinterpret_cast<Fiber*>(thread);
  while (!fiber.hasEnded) yield();
  fiber.isJoined = true;
}

void ControlledScheduler::countStep() {
  now_ += kStepTime;
  if (++steps_ > options_.mostSteps) reportStuck("livelock");
}

void ControlledScheduler::considerSwitching() {
  countStep();
  if (random_.below(switchOdds_) != 0 || isWorldStopped_) return;
  if (options_.skipsAhead && random_.below(kSkipOdds) == 0) skipToNextDeadline();
  if (Fiber* next = chooseAnother()) switchTo(*next);
}

void ControlledScheduler::yield() {
  countStep();
  now_ += kClockReadTime;
  if (Fiber* next = chooseAnother()) switchTo(*next);
}

void ControlledScheduler::sleep(Parker& parker, Reason reason, Time deadline) {
  countStep();
  Fiber& fiber = *current_;
  fiber.parker = &parker;
  fiber.reason = reason;
  fiber.deadline = deadline;
  switchAway();
  fiber.parker = nullptr;
}

bool ControlledScheduler::canRun(const Fiber& fiber) const {
  return !fiber.hasEnded &&
         (fiber.parker == nullptr || fiber.parker->state == Parker::kPermit || fiber.deadline <= now_);
}

// False if no thread has one.
bool ControlledScheduler::skipToNextDeadline() {
  Time next = kNever;
  for (const auto& fiber : fibers_) {
    if (!fiber->hasEnded && !canRun(*fiber)) next = std::min(next, fiber->deadline);
  }
  if (next - now_ > kForEver) return false;
  now_ = next;
  return true;
}

// Each of those that can run is equally likely. Null if there is none.
ControlledScheduler::Fiber* ControlledScheduler::chooseAnother() {
  Fiber* chosen = nullptr;
  for (uint32_t count = 0; const auto& fiber : fibers_) {
    if (fiber.get() != current_ && canRun(*fiber) && random_.below(++count) == 0) chosen = fiber.get();
  }
  return chosen;
}

// For a thread that has ended or begun to wait.
void ControlledScheduler::switchAway() {
  do {
    if (Fiber* next = chooseAnother()) return switchTo(*next);
    if (canRun(*current_)) return;
  } while (skipToNextDeadline());
  reportStuck("deadlock");
}

void ControlledScheduler::switchTo(Fiber& next) {
  digest_ = mix(digest_ + steps_) + next.number;
  Fiber& previous = *std::exchange(current_, &next);
  swapcontext(&previous.context, &next.context);
}

void ControlledScheduler::reportStuck(std::string_view kind) const {
  std::string report = std::string(kind) + " after " + std::to_string(steps_) + " steps";
  for (const auto& fiber : fibers_) {
    if (fiber->hasEnded) continue;
    report += "\n  thread " + std::to_string(fiber->number);
    report +=
        canRun(*fiber) ? " is running" : " waits for " + std::string(kReasonNames[static_cast<int>(fiber->reason)]);
  }
  if (options_.onStuck) options_.onStuck(report);
  std::fprintf(stderr, "tamp: %s\n", report.c_str());
  std::abort();
}

}  // namespace tamp::sched
