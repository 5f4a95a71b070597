// One global lock, as a baseline. That is the solo gate, which is kept shut whenever it can be. A block that retries or
// becomes irrevocable needs records, so while the gate is open blocks run as under the default algorithm, and take
// turns at the lock here.
#include "stm/algorithms/eager/eager.h"
#include "stm/contention/plain_access.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

class Lock final : public Eager {
 public:
  Lock(Transaction& transaction, Object& holder) : Eager(transaction), lock_{&holder} {}

  bool admit() override {
    transaction_.work.add(Work::Records);
    return transaction_.owns(lock_) || lockPlainly(transaction_, lock_, nullptr) == PlainLock::Taken;
  }

  void leave() override {
    if (transaction_.owns(lock_) && !transaction_.suspended.isAnyUnfinished()) transaction_.releaseRecord(lock_, 0);
  }

 private:
  Record lock_;
};

class GlobalLock final : public SharedState {
 public:
  std::unique_ptr<Algorithm> makeAlgorithm(Transaction& transaction) override {
    return std::make_unique<Lock>(transaction, holder_);
  }

 private:
  alignas(64) Object holder_{};
};

}  // namespace

std::unique_ptr<SharedState> makeLock(Runtime& /*runtime*/) { return std::make_unique<GlobalLock>(); }

}  // namespace tamp::stm
