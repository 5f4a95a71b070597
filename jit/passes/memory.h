// What passes need to know of loads and stores.
#pragma once

#include "jit/compilation.h"

namespace tamp::jit {

inline bool isAccess(const Node& node) {
  return node.op == Op::Load || node.op == Op::Store || node.op == Op::CompareAndSet;
}
inline bool isAllocation(const Node& node) { return node.op == Op::New || node.op == Op::NewArray; }

// A call of Integer.valueOf or its like, which has no effect that anything can see.
bool isBoxing(const vm::Image& image, const Node& node);

// Null for an element.
const bc::Field* fieldOf(const vm::Image& image, const Node& access);

// A final field, or an element of a frozen array.
bool isImmutable(const vm::Image& image, const Node& access);

bool mayOverlap(const vm::Image& image, const Node& first, const Node& second);

// Whether anything in the loop may change what the load reads.
bool mayChangeIn(const vm::Image& image, const Loop& loop, const Node& load);

}  // namespace tamp::jit
