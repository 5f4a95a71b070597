#include "vm/analysis/leaks.h"

#include <algorithm>
#include <utility>

#include "lang/bytecode/bit_set.h"

namespace tamp::vm {
namespace {

// In instructions, over all the methods looked at for one answer.
constexpr int64_t kBudget = 2000;

bc::BitSet registersThatMayHold(const bc::Method& method, bc::Register parameter) {
  bc::BitSet holders(method.registers.size());
  holders.insert(parameter);
  for (bool grew = true; std::exchange(grew, false);) {
    for (const bc::Instruction& instruction : method.code) {
      bool copies = instruction.op == bc::Op::Move || instruction.op == bc::Op::Cast;
      if (!copies || !holders.contains(instruction.a) || holders.contains(instruction.result)) continue;
      holders.insert(instruction.result);
      grew = true;
    }
  }
  return holders;
}

class LeakFinder {
 public:
  explicit LeakFinder(const bc::Program& program) : program_(program) {}

  bool mayLeak(bc::MethodId id, int parameter) {
    const bc::Method& method = program_.methods[id];
    budget_ -= std::max<int64_t>(kLeastCost, std::ssize(method.code));
    if (method.code.empty() || budget_ < 0) return true;
    bc::BitSet holders = registersThatMayHold(method, parameter);
    return std::ranges::any_of(method.code, [&](const bc::Instruction& each) { return leaks(method, each, holders); });
  }

 private:
  static constexpr int64_t kLeastCost = 40;  // It bounds the depth of the search too.

  bool leaks(const bc::Method& method, const bc::Instruction& instruction, const bc::BitSet& holders) {
    using enum bc::Op;
    switch (instruction.op) {
      case Return:
      case Throw:
      case PutStatic: return holders.contains(instruction.a);
      case PutField: return holders.contains(instruction.b);
      case PutElement:
      case CompareAndSet: return holders.contains(instruction.c);
      case Call:
      case CallVirtual:
        for (int position = 0; bc::Register argument : method.argumentsOf(instruction)) {
          if (holders.contains(argument) && (instruction.op == CallVirtual || mayLeak(instruction.id(), position)))
            return true;
          position++;
        }
        return false;
      default: return false;
    }
  }

  const bc::Program& program_;
  int64_t budget_ = kBudget;
};

}  // namespace

bool mayLeak(const bc::Program& program, bc::MethodId method, int parameter) {
  return LeakFinder(program).mayLeak(method, parameter);
}

}  // namespace tamp::vm
