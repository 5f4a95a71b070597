#include "jit/ir/graph.h"

#include <algorithm>

namespace tamp::jit {

size_t Block::indexOf(const Block* predecessor) const {
  return std::ranges::find(predecessors, predecessor) - predecessors.begin();
}

bool Block::isIn(const Loop* outer) const {
  const Loop* around = loop;
  while (around != nullptr && around != outer) around = around->parent;
  return around == outer;
}

bool Block::isPad() const {
  return predecessors.size() == 1 && predecessors[0]->terminator()->op == Op::Enter &&
         predecessors[0]->successors[1] == this;
}

bool isWithin(const Scope* scope, const Scope* outer) {
  while (scope != nullptr && scope != outer) scope = scope->parent;
  return scope == outer;
}

Block* Graph::newBlock(Scope* scope) {
  blocks.push_back(&blocks_.emplace_back(Block{.id = static_cast<int>(blocks_.size()), .scope = scope}));
  return blocks.back();
}

Scope* Graph::newScope(Scope scope) {
  scope.id = static_cast<int>(scopes.size());
  return &scopes.emplace_back(scope);
}

Node* Graph::newNode(Block* block, const Origin* origin, Op op, Type type, std::vector<Node*> inputs,
                     int64_t immediate) {
  return &nodes_.emplace_back(
      Node{static_cast<int>(nodes_.size()), op, type, immediate, std::move(inputs), block, origin});
}

Node* Graph::append(Block* block, const Origin* origin, Op op, Type type, std::vector<Node*> inputs,
                    int64_t immediate) {
  return block->nodes.emplace_back(newNode(block, origin, op, type, std::move(inputs), immediate));
}

Node* Graph::newPhi(Block* block, Type type, std::vector<Node*> inputs) {
  return block->phis.emplace_back(newNode(block, nullptr, Op::Phi, type, std::move(inputs)));
}

Node* Graph::constant(Type type, int64_t bits, Op op) {
  if (type == Type::Int || type == Type::Float) bits = static_cast<int32_t>(bits);
  Node*& known = constants_[{op, type, bits}];
  if (known == nullptr) {
    known = newNode(nullptr, nullptr, op, type, {}, bits);
    known->isNonNull = op != Op::Constant;
  }
  return known;
}

size_t Graph::size() const {
  size_t count = 0;
  for (const Block* block : blocks) count += block->nodes.size();
  return count;
}

Node* Graph::innermostHandle(const Block* block) const {
  const Scope* scope = block->scope;
  while (scope != nullptr && !scope->isAtomic) scope = scope->parent;
  return scope == nullptr ? callerHandle : scope->handle;
}

Node* Graph::outermostHandle(const Block* block) const {
  if (callerHandle != nullptr) return callerHandle;
  Node* handle = nullptr;
  for (const Scope* scope = block->scope; scope != nullptr; scope = scope->parent) {
    if (scope->isAtomic) handle = scope->handle;
  }
  return handle;
}

void Graph::applyReplacements() {
  auto isReplaced = [](const Node* node) { return node->replacement != nullptr; };
  for (Block* block : blocks) {
    std::erase_if(block->phis, isReplaced);
    std::erase_if(block->nodes, isReplaced);
  }
  forEachNode([](Node* node) {
    for (Node*& input : node->inputs) input = resolved(input);
  });
}

vm::Protection protectionOfPlace(const vm::Vm& vm, int64_t place) {
  return place >= 0 ? vm::protectionOf(vm, static_cast<bc::FieldId>(place))
                    : vm::protectionOfElements(vm, static_cast<bc::TypeId>(-1 - place));
}

void connect(Block* from, Block* to) {
  from->successors.push_back(to);
  to->predecessors.push_back(from);
}

void forgetPredecessor(Block* to, const Block* from) {
  auto index = static_cast<ptrdiff_t>(to->indexOf(from));
  to->predecessors.erase(to->predecessors.begin() + index);
  for (Node* phi : to->phis) phi->inputs.erase(phi->inputs.begin() + index);
}

void keepOnlySuccessor(Block* block, size_t index) {
  Block* kept = block->successors[index];
  for (Block* successor : block->successors) {
    if (successor != kept) forgetPredecessor(successor, block);
  }
  block->successors = {kept};
  Node* terminator = block->terminator();
  terminator->op = Op::Jump;
  terminator->inputs.clear();
  terminator->immediate = 0;
}

Block* splitBlock(Graph& graph, Block* block, size_t position) {
  Block* rest = graph.newBlock(block->scope);
  rest->nodes.assign(block->nodes.begin() + static_cast<ptrdiff_t>(position), block->nodes.end());
  block->nodes.resize(position);
  for (Node* node : rest->nodes) node->block = rest;
  rest->successors = std::move(block->successors);
  block->successors.clear();
  for (Block* successor : rest->successors) std::ranges::replace(successor->predecessors, block, rest);
  rest->isCold = block->isCold;
  rest->loopDepth = block->loopDepth;
  return rest;
}

Block* splitAfter(Graph& graph, const Node* node) {
  std::vector<Node*>& nodes = node->block->nodes;
  Block* rest = splitBlock(graph, node->block, std::find(nodes.rbegin(), nodes.rend(), node).base() - nodes.begin());
  nodes.pop_back();
  return rest;
}

}  // namespace tamp::jit
