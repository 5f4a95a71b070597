// The instructions that go on to the next one.
#include "vm/interpreter/frame.h"
#include "vm/runtime/allocation.h"
#include "vm/runtime/arithmetic.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/initialization.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::vm {

bool Frame::execute(const bc::Instruction& instruction) {
  using enum bc::Op;
  Vm& vm = thread_.vm;
  auto operand = [&]() -> Value& { return registers_[instruction.a]; };
  switch (instruction.op) {
    case Const: return define(instruction, Value::of(instruction.immediate));
    case ConstString: return define(instruction, Value::of(vm.constants.literal(instruction.id())));
    case ConstClass: return define(instruction, Value::of(vm.constants.mirrorOf(vm.image.classFor(instruction.id()))));
    case Move: return define(instruction, operand());
    case Convert:
      return define(instruction, convert(code_.kindOf(instruction.a), code_.kindOf(instruction.result), operand()));
    case Narrow: return define(instruction, narrow(instruction.id(), operand()));
    case Compare: return define(instruction, Value::of(holds(instruction)));
    case Throw: return raise(thread_, operand().reference);
    case New:
    case NewArray: return executeNew(instruction);
    case GetField:
    case PutField:
    case GetStatic:
    case PutStatic:
    case CompareAndSet: return executeFieldAccess(instruction);
    case NullCheck: return checkNotNull(instruction.a);
    case InstanceOf:
    case Cast: return executeTypeTest(instruction);
    case ArrayLength:
      return checkNotNull(instruction.a) && define(instruction, Value::of(operand().as<Array*>()->length));
    case GetElement:
    case PutElement: return executeElementAccess(instruction);
    case MonitorEnter: return checkNotNull(instruction.a) && vm.monitors.enter(thread_, operand().reference, method_);
    case MonitorExit: return vm.monitors.exit(thread_);
    case Claim:  // These three matter only to code that leaves barriers out.
    case ClaimStatic:
    case HandOver:
    case Try: return true;
    case Undo: return undo(thread_, operand().reference);
    case Retry: retry(thread_); return false;
    default: return executeArithmetic(instruction);
  }
}

bool Frame::executeArithmetic(const bc::Instruction& instruction) {
  bc::Kind kind = code_.kindOf(instruction.result);
  Value right = instruction.op == bc::Op::Neg ? Value{} : registers_[instruction.b];
  bool divides = instruction.op == bc::Op::Div || instruction.op == bc::Op::Rem;
  if (divides && (kind == bc::Kind::Int || kind == bc::Kind::Long) && compare(bc::Condition::Eq, kind, right, {})) {
    return raiseDivisionByZero(thread_);
  }
  return define(instruction, calculate(instruction.op, kind, registers_[instruction.a], right));
}

bool Frame::executeTypeTest(const bc::Instruction& instruction) {
  const Image& image = thread_.vm.image;
  Object* object = registers_[instruction.a].reference;
  const Class& wanted = image.classFor(instruction.id());
  bool isInstance = object != nullptr && Image::isSubtype(image.classOf(object), wanted);
  if (instruction.op == bc::Op::InstanceOf) return define(instruction, Value::of(isInstance));
  return object == nullptr || isInstance ? define(instruction, Value::of(object))
                                         : raiseBadCast(thread_, object, wanted);
}

bool Frame::executeNew(const bc::Instruction& instruction) {
  Class& type = thread_.vm.image.classFor(instruction.id());
  if (type.isArray())
    return define(instruction, Value::of(newArray(thread_, type, registers_[instruction.a].as<int32_t>())));
  return ensureInitialized(thread_, type) && define(instruction, Value::of(newInstance(thread_, type)));
}

bool Frame::executeFieldAccess(const bc::Instruction& instruction) {
  const Field& field = thread_.vm.image.field(instruction.id());
  bool isStatic = field.declaration->isStatic;
  if (!(isStatic ? ensureInitialized(thread_, *field.owner) : checkNotNull(instruction.a))) return false;
  Place place{isStatic ? field.cell : registers_[instruction.a].reference, field.location, field.declaration->type,
              protectionOf(thread_.vm, instruction.id())};
  if (instruction.op == bc::Op::CompareAndSet) {
    bool didSet = false;
    return compareAndSet(thread_, place, registers_[instruction.b], registers_[instruction.c], didSet) &&
           define(instruction, Value::of(didSet));
  }
  if (instruction.result != bc::kNone) return load(thread_, place, registers_[instruction.result]);
  return store(thread_, place, registers_[isStatic ? instruction.a : instruction.b]);
}

bool Frame::executeElementAccess(const bc::Instruction& instruction) {
  if (!checkNotNull(instruction.a)) return false;
  auto* array = registers_[instruction.a].as<Array*>();
  auto index = registers_[instruction.b].as<int32_t>();
  if (index < 0 || index >= array->length) return raiseBadIndex(thread_, index, array->length);
  const Image& image = thread_.vm.image;
  const Class& element = *image.classOf(array).element;
  Place place{registers_[instruction.a].reference,
              stm::Location::of(gc::kElementsOffset, widthOf(element.storage()), index), element.storage(),
              protectionOfElements(thread_.vm, code_.registers[instruction.a].type)};
  if (instruction.op == bc::Op::GetElement) return load(thread_, place, registers_[instruction.result]);
  const Value& value = registers_[instruction.c];
  if (!element.isPrimitive() && value.reference != nullptr &&
      !Image::isSubtype(image.classOf(value.reference), element)) {
    return raiseBadStore(thread_, value.reference);
  }
  return store(thread_, place, value);
}

bool Frame::checkNotNull(bc::Register reference) {
  return registers_[reference].reference != nullptr || raise(thread_, Throwable::NullPointer);
}

bool Frame::holds(const bc::Instruction& comparison) const {
  return compare(comparison.condition, code_.kindOf(comparison.a), registers_[comparison.a], registers_[comparison.b]);
}

bool Frame::define(const bc::Instruction& instruction, Value value) {
  if (thread_.isUnwinding()) return false;
  if (instruction.result != bc::kNone) registers_[instruction.result] = value;
  return true;
}

}  // namespace tamp::vm
