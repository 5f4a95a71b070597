// After this pass the emitter can rely on each operand being in a register, except for the constants allowed here.
#include <algorithm>
#include <utility>

#include "jit/passes/passes.h"

namespace tamp::jit {
namespace {

// Scaled by eight, it still fits a displacement.
constexpr int64_t kMaxConstantIndex = int64_t{1} << 27;

bool isSmall(const Node* constant) {
  return constant->op == Op::Constant && std::in_range<int32_t>(constant->immediate);
}

bool isSmallIndex(const Node* constant) { return constant->immediate >= 0 && constant->immediate < kMaxConstantIndex; }

bool canHold(const Node& node, size_t position) {
  const Node* constant = node.inputs[position];
  switch (node.op) {
    case Op::Copy:
    case Op::Save:
    case Op::Return:
    case Op::NoBarrier: return true;
    case Op::Div:
    case Op::Rem: return position == 1 && !constant->is(0) && isSmall(constant) && isIntegral(node.type);
    case Op::Add:
    case Op::Sub:
    case Op::Mul:
    case Op::And:
    case Op::Or:
    case Op::Xor:
    case Op::Shl:
    case Op::Shr:
    case Op::Ushr:
    case Op::Compare:
    case Op::Select:
    case Op::Branch: return position == 1 && (isSmall(constant) || isFloating(constant->type));
    case Op::BoundsCheck:
      return position == 1 ? !node.inputs[0]->isConstant() : isSmallIndex(constant) && !node.inputs[1]->isConstant();
    case Op::NewArray: return isSmallIndex(constant);
    case Op::Load:
    case Op::TxnLoad:
    case Op::NoteRead:
    case Op::NoteWrite:
    case Op::WordRecord: return position == 1 && isSmallIndex(constant);
    case Op::LogUndo: return position == 2 && isSmallIndex(constant);
    case Op::TxnStore:
    case Op::Store:
      return position == 1 && node.isOnElement() ? isSmallIndex(constant) : position > 0 && isSmall(constant);
    default: return node.has(kCall);
  }
}

// Saves making a boolean of the test only to test that.
void fuseClassTest(Block* block) {
  Node* last = block->terminator();
  if (last->op != Op::Branch || last->inputs[0]->op != Op::InstanceOf || !last->inputs[1]->is(0)) return;
  if (last->condition() > bc::Condition::Ne) return;
  if (last->condition() == bc::Condition::Eq) std::swap(block->successors[0], block->successors[1]);
  const Node* test = last->inputs[0];
  last->op = Op::BranchOnClass;
  last->immediate = test->immediate;
  last->inputs = test->inputs;
}

// Whether the open is needed depends on the birth tag in the object's own header.
void addObjectToOpen(Node& node) {
  const bool isOpen = node.op == Op::OpenForRead || node.op == Op::OpenForWrite;
  if (isOpen && node.inputs.size() == 2 && node.inputs[1]->op == Op::WordRecord)
    node.inputs.push_back(node.inputs[1]->base());
}

// Only if compiling again could do better: there are calls to inline, or classes that will be ready by then.
void countCalls(Graph& graph) {
  bool mayImprove = false;
  graph.forEachNode([&](const Node* node) {
    mayImprove |= node->op == Op::Call || node->op == Op::CallVirtual || node->op == Op::Initialize;
  });
  Block* entry = graph.blocks[0];
  bool hasLoop = std::ranges::any_of(graph.loops, [](const Loop& loop) { return !loop.isRestart; });
  if (mayImprove)
    entry->nodes.insert(entry->nodes.begin(),
                        graph.newNode(entry, nullptr, Op::CountCall, Type::None, {}, hasLoop ? 1 : 0));
}

}  // namespace

void legalize(Compilation& compilation) {
  Graph& graph = compilation.graph;
  for (Block* block : graph.blocks) fuseClassTest(block);
  removeDeadCode(compilation);
  if (!compilation.isHot) countCalls(graph);
  for (Block* block : graph.blocks) {
    for (Node* node : std::exchange(block->nodes, {})) {
      addObjectToOpen(*node);
      for (size_t position = 0; position < node->inputs.size(); position++) {
        Node*& input = node->inputs[position];
        if (input->isConstant() && !canHold(*node, position))
          input = graph.append(block, node->origin, Op::Copy, input->type, {input});
      }
      block->nodes.push_back(node);
    }
  }
}

}  // namespace tamp::jit
