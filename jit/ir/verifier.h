// Checks a graph's edges, types, dominance and scopes, and that every access in a transaction has its proofs.
#pragma once

#include <optional>
#include <string>

#include "jit/ir/graph.h"
#include "vm/model/image.h"

namespace tamp::jit {

// The first fault, with the node or block that it is in. Runs analyzeFlow once the edges are found sound.
std::optional<std::string> verify(Graph& graph, const vm::Image& image);

// What is wrong with the handles and proofs of a node whose inputs have the right types, or null.
const char* proofFault(const Graph& graph, const vm::Image& image, const Node& node);

}  // namespace tamp::jit
