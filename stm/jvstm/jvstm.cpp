// JVSTM, as in section 4.1 of "Efficient support for in-place metadata in Java software transactional memory". Its
// version lists are as long as the oldest running attempt needs, so one that only reads never aborts. Commits that
// write take turns at one lock, so one that only writes does not either.
#include <immintrin.h>

#include "stm/buffered/multi_version.h"

namespace tamp::stm {
namespace {

// Some microseconds. Staying away lets the holder commit many times with the clock and the lock in its own cache.
constexpr unsigned kSpinsForLock = 128;
constexpr unsigned kPatientRounds = 4;

class Jvstm final : public MultiVersion {
 public:
  explicit Jvstm(Transaction& transaction) : MultiVersion(transaction, {}) {}

  void release(Ending ending, std::vector<Watch>* watches) override {
    MultiVersion::release(ending, watches);
    if (std::exchange(isCommitting_, false)) runtime_.isCommitLocked.store(false, std::memory_order_release);
  }

 private:
  bool commitStores() override {
    std::atomic<bool>& isLocked = runtime_.isCommitLocked;
    for (unsigned round = 0; isLocked.load(std::memory_order_relaxed) || isLocked.exchange(true); round++) {
      for (unsigned spins = 0; spins < kSpinsForLock && round < kPatientRounds; spins++) _mm_pause();
      if (transaction_.host.pause(round)) continue;
      transaction_.abort(AbortReason::Contention);
      return false;
    }
    isCommitting_ = true;
    return MultiVersion::commitStores();
  }

  bool isCommitting_ = false;
};

}  // namespace

std::unique_ptr<Algorithm> makeJvstm(Transaction& transaction) { return std::make_unique<Jvstm>(transaction); }

}  // namespace tamp::stm
