// Decides whether transactions run one at a time, without conflict detection, or speculate side by side.
//
// While the gate is shut it is a lock, whose holder runs the solo version of its block: no opens, just an undo log. It
// starts shut, which suits a lone thread. Whatever that version cannot do (sleep in retry, become irrevocable) rolls
// back and opens the gate. Once threads meet at it, each way is timed in turn and the faster one kept.
//
// Under --stm=lock it is a lock even while open. Its holder then runs the speculative version, for the sake of retry.
#pragma once

#include <atomic>
#include <mutex>

#include <optional>
#include "vm/threads/thread.h"

namespace tamp::vm {

class SoloGate {
 public:
  // The word's low byte is kHeld or zero, and the next is the state. Compiled code takes the gate by changing the whole
  // word from zero to kHeld, and gives it back by clearing the low byte, with no fence and no one to wake.
  static constexpr uint32_t kHeld = 1;
  static constexpr int kStateOffset = 1;
  enum State : uint8_t {
    kShut,
    kOpen,
    kOpening,   // For the holder to finish.
    kDraining,  // For the speculating transactions to finish.
  };

  // While the gate is open, a thread has the choice looked at again once in this many transactions.
  static constexpr int32_t kCountdown = 512;

  explicit SoloGate(Vm& vm) : vm_(vm) {}

  const void* word() const { return &word_; }

  // Before an outermost block: returns whether it is to run solo. The thread may be unwinding afterwards.
  bool enter(Thread& thread);
  // At the end of every attempt that asked for a full commit.
  void endAttempt(Thread& thread, bool willSleep);

  // For a solo transaction: rolls it back, to run again speculatively. Returns false, as the thread is unwinding.
  bool giveUp(Thread& thread);
  // Makes the solo transaction, if there is one, give up at its next poll.
  void evictHolder();
  // For the profiler, which can see conflicts only while transactions speculate. That time is left out of the trials.
  void holdOpen();
  void letGo(Thread& thread);

  // If so, no transaction is speculating.
  bool isShut() const { return state() == kShut; }
  bool wantsHolderOut() const { return isImpatient_.load(std::memory_order_relaxed); }

 private:
  State state() const { return static_cast<State>(word_.load() >> 8 * kStateOffset); }
  bool changeState(State from, State to);
  bool tryTake(Thread& thread);
  bool wait(Thread& thread);
  bool lockWhileOpen(Thread& thread);
  void open();
  void shut(Thread& thread);
  void reconsider(Thread& thread, stm::Deadline now);
  void startPeriod(stm::Deadline now, stm::Clock::duration length);

  alignas(64) std::atomic<uint32_t> word_ = 0;
  alignas(64) std::atomic<int> draining_ = 0;
  std::atomic<bool> isImpatient_ = false;
  std::atomic<int> napperCount_ = 0;
  std::atomic<const Thread*> holderWhileOpen_ = nullptr;
  std::atomic<stm::Deadline> periodEnd_{};
  Vm& vm_;

  std::mutex mutex_;  // For what follows. It is only ever tried, since its holder may stop the world.
  stm::Deadline periodStart_;
  uint64_t commitsAtStart_ = 0;
  bool wasOpenAtStart_ = false;
  bool isTrial_ = false;
  double rateBeforeTrial_ = 0;
  stm::Clock::duration steadyLength_{};
  std::optional<stm::Deadline> heldSince_;
  uint64_t commitsWhenHeld_ = 0;
  bool wasShutWhenHeld_ = false;
};

}  // namespace tamp::vm
