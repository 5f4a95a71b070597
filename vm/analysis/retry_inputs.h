// Which of a method's variables decide whether a block retries. Threads that agree on those can share a sleep: see
// stm/contention/sleepers.h.
#pragma once

#include <functional>
#include <vector>

#include "lang/bytecode/program.h"

namespace tamp::vm {

struct RetryInputs {
  int32_t block;  // No other block has this number, and none has zero.
  std::vector<bc::Register> registers;
};

// The registers that are live when the block begins, and that it may read before its last chance to retry.
std::vector<bc::Register> findRetryInputs(const bc::Method& method, bc::ScopeId block,
                                          const std::function<bool(const bc::Instruction&)>& mayRetryAt);

bool liesWithin(const bc::Method& method, const bc::Instruction& instruction, bc::ScopeId scope);

}  // namespace tamp::vm
