// A method in SSA form: blocks of nodes in order, each block ending in a terminator.
//
// No edge is critical: each successor of a block that has several has no other predecessor. So facts that a branch
// proves, and moves that an edge needs, always have a block to belong to.
#pragma once

#include <deque>
#include <map>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "jit/ir/ops.h"
#include "vm/access/plan.h"
#include "vm/model/members.h"

namespace tamp::jit {

struct Block;
struct Scope;

using vm::Mode;

inline constexpr std::string_view kModeNames[] = {"plain", "speculative", "solo", "hardware"};

// Where a node came from. Inlining makes chains of these.
struct Origin {
  const vm::Method* method = nullptr;
  int line = 0;
  const Origin* caller = nullptr;

  int outermostLine() const { return caller == nullptr ? line : caller->outermostLine(); }
};

// The immediate of an access: a field's id, or this for the elements of an array with the given static type.
constexpr int64_t placeOfElements(bc::TypeId arrayType) { return -1 - int64_t{arrayType}; }

vm::Protection protectionOfPlace(const vm::Vm& vm, int64_t place);

struct Node {
  int id = 0;
  Op op = Op::Constant;
  Type type = Type::None;
  int64_t immediate = 0;  // An int constant is sign-extended.
  std::vector<Node*> inputs;
  Block* block = nullptr;
  const Origin* origin = nullptr;

  // What is known of a reference. These are only hints, and the text form leaves them out.
  const vm::Class* knownClass = nullptr;
  bool isExact = false;
  bool isNonNull = false;
  const vm::Class* receiverClass = nullptr;           // Of a virtual call.
  bc::Permission permission = bc::Permission::Share;  // Of an access, until the barriers pass makes a proof of it.

  // There are no use lists. A pass sets this, and Graph::applyReplacements redirects all uses at once.
  Node* replacement = nullptr;

  bool has(OpFlag flag) const { return (info(op).flags & flag) != 0; }
  bool isConstant() const { return op <= Op::Cell; }
  bool is(int64_t constant) const { return op == Op::Constant && immediate == constant; }
  int32_t index() const { return static_cast<int32_t>(immediate); }
  bc::Condition condition() const { return static_cast<bc::Condition>(immediate); }

  // For operations on a place.
  bool isOnElement() const { return immediate < 0; }
  bc::TypeId arrayType() const { return static_cast<bc::TypeId>(-1 - immediate); }
  Node* base() const { return inputs[op == Op::LogUndo ? 1 : 0]; }
  Node* element() const { return isOnElement() ? inputs[op == Op::LogUndo ? 2 : 1] : nullptr; }
  Node* storedValue() const { return inputs[isOnElement() ? 2 : 1]; }
};

inline Node* resolved(Node* node) {
  while (node->replacement != nullptr) node = node->replacement;
  return node;
}

struct Loop {
  Block* header = nullptr;
  Loop* parent = nullptr;
  std::vector<Block*> blocks;  // Those of inner loops too, in reverse postorder.
  bool isRestart = false;      // It only goes round after a rollback or an exception.
};

struct Block {
  int id = 0;
  Scope* scope = nullptr;
  std::vector<Node*> phis;  // Their inputs are in the order of the predecessors. In the entry block, the parameters.
  std::vector<Node*> nodes;
  std::vector<Block*> predecessors;
  std::vector<Block*> successors;

  bool isUnlikely = false;  // A hint: it has not run so far, or a guess has to fail first.

  // Set by analyzeFlow.
  int order = -1;  // In Graph::blocks.
  Block* dominator = nullptr;
  int treeFirst = 0;  // The range of its subtree in Graph::dominatorOrder.
  int treeLast = 0;
  Loop* loop = nullptr;
  int loopDepth = 0;
  bool isCold = false;

  Node* terminator() const { return nodes.back(); }
  size_t indexOf(const Block* predecessor) const;
  bool dominates(const Block* other) const { return treeFirst <= other->treeFirst && other->treeFirst <= treeLast; }
  bool isIn(const Loop* outer) const;
  bool isPad() const;
  bool isLoopHeader() const { return loop != nullptr && loop->header == this; }
};

// A try or an atomic block. Any site within it can unwind to its pad, but the graph shows that as one edge, from the
// Enter that opens it. So the pad sees exactly the values that were there on entry, and the register allocator keeps
// those in the frame throughout. A variable that changes within a try and that its handler reads goes through a Slot.
struct Scope {
  int id = 0;
  bool isAtomic = false;
  bool hasAlternative = false;  // A retry within it goes on from its pad.
  bool isUndoable = false;      // An Undo does.
  Mode mode = Mode::Plain;      // Of the code within.
  Scope* parent = nullptr;
  Block* pad = nullptr;
  Node* handle = nullptr;
};

struct Slot {
  Type type;
  Scope* scope;
};

struct SwitchTable {
  struct Case {
    int32_t key;
    int successor;
  };
  std::vector<Case> cases;  // In rising order of key. Any other key takes the first successor.
};

class Graph {
 public:
  Graph(const vm::Method* compiled, Mode compiledAs) : method(compiled), mode(compiledAs) {}
  Graph(const Graph&) = delete;
  Graph& operator=(const Graph&) = delete;
  ~Graph() = default;

  const vm::Method* const method;
  const Mode mode;
  bool hasBarriers = false;
  Node* callerHandle = nullptr;
  std::vector<Block*> blocks;  // The entry first. After analyzeFlow, the reachable ones in reverse postorder.
  std::vector<Block*> dominatorOrder;
  std::deque<Loop> loops;
  std::deque<Scope> scopes;
  std::vector<Slot> slots;
  std::vector<SwitchTable> switches;

  Block* newBlock(Scope* scope);
  Scope* newScope(Scope scope);
  const Origin* newOrigin(const Origin& origin) { return &origins_.emplace_back(origin); }
  // Belongs to `block`, but is not yet in its lists.
  Node* newNode(Block* block, const Origin* origin, Op op, Type type, std::vector<Node*> inputs = {},
                int64_t immediate = 0);
  Node* append(Block* block, const Origin* origin, Op op, Type type, std::vector<Node*> inputs = {},
               int64_t immediate = 0);
  Node* newPhi(Block* block, Type type, std::vector<Node*> inputs);
  Node* constant(Type type, int64_t bits, Op op = Op::Constant);
  Node* integer(int32_t value) { return constant(Type::Int, value); }

  size_t nodeCount() const { return nodes_.size(); }
  size_t blockCount() const { return blocks_.size(); }
  // Only nodes that are in reachable blocks.
  size_t size() const;

  Mode modeIn(const Block* block) const { return block->scope == nullptr ? mode : block->scope->mode; }
  Node* innermostHandle(const Block* block) const;
  Node* outermostHandle(const Block* block) const;

  // Also takes the nodes that were replaced or discarded out of their blocks.
  void applyReplacements();
  // For a node with no result, or no uses.
  void discard(Node* node) { node->replacement = integer(0); }

  template <class Action>
  void forEachNode(Action action) const {
    for (Block* block : blocks) {
      for (Node* phi : block->phis) action(phi);
      for (Node* node : block->nodes) action(node);
    }
  }

 private:
  std::deque<Node> nodes_;
  std::deque<Block> blocks_;
  std::deque<Origin> origins_;
  std::map<std::tuple<Op, Type, int64_t>, Node*> constants_;
};

// The new edge's inputs to the phis of `to` are the caller's to add.
void connect(Block* from, Block* to);
// Takes `from` out of the predecessors of `to`, with its inputs to the phis.
void forgetPredecessor(Block* to, const Block* from);
// Turns the terminator into a jump to one of its successors.
void keepOnlySuccessor(Block* block, size_t index);
// Moves the nodes from `position` on, and the successors, to a new block. The old one is left without a terminator.
Block* splitBlock(Graph& graph, Block* block, size_t position);

// The same, from after the node, which is taken out of its block.
Block* splitAfter(Graph& graph, const Node* node);

bool isWithin(const Scope* scope, const Scope* outer);

constexpr Type typeOf(bc::Kind kind) { return static_cast<Type>(kind); }
constexpr bc::Kind kindOf(Type type) { return static_cast<bc::Kind>(type); }

}  // namespace tamp::jit
