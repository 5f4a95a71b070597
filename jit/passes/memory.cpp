#include "jit/passes/memory.h"

#include <algorithm>

#include "vm/analysis/sharing.h"

namespace tamp::jit {

bool isBoxing(const vm::Image& image, const Node& node) {
  return node.op == Op::Call && image.method(node.index()).declaration->effects.boxes;
}

const bc::Field* fieldOf(const vm::Image& image, const Node& access) {
  return access.isOnElement() ? nullptr : image.field(access.index()).declaration;
}

bool isImmutable(const vm::Image& image, const Node& access) {
  if (!access.isOnElement()) return fieldOf(image, access)->isFinal;
  const Node& array = *access.base();
  return array.op == Op::Load && !array.isOnElement() && fieldOf(image, array)->isFrozen;
}

bool mayOverlap(const vm::Image& image, const Node& first, const Node& second) {
  if (first.isOnElement() != second.isOnElement()) return false;
  if (!first.isOnElement() && first.immediate != second.immediate) return false;
  const Node* one = resolved(first.base());
  const Node* other = resolved(second.base());
  auto isOlder = [](const Node* base) { return isAllocation(*base) || base->op == Op::Parameter; };
  if (one != other && ((isAllocation(*one) && isOlder(other)) || (isAllocation(*other) && isOlder(one)))) return false;
  if (!first.isOnElement()) return true;
  if (first.element()->isConstant() && second.element()->isConstant() && first.element() != second.element())
    return false;
  return vm::mayAlias(image.classFor(first.arrayType()), image.classFor(second.arrayType()));
}

bool mayChangeIn(const vm::Image& image, const Loop& loop, const Node& load) {
  bool isStable = isImmutable(image, load);
  return std::ranges::any_of(loop.blocks, [&](const Block* block) {
    return (block->isPad() && !isStable) || std::ranges::any_of(block->nodes, [&](const Node* node) {
             return node->has(kFence) ? !isStable && !isBoxing(image, *node)
                                      : node->op == Op::Store && mayOverlap(image, *node, load);
           });
  });
}

}  // namespace tamp::jit
