// The parts of a commit that compiled code does inline, as stm/attempt/quick_commit.h describes them. They change only
// rax and rdx.
#pragma once

#include <bit>

#include "jit/x86/assembler.h"
#include "stm/attempt/quick_commit.h"

namespace tamp::jit {

inline constexpr int kBirthMarkBit = std::countr_zero(stm::kBirthMark);

// The entries of the table that are for such an attempt.
void resetMembers(x86::Assembler& as, stm::ResetAfter when);
// Those, and the lifecycle and the count of commits.
void resetAttempt(x86::Assembler& as, stm::ResetAfter when);

// The second is stm::BirthTags::endAttempt, for where the first leads.
void branchIfAllocated(x86::Assembler& as, const Label& target);
void endBirthTags(x86::Assembler& as);

}  // namespace tamp::jit
