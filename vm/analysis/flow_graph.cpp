#include "vm/analysis/flow_graph.h"

#include <algorithm>
#include <ranges>

namespace tamp::vm {

bc::ScopeId enclosingCatch(const bc::Method& method, bc::ScopeId scope) {
  while (scope != bc::kNone && method.scopes[scope].kind != bc::Scope::Kind::Catch) scope = method.scopes[scope].parent;
  return scope;
}

FlowGraph::FlowGraph(const bc::Method& method) : method_(method), blockIndexes_(method.code.size()) {
  findBlocks();
  findLiveRegisters();
}

std::vector<bc::Pc> FlowGraph::jumpTargets(const bc::Instruction& instruction) const {
  std::vector<bc::Pc> targets;
  if (instruction.op == bc::Op::Jump || instruction.op == bc::Op::Branch) {
    targets.push_back(instruction.id());
  } else if (instruction.op == bc::Op::Switch) {
    const bc::SwitchTable& table = method_.switches[instruction.id()];
    for (auto [key, target] : table.cases) targets.push_back(target);
    targets.push_back(table.otherwise);
  } else if (instruction.op == bc::Op::Try || instruction.op == bc::Op::Begin) {
    if (bc::Pc target = method_.scopes[instruction.id()].target; target != bc::kNone) targets.push_back(target);
  }
  return targets;
}

void FlowGraph::findBlocks() {
  const std::vector<bc::Instruction>& code = method_.code;
  auto size = static_cast<bc::Pc>(code.size());
  std::vector<bool> startsBlock(size + 1);
  for (bc::Pc pc = 0; pc < size; pc++) {
    std::vector<bc::Pc> targets = jumpTargets(code[pc]);
    for (bc::Pc target : targets) startsBlock[target] = true;
    if (pc == 0 || code[pc].op == bc::Op::Begin || code[pc].scope != code[pc - 1].scope) startsBlock[pc] = true;
    if (!targets.empty() || bc::info(code[pc].op).flow == bc::Flow::Stop) startsBlock[pc + 1] = true;
  }
  for (bc::Pc pc = 0; pc < size; pc++) {
    if (startsBlock[pc]) blocks_.push_back({.start = pc, .liveIn = BitSet(method_.registers.size())});
    blocks_.back().end = pc + 1;
    blockIndexes_[pc] = static_cast<int>(blocks_.size() - 1);
  }
  for (Block& block : blocks_) {
    const bc::Instruction& last = code[block.end - 1];
    if (bc::info(last.op).flow == bc::Flow::Next && block.end < size) block.successors.push_back(indexAt(block.end));
    for (bc::Pc target : jumpTargets(last)) block.successors.push_back(indexAt(target));
  }
}

void FlowGraph::findLiveRegisters() {
  for (bool changed = true; changed;) {
    changed = false;
    for (Block& block : std::views::reverse(blocks_)) changed |= block.liveIn.insertAll(liveBefore(block.start));
  }
}

BitSet FlowGraph::liveBefore(bc::Pc pc) const {
  const Block& block = blockAt(pc);
  BitSet live(method_.registers.size());
  for (int successor : block.successors) live.insertAll(blocks_[successor].liveIn);
  for (bc::Pc at = block.end - 1; at >= pc; at--) {
    const bc::Instruction& instruction = method_.code[at];
    if (instruction.result != bc::kNone) live.erase(instruction.result);
    forEachOperand(method_, instruction, [&](bc::Register operand) { live.insert(operand); });
  }
  // What a handler reads is live throughout its scope.
  if (bc::ScopeId handler = enclosingCatch(method_, method_.code[pc].scope); handler != bc::kNone) {
    live.insertAll(blockAt(method_.scopes[handler].target).liveIn);
  }
  return live;
}

}  // namespace tamp::vm
