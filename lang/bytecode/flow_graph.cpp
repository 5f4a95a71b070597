#include "lang/bytecode/flow_graph.h"

#include <algorithm>
#include <ranges>

namespace tamp::bc {

ScopeId enclosingCatch(const Method& method, ScopeId scope) {
  while (scope != kNone && method.scopes[scope].kind != Scope::Kind::Catch) scope = method.scopes[scope].parent;
  return scope;
}

FlowGraph::FlowGraph(const Method& method) : method_(method), blockIndexes_(method.code.size()) {
  findBlocks();
  findLiveRegisters();
}

std::vector<Pc> FlowGraph::jumpTargets(const Instruction& instruction) const {
  std::vector<Pc> targets;
  if (instruction.op == Op::Jump || instruction.op == Op::Branch) {
    targets.push_back(instruction.id());
  } else if (instruction.op == Op::Switch) {
    const SwitchTable& table = method_.switches[instruction.id()];
    for (auto [key, target] : table.cases) targets.push_back(target);
    targets.push_back(table.otherwise);
  } else if (instruction.op == Op::Try || instruction.op == Op::Begin) {
    if (Pc target = method_.scopes[instruction.id()].target; target != kNone) targets.push_back(target);
  }
  return targets;
}

void FlowGraph::findBlocks() {
  const std::vector<Instruction>& code = method_.code;
  auto size = static_cast<Pc>(code.size());
  std::vector<bool> startsBlock(size + 1);
  for (Pc pc = 0; pc < size; pc++) {
    std::vector<Pc> targets = jumpTargets(code[pc]);
    for (Pc target : targets) startsBlock[target] = true;
    if (pc == 0 || code[pc].op == Op::Begin || code[pc].scope != code[pc - 1].scope) startsBlock[pc] = true;
    if (!targets.empty() || info(code[pc].op).flow == Flow::Stop) startsBlock[pc + 1] = true;
  }
  for (Pc pc = 0; pc < size; pc++) {
    if (startsBlock[pc]) blocks_.push_back({.start = pc, .liveIn = BitSet(method_.registers.size())});
    blocks_.back().end = pc + 1;
    blockIndexes_[pc] = static_cast<int>(blocks_.size() - 1);
  }
  for (Block& block : blocks_) {
    const Instruction& last = code[block.end - 1];
    if (info(last.op).flow == Flow::Next && block.end < size) block.successors.push_back(indexAt(block.end));
    for (Pc target : jumpTargets(last)) block.successors.push_back(indexAt(target));
  }
}

bool isInAtomicBlock(const Method& method, ScopeId scope) {
  while (scope != kNone && method.scopes[scope].kind != Scope::Kind::Atomic) scope = method.scopes[scope].parent;
  return scope != kNone;
}

void FlowGraph::findLiveRegisters() {
  for (bool changed = true; changed;) {
    changed = false;
    for (Block& block : std::views::reverse(blocks_)) changed |= block.liveIn.insertAll(liveBefore(block.start));
  }
}

BitSet FlowGraph::liveBefore(Pc pc) const {
  const Block& block = blockAt(pc);
  BitSet live(method_.registers.size());
  for (int successor : block.successors) live.insertAll(blocks_[successor].liveIn);
  for (Pc at = block.end - 1; at >= pc; at--) {
    const Instruction& instruction = method_.code[at];
    if (instruction.result != kNone) live.erase(instruction.result);
    forEachOperand(method_, instruction, [&](Register operand) { live.insert(operand); });
  }
  // What a handler reads is live throughout its scope.
  if (ScopeId handler = enclosingCatch(method_, method_.code[pc].scope); handler != kNone) {
    live.insertAll(blockAt(method_.scopes[handler].target).liveIn);
  }
  return live;
}

}  // namespace tamp::bc
