// MVSTM, from section 4.2 of "Efficient support for in-place metadata in Java software transactional memory". A commit
// locks only what it has written. A full list drops its older half, so a reader can find its version gone, and abort.
//
// The paper leaves dropped versions to the collector. Here each thread's versions lie in a ring, which bounds their
// total as well.
#include "stm/algorithms/buffered/multi_version.h"

namespace tamp::stm {

namespace {

class MvstmState final : public Versions {
 public:
  using Versions::Versions;

  std::unique_ptr<Algorithm> makeAlgorithm(Transaction& transaction) override {
    return std::make_unique<MultiVersion>(transaction, *this, MultiVersion::Bounds{.listLength = 16, .chunks = 64});
  }
};

}  // namespace

std::unique_ptr<SharedState> makeMvstm(Runtime& runtime) { return std::make_unique<MvstmState>(runtime); }

}  // namespace tamp::stm
