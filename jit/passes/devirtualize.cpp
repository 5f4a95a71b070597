#include "jit/passes/devirtualize.h"

#include <algorithm>

#include "vm/model/image.h"

namespace tamp::jit {
namespace {

constexpr size_t kMaxGuards = 3;

// The world is closed, so if no other class can be the receiver now then none ever will.
std::vector<vm::Method::Target> possibleTargets(const vm::Image& image, const Node& call) {
  std::vector<vm::Method::Target> targets;
  for (vm::Method::Target target : image.method(call.index()).targets) {
    const vm::Class& candidate = image.classWithId(target.receiver);
    auto rulesOut = [&](const vm::Class* known) {
      // An array runs what Object does.
      bool mayBeArray = known != nullptr && (known->isArray() || known->isInterface()) && candidate.type == bc::kObject;
      return known != nullptr && !mayBeArray && !vm::Image::isSubtype(candidate, *known);
    };
    if (!rulesOut(call.inputs[0]->knownClass) && !rulesOut(call.receiverClass)) targets.push_back(target);
  }
  return targets;
}

struct Guard {
  const vm::Class* wanted;
  const vm::Method* target;
};

// One test of class for each target that has run. The class is the highest whose objects all run that target.
std::vector<Guard> guardsFor(const Compilation& compilation, const Node& call) {
  const vm::Image& image = compilation.image;
  std::vector<vm::Method::Target> targets = possibleTargets(image, call);
  auto isUniform = [&](const vm::Class& type, const vm::Method* wanted) {
    return type.type != bc::kObject && std::ranges::all_of(targets, [&](const vm::Method::Target& each) {
             return each.receiver < type.id || each.receiver > type.lastSubclass || each.method == wanted;
           });
  };
  std::vector<Guard> guards;
  for (auto [receiver, target] : targets) {
    if (!compilation.profile->hasReceived(image.method(call.index()), receiver)) continue;
    const vm::Class* wanted = &image.classWithId(receiver);
    if (!isUniform(*wanted, target)) continue;
    while (isUniform(*wanted->super, target)) wanted = wanted->super;
    if (std::ranges::find(guards, wanted, &Guard::wanted) == guards.end()) guards.push_back({wanted, target});
    if (guards.size() > kMaxGuards) return {};
  }
  return guards;
}

}  // namespace

bool bindIfCertain(const vm::Image& image, Node& call) {
  const vm::Method* only = nullptr;
  if (const Node& receiver = *call.inputs[0]; receiver.isExact) {
    only = image.method(call.index()).targetFor(*receiver.knownClass);
  } else if (std::vector<vm::Method::Target> targets = possibleTargets(image, call); !targets.empty()) {
    only = targets[0].method;
    if (std::ranges::count(targets, only, &vm::Method::Target::method) != std::ssize(targets)) return false;
  }
  if (only == nullptr) return false;
  call.op = Op::Call;
  call.immediate = only->id;
  return true;
}

bool bindLikelyTargets(Compilation& compilation, Node* call) {
  Graph& graph = compilation.graph;
  std::vector<Guard> guards = guardsFor(compilation, *call);
  if (guards.empty()) return false;
  Block* block = call->block;
  Block* join = splitAfter(graph, call);
  std::vector<Node*> results;
  auto callIn = [&](Block* arm, Op op, int64_t method) {
    Node* made = results.emplace_back(graph.append(arm, call->origin, op, call->type, call->inputs, method));
    made->knownClass = call->knownClass;
    graph.append(arm, nullptr, Op::Jump, Type::None);
    connect(arm, join);
  };
  for (auto [wanted, target] : guards) {
    call->inputs[0] = resolved(call->inputs[0]);
    Node* matches = graph.append(block, call->origin, Op::InstanceOf, Type::Int, {call->inputs[0]}, wanted->type);
    graph.append(block, call->origin, Op::Branch, Type::None, {matches, graph.integer(0)},
                 static_cast<int>(bc::Condition::Ne));
    for (int arm = 0; arm < 2; arm++) connect(block, graph.newBlock(block->scope));
    callIn(block->successors[0], Op::Call, target->id);
    block = block->successors[1];
  }
  block->isUnlikely = true;
  callIn(block, Op::CallVirtual, call->immediate);
  if (call->type == Type::None) return true;
  call->replacement = graph.newPhi(join, call->type, std::move(results));
  call->replacement->knownClass = call->knownClass;
  return true;
}

}  // namespace tamp::jit
