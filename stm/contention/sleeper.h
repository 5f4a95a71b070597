// One thread's sleep in retry. stm/contention/sleepers.h says why it loses no wake-up, and what a cohort is.
#pragma once

#include "stm/contention/sleepers.h"

namespace tamp::stm {

class Transaction;

class Sleeper {
 public:
  explicit Sleeper(Transaction& transaction);

  // The host fills this in between the rollback and the sleep, if it can.
  BlockInputs inputs;

  // For an attempt that has done what another thread might not have. It keeps the next sleep out of any cohort.
  void noteVariation() {
    hasVaried_ = true;
    passLead();
  }
  // Before the thread does anything that may take long, other than its block's own code.
  void passLead();

  // Since the transaction first slept.
  Duration timeWaited() const;
  // For a sleep that nothing may wake. The longer it has waited, the less often it looks.
  void limitBlindSleep();

  // Until something that the attempt watches has changed, or its time limit has passed.
  Disturbance sleep();

  void visitRoots(gc::RootVisitor& visitor) { inputs.visitRoots(visitor); }

 private:
  Time takeDeadline();
  std::vector<RecordKey> findKeys() const;
  uint64_t hashOf(const std::vector<RecordKey>& keys) const;
  Disturbance sleepUntil(Time deadline);

  Transaction& transaction_;
  Sleepers::Member member_;
  bool hasVaried_ = false;  // Only a sleep clears it, so it may be left from an earlier transaction.
};

}  // namespace tamp::stm
