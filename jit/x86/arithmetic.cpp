// Arithmetic and conversions, with Java's answers where x86 gives others.
#include <bit>

#include "jit/x86/emitter.h"

namespace tamp::jit {
namespace {

using namespace asmjit::x86;

Inst::Id integerInstruction(Op op) {
  switch (op) {
    case Op::Add: return Inst::kIdAdd;
    case Op::Sub: return Inst::kIdSub;
    case Op::Mul: return Inst::kIdImul;
    case Op::And: return Inst::kIdAnd;
    case Op::Or: return Inst::kIdOr;
    case Op::Xor: return Inst::kIdXor;
    case Op::Shl: return Inst::kIdShl;
    case Op::Shr: return Inst::kIdSar;
    default: return Inst::kIdShr;
  }
}

Inst::Id floatInstruction(Op op, bool isDouble) {
  switch (op) {
    case Op::Add: return isDouble ? Inst::kIdAddsd : Inst::kIdAddss;
    case Op::Sub: return isDouble ? Inst::kIdSubsd : Inst::kIdSubss;
    case Op::Mul: return isDouble ? Inst::kIdMulsd : Inst::kIdMulss;
    default: return isDouble ? Inst::kIdDivsd : Inst::kIdDivss;
  }
}

bool isCommutative(Op op) { return op != Op::Sub && op != Op::Div; }

}  // namespace

void Emitter::emitIntegerOperation() {
  Op op = node_->op;
  Gp result = out();
  Gp left = in(0);
  asmjit::Operand right = op == Op::Neg ? asmjit::Operand() : operand(1);
  if (op == Op::Add && result != left) {
    as_.lea(result, right.isImm() ? ptr(left.r64(), input(1)->index()) : ptr(left.r64(), in(1).r64()));
  } else if (op == Op::Mul && right.isImm()) {
    as_.imul(result, left, right.as<Imm>());
  } else if (right == result && left != result) {
    if (op == Op::Sub) as_.neg(result);
    as_.emit(integerInstruction(op == Op::Sub ? Op::Add : op), result, left);
  } else {
    if (result != left) as_.mov(result, left);
    op == Op::Neg ? as_.neg(result) : as_.emit(integerInstruction(op), result, right);
  }
}

void Emitter::emitFloatOperation() {
  bool isDouble = node_->type == Type::Double;
  Xmm result = floatOut();
  Xmm left = floatIn(0);
  asmjit::Operand right = node_->inputs.size() == 1 ? asmjit::Operand() : operand(1);
  if (right == result && left != result) {
    if (isCommutative(node_->op)) {
      right = std::exchange(left, result);
    } else {
      as_.movaps(xmm15, result);
      right = xmm15;
    }
  }
  if (result != left) as_.movaps(result, left);
  if (node_->op == Op::Neg) {
    as_.movsd(xmm15, pooled(uint64_t{1} << (isDouble ? 63 : 31)));
    as_.xorps(result, xmm15);
  } else if (node_->op == Op::Sqrt) {
    as_.sqrtsd(result, result);
  } else {
    as_.emit(floatInstruction(node_->op, isDouble), result, right);
  }
}

void Emitter::emitShift() {
  Gp result = out();
  Inst::Id shift = integerInstruction(node_->op);
  if (input(1)->isConstant()) {
    if (result != in(0)) as_.mov(result, in(0));
    as_.emit(shift, result, input(1)->immediate & (result.size() * 8 - 1));
  } else if (asmjit::CpuInfo::host().features().x86().hasBMI2()) {
    Inst::Id withAnyCount = shift == Inst::kIdShl   ? Inst::kIdShlx
                            : shift == Inst::kIdSar ? Inst::kIdSarx
                                                    : Inst::kIdShrx;
    as_.emit(withAnyCount, result, in(0), sized(in(1).id(), node_->type));
  } else {
    Gp shifted = sized(kRax, node_->type);
    as_.mov(shifted, in(0));
    as_.mov(rdx, rcx);
    as_.mov(ecx, in(1));
    as_.emit(shift, shifted, cl);
    as_.mov(rcx, rdx);
    as_.mov(result, shifted);
  }
}

void Emitter::emitDivision() {
  Gp quotient = sized(kRax, node_->type);
  Gp remainder = sized(kRdx, node_->type);
  if (input(1)->isConstant()) {
    divideByConstant(input(1)->immediate);
    if (node_->op == Op::Rem) {
      as_.imul(remainder, quotient, input(1)->immediate);
      as_.neg(remainder);
      as_.add(remainder, in(0));
    }
  } else {
    // x86 faults on the least number divided by -1.
    Label done = as_.newLabel();
    as_.mov(quotient, in(0));
    as_.cmp(in(1), -1);
    as_.je(outOfLine([=, this] {
      as_.neg(quotient);
      as_.xor_(edx, edx);
      as_.jmp(done);
    }));
    node_->type == Type::Int ? as_.cdq() : as_.cqo();
    as_.idiv(in(1));
    as_.bind(done);
  }
  as_.mov(out(), node_->op == Op::Div ? quotient : remainder);
}

// Leaves the quotient in rax. It multiplies by the reciprocal, rounded up, which gives the quotient rounded down;
// adding one for a negative dividend rounds it toward zero ("Division by Invariant Integers using Multiplication",
// section 5).
void Emitter::divideByConstant(int64_t divisor) {
  uint64_t magnitude = divisor < 0 ? -divisor : divisor;
  int bits = std::max(1, static_cast<int>(std::bit_width(magnitude - 1)));
  int width = node_->type == Type::Int ? 32 : 64;
  auto multiplier = static_cast<int64_t>((static_cast<__uint128_t>(1) << (width - 1 + bits)) / magnitude + 1);
  Gp quotient = sized(kRax, node_->type);
  Gp sign = sized(kRdx, node_->type);
  loadBits(rax, multiplier);
  if (node_->type == Type::Int) {
    as_.movsxd(rdx, in(0));
    as_.imul(rax, rdx);
    as_.sar(rax, width - 1 + bits);
  } else {
    as_.imul(in(0));
    as_.lea(rax, ptr(rdx, in(0)));  // The multiplier's top bit counted as negative.
    as_.sar(rax, bits - 1);
    as_.mov(rdx, in(0));
  }
  as_.sar(sign, width - 1);
  as_.sub(quotient, sign);
  if (divisor < 0) as_.neg(quotient);
}

void Emitter::emitConversion() {
  Type from = input(0)->type;
  Type to = node_->type;
  if (node_->op == Op::Reinterpret) {
    Inst::Id transfer = to == Type::Int || to == Type::Float ? Inst::kIdMovd : Inst::kIdMovq;
    isFloating(to) ? as_.emit(transfer, floatOut(), in(0)) : as_.emit(transfer, out(), floatIn(0));
  } else if (isIntegral(from) && isIntegral(to)) {
    to == Type::Long ? as_.movsxd(out(), in(0)) : as_.mov(out(), in(0).r32());
  } else if (isIntegral(from)) {
    as_.xorps(floatOut(), floatOut());  // Or the conversion would wait for the register's last value.
    as_.emit(to == Type::Double ? Inst::kIdCvtsi2sd : Inst::kIdCvtsi2ss, floatOut(), in(0));
  } else if (isFloating(to)) {
    as_.emit(to == Type::Double ? Inst::kIdCvtss2sd : Inst::kIdCvtsd2ss, floatOut(), floatIn(0));
  } else {
    truncateToInteger();
  }
}

// x86 gives the least number for all that is out of range. Java saturates, and makes a NaN zero.
void Emitter::truncateToInteger() {
  bool isDouble = input(0)->type == Type::Double;
  Label done = as_.newLabel();
  as_.emit(isDouble ? Inst::kIdCvttsd2si : Inst::kIdCvttss2si, out(), floatIn(0));
  as_.cmp(out(), 1);
  as_.jo(outOfLine([=, this] {
    as_.xor_(eax, eax);
    as_.emit(isDouble ? Inst::kIdUcomisd : Inst::kIdUcomiss, floatIn(0), pooled(0));
    as_.cmovp(out(), sized(kRax, node_->type));
    as_.jbe(done);
    as_.not_(out());
    as_.jmp(done);
  }));
  as_.bind(done);
}

void Emitter::emitNarrowing() {
  switch (node_->immediate) {
    case bc::kByte: as_.movsx(out(), in(0).r8()); break;
    case bc::kShort: as_.movsx(out(), in(0).r16()); break;
    default: as_.movzx(out(), in(0).r16());
  }
}

}  // namespace tamp::jit
