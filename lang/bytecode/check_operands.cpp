// Checks each instruction by itself: first that its ids are in range, then that its registers have the right types.
#include <fmt/core.h>

#include <algorithm>

#include "lang/bytecode/checks.h"
#include "lang/bytecode/printer.h"
#include "lang/bytecode/verifier.h"

namespace tamp::bc::checks {
namespace {

bool hasValidImmediate(const Program& program, const Method& method, const Instruction& instruction) {
  const int64_t id = instruction.immediate;
  switch (info(instruction.op).immediate) {
    case Immediate::None:
    case Immediate::Bits: return true;
    case Immediate::String: return holds(program.strings, id);
    case Immediate::Type: return holds(program.types, id);
    case Immediate::Field: return holds(program.fields, id);
    case Immediate::Target: return holds(method.code, id);
    case Immediate::Switch: return holds(method.switches, id);
    case Immediate::Scope: return holds(method.scopes, id);
    case Immediate::Method:
      return holds(program.methods, id) && instruction.a >= 0 && instruction.b >= 0 &&
             int64_t{instruction.a} + instruction.b <= std::ssize(method.arguments);
  }
  return false;
}

void checkSwitchTable(const Method& method, const SwitchTable& table) {
  const auto isInRange = [&](Pc target) { return holds(method.code, target); };
  require(isInRange(table.otherwise) && std::ranges::all_of(table.cases, isInRange, &SwitchTable::Case::target), kNone,
          "a switch leaves the method");
  require(std::ranges::adjacent_find(table.cases, std::greater_equal(), &SwitchTable::Case::key) == table.cases.end(),
          kNone, "a switch's keys do not rise");
}

class TypeChecker {
 public:
  TypeChecker(const Program& program, const Method& method, const ImpliedTypes& implied)
      : program_(program), method_(method), implied_(implied) {}

  void run() {
    require(method_.registers.size() >= method_.parameters.size(), kNone, "a parameter has no register");
    for (Register index = 0; index < std::ssize(method_.parameters); ++index) defines(index, method_.parameters[index]);
    for (pc_ = 0; pc_ < std::ssize(method_.code); ++pc_) check(method_.code[pc_]);
  }

 private:
  void check(const Instruction& it) const {
    switch (it.op) {
      case Op::Const: return checkConstant(it);
      case Op::ConstString: return defines(it.result, implied_.string);
      case Op::ConstClass: return defines(it.result, implied_.classObject);
      case Op::Move: return defines(it.result, typeOf(it.a));
      case Op::Add:
      case Op::Sub:
      case Op::Mul:
      case Op::Div:
      case Op::Rem: return checkBinary(it, kDouble, typeOf(it.a));
      case Op::And:
      case Op::Or:
      case Op::Xor: return checkBinary(it, kLong, typeOf(it.a));
      case Op::Shl:
      case Op::Shr:
      case Op::Ushr: return checkBinary(it, kLong, kInt);
      case Op::Neg: return defines(it.result, numberIn(it.a, kDouble));
      case Op::Convert:
        return expect(numberIn(it.a, kDouble) != numberIn(it.result, kDouble), "a conversion changes nothing");
      case Op::Narrow: return checkNarrow(it);
      case Op::Compare: defines(it.result, kInt); return checkComparison(it);
      case Op::Branch: return checkComparison(it);
      case Op::Switch: return reads(it.a, kInt);
      case Op::Return: return reads(it.a, method_.result);
      case Op::ReturnVoid: return expect(method_.result == kVoid, "the method must return a value");
      case Op::Undo:
      case Op::Throw: return reads(it.a, implied_.throwable);
      case Op::New: return checkNew(it);
      case Op::GetField: return defines(it.result, accessedField(it, false).type);
      case Op::PutField: return reads(it.b, accessedField(it, false).type);
      case Op::GetStatic: return defines(it.result, accessedField(it, true).type);
      case Op::PutStatic: return reads(it.a, accessedField(it, true).type);
      case Op::CompareAndSet: return checkCompareAndSet(it);
      case Op::Claim:
      case Op::ClaimStatic: accessedField(it, it.op == Op::ClaimStatic); return;
      case Op::HandOver:
      case Op::NullCheck:
      case Op::MonitorEnter:
      case Op::MonitorExit: return reads(it.a, kObject);
      case Op::InstanceOf: return checkTypeTest(it, kInt);
      case Op::Cast: return checkTypeTest(it, it.id());
      case Op::NewArray:
        elementOf(it.id());
        reads(it.a, kInt);
        return defines(it.result, it.id());
      case Op::ArrayLength: elementOf(typeOf(it.a)); return defines(it.result, kInt);
      case Op::GetElement: reads(it.b, kInt); return defines(it.result, elementOf(typeOf(it.a)));
      case Op::PutElement: reads(it.b, kInt); return reads(it.c, elementOf(typeOf(it.a)));
      case Op::Call:
      case Op::CallVirtual: return checkCall(it);
      case Op::Caught: return defines(it.result, implied_.throwable);
      case Op::Jump:
      case Op::Try:
      case Op::Begin:
      case Op::Commit:
      case Op::Retry: return;
    }
  }

  void checkConstant(const Instruction& it) const {
    const Kind kind = method_.kindOf(it.result);
    expect(kind != Kind::Ref || it.immediate == 0, "the only constant reference is null");
    expect(kind != Kind::Int || it.immediate == it.id(), "the constant is not an int");
  }

  void checkBinary(const Instruction& it, TypeId widest, TypeId right) const {
    defines(it.result, numberIn(it.a, widest));
    reads(it.b, right);
  }

  void checkNarrow(const Instruction& it) const {
    expect(it.id() == kByte || it.id() == kChar || it.id() == kShort, "only byte, char and short are narrow");
    reads(it.a, kInt);
    defines(it.result, kInt);
  }

  void checkComparison(const Instruction& it) const {
    expect(method_.kindOf(it.a) == method_.kindOf(it.b), "the operands differ in kind");
    const bool isEquality = it.condition == Condition::Eq || it.condition == Condition::Ne;
    expect(isEquality || method_.kindOf(it.a) != Kind::Ref, "references have no order");
  }

  void checkNew(const Instruction& it) const {
    const Type& type = program_.types[it.id()];
    expect(it.id() >= kObject && type.element == kNone && !type.isAbstract && !type.isInterface,
           "the type is not a concrete class");
    expect(type.isInstantiated, "the class is not marked as instantiated");
    defines(it.result, it.id());
  }

  void checkCompareAndSet(const Instruction& it) const {
    const Field& field = accessedField(it, false);
    expect(field.isVolatile, "the field is not volatile");
    reads(it.b, kindOf(field.type) == Kind::Ref ? kObject : field.type);
    reads(it.c, field.type);
    defines(it.result, kInt);
  }

  void checkTypeTest(const Instruction& it, TypeId result) const {
    expect(kindOf(it.id()) == Kind::Ref, "the type is primitive");
    reads(it.a, kObject);
    defines(it.result, result);
  }

  void checkCall(const Instruction& it) const {
    const Method& callee = program_.methods[it.id()];
    expect(it.op == Op::Call || !callee.isStatic, "a static method is not virtual");
    const std::span<const Register> arguments = method_.argumentsOf(it);
    expect(arguments.size() == callee.parameters.size(), "the number of arguments is wrong");
    for (size_t index = 0; index < arguments.size(); ++index) reads(arguments[index], callee.parameters[index]);
    if (it.result != kNone) defines(it.result, callee.result);
  }

  const Field& accessedField(const Instruction& it, bool isStatic) const {
    const Field& field = program_.fields[it.id()];
    expect(field.isStatic == isStatic, isStatic ? "the field is not static" : "the field is static");
    if (!isStatic) reads(it.a, field.owner);
    return field;
  }

  TypeId elementOf(TypeId array) const {
    expect(program_.types[array].element != kNone, "the type is not an array");
    return program_.types[array].element;
  }

  TypeId numberIn(Register reg, TypeId widest) const {
    expect(typeOf(reg) <= widest, "the operation does not apply to this type");
    return typeOf(reg);
  }

  TypeId typeOf(Register reg) const { return method_.registers[reg].type; }
  void reads(Register reg, TypeId wanted) const { flows(typeOf(reg), wanted); }
  void defines(Register reg, TypeId value) const { flows(value, typeOf(reg)); }
  void expect(bool condition, const char* reason) const { require(condition, pc_, reason); }

  void flows(TypeId from, TypeId to) const {
    expect(from != kNone && to != kNone, "the program lacks a class that the operation needs");
    if (kindOf(from) == Kind::Int && kindOf(to) == Kind::Int) return;
    if (isAssignable(program_, from, to)) return;
    throw Fault{pc_, fmt::format("{} is not assignable to {}", typeName(program_, from), typeName(program_, to))};
  }

  const Program& program_;
  const Method& method_;
  const ImpliedTypes& implied_;
  Pc pc_ = kNone;
};

}  // namespace

void checkIds(const Program& program, const Method& method) {
  for (const RegisterInfo& reg : method.registers) {
    require(holds(program.types, reg.type) && reg.type >= kInt, kNone, "a register's type is not one that it can have");
  }
  for (const SwitchTable& table : method.switches) checkSwitchTable(method, table);
  for (Pc pc = 0; pc < std::ssize(method.code); ++pc) {
    const Instruction& instruction = method.code[pc];
    const auto checkRegister = [&](Register reg) { require(holds(method.registers, reg), pc, "no such register"); };
    require(hasValidImmediate(program, method, instruction), pc, "the immediate is out of range");
    require(instruction.scope == kNone || holds(method.scopes, instruction.scope), pc, "no such scope");
    forEachOperand(method, instruction, checkRegister);
    const Defines defines = info(instruction.op).defines;
    require(defines != Defines::No || instruction.result == kNone, pc, "the operation has no result");
    if (defines == Defines::Yes || instruction.result != kNone) checkRegister(instruction.result);
  }
}

void checkTypes(const Program& program, const Method& method, const ImpliedTypes& implied) {
  TypeChecker(program, method, implied).run();
}

}  // namespace tamp::bc::checks
