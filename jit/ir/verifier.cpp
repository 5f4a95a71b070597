#include "jit/ir/verifier.h"

#include <fmt/core.h>

#include <algorithm>

#include "jit/ir/flow.h"
#include "jit/ir/text.h"

namespace tamp::jit {
namespace {

struct Fault {
  std::string text;
};

bool fits(char wanted, Type type, const Node& node) {
  switch (wanted) {
    case 'i':
    case 'e': return type == Type::Int;
    case 'r': return type == Type::Ref;
    case 'h': return type == Type::Handle;
    case 'p': return type == Type::Proof;
    case 'o': return type == Type::Ref || type == Type::Record;
    case 'x': return type == node.type;
    case '=': return type == node.inputs[0]->type;
    case 'n': return isIntegral(type) || isFloating(type);
    case '-': return type == Type::None;
    case '?': return type == Type::None || isMachineValue(type);
    default: return isMachineValue(type);
  }
}

bool hasFittingInputs(const Node& node) {
  std::string_view signature = info(node.op).inputs;
  auto input = node.inputs.begin();
  auto takes = [&](char wanted) {
    return input != node.inputs.end() && fits(wanted, (*input)->type, node) && *input++ != nullptr;
  };
  for (size_t at = 0; at < signature.size(); at++) {
    char wanted = signature[at];
    if (signature.substr(at + 1) == "*") {
      while (takes(wanted)) {
      }
      break;
    }
    if ((wanted != 'e' || node.isOnElement()) && !takes(wanted)) return false;
  }
  return input == node.inputs.end();
}

class Verifier {
 public:
  Verifier(Graph& graph, const vm::Image& image)
      : graph_(graph), image_(image), positions_(graph.nodeCount(), kAbsent) {}

  void run() {
    for (const Block* block : graph_.blocks) checkEdges(*block);
    require(graph_.blocks[0]->predecessors.empty() && graph_.blocks[0]->scope == nullptr, *graph_.blocks[0],
            "the entry has a predecessor or a scope");
    require((graph_.callerHandle == nullptr) == (graph_.mode == Mode::Plain), *graph_.blocks[0],
            "a clone, and nothing else, has its caller's handle");
    analyzeFlow(graph_);
    for (const Block* block : graph_.blocks) checkMembers(*block);
    graph_.forEachNode([this](const Node* node) { checkForm(*node); });
    graph_.forEachNode([this](const Node* node) {
      if (const char* fault = proofFault(graph_, image_, *node)) require(false, *node, fault);
    });
  }

 private:
  static constexpr int kAbsent = -2;

  static void require(bool holds, const Block& block, std::string_view fault) {
    if (!holds) throw Fault{fmt::format("b{}: {}", block.id, fault)};
  }

  void require(bool holds, const Node& node, std::string_view fault) const {
    if (!holds) throw Fault{fmt::format("{}: {}", print(graph_, image_, node), fault)};
  }

  bool hasRightSuccessors(const Node& last, size_t count) const {
    switch (last.op) {
      case Op::Jump: return count == 1;
      case Op::Branch:
      case Op::BranchOnClass:
      case Op::Enter: return count == 2;
      case Op::Switch:
        return count > 0 &&
               std::ranges::all_of(graph_.switches[last.immediate].cases, [&](const SwitchTable::Case& each) {
                 return static_cast<size_t>(each.successor) < count;
               });
      default: return count == 0;
    }
  }

  void checkEdges(const Block& block) const {
    require(!block.nodes.empty() && block.terminator()->has(kTerminator), block, "it has no terminator");
    require(hasRightSuccessors(*block.terminator(), block.successors.size()), block,
            "its successors do not fit its terminator");
    for (const Block* next : block.successors) {
      require(std::ranges::count(next->predecessors, &block) == 1 && std::ranges::count(block.successors, next) == 1,
              block, "an edge is missing at one end, or doubled");
      require(block.successors.size() == 1 || next->predecessors.size() == 1, block, "it has a critical edge");
      checkScopeChange(block, *next);
    }
    for (const Block* before : block.predecessors) {
      require(std::ranges::count(before->successors, &block) == 1, block, "a predecessor does not lead here");
    }
    for (const Node* phi : block.phis) {
      require(phi->inputs.size() == block.predecessors.size(), *phi, "it needs one input for each predecessor");
    }
  }

  void checkScopeChange(const Block& from, const Block& to) const {
    if (const Node& last = *from.terminator(); last.op == Op::Enter) {
      const Scope& scope = graph_.scopes[last.immediate];
      bool isBody = &to == from.successors[0];
      require(scope.parent == from.scope && (isBody ? to.scope == &scope : &to == scope.pad && to.scope == from.scope),
              from, "it does not lead to its scope's body and pad");
      require(scope.isAtomic == (scope.handle != nullptr), from, "an atomic scope, and no other, has a handle");
      return;
    }
    require(isWithin(from.scope, to.scope), from, "it jumps into a scope");
  }

  void checkMembers(const Block& block) {
    for (const Block* before : block.predecessors) {
      require(before->order < block.order || block.dominates(before), block, "its loop has two entries");
    }
    for (const Node* phi : block.phis) {
      require(phi->block == &block && phi->op == (block.order == 0 ? Op::Parameter : Op::Phi), *phi,
              "it is out of place");
      positions_[phi->id] = -1;
    }
    for (int position = 0; const Node* node : block.nodes) {
      require(node->block == &block && node->op > Op::Phi && node->has(kTerminator) == (node == block.terminator()),
              *node, "it is out of place");
      positions_[node->id] = position++;
    }
  }

  void checkForm(const Node& node) const {
    require(fits(info(node.op).result, node.type, node), node, "its result has the wrong type");
    require(hasFittingInputs(node), node, "its inputs do not fit the operation");
    for (size_t index = 0; index < node.inputs.size(); index++) {
      const Node& input = *node.inputs[index];
      if (input.isConstant()) continue;
      require(positions_[input.id] != kAbsent, node, "an input is in no block");
      const Block* user = node.op == Op::Phi ? node.block->predecessors[index] : node.block;
      bool comesFirst = node.op == Op::Phi || input.block != user || positions_[input.id] < positions_[node.id];
      require(input.block->dominates(user) && comesFirst, node, "an input does not dominate it");
    }
  }

  Graph& graph_;
  const vm::Image& image_;
  std::vector<int> positions_;
};

}  // namespace

std::optional<std::string> verify(Graph& graph, const vm::Image& image) {
  try {
    Verifier(graph, image).run();
    return std::nullopt;
  } catch (const Fault& fault) {
    return fault.text;
  }
}

}  // namespace tamp::jit
