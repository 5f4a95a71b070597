// What a walk down the dominator tree has seen: the values computed, the checks passed and the branches taken.
#pragma once

#include <array>
#include <optional>
#include <unordered_map>

#include "jit/ir/graph.h"

namespace tamp::jit {

class KnownValues {
 public:
  struct Key {
    Op op;
    Type type;
    int64_t immediate;
    std::array<const Node*, 4> inputs;

    bool operator==(const Key&) const = default;
  };

  static Key keyOf(const Node& node);

  // Blocks must be entered in Graph::dominatorOrder. Notes what the branch into this one proves.
  void enter(const Block* block);

  Node* find(const Key& key) const;
  void add(const Key& key, Node* node) { entries_[key] = {node, block_, false}; }

  void assume(bc::Condition condition, const Node* left, const Node* right, bool holds);
  std::optional<bool> outcome(bc::Condition condition, const Node* left, const Node* right) const;

  bool isInBounds(const Node* index, const Node* length) const;
  static bool isNonNegative(const Node* value, int depth = 0);

 private:
  struct Entry {
    Node* node;
    const Block* block;
    bool holds;
  };
  struct Hash {
    size_t operator()(const Key& key) const;
  };

  const Entry* lookUp(const Key& key) const;
  static bool isGuardedIncrement(const Node* step, const Node* counter);

  const Block* block_ = nullptr;
  // An entry that does not dominate the present block never will again, so each key needs just one.
  std::unordered_map<Key, Entry, Hash> entries_;
};

}  // namespace tamp::jit
