// MVSTM, from section 4.2 of "Efficient support for in-place metadata in Java software transactional memory". A commit
// locks only what it has written. A full list drops its older half, so a reader can find its version gone, and abort.
//
// The paper leaves dropped versions to the collector. Here each thread's versions lie in a ring, which bounds their
// total as well.
#include "stm/buffered/multi_version.h"

namespace tamp::stm {

std::unique_ptr<Algorithm> makeMvstm(Transaction& transaction) {
  return std::make_unique<MultiVersion>(transaction, MultiVersion::Bounds{.listLength = 16, .chunks = 64});
}

}  // namespace tamp::stm
