#include "vm/analysis/retry_inputs.h"

#include <algorithm>

#include "lang/bytecode/flow_graph.h"

namespace tamp::vm {
namespace {

// Whether control can go from the instruction to one at or before `limit`: by a jump, an exception or a rollback.
bool mayGoBackTo(const bc::Method& method, const bc::FlowGraph& flow, bc::Pc pc, bc::ScopeId block, bc::Pc limit) {
  auto isBefore = [&](bc::Pc target) {
    return target != bc::kNone && target <= limit && liesWithin(method, method.code[target], block);
  };
  for (bc::ScopeId scope = method.code[pc].scope; scope > block; scope = method.scopes[scope].parent) {
    if (isBefore(method.scopes[scope].target)) return true;
  }
  return std::ranges::any_of(flow.blockAt(pc).successors,
                             [&](int next) { return isBefore(flow.blocks()[next].start); });
}

}  // namespace

bool liesWithin(const bc::Method& method, const bc::Instruction& instruction, bc::ScopeId scope) {
  bc::ScopeId around = instruction.scope;
  while (around > scope) around = method.scopes[around].parent;
  return around == scope;
}

std::vector<bc::Register> findRetryInputs(const bc::Method& method, bc::ScopeId block,
                                          const std::function<bool(const bc::Instruction&)>& mayRetryAt) {
  const bc::FlowGraph flow(method);
  bc::Pc last = bc::kNone;  // Nothing after it can lead to a retry.
  for (bc::Pc pc = 0; pc < std::ssize(method.code); pc++) {
    if (!liesWithin(method, method.code[pc], block)) continue;
    if (mayRetryAt(method.code[pc]) || mayGoBackTo(method, flow, pc, block, last)) last = pc;
  }
  bc::BitSet read(method.registers.size());
  for (bc::Pc pc = 0; pc <= last; pc++) {
    if (liesWithin(method, method.code[pc], block))
      forEachOperand(method, method.code[pc], [&](bc::Register operand) { read.insert(operand); });
  }
  std::vector<bc::Register> inputs;
  flow.liveBefore(method.scopes[block].entry).forEach([&](bc::Register live) {
    if (read.contains(live)) inputs.push_back(live);
  });
  return inputs;
}

}  // namespace tamp::vm
