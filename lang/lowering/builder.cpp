#include "lang/lowering/builder.h"

#include <bit>
#include <utility>

#include "lang/bytecode/verifier.h"

namespace tamp::lang {
namespace {

// It is final and yet setIn changes it, and only the programs that read it should pay for making it.
bool isSystemIn(const bc::Program& program, FieldId field) {
  return program.fields[field].name == "in" && program.types[program.fields[field].owner].name == "java.lang.SystemIn";
}

}  // namespace

using bc::Op;

Builder::Builder(Worklist& worklist, MethodId method)
    : Emitter(worklist.linker().program().methods[method].parameters),
      worklist_(worklist),
      linker_(worklist.linker()),
      method_(method) {
  setLine(this->method().line);
}

std::vector<Value> Builder::parameters() {
  std::vector<Value> values;
  values.reserve(method().parameters.size());
  for (size_t index = 0; index < method().parameters.size(); ++index) {
    values.push_back(parameter(index, index == 0 && !method().isStatic ? "this" : "arg"));
  }
  return values;
}

void Builder::returnValue(Value value) {
  if (method().result != bc::kVoid) return emit(Op::Return, {convert(value, method().result)});
  discard(value);
  emit(Op::ReturnVoid);
}

void Builder::finish() {
  emit(Op::ReturnVoid);
  moveInto(linker_.program().methods[method_]);
}

Value Builder::literal(const Constant& value, TypeId type) {
  switch (bc::kindOf(type)) {
    case bc::Kind::Ref: return string(value.text());
    case bc::Kind::Float: return constant(type, std::bit_cast<uint32_t>(static_cast<float>(value.real)));
    case bc::Kind::Double: return constant(type, std::bit_cast<int64_t>(value.real));
    default: return constant(type, value.integer);
  }
}

Value Builder::string(const std::u16string& text) {
  worklist_.instantiate(*linker_.types().string()->symbol);
  return compute(Op::ConstString, linker_.known(Known::String), {}, linker_.stringOf(text));
}

Value Builder::classObject(TypeId type) {
  worklist_.instantiate(*linker_.types().known(Known::Class)->symbol);
  return compute(Op::ConstClass, linker_.known(Known::Class), {}, type);
}

Value Builder::convert(Value value, TypeId to) {
  if (value.type == to) return value;
  if (!isReference(value.type)) return isReference(to) ? box(value, to) : convertPrimitive(value, to);
  if (!isReference(to)) return unbox(value, to);
  if (bc::isAssignable(linker_.program(), registerType(value), to)) return {value.reg, to};
  return compute(Op::Cast, to, {value}, to);
}

// JLS 5.1.2 and 5.1.3
Value Builder::convertPrimitive(Value value, TypeId to) {
  if (bc::kindOf(value.type) != bc::kindOf(to)) value = compute(Op::Convert, std::max<TypeId>(to, bc::kInt), {value});
  const bool fits = to >= bc::kInt || value.type == to || (value.type == bc::kByte && to == bc::kShort);
  return fits ? Value{value.reg, to} : compute(Op::Narrow, to, {value}, to);
}

// The target decides the box if it is one, as in `Byte b = 1`.
Value Builder::box(Value value, TypeId to) {
  value = convertPrimitive(value, linker_.primitiveIn(to).value_or(value.type));
  return convert(invoke(select(*linker_.classOf(linker_.boxOf(value.type)), "valueOf", {value}), {value}), to);
}

Value Builder::unbox(Value value, TypeId to) {
  const TypeId primitive = linker_.primitiveIn(value.type).value_or(to);
  const std::string accessor = linker_.program().types[primitive].name + "Value";
  return convertPrimitive(invokeOn(convert(value, linker_.boxOf(primitive)), accessor), to);
}

Value Builder::exactly(Value value) {
  return registerType(value) == value.type ? value : compute(Op::Move, value.type, {value});
}

Value Builder::load(FieldId field, Value object) {
  if (isSystemIn(linker_.program(), field)) return invokeStatic("tamp.internal.StandardInput", "current", {});
  const TypeId type = linker_.program().fields[field].type;
  if (!object) return compute(Op::GetStatic, type, {}, field);
  return compute(Op::GetField, type, {convert(object, linker_.program().fields[field].owner)}, field);
}

void Builder::store(FieldId field, Value object, Value value) {
  value = convert(value, linker_.program().fields[field].type);
  if (!object) return emit(Op::PutStatic, {value}, field);
  emit(Op::PutField, {convert(object, linker_.program().fields[field].owner), value}, field);
}

FieldId Builder::access(const FieldSymbol& field) {
  if (field.isStatic()) worklist_.initialize(*field.owner);
  return linker_.fieldOf(field);
}

Value Builder::invoke(MethodSymbol& callee, std::vector<Value> arguments) {
  const bool isOnArray = !callee.isStatic() && linker_.elementOf(arguments[0].type) != bc::kNone;
  if (isOnArray && callee.name == "clone") return cloneArray(arguments[0]);
  if (callee.has(kStatic | kPrivate | kFinal) || callee.owner->has(kFinal)) {
    return invokeExactly(callee, std::move(arguments));
  }
  return invokeId(Op::CallVirtual, worklist_.callVirtual(callee), std::move(arguments));
}

Value Builder::invokeExactly(MethodSymbol& callee, std::vector<Value> arguments) {
  const bool isObjectConstructor = callee.isConstructor && callee.owner->superclass() == nullptr;
  return isObjectConstructor ? Value() : invokeId(Op::Call, worklist_.call(callee), std::move(arguments));
}

Value Builder::invokeId(Op op, MethodId callee, std::vector<Value> arguments) {
  for (size_t index = 0; index < arguments.size(); ++index) {
    arguments[index] = convert(arguments[index], linker_.program().methods[callee].parameters[index]);
  }
  return call(op, callee, linker_.program().methods[callee].result, arguments);
}

Value Builder::invokeStatic(std::string_view className, std::string_view name, const std::vector<Value>& arguments) {
  return invoke(select(linker_.libraryClass(className), name, arguments), arguments);
}

Value Builder::invokeOn(Value receiver, std::string_view name, std::vector<Value> arguments) {
  MethodSymbol& callee = select(*linker_.classOf(receiver.type), name, arguments);
  arguments.insert(arguments.begin(), receiver);
  return invoke(callee, std::move(arguments));
}

MethodSymbol& Builder::select(ClassSymbol& owner, std::string_view name, const std::vector<Value>& arguments) {
  std::vector<TypeId> types;
  types.reserve(arguments.size());
  for (const Value argument : arguments) types.push_back(argument.type);
  return linker_.libraryMethod(owner, name, types);
}

Value Builder::allocate(ClassSymbol& symbol) {
  worklist_.instantiate(symbol);
  const TypeId type = linker_.typeOf(symbol);
  return compute(Op::New, type, {}, type);
}

Value Builder::create(std::string_view className) {
  ClassSymbol& symbol = linker_.libraryClass(className);
  const Value object = allocate(symbol);
  invokeExactly(select(symbol, "<init>", {}), {object});
  return object;
}

Value Builder::cloneArray(Value array) {
  emit(Op::NullCheck, {array});
  return convert(invokeStatic("tamp.internal.Vm", "shallowCopy", {array}), array.type);
}

void Builder::appendText(Value text, Value part) {
  if (part.type == bc::kByte || part.type == bc::kShort) part.type = bc::kInt;
  if (isReference(part.type) && part.type != linker_.known(Known::String)) part.type = bc::kObject;
  const size_t temporaries = mark();
  discard(invokeOn(text, "append", {part}));
  release(temporaries);
}

}  // namespace tamp::lang
