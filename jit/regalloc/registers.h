// The machine's registers and what Tamp uses them for. None survives a call.
#pragma once

#include <cstdint>
#include <span>

#include "jit/ir/graph.h"

namespace tamp::jit {

// General registers go by their x86-64 numbers, and xmm registers follow.
enum Register : int8_t {
  kRax,
  kRcx,
  kRdx,
  kRbx,
  kRsp,
  kRbp,
  kRsi,
  kRdi,
  kR8,
  kR9,
  kR10,
  kR11,
  kR12,
  kR13,
  kR14,
  kR15,
  kXmm0
};

inline constexpr int kRegisterCount = 32;
inline constexpr int kNoRegister = -1;

// r15 holds the thread. rax, rdx and xmm15 are the emitter's, which spares the allocator all of x86's fixed operands.
inline constexpr int8_t kGeneralRegisters[] = {kRdi, kRsi, kRcx, kR8, kR9, kR10, kRbx, kRbp, kR11, kR12, kR13, kR14};
inline constexpr int8_t kFloatRegisters[] = {16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30};

// So many of each class carry arguments. The rest go in Thread::arguments, and a result comes back in rax.
inline constexpr size_t kArgumentRegisters = 6;

constexpr std::span<const int8_t> registersFor(Type type) {
  return isFloating(type) ? std::span<const int8_t>(kFloatRegisters) : kGeneralRegisters;
}

struct Location {
  enum class Kind : uint8_t { Register, Slot, Argument, Constant };

  Kind kind = Kind::Register;
  int index = kNoRegister;
  const Node* constant = nullptr;

  static Location inRegister(int number) { return {Kind::Register, number}; }
  static Location inSlot(int slot) { return {Kind::Slot, slot}; }
  bool isRegister() const { return kind == Kind::Register; }
  bool operator==(const Location&) const = default;
};

// Hands out the locations of a call's arguments, in order.
class CallingConvention {
 public:
  Location next(Type type) {
    size_t& used = isFloating(type) ? floatsUsed_ : generalsUsed_;
    int position = position_++;
    return used < kArgumentRegisters ? Location::inRegister(registersFor(type)[used++])
                                     : Location{Location::Kind::Argument, position};
  }

 private:
  size_t generalsUsed_ = 0;
  size_t floatsUsed_ = 0;
  int position_ = 0;
};

Location locationOfParameter(const bc::Method& method, int index);

}  // namespace tamp::jit
