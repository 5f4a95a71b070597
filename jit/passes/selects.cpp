// Turns a branch that only chooses between cheap values into conditional moves, which cannot be mispredicted.
#include <algorithm>

#include "jit/ir/flow.h"
#include "jit/passes/memory.h"
#include "jit/passes/passes.h"
#include "vm/model/image.h"

namespace tamp::jit {
namespace {

constexpr size_t kMaxMoves = 2;

bool needsCode(const Node* node) { return node->op != Op::NoBarrier; }

// The load of a sibling of a field that the head has just read: it cannot fault, and needs no open of its own.
bool isHarmlessLoad(const vm::Image& image, const Node& load, const Block& head) {
  if (load.op != Op::Load || load.isOnElement() || fieldOf(image, load)->isVolatile) return false;
  auto isSibling = [&](const Node* other) {
    return other->op == Op::Load && !other->isOnElement() && other->base() == load.base() &&
           image.field(other->index()).owner == image.field(load.index()).owner;
  };
  for (const Block* block = &head; block != nullptr && block->loop == head.loop; block = block->dominator) {
    if (std::ranges::any_of(block->nodes, isSibling)) return true;
  }
  return false;
}

bool isCheapArm(const vm::Image& image, const Block& arm, const Block& head) {
  auto isCheap = [&](const Node* node) {
    bool isArithmetic = node->op == Op::Add || node->op == Op::Sub || (node->op >= Op::And && node->op <= Op::Neg);
    return node->op == Op::Jump || node->op == Op::NoBarrier || (isArithmetic && isIntegral(node->type)) ||
           isHarmlessLoad(image, *node, head);
  };
  return !arm.isCold && arm.phis.empty() && std::ranges::count_if(arm.nodes, needsCode) <= 2 &&
         std::ranges::all_of(arm.nodes, isCheap);
}

bool convert(Compilation& compilation, Block* head) {
  Node* branch = head->terminator();
  if (branch->op != Op::Branch || isFloating(branch->inputs[0]->type)) return false;
  // Tests for null and for equality are nearly always predictable.
  if (branch->condition() <= bc::Condition::Ne) return false;
  Block* yes = head->successors[0];
  Block* no = head->successors[1];
  if (!isCheapArm(compilation.image, *yes, *head) || !isCheapArm(compilation.image, *no, *head)) return false;
  Block* join = yes->successors[0];
  if (join != no->successors[0] || join->isLoopHeader()) return false;
  std::vector<Node*> differing;
  std::ranges::copy_if(join->phis, std::back_inserter(differing), [&](const Node* phi) {
    return phi->inputs[join->indexOf(yes)] != phi->inputs[join->indexOf(no)];
  });
  if (differing.size() > kMaxMoves || std::ranges::any_of(differing, isFloating, &Node::type)) return false;

  head->nodes.pop_back();
  for (Block* arm : {yes, no}) {
    for (Node* node : std::span(arm->nodes).first(arm->nodes.size() - 1)) head->nodes.emplace_back(node)->block = head;
    arm->nodes = {arm->terminator()};
  }
  for (Node* phi : differing) {
    Node*& chosen = phi->inputs[join->indexOf(yes)];
    chosen = compilation.graph.append(head, branch->origin, Op::Select, phi->type,
                                      {branch->inputs[0], branch->inputs[1], chosen, phi->inputs[join->indexOf(no)]},
                                      branch->immediate);
  }
  head->nodes.push_back(branch);
  keepOnlySuccessor(head, 0);
  return true;
}

}  // namespace

void makeSelects(Compilation& compilation) {
  bool hasConverted = false;
  for (Block* block : compilation.graph.blocks) hasConverted |= convert(compilation, block);
  if (!hasConverted) return;
  analyzeFlow(compilation.graph);
  simplify(compilation);
}

}  // namespace tamp::jit
