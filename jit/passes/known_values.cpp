#include "jit/passes/known_values.h"

#include <algorithm>

namespace tamp::jit {
namespace {

struct Question {
  KnownValues::Key key;
  bool isInverted;
};

// Every comparison of integers or references is an Eq or an Lt, perhaps inverted. A NaN rules that out for the others.
Question questionFor(bc::Condition condition, const Node* left, const Node* right) {
  using enum bc::Condition;
  bool isInverted = false;
  if (!isFloating(left->type)) {
    isInverted = condition == Ne || condition == Le || condition == Ge;
    if (condition == Gt || condition == Le || (condition <= Ne && left->id > right->id)) std::swap(left, right);
    condition = condition <= Ne ? Eq : Lt;
  }
  return {{Op::Branch, Type::None, static_cast<int>(condition), {left, right}}, isInverted};
}

// Whether the edge into `block` proves that `value` is less than something.
bool provesBelowMaximum(const Block* block, const Node* value) {
  if (block->predecessors.size() != 1) return false;
  const Node* branch = block->predecessors[0]->terminator();
  if (branch->op != Op::Branch) return false;
  auto [key, isInverted] = questionFor(branch->condition(), resolved(branch->inputs[0]), resolved(branch->inputs[1]));
  bool holds = (branch->block->successors[0] == block) != isInverted;
  return key.immediate == static_cast<int>(bc::Condition::Lt) && key.inputs[0] == value && holds;
}

}  // namespace

size_t KnownValues::Hash::operator()(const Key& key) const {
  size_t hash = static_cast<size_t>(key.op) + key.immediate * 131;
  for (const Node* input : key.inputs) hash = hash * 1000003 + (input == nullptr ? 0 : input->id);
  return hash;
}

KnownValues::Key KnownValues::keyOf(const Node& node) {
  Key key{node.op, node.type, node.immediate, {}};
  // An undo log is the same whichever proof of its open it takes.
  std::copy_n(node.inputs.begin(), node.inputs.size() - (node.op == Op::LogUndo ? 1 : 0), key.inputs.begin());
  return key;
}

void KnownValues::enter(const Block* block) {
  block_ = block;
  if (block->predecessors.size() != 1) return;
  if (const Node* last = block->predecessors[0]->terminator(); last->op == Op::Branch) {
    assume(last->condition(), last->inputs[0], last->inputs[1], last->block->successors[0] == block);
  }
}

const KnownValues::Entry* KnownValues::lookUp(const Key& key) const {
  auto found = entries_.find(key);
  return found != entries_.end() && found->second.block->dominates(block_) ? &found->second : nullptr;
}

Node* KnownValues::find(const Key& key) const {
  const Entry* entry = lookUp(key);
  return entry == nullptr ? nullptr : entry->node;
}

void KnownValues::assume(bc::Condition condition, const Node* left, const Node* right, bool holds) {
  auto [key, isInverted] = questionFor(condition, left, right);
  if (lookUp(key) == nullptr) entries_[key] = {nullptr, block_, holds != isInverted};
}

std::optional<bool> KnownValues::outcome(bc::Condition condition, const Node* left, const Node* right) const {
  auto [key, isInverted] = questionFor(condition, left, right);
  const Entry* entry = lookUp(key);
  return entry == nullptr ? std::nullopt : std::optional(entry->holds != isInverted);
}

bool KnownValues::isInBounds(const Node* index, const Node* length) const {
  if (!isNonNegative(index)) return false;
  const Node* bound = index->op == Op::And ? index->inputs[1] : index;
  if (length->op == Op::Constant && bound->op == Op::Constant && bound->immediate >= 0 &&
      bound->immediate < length->immediate) {
    return true;
  }
  return (index->op == Op::Rem && index->inputs[1] == length) || outcome(bc::Condition::Lt, index, length) == true;
}

bool KnownValues::isNonNegative(const Node* value, int depth) {
  constexpr int kMaxDepth = 4;
  auto holdsFor = [&](Node* input) { return depth < kMaxDepth && isNonNegative(resolved(input), depth + 1); };
  switch (value->op) {
    case Op::Constant: return value->immediate >= 0;
    case Op::ArrayLength:
    case Op::Compare: return true;
    case Op::Narrow: return value->immediate == bc::kChar;
    case Op::Convert: return value->inputs[0]->type == Type::Int && holdsFor(value->inputs[0]);
    case Op::And: return holdsFor(value->inputs[0]) || holdsFor(value->inputs[1]);
    case Op::Shr:
    case Op::Rem: return holdsFor(value->inputs[0]);
    case Op::Div: return holdsFor(value->inputs[0]) && holdsFor(value->inputs[1]);
    case Op::Ushr: return value->inputs[1]->op == Op::Constant && (value->inputs[1]->immediate & 31) != 0;
    case Op::Add: return isGuardedIncrement(value, resolved(value->inputs[0])) && holdsFor(value->inputs[0]);
    case Op::Phi:
      return std::ranges::all_of(
          value->inputs, [&](Node* input) { return isGuardedIncrement(resolved(input), value) || holdsFor(input); });
    default: return false;
  }
}

// Adding one to a counter that is known to be less than something cannot overflow.
bool KnownValues::isGuardedIncrement(const Node* step, const Node* counter) {
  if (step->op != Op::Add || resolved(step->inputs[0]) != counter || !step->inputs[1]->is(1)) return false;
  for (const Block* block = step->block; block != nullptr && block != counter->block; block = block->dominator) {
    if (provesBelowMaximum(block, counter)) return true;
  }
  return false;
}

}  // namespace tamp::jit
