// The value of a literal or a constant expression. Its type is kept beside it, and says which member counts.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace tamp::lang {

struct Constant {
  int64_t integer = 0;  // A boolean as 0 or 1, a char unsigned, the other integers sign-extended.
  double real = 0;      // A float is widened, which is exact.

  // A string is its prefix followed by its tail, so that folding a long concatenation takes linear space.
  const Constant* prefix = nullptr;
  std::u16string_view tail;

  std::u16string text() const {
    std::vector<std::u16string_view> pieces;
    for (const Constant* part = this; part != nullptr; part = part->prefix) pieces.push_back(part->tail);
    std::u16string whole;
    for (; !pieces.empty(); pieces.pop_back()) whole += pieces.back();
    return whole;
  }
};

}  // namespace tamp::lang
