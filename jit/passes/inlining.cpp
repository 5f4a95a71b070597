// Binds virtual calls that have only one possible target, and builds small callees into their callers.
#include <algorithm>

#include "jit/build/builder.h"
#include "jit/ir/flow.h"
#include "jit/passes/passes.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

constexpr int kMaxDepth = 8;
constexpr size_t kMaxGraphSize = 1500;

// In bytecode instructions.
constexpr size_t kTrivialSize = 6;
constexpr size_t kSmallSize = 24;
constexpr size_t kHotSize = 80;

// The world is closed, so if no other class can be the receiver now then none ever will.
const vm::Method* onlyTarget(const vm::Image& image, const Node& call) {
  const vm::Method& named = image.method(call.index());
  const Node& receiver = *call.inputs[0];
  if (receiver.isExact) return named.targetFor(*receiver.knownClass);
  const vm::Method* only = nullptr;
  for (auto [id, target] : named.targets) {
    const vm::Class& candidate = image.classWithId(id);
    // An array runs what Object does.
    auto rulesOut = [&](const vm::Class* known) {
      bool mayBeArray = known != nullptr && (known->isArray() || known->isInterface()) && candidate.type == bc::kObject;
      return known != nullptr && !mayBeArray && !vm::Image::isSubtype(candidate, *known);
    };
    if (rulesOut(receiver.knownClass) || rulesOut(call.receiverClass)) continue;
    if (only != nullptr && only != target) return nullptr;
    only = target;
  }
  return only;
}

class Inliner {
 public:
  explicit Inliner(Compilation& compilation)
      : compilation_(compilation), graph_(compilation.graph), size_(graph_.size()) {}

  // Returns whether it inlined anything. Calls in deeper loops get the budget first.
  bool runRound() {
    std::vector<Node*> calls;
    graph_.forEachNode([&](Node* node) {
      if (node->op == Op::CallVirtual) bind(*node);
      if (node->op == Op::Call) calls.push_back(node);
    });
    std::ranges::stable_sort(calls, std::greater{}, [](const Node* call) { return call->block->loopDepth; });
    std::erase_if(calls, [this](const Node* call) { return !admit(*call); });
    // From the back, so that no node moves to a new block more than once.
    std::ranges::sort(calls, std::greater{}, &Node::id);
    for (Node* call : calls) inlineCall(call);
    return !calls.empty();
  }

 private:
  void bind(Node& call) const {
    if (const vm::Method* target = onlyTarget(compilation_.image, call)) {
      call.op = Op::Call;
      call.immediate = target->id;
    }
  }

  // Clones are inlined more eagerly, since that lets their barriers be merged (section 4.1).
  size_t sizeLimit(const Node& call) const {
    if (call.block->isCold || size_ > kMaxGraphSize) return call.block->isCold ? 0 : kTrivialSize;
    if (call.block->loopDepth > 0 || graph_.modeIn(call.block) != Mode::Plain) return kHotSize;
    const std::string& compiled = graph_.method->declaration->name;
    return compiled == "main" || compiled == "<clinit>" ? kTrivialSize : kSmallSize;
  }

  bool admit(const Node& call) {
    const vm::Method& callee = compilation_.image.method(call.index());
    for (const Origin* frame = call.origin; frame != nullptr; frame = frame->caller) {
      if (frame->method == &callee) return false;
    }
    size_t size = callee.declaration->code.size();
    if (size > sizeLimit(call)) return false;
    size_ += 2 * size;
    return true;
  }

  void inlineCall(Node* call) {
    Block* block = call->block;
    auto position = std::find(block->nodes.rbegin(), block->nodes.rend(), call).base() - block->nodes.begin();
    Block* rest = splitBlock(graph_, block, position);
    block->nodes.pop_back();
    for (Node*& argument : call->inputs) argument = resolved(argument);
    std::vector<Node*> results;
    const vm::Method& callee = compilation_.image.method(call->index());
    for (auto [last, value] : Builder(compilation_, callee, call->origin).build(block, call->inputs)) {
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
  size_t size_;
};

}  // namespace

void inlineCalls(Compilation& compilation) {
  for (int depth = 0; depth < kMaxDepth && Inliner(compilation).runRound(); depth++) {
    analyzeFlow(compilation.graph);
    compilation.graph.applyReplacements();
    simplify(compilation);
  }
}

}  // namespace tamp::jit
