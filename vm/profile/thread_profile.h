// One thread's share of the profile. It adds its tallies to the Profiler's when the thread ends.
//
// All that a block pays at each attempt is to count down its entry of Thread::attemptsUntilSample. The attempts are
// worked out from what has been put into that counter and what is left.
#pragma once

#include "vm/profile/profiler.h"
#include "vm/threads/thread.h"

namespace tamp::vm {

class ThreadProfile {
 public:
  ThreadProfile(Profiler& profiler, Thread& thread);
  ~ThreadProfile();
  ThreadProfile(const ThreadProfile&) = delete;
  ThreadProfile& operator=(const ThreadProfile&) = delete;

  // Before each attempt at an outermost block. Compiled code counts inline. Objects may move.
  void countAttempt(int block) {
    if (--countdowns_[block] < 0) sampleAttempt(block);
  }
  void sampleAttempt(int block);

  // These two, and noteConflict, only while Thread::isTraced.
  void noteAccess(const stm::Place& place, bool writes);
  void noteMonitor(Object* object);
  void noteConflict(stm::Record record, bool isLost);

  // While the logs still stand.
  void noteCommit();
  // Around the wait between two attempts.
  void noteRollback(int block);
  void noteResumption();
  void noteStop();

 private:
  struct Meeting {
    std::shared_ptr<const Profiler::Writes> rival;
    bool isLost;
  };

  void setCountdown(int block, int32_t attempts);
  void trace(stm::Record record, Object* base, TracedAccess access);
  std::optional<stm::Duration> endSample(stm::Time now);
  void endTransaction(int block);

  Profiler& profiler_;
  Thread& thread_;
  std::vector<int32_t> countdowns_;
  std::vector<int32_t> intervals_;
  std::vector<BlockTally> tallies_;

  int sampledBlock_ = -1;
  bool isSampleTraced_ = false;
  stm::Time sampledAt_;
  int waitingBlock_ = -1;
  bool isSleeping_ = false;
  stm::Time waitingSince_;

  // Over all the attempts of a transaction: only a whole run of the block shows all that it needs.
  uint64_t transaction_ = 0;
  std::vector<TracedAccess> accesses_;
  std::vector<Meeting> meetings_;
};

}  // namespace tamp::vm
