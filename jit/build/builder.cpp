// Blocks are built in reverse postorder, so all forward edges into one are known when its turn comes, and only a loop
// header needs phis before it is known whether its registers change.
#include "jit/build/builder.h"

#include <algorithm>

#include "vm/vm.h"

namespace tamp::jit {

Compilation::Compilation(vm::Vm& owner, const Options& chosen, const vm::Method& method, Mode mode)
    : Compilation(owner, chosen, std::make_unique<Graph>(&method, mode)) {}

Compilation::Compilation(vm::Vm& owner, const Options& chosen, std::unique_ptr<Graph> given)
    : vm(owner), image(owner.image), options(chosen), ownedGraph(std::move(given)), graph(*ownedGraph) {}

void buildGraph(Compilation& compilation) {
  Graph& graph = compilation.graph;
  const bc::Method& code = *graph.method->declaration;
  const Origin* origin = graph.newOrigin({graph.method, code.line});
  Block* entry = graph.newBlock(nullptr);
  for (int index = 0; bc::TypeId type : code.parameters) {
    Node* parameter = graph.newNode(entry, origin, Op::Parameter, typeOf(bc::kindOf(type)), {}, index);
    parameter->knownClass = &compilation.image.classFor(type);
    parameter->isNonNull = index++ == 0 && !code.isStatic;
    entry->phis.push_back(parameter);
  }
  if (graph.mode != Mode::Plain) graph.callerHandle = graph.append(entry, origin, Op::Current, Type::Handle);
  graph.append(entry, origin, Op::EntryPoll, Type::None);
  for (auto [block, value] : Builder(compilation, *graph.method, nullptr).build(entry, entry->phis)) {
    graph.append(block, nullptr, Op::Return, Type::None, value == nullptr ? std::vector<Node*>{} : std::vector{value});
  }
}

Builder::Builder(Compilation& compilation, const vm::Method& method, const Origin* caller)
    : compilation_(compilation),
      graph_(compilation.graph),
      method_(method),
      code_(*method.declaration),
      caller_(caller) {}

std::vector<Builder::Return> Builder::build(Block* start, std::span<Node* const> arguments) {
  block_ = start;
  outerScope_ = start->scope;
  origin_ = graph_.newOrigin({&method_, code_.line, caller_});
  if (code_.code.empty()) {
    if (method_.native == nullptr) {
      emit(Op::Missing, Type::None, {}, method_.id);
      return {};
    }
    Node* result = callNative(arguments);
    return {{block_, code_.result == bc::kVoid ? nullptr : result}};
  }
  flow_.emplace(code_);
  targets_.resize(flow_->blocks().size());
  scopes_.resize(code_.scopes.size());
  registers_.assign(arguments.begin(), arguments.end());
  registers_.resize(code_.registers.size());
  goTo(0);
  for (int index : orderBlocks()) {
    for (Version version : {kMain, kShortcut}) {
      version_ = version;
      if (Target& target = targets_[index][version]; !target.edges.empty()) buildBlock(index, target);
    }
  }
  return std::move(returns_);
}

std::vector<int> Builder::orderBlocks() {
  enum State : uint8_t { kNew, kOnPath, kDone };
  const auto& blocks = flow_->blocks();
  std::vector<State> states(blocks.size(), kNew);
  std::vector<int> order;
  isLoopHeader_.resize(blocks.size());
  for (std::vector<std::pair<int, size_t>> path{{0, 0}}; !path.empty();) {
    auto& [index, visited] = path.back();
    states[index] = kOnPath;
    if (visited == blocks[index].successors.size()) {
      states[index] = kDone;
      order.push_back(index);
      path.pop_back();
    } else if (int next = blocks[index].successors[visited++]; states[next] == kNew) {
      path.emplace_back(next, 0);
    } else if (states[next] == kOnPath) {
      isLoopHeader_[next] = true;
    }
  }
  std::ranges::reverse(order);
  return order;
}

void Builder::buildBlock(int index, Target& target) {
  const bc::FlowGraph::Block& source = flow_->blocks()[index];
  mergeEdges(source, target, isLoopHeader_[index]);
  for (pc_ = source.start; pc_ < source.end; pc_++) {
    const bc::Instruction& instruction = code_.code[pc_];
    if (instruction.line != origin_->line) origin_ = graph_.newOrigin({&method_, instruction.line, caller_});
    switch (instruction.op) {
      case bc::Op::Jump: return goTo(instruction.id());
      case bc::Op::Branch: return branch(instruction);
      case bc::Op::Switch: return switchOn(instruction);
      case bc::Op::Try: return enterTry(instruction.id());
      case bc::Op::Begin: return begin(instruction.id());
      case bc::Op::Return: return returns_.push_back({block_, registers_[instruction.a]});
      case bc::Op::ReturnVoid: return returns_.push_back({block_, nullptr});
      default: break;
    }
    Node* result = translate(instruction);
    if (instruction.result != bc::kNone) assign(instruction.result, result, instruction.scope);
    if (bc::info(instruction.op).flow == bc::Flow::Stop) return;
  }
  goTo(source.end);
}

void Builder::mergeEdges(const bc::FlowGraph::Block& source, Target& target, bool isHeader) {
  block_ = target.block = graph_.newBlock(scopeFor(code_.code[source.start].scope));
  for (const Edge& edge : target.edges) connect(edge.from, block_);
  registers_.assign(code_.registers.size(), nullptr);
  size_t position = 0;
  source.liveIn.forEach([&](bc::Register reg) {
    std::vector<Node*> values;
    for (const Edge& edge : target.edges) values.push_back(edge.liveValues[position]);
    position++;
    if (!isHeader && std::ranges::count(values, values[0]) == std::ssize(values)) {
      registers_[reg] = values[0];
      return;
    }
    registers_[reg] = typed(graph_.newPhi(block_, typeOf(code_.kindOf(reg)), values), code_.registers[reg].type);
    if (isHeader) target.loopPhis.emplace_back(reg, registers_[reg]);
  });
  target.edges.clear();
}

void Builder::goTo(bc::Pc pc) {
  Target& target = targets_[flow_->indexAt(pc)][versionIn(code_.code[pc].scope)];
  if (target.block == nullptr) {
    Edge& edge = target.edges.emplace_back(Edge{block_, {}});
    flow_->blockAt(pc).liveIn.forEach([&](bc::Register reg) { edge.liveValues.push_back(registers_[reg]); });
  } else {
    emit(Op::LoopPoll);
    connect(block_, target.block);
    for (auto [reg, phi] : target.loopPhis) phi->inputs.push_back(registers_[reg]);
  }
  emit(Op::Jump);
}

// Gives the current block, which has its terminator, a block of its own for each edge.
void Builder::forEachSuccessor(size_t count, const std::function<void(size_t)>& action) {
  Block* from = block_;
  for (size_t index = 0; index < count; index++) connect(from, graph_.newBlock(from->scope));
  for (size_t index = 0; index < count; index++) {
    block_ = from->successors[index];
    action(index);
  }
}

void Builder::branch(const bc::Instruction& instruction) {
  emit(Op::Branch, Type::None, {registers_[instruction.a], registers_[instruction.b]},
       static_cast<int>(instruction.condition));
  forEachSuccessor(2, [&](size_t index) { goTo((index == 0) == instruction.when ? instruction.id() : pc_ + 1); });
}

void Builder::switchOn(const bc::Instruction& instruction) {
  const bc::SwitchTable& source = code_.switches[instruction.id()];
  std::vector<bc::Pc> destinations{source.otherwise};
  std::map<bc::Pc, int> successors{{source.otherwise, 0}};
  SwitchTable& table = graph_.switches.emplace_back();
  for (auto [key, target] : source.cases) {
    auto [entry, isNew] = successors.emplace(target, destinations.size());
    if (isNew) destinations.push_back(target);
    table.cases.push_back({key, entry->second});
  }
  emit(Op::Switch, Type::None, {registers_[instruction.a]}, std::ssize(graph_.switches) - 1);
  forEachSuccessor(destinations.size(), [&](size_t index) { goTo(destinations[index]); });
}

Node* Builder::emit(Op op, Type type, std::vector<Node*> inputs, int64_t immediate) {
  Node* node = graph_.append(block_, origin_, op, type, std::move(inputs), immediate);
  if ((op == Op::Load || op == Op::Store) && reliesOnPermissions(compilation_.vm, compilation_.options))
    node->permission = code_.code[pc_].permission;
  return node;
}

}  // namespace tamp::jit
