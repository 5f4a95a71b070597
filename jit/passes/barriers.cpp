// Expands accesses for the VM's algorithm. In a transaction each gets its opens and its undo log, or the reason that it
// needs none, with no thought for redundancy; a buffering algorithm has its own load and store instead. Outside, code
// settles before it touches what transactions write or hands over to another thread.
#include <algorithm>

#include "jit/passes/fresh_objects.h"
#include "jit/passes/memory.h"
#include "jit/passes/passes.h"
#include "vm/runtime/access.h"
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

  bool mustSettle() const {
    if (!isAccess(*node_)) return node_->op == Op::MonitorExit;
    if (isImmutable(compilation_.image, *node_)) return false;
    vm::Protection needs = protection();
    return needs.mayBePrivatized || (node_->op != Op::Load && (needs.isVolatile || needs.mayBeReadInThePast));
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

  std::optional<Exemption> exemptionFromOpen(const vm::Protection& needs, bool isSolo) const {
    if (!needs.isLogged) return Exemption::Unlogged;
    if (isFresh_[node_->id]) return Exemption::Local;
    if (needs.isVolatile) return std::nullopt;
    if (isSolo) return Exemption::Solo;
    if (node_->permission == bc::Permission::Unique) return Exemption::Unique;
    if (node_->op != Op::Load) return std::nullopt;
    if (node_->permission == bc::Permission::Immutable) return Exemption::Imm;
    if (node_->permission == bc::Permission::Full) return Exemption::Full;
    if ((level_ >= StmOpt::Immutable && isImmutable(compilation_.image, *node_)) || (buffers() && needs.isFinal))
      return Exemption::Immutable;
    if (level_ == StmOpt::All && !needs.mayBePrivatized) return Exemption::Unwritten;
    return std::nullopt;
  }

  // Plain code can change a volatile beside a solo transaction, which therefore locks those that it even reads.
  Node* open() {
    vm::Protection needs = protection();
    Node* handle = graph_.outermostHandle(node_->block);
    bool isSolo = graph_.modeIn(node_->block) == Mode::Solo;
    if (std::optional<Exemption> reason = exemptionFromOpen(needs, isSolo)) return exempt(*reason, handle);
    Node* holder = node_->base();
    if (needs.placement != 0)
      holder = emit(Op::WordRecord, Type::Record, placeInputs(nullptr, nullptr), node_->immediate);
    return emit(node_->op == Op::Load && !isSolo ? Op::OpenForRead : Op::OpenForWrite, Type::Proof, {handle, holder});
  }

  Node* log(Node* opened) {
    Node* handle = graph_.innermostHandle(node_->block);
    if (!protection().isLogged) return exempt(Exemption::Unlogged, handle);
    if (graph_.modeIn(node_->block) == Mode::Hardware) return exempt(Exemption::Hardware, handle);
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

  bool buffers() const { return compilation_.vm.options.stm.traits().buffers; }

  void leaveToRuntime() {
    node_->op = node_->op == Op::Load ? Op::SharedLoad : node_->op == Op::Store ? Op::SharedStore : Op::SharedSet;
  }

  // Plain code may see the store at once, so an open child of an irrevocable block must first become irrevocable too.
  bool mayBeSeenEarly() const {
    return compilation_.image.hasOpenNesting() && node_->op != Op::Load && protection().isSharedVolatile &&
           !isFresh_[node_->id] && graph_.modeIn(node_->block) != Mode::Hardware;
  }

  void makeBuffered() {
    if (protection().isVolatile) return leaveToRuntime();
    node_->op = node_->op == Op::Load ? Op::TxnLoad : Op::TxnStore;
    node_->inputs.push_back(graph_.outermostHandle(node_->block));
  }

  void protect() {
    if (mayBeSeenEarly()) return leaveToRuntime();
    if (buffers() && !exemptionFromOpen(protection(), graph_.modeIn(node_->block) == Mode::Solo)) {
      makeBuffered();
      return;
    }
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
