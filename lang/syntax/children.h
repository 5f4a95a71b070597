// The parts of a statement or an expression, for passes that treat most kinds of node alike.
#pragma once

#include <functional>

#include "lang/syntax/ast.h"

namespace tamp::lang {

// Visits the statements, expressions and declarations directly within the node, in the order in which they run.
// Types, annotations and case labels are left out, and so are the members of a class.
void forEachChild(const Node& node, const std::function<void(const Node&)>& visit);

}  // namespace tamp::lang
