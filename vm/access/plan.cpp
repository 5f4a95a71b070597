#include "vm/access/plan.h"

#include "vm/vm.h"

namespace tamp::vm {
namespace {

// A store to a volatile hands over to other threads whatever this one has privatized.
Plan planForPlainCode(const Protection& protection, bool writes) {
  if (protection.isSharedVolatile) return {.guard = Guard::LockRecord, .needsRuntime = true};
  const bool settles =
      protection.mayBePrivatized || (writes && (protection.isVolatile || protection.mayBeReadInThePast));
  return {.guard = settles ? Guard::Settle : Guard::None};
}

// A solo attempt meets only plain code, at volatiles, and so owns those that it even reads. A final field is written
// only while its object is being made.
Guard guardInBlock(const stm::Traits& traits, const Protection& protection, Mode mode, bool writes) {
  if (mode == Mode::Solo) return protection.isVolatile ? Guard::OpenForWrite : Guard::None;
  if (traits.buffers) return protection.isFinal ? Guard::None : Guard::Buffer;
  return writes ? Guard::OpenForWrite : Guard::OpenForRead;
}

}  // namespace

Protection protectionOf(const Vm& vm, bc::FieldId field) {
  const Field& linked = vm.image.field(field);
  const bc::Field& declaration = *linked.declaration;
  bool isLogged = !declaration.isUnlogged && !(declaration.isStatic && declaration.isFinal);
  bool isSharedVolatile = isLogged && declaration.isVolatile && vm.sharing.isAccessed(field);
  return {
      .isLogged = isLogged,
      .placement = vm.options.stm.isInPlace ? linked.slotOffset : static_cast<stm::Placement>(linked.usesWordRecord),
      .isFinal = declaration.isFinal,
      .mayBePrivatized = isLogged && !isSharedVolatile && vm.sharing.isWritten(field),
      .mayBeReadInThePast =
          vm.options.stm.traits().keepsVersions && isLogged && !declaration.isFinal && vm.sharing.isAccessed(field),
      .isVolatile = declaration.isVolatile,
      .isSharedVolatile = isSharedVolatile};
}

Protection protectionOfElements(const Vm& vm, bc::TypeId arrayType) {
  return {.placement = static_cast<stm::Placement>(!vm.options.stm.isInPlace && vm.image.arraysUseWordRecords()),
          .mayBePrivatized = arrayType == bc::kNone || vm.sharing.mayWriteElementsOf(arrayType),
          .mayBeReadInThePast = vm.options.stm.traits().keepsVersions};
}

Plan planAccess(const Vm& vm, const Protection& protection, Mode mode, bool writes) {
  if (mode == Mode::Plain) return planForPlainCode(protection, writes);
  if (!protection.isLogged) return {};
  const stm::Traits& traits = vm.stm.traits;
  // Plain code sees an irrevocable block's volatiles at once, and may be waiting at them.
  const bool mayBeIrrevocable = mode == Mode::Speculative && vm.sharing.mayBeIrrevocable();
  return {.guard = guardInBlock(traits, protection, mode, writes),
          .logsUndo = writes && mode != Mode::Hardware,
          .needsRuntime = protection.isVolatile && (traits.buffers || mayBeIrrevocable)};
}

}  // namespace tamp::vm
