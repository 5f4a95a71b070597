// Constants, and moves between registers and memory.
#include <algorithm>

#include "jit/x86/emitter.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

using namespace asmjit::x86;

bool isFloatRegister(Location location) { return location.isRegister() && location.index >= kXmm0; }

Xmm floatRegister(Location location) { return xmm(location.index - kXmm0); }

}  // namespace

asmjit::Operand Emitter::operand(size_t index) {
  const Node* value = input(index);
  if (isFloating(value->type)) return value->isConstant() ? asmjit::Operand(pooled(bitsOf(value))) : floatIn(index);
  return value->isConstant() ? asmjit::Operand(Imm(value->immediate)) : in(index);
}

Mem Emitter::pooled(uint64_t bits) {
  Label& label = pool_[bits];
  if (!label.isValid()) label = as_.newLabel();
  return ptr(label);
}

Mem Emitter::absolute(const void* address, uint32_t size) {
  return ptr_rel(reinterpret_cast<uintptr_t>(address), size);
}

int64_t Emitter::bitsOf(const Node* constant) const {
  switch (constant->op) {
    case Op::String: return reinterpret_cast<int64_t>(vm_.constants.literal(constant->immediate));
    case Op::Mirror: return reinterpret_cast<int64_t>(vm_.constants.mirrorOf(vm_.image.classFor(constant->index())));
    case Op::Cell: return reinterpret_cast<int64_t>(vm_.image.field(constant->index()).cell);
    default: break;
  }
  bool isNarrow = constant->type == Type::Int || constant->type == Type::Float;
  return isNarrow ? static_cast<uint32_t>(constant->immediate) : constant->immediate;
}

// Leaves the flags alone.
void Emitter::loadBits(const Gp& to, int64_t bits) {
  as_.mov(std::in_range<uint32_t>(bits) ? Gp(to.r32()) : to.r64(), bits);
}

// May use rdx, but not rax.
void Emitter::move(Location to, Location from) {
  using enum Location::Kind;
  if (to == from) return;
  auto memory = [](Location location) {
    return location.kind == Slot ? slot(location.index)
                                 : TAMP_THREAD(arguments[0]).cloneAdjusted(int64_t{8} * location.index);
  };
  if (!to.isRegister() && !from.isRegister()) {
    move(Location::inRegister(kRdx), from);
    as_.mov(memory(to), rdx);
  } else if (from.kind == Constant && isFloatRegister(to)) {
    from.constant->is(0) ? as_.xorps(floatRegister(to), floatRegister(to))
                         : as_.movsd(floatRegister(to), pooled(bitsOf(from.constant)));
  } else if (from.kind == Constant) {
    loadBits(gpq(to.index), bitsOf(from.constant));
  } else if (isFloatRegister(to) && isFloatRegister(from)) {
    as_.movaps(floatRegister(to), floatRegister(from));
  } else {
    auto operandFor = [&](Location location) -> asmjit::Operand {
      if (!location.isRegister()) return memory(location);
      return isFloatRegister(location) ? asmjit::Operand(floatRegister(location)) : gpq(location.index);
    };
    as_.emit(isFloatRegister(to) || isFloatRegister(from) ? Inst::kIdMovq : Inst::kIdMov, operandFor(to),
             operandFor(from));
  }
}

// A move can be made once nothing else reads its target. If none can, they form cycles, and rax breaks one.
void Emitter::moveAll(std::vector<Move> moves) {
  std::erase_if(moves, [](const Move& each) { return each.to == each.from; });
  while (!moves.empty()) {
    auto ready = std::ranges::find_if(
        moves, [&](const Move& each) { return std::ranges::count(moves, each.to, &Move::from) == 0; });
    if (ready != moves.end()) {
      move(ready->to, ready->from);
      moves.erase(ready);
      continue;
    }
    Location blocked = moves.front().to;
    move(Location::inRegister(kRax), blocked);
    for (Move& each : moves) {
      if (each.from == blocked) each.from = Location::inRegister(kRax);
    }
  }
}

void Emitter::spillIfNeeded(const Node* value) {
  if (int index = allocation_.slotOf(value); index >= 0) move(Location::inSlot(index), allocation_.resultOf(value));
}

void Emitter::takeResult() {
  if (node_->type == Type::Int) {
    as_.mov(out(), eax);
  } else if (node_->type != Type::None) {
    move(allocation_.resultOf(node_), Location::inRegister(kRax));
  }
}

}  // namespace tamp::jit
