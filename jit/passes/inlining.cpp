// Builds small callees into their callers, a level at a time, simplifying in between to uncover more.
#include <algorithm>

#include "jit/build/builder.h"
#include "jit/ir/flow.h"
#include "jit/passes/devirtualize.h"
#include "jit/passes/memory.h"
#include "jit/passes/passes.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

constexpr int kMaxRounds = 10;

// In bytecode instructions.
struct Budget {
  size_t ordinary;
  size_t inLoopsAndTransactions;
  size_t total;
};
constexpr size_t kTrivialSize = 6;
constexpr Budget kFirstBudget{kTrivialSize, 80, 700};
constexpr Budget kHotBudget{70, 160, 1600};

class Inliner {
 public:
  Inliner(Compilation& compilation, bool opensBoxes)
      : compilation_(compilation),
        graph_(compilation.graph),
        budget_(compilation.isHot ? kHotBudget : kFirstBudget),
        size_(graph_.size() / 2),
        opensBoxes_(opensBoxes) {}

  // Returns whether it changed anything. Calls in deeper loops get the budget first, and then smaller ones.
  bool runRound() {
    std::vector<Node*> calls;
    std::vector<Node*> unbound;
    graph_.forEachNode([&](Node* node) {
      if (node->op == Op::CallVirtual && !bindIfCertain(compilation_.image, *node)) unbound.push_back(node);
      if (node->op == Op::Call) calls.push_back(node);
    });
    markUnreached(calls);
    std::ranges::stable_sort(calls, {},
                             [this](const Node* call) { return std::pair(-call->block->loopDepth, sizeOf(*call)); });
    std::erase_if(calls, [this](const Node* call) { return !admit(*call); });
    // From the back, so that no node moves to a new block more than once.
    std::ranges::sort(calls, std::greater{}, &Node::id);
    for (Node* call : calls) inlineCall(call);
    // Guessing comes last, since inlining may yet make a receiver certain.
    return !calls.empty() || guess(unbound);
  }

 private:
  const vm::Method& calleeOf(const Node& call) const { return compilation_.image.method(call.index()); }
  size_t sizeOf(const Node& call) const { return calleeOf(call).declaration->code.size(); }

  // A block that calls a method that has never run has never run either.
  void markUnreached(const std::vector<Node*>& calls) {
    if (!compilation_.isHot || compilation_.profile == nullptr) return;
    bool hasMarked = false;
    for (const Node* call : calls) {
      if (call->block->isCold || compilation_.profile->mayHaveRun(calleeOf(*call))) continue;
      hasMarked = call->block->isUnlikely = true;
    }
    if (hasMarked) analyzeFlow(graph_);
  }

  bool guess(const std::vector<Node*>& calls) {
    if (!compilation_.isHot || compilation_.profile == nullptr || size_ > budget_.total) return false;
    bool hasGuessed = false;
    for (Node* call : calls) hasGuessed |= !call->block->isCold && bindLikelyTargets(compilation_, call);
    return hasGuessed;
  }

  // Clones are inlined more eagerly, since that lets their barriers be merged (section 4.1).
  size_t sizeLimit(const Node& call) const {
    if (call.block->isCold) return 0;
    if (size_ > budget_.total) return kTrivialSize;
    bool isEager = graph_.modeIn(call.block) != Mode::Plain && compilation_.options.stmOpt >= StmOpt::Base;
    return call.block->loopDepth > 0 || isEager ? budget_.inLoopsAndTransactions : budget_.ordinary;
  }

  bool admit(const Node& call) {
    int recursions = 0;
    for (const Origin* frame = call.origin; frame != nullptr; frame = frame->caller)
      recursions += frame->method == &calleeOf(call) ? 1 : 0;
    bool mayRecurse = compilation_.isHot && recursions == 1 && sizeOf(call) <= budget_.ordinary / 2;
    if ((recursions > 0 && !mayRecurse) || sizeOf(call) > sizeLimit(call)) return false;
    if (!opensBoxes_ && isBoxing(compilation_.image, call)) return false;
    size_ += sizeOf(call);
    return true;
  }

  void inlineCall(Node* call) {
    Block* block = call->block;
    Block* rest = splitAfter(graph_, call);
    for (Node*& argument : call->inputs) argument = resolved(argument);
    std::vector<Node*> results;
    if (compilation_.profile != nullptr) compilation_.profile->noteInlined(calleeOf(*call));
    for (auto [last, value] : Builder(compilation_, calleeOf(*call), call->origin).build(block, call->inputs)) {
      graph_.append(last, nullptr, Op::Jump, Type::None);
      connect(last, rest);
      results.push_back(value);
    }
    if (call->type == Type::None) return;
    call->replacement = graph_.newPhi(rest, call->type, std::move(results));
    call->replacement->knownClass = call->knownClass;
  }

  Compilation& compilation_;
  Graph& graph_;
  Budget budget_;
  size_t size_;
  bool opensBoxes_;
};

bool inlineRounds(Compilation& compilation, bool opensBoxes) {
  int round = 0;
  for (; round < kMaxRounds && Inliner(compilation, opensBoxes).runRound(); round++) {
    analyzeFlow(compilation.graph);
    compilation.graph.applyReplacements();
    simplify(compilation);
    if (compilation.isHot) eliminateLoads(compilation);
  }
  return round > 0;
}

}  // namespace

// Boxing stays a call at first, so that a box that is only unboxed again can go without a trace.
void inlineCalls(Compilation& compilation) {
  inlineRounds(compilation, false);
  cleanUp(compilation);
  removeDeadCode(compilation);
  if (inlineRounds(compilation, true)) cleanUp(compilation);
}

}  // namespace tamp::jit
