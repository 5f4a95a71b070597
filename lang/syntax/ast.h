// The syntax tree. Nodes are plain structs in the compilation's arena, made with makeNode and told apart by `kind`.
//
// In each node the parser fills the fields above the line `// Attribution`, and semantics those below it. No phase
// rewrites the tree. Flow analysis and lowering see only trees that were attributed without error.
#pragma once

#include "lang/syntax/ast_declarations.h"
#include "lang/syntax/ast_expressions.h"
#include "lang/syntax/ast_node.h"
#include "lang/syntax/ast_statements.h"
