// Expands each access by its plan (vm/access/plan.h). In a transaction each gets its opens and its undo log, or the
// reason that it needs none, with no thought for redundancy; a buffering algorithm has its own load and store instead.
// Outside, code settles before it touches what transactions write or hands over to another thread.
#include <algorithm>

#include "jit/passes/fresh_objects.h"
#include "jit/passes/memory.h"
#include "jit/passes/passes.h"
#include "vm/access/plan.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

class Expander {
 public:
  explicit Expander(Compilation& compilation)
      : compilation_(compilation), graph_(compilation.graph), level_(compilation.options.stmOpt) {
    isFresh_ = level_ >= StmOpt::Local ? findFreshAccesses(compilation) : std::vector<bool>(graph_.nodeCount());
  }

  void expand(Block* block) {
    bool isPlain = graph_.modeIn(block) == Mode::Plain;
    for (Node* node : std::exchange(block->nodes, {})) {
      node_ = node;
      if (isPlain && mustSettle()) emit(Op::Settle, Type::None, {});
      if (!isPlain && isAccess(*node)) protect();
      if (node->op == Op::Claim) guard();
      if (node->op == Op::HandOver && isFresh_[node->id] && !mayHoldOlderObjects(*node->inputs[0])) continue;
      block->nodes.push_back(node);
    }
  }

 private:
  vm::Protection protection() const { return protectionOfPlace(compilation_.vm, node_->immediate); }

  vm::Plan plan() const {
    return planAccess(compilation_.vm, protection(), graph_.modeIn(node_->block), node_->op != Op::Load);
  }

  bool mustSettle() const {
    if (!isAccess(*node_)) return node_->op == Op::MonitorExit;
    return plan().guard == vm::Guard::Settle && !isImmutable(compilation_.image, *node_);
  }

  Node* emit(Op op, Type type, std::vector<Node*> inputs, int64_t immediate = 0) {
    return graph_.append(node_->block, node_->origin, op, type, std::move(inputs), immediate);
  }

  // The inputs that name the place: `before`, the base, an index if there is one, and `after`.
  std::vector<Node*> placeInputs(Node* before, Node* after) const {
    std::vector<Node*> inputs{before, node_->base(), node_->element(), after};
    std::erase(inputs, nullptr);
    return inputs;
  }

  Node* exempt(Exemption reason, Node* handle) {
    return emit(Op::NoBarrier, Type::Proof, {handle, node_->base()}, static_cast<int>(reason));
  }

  // Why the plan itself has no guard.
  Exemption exemptionInPlan() const {
    if (!protection().isLogged) return Exemption::Unlogged;
    if (isFresh_[node_->id]) return Exemption::Local;
    if (graph_.modeIn(node_->block) == Mode::Solo) return Exemption::Solo;
    return node_->op == Op::Load ? Exemption::Immutable : Exemption::Local;  // A final field, under a buffer.
  }

  std::optional<Exemption> exemptionFromOpen() const {
    const vm::Protection needs = protection();
    if (plan().guard == vm::Guard::None) return exemptionInPlan();
    if (isFresh_[node_->id]) return Exemption::Local;
    if (needs.isVolatile) return std::nullopt;
    if (node_->permission == bc::Permission::Unique) return Exemption::Unique;
    if (node_->op != Op::Load) return std::nullopt;
    if (node_->permission == bc::Permission::Immutable) return Exemption::Imm;
    if (node_->permission == bc::Permission::Full) return Exemption::Full;
    if (level_ >= StmOpt::Immutable && isImmutable(compilation_.image, *node_)) return Exemption::Immutable;
    if (level_ == StmOpt::All && !needs.mayBePrivatized) return Exemption::Unwritten;
    return std::nullopt;
  }

  Node* open() {
    Node* handle = graph_.outermostHandle(node_->block);
    if (std::optional<Exemption> reason = exemptionFromOpen()) return exempt(*reason, handle);
    Node* holder = node_->base();
    if (protection().placement != 0)
      holder = emit(Op::WordRecord, Type::Record, placeInputs(nullptr, nullptr), node_->immediate);
    return emit(plan().guard == vm::Guard::OpenForRead ? Op::OpenForRead : Op::OpenForWrite, Type::Proof,
                {handle, holder});
  }

  Node* log(Node* opened) {
    Node* handle = graph_.innermostHandle(node_->block);
    if (!plan().logsUndo) return exempt(protection().isLogged ? Exemption::Hardware : Exemption::Unlogged, handle);
    // What a parent block made must still be restored if only this block rolls back.
    if (isFresh_[node_->id] && graph_.innermostHandle(node_->base()->block) == handle)
      return exempt(Exemption::Local, handle);
    return emit(Op::LogUndo, Type::Proof, placeInputs(handle, opened), node_->immediate);
  }

  // Rule 4. No exemption applies: even a new holder may be linked in place with an older object beneath it.
  void guard() {
    Node* holder = node_->base();
    if (protection().placement != 0) holder = emit(Op::WordRecord, Type::Record, {holder}, node_->immediate);
    node_->inputs = {emit(Op::OpenForWrite, Type::Proof, {graph_.outermostHandle(node_->block), holder})};
    node_->op = Op::Guard;
    node_->immediate = 0;
  }

  static bool mayHoldOlderObjects(const Node& object) {
    return !object.isExact || std::ranges::any_of(object.knownClass->instanceFields, [](const vm::Field* field) {
      return isExclusive(field->declaration->permission);
    });
  }

  void leaveToRuntime() {
    node_->op = node_->op == Op::Load ? Op::SharedLoad : node_->op == Op::Store ? Op::SharedStore : Op::SharedSet;
  }

  void makeBuffered() {
    node_->op = node_->op == Op::Load ? Op::TxnLoad : Op::TxnStore;
    node_->inputs.push_back(graph_.outermostHandle(node_->block));
  }

  void protect() {
    if (plan().needsRuntime && !exemptionFromOpen()) return leaveToRuntime();
    if (plan().guard == vm::Guard::Buffer && !exemptionFromOpen()) return makeBuffered();
    Node* opened = open();
    Node* logged = node_->op == Op::Load ? nullptr : log(opened);
    node_->inputs.push_back(opened);
    if (logged != nullptr) node_->inputs.push_back(logged);
  }

  Compilation& compilation_;
  Graph& graph_;
  StmOpt level_;
  std::vector<bool> isFresh_;
  Node* node_ = nullptr;
};

// Only a commit unsettles a thread, but one may hide behind any call.
bool unsettles(const Node& node) {
  return node.has(kSite) && node.has(kFence) && node.op != Op::MonitorEnter && node.op != Op::MonitorExit;
}

// Returns whether the thread is settled at the end.
bool walkSettles(Block& block, const std::vector<bool>& endsSettled, std::vector<Node*>* redundant) {
  bool isSettled = block.order != 0 && std::ranges::all_of(block.predecessors, [&](const Block* before) {
                     return endsSettled[before->order] && before->terminator()->op != Op::Enter;
                   });
  for (Node* node : block.nodes) {
    if (node->op == Op::Settle && std::exchange(isSettled, true) && redundant != nullptr) redundant->push_back(node);
    isSettled &= !unsettles(*node);
  }
  return isSettled;
}

void removeRedundantSettles(Graph& graph) {
  std::vector<bool> endsSettled(graph.blocks.size(), true);
  for (bool changed = true; changed;) {
    changed = false;
    for (Block* block : graph.blocks) {
      bool isSettled = walkSettles(*block, endsSettled, nullptr);
      changed |= isSettled != endsSettled[block->order];
      endsSettled[block->order] = isSettled;
    }
  }
  std::vector<Node*> redundant;
  for (Block* block : graph.blocks) walkSettles(*block, endsSettled, &redundant);
  for (Node* settle : redundant) graph.discard(settle);
  graph.applyReplacements();
}

}  // namespace

bool reliesOnPermissions(const vm::Vm& vm, const Options& options) {
  const bc::Program& program = vm.image.program();
  return program.hasPermissions && options.stmOpt == StmOpt::All &&
         (program.permissionsSuitBuffers || !vm.options.stm.traits().buffers);
}

void insertBarriers(Compilation& compilation) {
  Graph& graph = compilation.graph;
  graph.hasBarriers = true;
  if (!compilation.image.hasTransactions()) return;
  Expander expander(compilation);
  for (Block* block : graph.blocks) expander.expand(block);
  removeRedundantSettles(graph);
}

}  // namespace tamp::jit
