#include "embed/core.h"

namespace tamp {
namespace detail {

void Ring::insertAfter(Ring& position) {
  previous = &position;
  next = position.next;
  previous->next = next->previous = this;
}

void Ring::unlink() {
  previous->next = next;
  next->previous = previous;
}

Slot::Slot(std::shared_ptr<Core> owner, gc::Object* held)
    : core(std::move(owner)), reference(held), classId(held->classId) {
  std::scoped_lock lock(core->handles.mutex_);
  insertAfter(core->handles.young_);
}

Slot::~Slot() {
  std::scoped_lock lock(core->handles.mutex_);
  unlink();
}

void Handles::visitRoots(gc::RootVisitor& visitor) {
  std::scoped_lock lock(mutex_);
  for (Ring* each = old_.next; each != &old_ && !visitor.wantsOnlyYoung(); each = each->next) {
    visitor.visit(static_cast<Slot*>(each)->reference);
  }
  while (young_.next != &young_) {
    auto* slot = static_cast<Slot*>(young_.next);
    visitor.visit(slot->reference);
    slot->unlink();
    slot->insertAfter(old_);
  }
}

bool Handles::areSame(const Slot& first, const Slot& second) {
  std::scoped_lock lock(mutex_);
  return first.reference == second.reference;
}

Object Access::hold(Core& core, vm::Object* reference) {
  Object object;
  if (reference != nullptr) object.slot_ = std::make_shared<Slot>(core.shared_from_this(), reference);
  return object;
}

}  // namespace detail

bool Object::operator==(const Object& other) const {
  if (!slot_ || !other.slot_) return slot_ == other.slot_;
  return slot_->core == other.slot_->core && slot_->core->handles.areSame(*slot_, *other.slot_);
}

}  // namespace tamp
