// What an open operation needs when it is flattened into a hardware transaction: see lib/tamp/Flattening.java.
#include "jit/x86/emitter.h"
#include "vm/vm.h"

namespace tamp::jit {

using namespace asmjit::x86;

void Emitter::emitFlatteningOperation() {
  const Mem depth = TAMP_THREAD(router.flattenedDepth);
  auto addTo = [this](const Mem& counter, int amount) {
    reportStoreToEmulator(counter);
    as_.add(counter, amount);
  };
  switch (node_->op) {
    case Op::EnterFlattened: return addTo(depth, 1);
    case Op::LeaveFlattened: addTo(depth, -1); return addTo(TAMP_THREAD(transaction.statistics.openCommits), 1);
    case Op::FlattenedDepth: as_.mov(out(), depth); return;
    case Op::OwnLockOwner: as_.mov(out(), TAMP_THREAD(open.lockOwner)); return;
    default:
      static_assert(vm::Monitors::kLocked == 1, "the bit serves as a boolean");
      as_.movzx(out(), byte_ptr(in(0), offsetof(gc::Object, lock)));
      as_.and_(out(), vm::Monitors::kLocked);
  }
}

}  // namespace tamp::jit
