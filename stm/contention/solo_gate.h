// Decides whether transactions run one at a time, without conflict detection, or speculate side by side.
//
// While the gate is shut it is a lock, whose holder runs the solo version of its block: no opens, just an undo log. It
// starts shut, which suits a lone thread. Whatever that version cannot do (sleep in retry, become irrevocable, make an
// open call) rolls back and opens the gate. Once threads meet at it, each way is timed in turn and the faster one kept.
//
// Threads that sleep at the gate form a line, of which only the first is woken. If another gets in before it, it is
// handed the gate at the next release.
#pragma once

#include <atomic>
#include <mutex>
#include <optional>

#include "stm/host.h"

namespace tamp::stm {

struct Runtime;
class Transaction;

class SoloGate {
 public:
  enum State : uint8_t {
    kShut,
    kOpen,
    kOpening,   // For the holder to finish.
    kDraining,  // For the speculating transactions to finish.
  };

  // Compiled code takes the gate by changing `heldAndState` from zero to kHeld. It gives it back by clearing the low
  // byte, and then calls the runtime if there is a sleeper, with the fences of stm/contention/wait_graph.h.
  struct Word {
    std::atomic<uint16_t> heldAndState = 0;
    std::atomic<bool> hasSleeper = false;
  };
  static constexpr uint16_t kHeld = 1;
  static constexpr int kStateOffset = 1;

  explicit SoloGate(Runtime& runtime) : runtime_(runtime) {}

  const Word* word() const { return &word_; }
  bool isHeld() const { return (word_.heldAndState.load() & kHeld) != 0; }
  // If so, no transaction is speculating.
  bool isShut() const { return state() == kShut; }
  bool wantsHolderOut() const { return wantsHolderOut_.load(std::memory_order_relaxed); }

  // Before an outermost block, which is to run solo if its mode then says so. False if the thread must stop.
  bool enter(Transaction& transaction);
  void leave(Transaction& holder);
  void wakeSleeper();
  // At the end of an attempt with Work::Gate.
  void noteDrained(bool willSleep);

  void open();
  // For the holder: rolls it back, to run again speculatively.
  void giveUp(Transaction& holder);
  // Before each open call. A lone thread has the gate shut again as soon as it has stopped making them.
  void noteOpenCall(Transaction& transaction);
  // Makes the holder, if there is one, give up at its next poll.
  void evictHolder();

  // For the profiler, which can see conflicts only while transactions speculate. That time is left out of the trials.
  void holdOpen();
  void letGo(Transaction& transaction);

 private:
  struct Sleeper {
    Host& host;
    Sleeper* next = nullptr;
    bool claims = false;
    std::atomic<bool> isFirst = false;
    std::atomic<bool> isGranted = false;
  };

  State state() const { return static_cast<State>(word_.heldAndState.load() >> 8 * kStateOffset); }
  bool changeState(State from, State to);
  bool tryToHold();
  bool tryToPass(Transaction& transaction);
  bool wait(Transaction& transaction);
  bool stayAway(Transaction& transaction, Time now);
  bool waitInLine(Transaction& transaction);
  bool waitAsFirst(Transaction& transaction, Sleeper& sleeper);
  void shut(Transaction& transaction);
  void reconsider(Transaction& transaction, Time now);
  void endPeriod(Transaction& transaction, Time now);

  alignas(64) Word word_;
  alignas(64) std::atomic<int> drainingCount_ = 0;
  std::atomic<bool> wantsHolderOut_ = false;
  std::atomic<int> awayCount_ = 0;
  std::atomic<Time> periodEnd_{};
  std::atomic<Time> lastMeeting_ = Time::min();
  std::atomic<OwnerId> borrower_ = 0;  // The lone thread that has opened it for an open call.
  Runtime& runtime_;

  std::mutex lineMutex_;
  Sleeper* first_ = nullptr;
  Sleeper* last_ = nullptr;

  std::atomic<bool> isDeciding_ =
      false;  // A lock for the rest. It is only ever tried, as its holder may stop the world.
  Time periodStart_;
  uint64_t commitsAtStart_ = 0;
  bool wasOpenAtStart_ = false;
  bool isTrial_ = false;
  double rateBeforeTrial_ = 0;
  Duration steadyLength_{};
  std::optional<Time> heldOpenSince_;
  uint64_t commitsWhenHeldOpen_ = 0;
  bool wasShutWhenHeldOpen_ = false;
};

}  // namespace tamp::stm
