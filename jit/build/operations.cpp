// The builder's instructions that go on to the next one. Each implicit check of the bytecode becomes a node.
#include "jit/build/builder.h"
#include "vm/access/plan.h"
#include "vm/vm.h"

namespace tamp::jit {

Node* Builder::translate(const bc::Instruction& instruction) {
  Type type = instruction.result == bc::kNone ? Type::None : typeOf(code_.kindOf(instruction.result));
  auto operand = [&] { return registers_[instruction.a]; };
  auto exactly = [](Node* value, const vm::Class& known) {
    value->knownClass = &known;
    value->isExact = value->isNonNull = true;
    return value;
  };
  const vm::Known& known = compilation_.vm.known;
  switch (int32_t id = instruction.id(); instruction.op) {
    case bc::Op::Const: return graph_.constant(type, instruction.immediate);
    case bc::Op::ConstString: return exactly(graph_.constant(type, id, Op::String), known.string);
    case bc::Op::ConstClass: return exactly(graph_.constant(type, id, Op::Mirror), known.mirror);
    case bc::Op::Move: return operand();
    case bc::Op::Convert: return emit(Op::Convert, type, {operand()});
    case bc::Op::Narrow: return emit(Op::Narrow, type, {operand()}, id);
    case bc::Op::Compare:
      return emit(Op::Compare, type, {operand(), registers_[instruction.b]}, static_cast<int>(instruction.condition));
    case bc::Op::Throw: return emit(Op::Throw, type, {operand()});
    case bc::Op::New:
      initialize(compilation_.image.classFor(id));
      return exactly(emit(Op::New, type, {}, id), compilation_.image.classFor(id));
    case bc::Op::NewArray: return exactly(emit(Op::NewArray, type, {operand()}, id), compilation_.image.classFor(id));
    case bc::Op::GetField:
    case bc::Op::PutField:
    case bc::Op::GetStatic:
    case bc::Op::PutStatic:
    case bc::Op::CompareAndSet: return fieldAccess(instruction);
    case bc::Op::NullCheck: return checkedNonNull(instruction.a);
    case bc::Op::InstanceOf: return emit(Op::InstanceOf, type, {operand()}, id);
    case bc::Op::Cast: return emit(Op::CastCheck, Type::None, {operand()}, id)->inputs[0];
    case bc::Op::ArrayLength: return emit(Op::ArrayLength, type, {checkedNonNull(instruction.a)});
    case bc::Op::GetElement:
    case bc::Op::PutElement: return elementAccess(instruction);
    case bc::Op::Call:
    case bc::Op::CallVirtual: return call(instruction);
    case bc::Op::MonitorEnter: return emit(Op::MonitorEnter, type, {checkedNonNull(instruction.a)});
    case bc::Op::MonitorExit: return emit(Op::MonitorExit);
    case bc::Op::Caught: return emit(Op::Caught, type);
    case bc::Op::Commit: return commit(id);
    case bc::Op::Claim:
    case bc::Op::ClaimStatic:
    case bc::Op::HandOver: return guardPermission(instruction);
    case bc::Op::Undo: return emit(Op::Undo, Type::None, {operand()});
    case bc::Op::Retry: return emit(Op::Retry);
    default: return arithmetic(instruction);
  }
}

// A solo transaction has no rivals. Nothing sees a link before its commit in hardware, or through a buffer.
Node* Builder::guardPermission(const bc::Instruction& instruction) {
  if (mode() == Mode::Plain || mode() == Mode::Solo || !reliesOnPermissions(compilation_.vm, compilation_.options))
    return nullptr;
  if (instruction.op == bc::Op::HandOver) {
    bool isSeenEarly = mode() == Mode::Speculative && !compilation_.vm.options.stm.traits().buffers;
    return isSeenEarly ? emit(Op::HandOver, Type::None, {registers_[instruction.a]}) : nullptr;
  }
  bool isStatic = instruction.op == bc::Op::ClaimStatic;
  if (isStatic) initialize(*compilation_.image.field(instruction.id()).owner);
  Node* holder = isStatic ? graph_.constant(Type::Ref, instruction.id(), Op::Cell) : checkedNonNull(instruction.a);
  return emit(Op::Claim, Type::None, {holder}, instruction.id());
}

Node* Builder::arithmetic(const bc::Instruction& instruction) {
  static_assert(static_cast<int>(Op::Neg) - static_cast<int>(Op::Add) ==
                static_cast<int>(bc::Op::Neg) - static_cast<int>(bc::Op::Add));
  auto op =
      static_cast<Op>(static_cast<int>(instruction.op) - static_cast<int>(bc::Op::Add) + static_cast<int>(Op::Add));
  Node* left = registers_[instruction.a];
  if (op == Op::Neg) return emit(op, left->type, {left});
  Node* right = registers_[instruction.b];
  if (op == Op::Rem && isFloating(left->type)) op = Op::FloatRem;
  if ((op == Op::Div || op == Op::Rem) && isIntegral(left->type)) emit(Op::ZeroCheck, Type::None, {right});
  return emit(op, left->type, {left, right});
}

// A volatile is an ordinary access between fences, unless plain code shares it with transactions.
Node* Builder::fieldAccess(const bc::Instruction& instruction) {
  bc::FieldId id = instruction.id();
  const vm::Field& field = compilation_.image.field(id);
  const bc::Field& declared = *field.declaration;
  if (declared.isStatic) initialize(*field.owner);
  Node* base = declared.isStatic ? graph_.constant(Type::Ref, id, Op::Cell) : checkedNonNull(instruction.a);
  const vm::Plan plan =
      planAccess(compilation_.vm, protectionOf(compilation_.vm, id), mode(), instruction.result == bc::kNone);
  bool isShared = plan.guard == vm::Guard::LockRecord;
  bool needsFence = declared.isVolatile && !isShared;
  if (instruction.op == bc::Op::CompareAndSet) {
    return emit(isShared ? Op::SharedSet : Op::CompareAndSet, Type::Int,
                {base, registers_[instruction.b], registers_[instruction.c]}, id);
  }
  if (instruction.result != bc::kNone) {
    Node* value = emit(isShared ? Op::SharedLoad : Op::Load, typeOf(bc::kindOf(declared.type)), {base}, id);
    if (needsFence) emit(Op::Fence);
    return typed(value, declared.type);
  }
  emit(isShared ? Op::SharedStore : Op::Store, Type::None,
       {base, registers_[declared.isStatic ? instruction.a : instruction.b]}, id);
  if (needsFence) emit(Op::Fence, Type::None, {}, mode() == Mode::Plain || declared.isUnlogged ? 1 : 0);
  return nullptr;
}

Node* Builder::elementAccess(const bc::Instruction& instruction) {
  Node* array = checkedNonNull(instruction.a);
  Node* index = registers_[instruction.b];
  emit(Op::BoundsCheck, Type::None, {index, emit(Op::ArrayLength, Type::Int, {array})});
  bc::TypeId arrayType = code_.registers[instruction.a].type;
  bc::TypeId element = compilation_.image.program().types[arrayType].element;
  if (instruction.op == bc::Op::GetElement) {
    return typed(emit(Op::Load, typeOf(bc::kindOf(element)), {array, index}, placeOfElements(arrayType)), element);
  }
  Node* value = registers_[instruction.c];
  if (value->type == Type::Ref) emit(Op::StoreCheck, Type::None, {array, value}, arrayType);
  return emit(Op::Store, Type::None, {array, index, value}, placeOfElements(arrayType));
}

Node* Builder::call(const bc::Instruction& instruction) {
  const vm::Method& callee = compilation_.image.method(instruction.id());
  std::span<const bc::Register> operands = code_.argumentsOf(instruction);
  std::vector<Node*> arguments;
  for (bc::Register operand : operands) arguments.push_back(registers_[operand]);
  if (callee.declaration->isStatic) {
    initialize(*callee.owner);
  } else {
    checkedNonNull(operands[0]);
  }
  bool isVirtual = instruction.op == bc::Op::CallVirtual;
  bc::TypeId result = callee.declaration->result;
  Node* node =
      emit(isVirtual ? Op::CallVirtual : Op::Call, typeOf(bc::kindOf(result)), std::move(arguments), callee.id);
  if (isVirtual) node->receiverClass = &compilation_.image.classFor(code_.registers[operands[0]].type);
  return typed(node, result);
}

Node* Builder::checkedNonNull(bc::Register reg) {
  if (!registers_[reg]->isNonNull) emit(Op::NullCheck, Type::None, {registers_[reg]});
  return registers_[reg];
}

// Whoever calls a static method or a constructor has already seen to its class.
void Builder::initialize(const vm::Class& type) {
  if (type.isInitialized()) return;
  for (const Origin* frame = origin_; frame != nullptr; frame = frame->caller) {
    const bc::Method& running = *frame->method->declaration;
    if (frame->method->owner == &type && (running.isStatic || running.name == "<init>") && !running.isHidden) return;
  }
  emit(Op::Initialize, Type::None, {}, type.type);
}

Node* Builder::typed(Node* value, bc::TypeId type) const {
  if (value->type == Type::Ref) value->knownClass = &compilation_.image.classFor(type);
  return value;
}

}  // namespace tamp::jit
