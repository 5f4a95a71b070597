#include "jit/passes/fresh_objects.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "jit/passes/memory.h"
#include "vm/analysis/leaks.h"
#include "vm/model/image.h"

namespace tamp::jit {
namespace {

using Fresh = std::set<const Node*>;

class FreshnessFinder {
 public:
  explicit FreshnessFinder(const Compilation& compilation)
      : compilation_(compilation),
        graph_(compilation.graph),
        atEnds_(graph_.blocks.size()),
        isFresh_(graph_.nodeCount()) {
    graph_.forEachNode([this](const Node* node) {
      if (node->op == Op::Store && isAllocation(*node->storedValue()) && canBeFresh(*node->base()))
        contents_.emplace(node->base(), node->storedValue());
    });
  }

  std::vector<bool> run() {
    for (bool changed = true; changed;) {
      changed = false;
      for (const Block* block : graph_.blocks) {
        walk(*block);
        changed |= atEnds_[block->order] != fresh_;
        atEnds_[block->order] = fresh_;
      }
    }
    return std::move(isFresh_);
  }

 private:
  // A constructor's object was made just before the call.
  bool canBeFresh(const Node& object) const {
    return isAllocation(object) ||
           (object.op == Op::Parameter && object.immediate == 0 && graph_.method->declaration->name == "<init>");
  }

  // A pad can be reached from anywhere in its scope, and what an abandoned clause let go stays gone.
  Fresh freshAtStart(const Block& block) const {
    if (graph_.modeIn(&block) == Mode::Plain) return {};
    std::vector<Block*> sources = block.predecessors;
    if (block.isPad()) {
      const Scope* scope = &graph_.scopes[sources[0]->terminator()->immediate];
      std::ranges::copy_if(graph_.blocks, std::back_inserter(sources),
                           [&](const Block* each) { return isWithin(each->scope, scope); });
    }
    std::optional<Fresh> common;
    for (const Block* before : sources) {
      const std::optional<Fresh>& incoming = atEnds_[before->order];
      if (incoming && !common) common = incoming;
      if (incoming && common) std::erase_if(*common, [&](const Node* object) { return !incoming->contains(object); });
    }
    return common.value_or(Fresh{});
  }

  void walk(const Block& block) {
    fresh_ = freshAtStart(block);
    if (graph_.modeIn(&block) == Mode::Plain) return;
    for (const Node* phi : block.phis) {
      if (canBeFresh(*phi)) fresh_.insert(phi);
      for (const Node* input : phi->inputs) letGo(input);
    }
    for (const Node* node : block.nodes) visit(*node);
  }

  void visit(const Node& node) {
    if (isAllocation(node)) fresh_.insert(&node);
    if (node.op == Op::Load || node.op == Op::Store) {
      bool isFresh = isFresh_[node.id] = fresh_.contains(node.base());
      if (node.op == Op::Store && !(isFresh && isAllocation(*node.storedValue()))) letGo(node.storedValue());
      if (node.type == Type::Ref) letContentsGo(node.base());  // They now have a name that is not followed.
    } else if (node.op == Op::HandOver) {
      isFresh_[node.id] = fresh_.contains(node.inputs[0]);
    } else if (!node.has(kNumbered) && node.op != Op::Branch && node.op != Op::Claim) {
      for (size_t position = 0; position < node.inputs.size(); position++) {
        keepsToItself(node, position) ? letContentsGo(node.inputs[position]) : letGo(node.inputs[position]);
      }
    }
  }

  bool keepsToItself(const Node& call, size_t position) const {
    return compilation_.options.stmOpt == StmOpt::All && call.op == Op::Call &&
           !vm::mayLeak(compilation_.image.program(), call.index(), static_cast<int>(position));
  }

  void letGo(const Node* object) {
    fresh_.erase(object);
    letContentsGo(object);
  }

  void letContentsGo(const Node* object) {
    if (!contents_.contains(object)) return;
    std::set<const Node*> seen;
    for (std::vector pending{object}; !pending.empty();) {
      auto [each, last] = contents_.equal_range(pending.back());
      for (pending.pop_back(); each != last; ++each) {
        fresh_.erase(each->second);
        if (seen.insert(each->second).second) pending.push_back(each->second);
      }
    }
  }

  const Compilation& compilation_;
  const Graph& graph_;
  std::multimap<const Node*, const Node*> contents_;
  std::vector<std::optional<Fresh>> atEnds_;
  std::vector<bool> isFresh_;
  Fresh fresh_;
};

}  // namespace

std::vector<bool> findFreshAccesses(const Compilation& compilation) { return FreshnessFinder(compilation).run(); }

}  // namespace tamp::jit
