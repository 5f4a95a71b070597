// Checks register allocations by running them symbolically: what each register and slot holds is a node of the graph.
#include "jit/regalloc/allocation.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <fstream>
#include <random>
#include <set>
#include <sstream>

#include "fixture.h"
#include "jit/ir/text.h"
#include "jit/ir/verifier.h"
#include "jit/passes/passes.h"

namespace tamp::jit {
namespace {

using Values = std::set<const Node*>;

constexpr Type kTypes[] = {Type::Int, Type::Long, Type::Double, Type::Ref, Type::Ref};

// Fills a graph with nested branches, loops and handlers. They compute nothing, so any value in reach is an operand.
class RandomGraph {
 public:
  RandomGraph(Graph& graph, unsigned seed)
      : graph_(graph), random_(seed), block_(graph.newBlock(nullptr)), window_(2 + below(60)), callGap_(3 << below(6)) {
    for (int index = 0; bc::TypeId type : graph.method->declaration->parameters) {
      Node* parameter = graph.newNode(block_, nullptr, Op::Parameter, typeOf(bc::kindOf(type)), {}, index++);
      values_.push_back(block_->phis.emplace_back(parameter));
    }
    for (size_t count = 1 + below(3); count > 0; count--) addCode(1 + static_cast<int>(below(3)));
    add(Op::Return, Type::None, {pick(anyType())});
  }

 private:
  size_t below(size_t limit) { return random_() % limit; }
  Type anyType() { return kTypes[below(std::size(kTypes))]; }

  // The wider the window, the more values are live at once.
  Node* pick(Type type) {
    auto isFit = [&](const Node* value) { return value->type == type; };
    auto start = values_.rbegin() + static_cast<ptrdiff_t>(below(std::min(window_, values_.size())));
    auto found = std::find_if(start, values_.rend(), isFit);
    return found != values_.rend() ? *found : *std::ranges::find_if(values_, isFit);
  }

  Node* pickOrConstant(Type type) { return below(8) == 0 ? graph_.constant(type, 0) : pick(type); }

  void add(Op op, Type type, std::vector<Node*> inputs = {}, int64_t immediate = 0) {
    Node* node = graph_.append(block_, nullptr, op, type, std::move(inputs), immediate);
    if (type != Type::None) values_.push_back(node);
  }

  void addCall() {
    std::vector<Node*> arguments(below(3) == 0 ? below(20) : below(3));
    for (Node*& argument : arguments) argument = pickOrConstant(anyType());
    add(Op::Call, below(4) == 0 ? Type::None : anyType(), std::move(arguments), graph_.method->id);
  }

  void addOperation() {
    if (below(callGap_) == 0) return addCall();
    switch (Type type = anyType(); below(8)) {
      case 0: return add(Op::Copy, type, {pickOrConstant(type)});
      case 1: return add(Op::Select, type, {pick(Type::Int), pick(Type::Int), pick(type), pick(type)});
      case 2: return add(Op::NullCheck, Type::None, {pick(Type::Ref)});
      case 3: return add(Op::NewArray, Type::Ref, {pick(Type::Int)}, bc::kObject);
      case 4: return add(Op::LoopPoll, Type::None);
      default:
        return type == Type::Ref ? add(Op::New, type, {}, bc::kObject) : add(Op::Add, type, {pick(type), pick(type)});
    }
  }

  void addCode(int depth) {
    for (size_t parts = depth == 0 ? 0 : below(3);; parts--) {
      for (size_t count = below(2 + window_ / 3); count > 0; count--) addOperation();
      if (parts == 0) return;
      switch (below(3)) {
        case 0: addBranch(depth - 1); break;
        case 1: addLoop(depth - 1); break;
        default: addTry(depth - 1); break;
      }
    }
  }

  Block* newJoin() {
    Block* join = graph_.newBlock(block_->scope);
    for (size_t count = below(2 + window_ / 2); count > 0; count--) graph_.newPhi(join, anyType(), {});
    return join;
  }

  void jumpTo(Block* join) {
    for (Node* phi : join->phis) phi->inputs.push_back(pickOrConstant(phi->type));
    add(Op::Jump, Type::None);
    connect(block_, join);
  }

  void moveTo(Block* block) {
    block_ = block;
    values_.insert(values_.end(), block->phis.begin(), block->phis.end());
  }

  Block* newSuccessor(Scope* scope) {
    connect(block_, graph_.newBlock(scope));
    return block_->successors.back();
  }

  std::pair<Block*, Block*> branch() {
    add(Op::Branch, Type::None, {pick(Type::Int), pickOrConstant(Type::Int)});
    std::pair arms{newSuccessor(block_->scope), newSuccessor(block_->scope)};
    arms.second->isUnlikely = below(6) == 0;
    return arms;
  }

  // What an arm defines is out of reach after it. Without a join, it ends in a return or a throw.
  void addArm(Block* start, int depth, Block* join) {
    size_t reachable = values_.size();
    moveTo(start);
    if (start->isPad()) add(Op::Caught, Type::Ref);
    addCode(depth);
    join != nullptr ? jumpTo(join) : add(below(2) == 0 ? Op::Return : Op::Throw, Type::None, {pick(Type::Ref)});
    values_.resize(reachable);
  }

  // A second arm may break or continue any loop around it, or leave the method.
  void addArms(std::pair<Block*, Block*> arms, int depth) {
    Block* join = newJoin();
    addArm(arms.first, depth, join);
    addArm(arms.second, depth, below(2) == 0 ? join : exits_[below(exits_.size())]);
    moveTo(join);
  }

  void addBranch(int depth) { addArms(branch(), depth); }

  void addTry(int depth) {
    Scope* scope = graph_.newScope({.parent = block_->scope});
    add(Op::Enter, Type::None, {}, scope->id);
    Block* body = newSuccessor(scope);
    scope->pad = newSuccessor(scope->parent);
    addArms({body, scope->pad}, depth);
  }

  void addLoop(int depth) {
    Block* header = newJoin();
    Block* after = newJoin();
    jumpTo(header);
    moveTo(header);
    size_t reachable = values_.size();
    exits_.insert(exits_.end(), {header, after});
    addCode(depth);
    auto [again, out] = branch();
    addArm(again, static_cast<int>(below(depth + 1)), header);
    addArm(out, 0, after);
    exits_.resize(exits_.size() - 2);
    values_.resize(reachable);
    moveTo(after);
  }

  Graph& graph_;
  std::mt19937 random_;
  Block* block_;
  const size_t window_;
  const size_t callGap_;
  std::vector<Node*> values_;  // Those that dominate the end of block_.
  std::vector<Block*> exits_{nullptr};
};

bool readsInput(const Node* node, size_t index) {
  return node->op != Op::NoBarrier && needsLocation(node->inputs[index]);
}

// Which references outlive each site. It shares nothing with the allocator's own analysis: a site that can unwind to a
// pad simply has an edge to it.
class LiveReferences {
 public:
  explicit LiveReferences(const Graph& graph) : into_(graph.blocks.size()), across_(graph.nodeCount()) {
    for (std::vector<Values> before; before != into_;) {
      before = into_;
      std::for_each(graph.blocks.rbegin(), graph.blocks.rend(), [this](const Block* block) { walkBack(block); });
    }
  }

  const Values& across(const Node* site) const { return across_[site->id]; }

 private:
  void walkBack(const Block* block) {
    Values live;
    auto use = [&](const Node* node, size_t index) {
      if (readsInput(node, index) && node->inputs[index]->type == Type::Ref) live.insert(node->inputs[index]);
    };
    auto leadTo = [&](const Block* next) { live.insert(into_[next->order].begin(), into_[next->order].end()); };
    for (const Block* next : block->successors) {
      leadTo(next);
      for (const Node* phi : next->phis) use(phi, next->indexOf(block));
    }
    std::for_each(block->nodes.rbegin(), block->nodes.rend(), [&](const Node* node) {
      live.erase(node);
      if (node->has(kSite)) {
        for (const Scope* scope = block->scope; scope != nullptr; scope = scope->parent) leadTo(scope->pad);
        across_[node->id] = live;
      }
      for (size_t index = 0; index < node->inputs.size(); index++) use(node, index);
    });
    for (const Node* phi : block->phis) live.erase(phi);
    into_[block->order] = std::move(live);
  }

  std::vector<Values> into_;
  std::vector<Values> across_;
};

// Does what the emitter would, along every path, until what is known at the start of each block stops shrinking.
// Throws std::logic_error at the first fault.
class SymbolicRun {
 public:
  SymbolicRun(const Graph& graph, const Allocation& allocation)
      : graph_(graph), allocation_(allocation), live_(graph), starts_(graph.blocks.size()) {}

  void run() {
    contents_.assign(kRegisterCount + allocation_.slotCount(), nullptr);
    for (const Node* parameter : graph_.blocks[0]->phis) define(parameter);
    arriveAt(graph_.blocks[0]);
    while (!pending_.empty()) runBlock(graph_.blocks[pending_.extract(pending_.begin()).value()]);
  }

 private:
  using Contents = std::vector<const Node*>;  // Of the registers and then the slots. Null is rubbish.

  void require(bool holds, const char* fault) const {
    if (!holds) throw std::logic_error(fmt::format("at {} v{}: {}", info(node_->op).text, node_->id, fault));
  }

  const Node*& at(Location location) {
    bool isSlot = location.kind == Location::Kind::Slot && location.index < allocation_.slotCount();
    require((location.isRegister() || isSlot) && location.index >= 0, "there is no such register or slot");
    return contents_[location.index + (isSlot ? kRegisterCount : 0)];
  }

  const Node* read(Location location) {
    return location.kind == Location::Kind::Constant ? location.constant : at(location);
  }

  void write(Location location, const Node* value) {
    require(!location.isRegister() || std::ranges::count(registersFor(value->type), location.index) == 1,
            "a value is in a register that is not for its type");
    at(location) = value;
  }

  // Copies of the value from an earlier turn of a loop are no longer it.
  void define(const Node* value) {
    node_ = value;
    std::ranges::replace(contents_, value, nullptr);
    write(allocation_.resultOf(value), value);
    if (int slot = allocation_.slotOf(value); slot >= 0) write(Location::inSlot(slot), value);
  }

  void moveAll(const std::vector<Move>& moves) {
    std::vector<const Node*> moved;
    for (const Move& move : moves) {
      require(std::ranges::count(moves, move.to, &Move::to) == 1, "two moves have one target");
      require(moved.emplace_back(read(move.from)) != nullptr, "a move is of rubbish");
    }
    for (size_t index = 0; index < moves.size(); index++) write(moves[index].to, moved[index]);
  }

  void loseRegisters() { std::fill_n(contents_.begin(), kRegisterCount, nullptr); }

  void runBlock(const Block* block) {
    contents_ = starts_[block->order];
    for (const Node* node : block->nodes) runNode(node);
    for (const Block* next : block->successors) followEdge(block, next);
  }

  void runNode(const Node* node) {
    node_ = node;
    moveAll(allocation_.movesBefore(node));
    bool readsSlots = node->has(kCall) || node->op == Op::Return || node->op == Op::Save;
    for (size_t index = 0; index < node->inputs.size(); index++) {
      if (!readsInput(node, index)) continue;
      Location location = allocation_.inputOf(node, index);
      require(read(location) == node->inputs[index], "an input is not where it is said to be");
      require(readsSlots || location.isRegister(), "an input is not in a register");
    }
    if (node->has(kCall)) loseRegisters();
    if (node->has(kSite)) {
      collect(node);
      for (const Scope* scope = node->block->scope; scope != nullptr; scope = scope->parent)
        followEdge(scope->pad->predecessors[0], scope->pad);
    }
    if (!needsLocation(node)) return;
    define(node);
    require(allocation_.resultOf(node).isRegister(), "a result is not in a register");
  }

  // Every object moves, so a reference turns to rubbish unless the stack map has its place.
  void collect(const Node* site) {
    const StackMap& map = allocation_.stackMapAt(site);
    std::set<const Node**> roots;
    for (int slot : map.slots) require(roots.insert(&at(Location::inSlot(slot))).second, "a slot is listed twice");
    for (int reg = 0; reg < kRegisterCount; reg++) {
      if ((map.registers >> reg & 1) != 0) roots.insert(&at(Location::inRegister(reg)));
    }
    Values listed;
    for (const Node*& held : contents_) {
      if (roots.contains(&held)) {
        listed.insert(held);
      } else if (held != nullptr && held->type == Type::Ref) {
        held = nullptr;
      }
    }
    require(listed == live_.across(site), "the stack map does not list exactly the live references");
  }

  void followEdge(const Block* from, const Block* to) {
    Contents before = contents_;
    const Node* last = node_;
    if (to->isPad()) loseRegisters();
    moveAll(allocation_.movesOnEdge(from, to));
    for (const Node* phi : to->phis) {
      node_ = phi;
      require(read(allocation_.resultOf(phi)) == phi->inputs[to->indexOf(from)], "its input has not arrived");
    }
    for (const Node* phi : to->phis) define(phi);
    arriveAt(to);
    contents_ = std::move(before);
    node_ = last;
  }

  // Only what holds on every way in is known.
  void arriveAt(const Block* block) {
    Contents& known = starts_[block->order];
    Contents common = contents_;
    for (size_t index = 0; index < known.size(); index++) {
      if (known[index] != common[index]) common[index] = nullptr;
    }
    if (std::exchange(known, common) != common) pending_.insert(block->order);
  }

  const Graph& graph_;
  const Allocation& allocation_;
  const LiveReferences live_;
  std::vector<Contents> starts_;  // Empty for a block that is not reached yet.
  std::set<int> pending_;
  Contents contents_;
  const Node* node_ = graph_.blocks[0]->nodes[0];
};

testing::AssertionResult isAllocatedSoundly(const Graph& graph, const vm::Image& image) {
  try {
    SymbolicRun(graph, Allocation(graph)).run();
    return testing::AssertionSuccess();
  } catch (const std::logic_error& fault) {
    return testing::AssertionFailure() << fault.what() << "\n" << print(graph, image);
  }
}

// More parameters of each class than there are registers to carry them.
constexpr const char* kManyParameters = R"(
  class Many {
    static void take(int a, long b, double c, Object d, Object e, int f, double g, Object h, long i, double j,
                     double k, Object l, double m, double n, double o) {}
  })";

// For a long run, give --gtest_repeat and --gtest_shuffle: each repeat then has seeds of its own.
TEST(Allocation, RandomGraphsFindEveryValueWhereItIsSaidToBe) {
  constexpr unsigned kGraphs = 300;
  unsigned first = GTEST_FLAG_GET(shuffle) ? testing::UnitTest::GetInstance()->random_seed() * kGraphs : 0;
  std::unique_ptr<vm::Vm> vm = makeVm(kManyParameters);
  const vm::Method& method = vm->image.requireMethod(vm->image.requireClass("Many"), "take");
  for (unsigned seed = first; seed < first + kGraphs; seed++) {
    Graph graph(&method, Mode::Plain);
    RandomGraph filled(graph, seed);
    ASSERT_EQ(verify(graph, vm->image), std::nullopt) << "seed " << seed;
    ASSERT_TRUE(isAllocatedSoundly(graph, vm->image)) << "seed " << seed;
  }
}

// These have what the random graphs lack: atomic scopes, barriers, switches and saved variables.
TEST(Allocation, CompiledProgramsFindEveryValueWhereItIsSaidToBe) {
  for (const char* name :
       {"atomic/nested_rollback.tj", "atomic/every_kind_of_location.tj", "atomic/exits_commit.tj",
        "runtime/handler_sees_locals_restored_by_rollback.tj", "java-core/switch_dense_sparse_string.java"}) {
    std::stringstream source;
    ASSERT_TRUE(source << std::ifstream(std::string("cases/") + name).rdbuf()) << name;
    std::unique_ptr<vm::Vm> vm = makeVm(source.str());
    Options options;
    for (const vm::Method& method : vm->image.methods()) {
      if (method.owner->declaration->isLibrary || method.declaration->code.empty()) continue;
      Compilation compilation(*vm, options, method, Mode::Plain);
      runPasses(compilation);
      ASSERT_TRUE(isAllocatedSoundly(compilation.graph, vm->image)) << name;
    }
  }
}

}  // namespace
}  // namespace tamp::jit
