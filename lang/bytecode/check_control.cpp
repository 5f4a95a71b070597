// Checks the paths through a method: how they enter and leave scopes, and that they assign what they read.
#include <algorithm>
#include <utility>

#include "lang/bytecode/checks.h"

namespace tamp::bc::checks {
namespace {

bool opensScope(const Instruction& instruction) { return instruction.op == Op::Try || instruction.op == Op::Begin; }

template <typename Visitor>
void forEachJumpTarget(const Method& method, const Instruction& instruction, Visitor visit) {
  if (info(instruction.op).immediate == Immediate::Target) visit(instruction.id());
  if (instruction.op != Op::Switch) return;
  for (const SwitchTable::Case& entry : method.switches[instruction.id()].cases) visit(entry.target);
  visit(method.switches[instruction.id()].otherwise);
}

class ScopeChecker {
 public:
  explicit ScopeChecker(const Method& method) : method_(method) {}

  void run() const {
    for (ScopeId id = 0; id < std::ssize(method_.scopes); ++id) checkScope(id);
    checkEdge(0, kNone, 0);
    for (Pc pc = 0; pc < std::ssize(method_.code); ++pc) checkInstruction(pc);
  }

 private:
  void checkScope(ScopeId id) const {
    const Scope& scope = method_.scopes[id];
    const bool isCatch = scope.kind == Scope::Kind::Catch;
    require(scope.parent >= kNone && scope.parent < id, kNone, "a scope comes before its parent");
    require(holds(method_.code, scope.entry), kNone, "a scope has no entry");
    const Instruction& entry = method_.code[scope.entry];
    require(entry.op == (isCatch ? Op::Try : Op::Begin) && entry.id() == id, scope.entry,
            "a scope's entry does not open it");
    require(entry.scope == scope.parent, scope.entry, "the entry lies outside the scope's parent");
    require(!scope.isUndoable || (!isCatch && isInAtomicBlock(method_, scope.parent)), scope.entry,
            "only a transaction within another can be undoable");
    const bool hasHandler = isCatch || scope.isUndoable;
    if (!hasHandler && scope.target == kNone) return;
    require(holds(method_.code, scope.target), scope.entry, "the scope has no target");
    const Instruction& target = method_.code[scope.target];
    require(target.scope == scope.parent, scope.entry, "the target lies outside the scope's parent");
    require((target.op == Op::Caught) == hasHandler, scope.entry, "handlers, and only they, open with `caught`");
  }

  void checkInstruction(Pc pc) const {
    const Instruction& instruction = method_.code[pc];
    ScopeId scope = instruction.scope;
    if (opensScope(instruction)) {
      scope = instruction.id();
      require(method_.scopes[scope].entry == pc, pc, "the scope has another entry");
    } else if (instruction.op == Op::Commit) {
      require(scope == instruction.id() && isAtomic(scope), pc, "a commit must lie directly in its atomic scope");
      scope = method_.scopes[scope].parent;
    } else if (instruction.op == Op::Undo) {
      require(scope == instruction.id() && method_.scopes[scope].isUndoable, pc,
              "an undo must lie directly in its undoable scope");
    } else if (instruction.op == Op::Return || instruction.op == Op::ReturnVoid) {
      require(leadsOut(scope, kNone), pc, "a return leaves a transaction open");
    }
    forEachJumpTarget(method_, instruction, [&](Pc target) { checkEdge(pc, scope, target); });
    if (info(instruction.op).flow == Flow::Next) checkEdge(pc, scope, pc + 1);
  }

  void checkEdge(Pc from, ScopeId scope, Pc to) const {
    require(holds(method_.code, to), from, "control falls off the end");
    require(method_.code[to].op != Op::Caught, from, "only an exception may reach a handler");
    require(leadsOut(scope, method_.code[to].scope), from, "control enters a scope, or leaves a transaction, directly");
  }

  // Whether leaving only Catch scopes leads from one scope to the other.
  bool leadsOut(ScopeId from, ScopeId to) const {
    while (from != to && from != kNone && !isAtomic(from)) from = method_.scopes[from].parent;
    return from == to;
  }

  bool isAtomic(ScopeId scope) const { return method_.scopes[scope].kind == Scope::Kind::Atomic; }

  const Method& method_;
};

// From each read that its own block does not satisfy, searches backwards for a path from the method's entry with no
// assignment. That costs the size of each live range, where sets of registers would cost blocks times registers.
// A scope's target counts as a successor of its entry: whatever was assigned there still is.
class AssignmentChecker {
 public:
  explicit AssignmentChecker(const Method& method) : method_(method), blockOf_(method.code.size()) {}

  void run() {
    findBlocks();
    findEvents();
    for (const Event& event : events_) {
      if (event.isRead) {
        searchBackFrom(event);
      } else {
        blocks_[blockOf_[event.pc]].isAssignedAtEnd = event.reg;
      }
    }
  }

 private:
  struct Block {
    std::vector<int> predecessors;
    Register isAssignedAtEnd = kNone;  // The last register for which this is known to hold.
  };

  struct Event {
    Register reg;
    bool isRead;
    Pc pc;
    auto operator<=>(const Event&) const = default;
  };

  void findBlocks() {
    std::vector<std::pair<Pc, Pc>> edges;
    std::vector<bool> opensBlock(method_.code.size() + 1);
    for (Pc pc = 0; pc < std::ssize(method_.code); ++pc) {
      const Instruction& instruction = method_.code[pc];
      const auto addEdge = [&](Pc target) {
        edges.emplace_back(pc, target);
        opensBlock[target] = opensBlock[pc + 1] = true;
      };
      forEachJumpTarget(method_, instruction, addEdge);
      const Pc target = opensScope(instruction) ? method_.scopes[instruction.id()].target : kNone;
      if (target != kNone) addEdge(target);
      if (info(instruction.op).flow == Flow::Stop) opensBlock[pc + 1] = true;
    }
    blocks_.resize(2);  // The first is empty, and stands for the method's entry.
    blocks_[1].predecessors = {0};
    for (Pc pc = 0; pc < std::ssize(method_.code); ++pc) {
      if (pc > 0 && opensBlock[pc]) {
        blocks_.emplace_back();
        if (info(method_.code[pc - 1].op).flow == Flow::Next) edges.emplace_back(pc - 1, pc);
      }
      blockOf_[pc] = static_cast<int>(blocks_.size() - 1);
    }
    for (const auto& [from, to] : edges) blocks_[blockOf_[to]].predecessors.push_back(blockOf_[from]);
  }

  // Sorted by register, its assignments before its reads.
  void findEvents() {
    std::vector<int> lastAssignedIn(method_.registers.size(), kNone);
    for (Pc pc = 0; pc < std::ssize(method_.code); ++pc) {
      const Instruction& instruction = method_.code[pc];
      const auto note = [&](Register reg, bool isRead) {
        if (reg < std::ssize(method_.parameters) || lastAssignedIn[reg] == blockOf_[pc]) return;
        events_.push_back({reg, isRead, pc});
        if (!isRead) lastAssignedIn[reg] = blockOf_[pc];
      };
      forEachOperand(method_, instruction, [&](Register reg) { note(reg, true); });
      note(instruction.result, false);
    }
    std::ranges::sort(events_);
  }

  void searchBackFrom(const Event& read) {
    pending_ = blocks_[blockOf_[read.pc]].predecessors;
    while (!pending_.empty()) {
      require(pending_.back() != 0, read.pc, "a register may be read before it is assigned");
      Block& block = blocks_[pending_.back()];
      pending_.pop_back();
      if (std::exchange(block.isAssignedAtEnd, read.reg) == read.reg) continue;
      pending_.insert(pending_.end(), block.predecessors.begin(), block.predecessors.end());
    }
  }

  const Method& method_;
  std::vector<int> blockOf_;
  std::vector<Block> blocks_;
  std::vector<Event> events_;
  std::vector<int> pending_;
};

}  // namespace

void checkScopes(const Method& method) { ScopeChecker(method).run(); }

void checkAssignment(const Method& method) { AssignmentChecker(method).run(); }

}  // namespace tamp::bc::checks
