#include "vm/access/elements.h"

#include "vm/access/access.h"
#include "vm/runtime/allocation.h"
#include "vm/runtime/exceptions.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

class Range {
 public:
  Range(Thread& thread, const Root& array, int32_t from, int32_t count)
      : thread_(thread),
        array_(array),
        type_(thread.vm.image.classOf(array.get())),
        protection_(protectionOfElements(thread.vm, type_.type)),
        from_(from),
        count_(count) {}

  bool isBuffered() const { return vm::isBuffered(thread_, planFor(thread_, protection_, false), array_.get()); }

  bool openAll(bool writes) {
    const stm::Transaction& transaction = thread_.transaction;
    const Plan plan = planFor(thread_, protection_, writes);
    if (plan.guard == Guard::Settle) return settle(thread_);
    const bool opens = plan.guard != Guard::None && !transaction.isPrivate(array_.get());
    const bool logs = plan.logsUndo && !transaction.needsNoUndo(array_.get());
    for (int32_t index = 0; (opens || logs) && index < count_; index++) {
      if (!prepareDirectAccess(thread_, plan, placeAt(index), writes)) return false;
    }
    return true;
  }

  Array* newCopy() const { return newArray(thread_, type_, count_); }

  bool loadInto(const Root& copy) {
    for (int32_t index = 0; index < count_; index++) {
      Value value{};
      if (!load(thread_, placeAt(index), value)) return false;
      thread_.vm.stm.storeWithBarrier(copy.get(), locationAt(index), value.bits);
    }
    return true;
  }

  bool storeFrom(const Root& copy, int32_t count) {
    for (int32_t index = 0; index < count; index++) {
      Value value{.bits = locationAt(index).load(copy.get())};
      Root reference(thread_, type_.element->isPrimitive() ? nullptr : value.reference);
      if (!store(thread_, placeAt(index), type_.element->isPrimitive() ? value : reference.value())) return false;
    }
    return true;
  }

 private:
  stm::Location locationAt(int32_t index) const {
    return stm::Location::of(gc::kElementsOffset, widthOf(type_.element->storage()), index);
  }
  Place placeAt(int32_t index) const {
    return {array_.get(), locationAt(from_ + index), type_.element->storage(), protection_};
  }

  Thread& thread_;
  const Root& array_;
  const Class& type_;
  Protection protection_;
  int32_t from_;
  int32_t count_;
};

}  // namespace

Elements readElements(Thread& thread, const Root& array, int32_t from, int32_t count) {
  Range range(thread, array, from, count);
  if (!range.isBuffered()) return range.openAll(false) ? Elements{array.array(), from} : Elements{};
  Root copy(thread, range.newCopy());
  return copy.get() != nullptr && range.loadInto(copy) ? Elements{copy.array(), 0} : Elements{};
}

bool writeElements(Thread& thread, const Root& array, int32_t from, int32_t count,
                   const std::function<int32_t(Elements)>& fill) {
  Range range(thread, array, from, count);
  if (!range.isBuffered()) {
    if (range.openAll(true)) fill({array.array(), from});
    return !thread.isUnwinding();
  }
  Root copy(thread, range.newCopy());
  if (copy.get() == nullptr) return false;
  int32_t filled = fill({copy.array(), 0});
  Root failure(thread, takeException(thread));
  return range.storeFrom(copy, filled) && (failure.get() == nullptr || raise(thread, failure.get()));
}

}  // namespace tamp::vm
