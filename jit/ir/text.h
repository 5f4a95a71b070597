// The IR as text. What is printed parses back to the same graph, less its hints, so passes can be tested on IR alone.
//
//     method {Bank.deposit(Account, int)} speculative barriers
//     b0:
//       v0: ref = parameter 0
//       v2: handle = txn_current
//       v5: proof = open_for_read v2, v0
//       v3: int = load {Account.balance} v0, v5
//       branch lt v3, 0 -> b1, b2
#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "jit/ir/graph.h"
#include "vm/model/image.h"

namespace tamp::jit {

std::string print(const Graph& graph, const vm::Image& image);
std::string print(const Graph& graph, const vm::Image& image, const Node& node);
std::string headingOf(const Block& block);

// The name that an immediate of a named kind is printed by.
std::string nameOf(const vm::Image& image, Immediate kind, int64_t immediate);

class ParseError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The result is well formed enough to print and to verify, and may be wrong in every other way.
std::unique_ptr<Graph> parse(std::string_view text, const vm::Image& image);

}  // namespace tamp::jit
