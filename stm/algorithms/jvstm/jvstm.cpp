// JVSTM, as in section 4.1 of "Efficient support for in-place metadata in Java software transactional memory". Its
// version lists are as long as the oldest running attempt needs, so one that only reads never aborts. Commits that
// write take turns at one lock, so one that only writes does not either.
#include "stm/algorithms/buffered/multi_version.h"
#include "stm/contention/plain_access.h"

namespace tamp::stm {
namespace {

constexpr unsigned kRoundsAway = 4;

class Jvstm final : public MultiVersion {
 public:
  Jvstm(Transaction& transaction, Versions& versions, Object& commitLock)
      : MultiVersion(transaction, versions, {}), commitLock_{&commitLock} {}

  void leave() override {
    if (std::exchange(isCommitting_, false)) transaction_.releaseRecord(commitLock_, 0);
  }

 private:
  // Staying away lets the holder commit many times with the clock and the lock in its own cache.
  bool commitStores() override {
    sched::Scheduler& scheduler = transaction_.scheduler;
    for (unsigned round = 0; round < kRoundsAway && commitLock_.owner() != 0; round++) {
      scheduler.spinUntil(scheduler.tuning.recordSpins, [] { return false; });
    }
    isCommitting_ = lockPlainly(transaction_, commitLock_, nullptr) == PlainLock::Taken;
    if (!isCommitting_) transaction_.abort(AbortReason::Contention);
    return isCommitting_ && MultiVersion::commitStores();
  }

  Record commitLock_;
  bool isCommitting_ = false;
};

class JvstmState final : public Versions {
 public:
  using Versions::Versions;

  std::unique_ptr<Algorithm> makeAlgorithm(Transaction& transaction) override {
    return std::make_unique<Jvstm>(transaction, *this, commitLock_);
  }

 private:
  alignas(64) Object commitLock_{};
};

}  // namespace

std::unique_ptr<SharedState> makeJvstm(Runtime& runtime) { return std::make_unique<JvstmState>(runtime); }

}  // namespace tamp::stm
