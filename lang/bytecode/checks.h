// The verifier's parts. Each may assume that those before it passed, and throws a Fault at the first thing wrong.
#pragma once

#include <string>

#include "lang/bytecode/flow_graph.h"
#include "lang/bytecode/program.h"
#include "lang/bytecode/verifier.h"

namespace tamp::bc::checks {

struct Fault {
  Pc pc;  // kNone if it concerns no one instruction.
  std::string reason;
};

inline void require(bool condition, Pc pc, const char* reason) {
  if (!condition) throw Fault{pc, reason};
}

template <typename Table>
bool holds(const Table& table, int64_t id) {
  return id >= 0 && id < std::ssize(table);
}

void checkIds(const Program& program, const Method& method);
void checkTypes(const Program& program, const Method& method, const ImpliedTypes& implied);
void checkScopes(const Method& method);
void checkAssignment(const Method& method);

}  // namespace tamp::bc::checks
