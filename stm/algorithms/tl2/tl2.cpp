// "Transactional Locking II": an attempt that meets anything newer than its snapshot starts again.
#include "stm/algorithms/buffered/clocked.h"

namespace tamp::stm {
namespace {

class Tl2 final : public Clocked {
 public:
  using Clocked::Clocked;

 private:
  std::optional<Outcome> readNewer(const Place& /*place*/, Record record, uint64_t /*version*/,
                                   uint64_t& /*bits*/) override {
    return transaction_.contention.lose(record, AbortReason::Validation);
  }
};

}  // namespace

std::unique_ptr<SharedState> makeTl2(Runtime& /*runtime*/) { return std::make_unique<StateFor<Tl2, VersionClock>>(); }

}  // namespace tamp::stm
