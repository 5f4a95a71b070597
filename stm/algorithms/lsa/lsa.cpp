// "A Lazy Snapshot Algorithm with Eager Validation", with one version of each location: an attempt that meets
// something newer than its snapshot extends that, if all that it has read is still as it was.
#include "stm/algorithms/buffered/clocked.h"

namespace tamp::stm {
namespace {

class Lsa final : public Clocked {
 public:
  using Clocked::Clocked;

 private:
  std::optional<Outcome> readNewer(const Place& /*place*/, Record /*record*/, uint64_t /*version*/,
                                   uint64_t& /*bits*/) override {
    if (transaction_.mayCheckAgain() && transaction_.catchUp()) return std::nullopt;
    return Outcome::RolledBack;
  }
};

}  // namespace

std::unique_ptr<SharedState> makeLsa(Runtime& /*runtime*/) { return std::make_unique<StateFor<Lsa, VersionClock>>(); }

}  // namespace tamp::stm
