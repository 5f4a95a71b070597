// An object that is only ever the base of loads and stores need not exist: its fields become SSA values. A rollback
// restores those by itself, as it does any other local.
#include <algorithm>
#include <map>
#include <set>

#include "jit/passes/memory.h"
#include "jit/passes/passes.h"
#include "jit/passes/ssa_variable.h"
#include "vm/model/image.h"

namespace tamp::jit {
namespace {

// In the order of the graph.
using Accesses = std::vector<Node*>;

std::map<int, std::pair<Node*, Accesses>> findConfinedObjects(const Graph& graph) {
  std::map<int, std::pair<Node*, Accesses>> objects;
  graph.forEachNode([&](Node* node) {
    if (node->op == Op::New) objects[node->id].first = node;
  });
  graph.forEachNode([&](Node* node) {
    for (size_t position = 0; position < node->inputs.size(); position++) {
      auto found = node->inputs[position]->op == Op::New ? objects.find(node->inputs[position]->id) : objects.end();
      if (found == objects.end()) continue;
      if (position == 0 && (node->op == Op::Load || node->op == Op::Store) && !node->isOnElement()) {
        found->second.second.push_back(node);
      } else if (node->op != Op::HandOver) {
        objects.erase(found);
      }
    }
  });
  return objects;
}

// A handler is entered with the values from before its try, so it must not read what the try has stored.
bool isReadByHandler(const Graph& graph, const Node& object, const Accesses& accesses) {
  std::set<const Block*> seen{object.block};
  std::vector<const Block*> pending;
  for (const Node* access : accesses) {
    if (access->op == Op::Load) pending.push_back(access->block);
  }
  while (!pending.empty()) {
    const Block* block = pending.back();
    pending.pop_back();
    if (!seen.insert(block).second) continue;
    pending.insert(pending.end(), block->predecessors.begin(), block->predecessors.end());
    const Scope* scope = block->isPad() ? &graph.scopes[block->predecessors[0]->terminator()->immediate] : nullptr;
    auto storesWithin = [&](const Node* access) {
      return access->op == Op::Store && isWithin(access->block->scope, scope);
    };
    if (scope != nullptr && !scope->isAtomic && std::ranges::any_of(accesses, storesWithin)) return true;
  }
  return false;
}

void replaceField(Compilation& compilation, const Node& object, const Accesses& accesses) {
  Graph& graph = compilation.graph;
  bc::TypeId declared = fieldOf(compilation.image, *accesses[0])->type;
  Type type = typeOf(bc::kindOf(declared));
  SsaVariable field(graph, type, type == Type::Ref ? &compilation.image.classFor(declared) : nullptr);
  field.defineAtEnd(object.block, graph.constant(type, 0));
  for (Node* access : accesses) {
    if (access->op == Op::Store) field.defineAtEnd(access->block, access->storedValue());
  }
  std::map<const Block*, Node*> current{{object.block, graph.constant(type, 0)}};
  for (Node* access : accesses) {
    Node*& value = current[access->block];
    if (access->op == Op::Store) {
      value = access->storedValue();
      graph.discard(access);
    } else {
      access->replacement = value != nullptr ? value : field.atStart(access->block);
    }
  }
}

}  // namespace

bool replaceScalars(Compilation& compilation) {
  Graph& graph = compilation.graph;
  if (graph.blocks.size() > kMaxRebuiltBlocks) return false;
  bool hasReplaced = false;
  for (auto& [id, candidate] : findConfinedObjects(graph)) {
    auto& [object, accesses] = candidate;
    bool keepsAccesses =
        compilation.options.stmOpt < StmOpt::Local &&
        std::ranges::any_of(accesses, [&](const Node* each) { return graph.modeIn(each->block) != Mode::Plain; });
    if (keepsAccesses || isReadByHandler(graph, *object, accesses)) continue;
    std::map<int64_t, Accesses> byField;
    for (Node* access : accesses) byField[access->immediate].push_back(access);
    for (const auto& [field, ofField] : byField) replaceField(compilation, *object, ofField);
    graph.discard(object);
    hasReplaced = true;
  }
  graph.forEachNode([&](Node* node) {
    if (node->op == Op::HandOver && node->inputs[0]->op == Op::New && node->inputs[0]->replacement != nullptr)
      graph.discard(node);
  });
  graph.applyReplacements();
  return hasReplaced;
}

}  // namespace tamp::jit
