// How large a source may be. The parser refuses more, so that later phases can recurse over trees without a check.
#pragma once

#include <cstddef>

namespace tamp::lang {

inline constexpr size_t kMaxSourceBytes = size_t{32} << 20;

// Of brackets, blocks, lambdas, type arguments and other constructs that are written one inside another.
inline constexpr int kMaxNesting = 1000;

// Of the whole tree. Chains that read as flat, such as `a + b + c`, `a.b().c()` and `else if`, count a level a link.
inline constexpr int kMaxTreeDepth = 20000;

// JVMS 4.4.1 has the same limit.
inline constexpr int kMaxArrayDimensions = 255;

// In one method. Nested finally clauses can multiply a short source into any amount of code.
inline constexpr size_t kMaxInstructions = 2'000'000;

// The stack on which the front end must run for trees within those limits. Only the part that is used costs memory.
inline constexpr size_t kCompilerStackBytes = size_t{512} << 20;

}  // namespace tamp::lang
