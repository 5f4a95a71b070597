#include "vm/runtime/hand_over.h"

#include "vm/runtime/access.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {

bool handOver(Thread& thread, Object* object) {
  if (object == nullptr) return true;
  stm::Transaction& transaction = thread.transaction;
  transaction.hasHandedOver = transaction.needsFullCommit = true;
  const Image& image = thread.vm.image;
  const Class& type = image.classOf(object);
  Root rooted(thread, object);
  auto own = [&](stm::Location location, bool usesWordRecord) {
    stm::Record record = thread.vm.stm.recordOf(rooted.get(), location, usesWordRecord ? 1 : 0);
    return succeeded(thread, transaction.openForWrite(record.holder));
  };
  for (const Field* field : type.instanceFields) {
    if (field->usesWordRecord && !own(field->location, true)) return false;
  }
  for (int32_t index = 0; type.isArray() && image.arraysUseWordRecords() && index < rooted.array()->length; index++) {
    if (!own(stm::Location::of(gc::kElementsOffset, widthOf(type.element->storage()), index), true)) return false;
  }
  return own({}, false);
}

bool drainAfterHandOver(Thread& thread) {
  stm::Transaction& transaction = thread.transaction;
  if (transaction.isActive() || !std::exchange(transaction.mustDrain, false)) return true;
  transaction.isUnsettled = true;
  return settle(thread);
}

}  // namespace tamp::vm
