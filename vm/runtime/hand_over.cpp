#include "vm/runtime/hand_over.h"

#include "vm/access/access.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {

bool handOver(Thread& thread, Object* object) {
  if (object == nullptr) return true;
  stm::Transaction& transaction = thread.transaction;
  transaction.work.add(stm::Work::HandOver);
  if (thread.block->handOver == HandOver::None) thread.block->handOver = HandOver::Made;
  const Image& image = thread.vm.image;
  const Class& type = image.classOf(object);
  Root rooted(thread, object);
  auto own = [&](stm::Location location, bool usesWordRecord) {
    stm::Record record = thread.vm.stm.recordOf(rooted.get(), location, usesWordRecord ? 1 : 0);
    return succeeded(thread, transaction.algorithm->openRecord(record.holder, rooted.get(), true));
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
  if (std::exchange(thread.block->handOver, HandOver::None) != HandOver::TakenBack) return true;
  thread.transaction.isUnsettled = true;
  return settle(thread);
}

}  // namespace tamp::vm
