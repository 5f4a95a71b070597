// The builder's native methods. Most become a call of their C++ function, and the intrinsics become nodes or constants.
#include "jit/build/builder.h"
#include "vm/vm.h"

namespace tamp::jit {

// The body of a native method. A few are single instructions.
Node* Builder::callNative(std::span<Node* const> arguments) {
  static const std::map<std::string_view, Op> kIntrinsics{
      {"sqrt", Op::Sqrt},
      {"floatBits", Op::Reinterpret},
      {"floatFromBits", Op::Reinterpret},
      {"doubleBits", Op::Reinterpret},
      {"doubleFromBits", Op::Reinterpret},
      {"arrayLength", Op::ArrayLength},
      {"spinWait", Op::SpinWait},
  };
  Type type = typeOf(bc::kindOf(code_.result));
  std::vector<Node*> inputs(arguments.begin(), arguments.end());
  if (method_.owner->declaration->isLibrary) {
    if (code_.name == "inTransaction") return graph_.integer(mode() == Mode::Plain ? 0 : 1);
    if (auto found = kIntrinsics.find(code_.name); found != kIntrinsics.end()) return emit(found->second, type, inputs);
  }
  return typed(emit(Op::CallNative, type, inputs, method_.id), code_.result);
}

}  // namespace tamp::jit
