#include "jit/x86/quick_commit.h"

namespace tamp::jit {

using namespace asmjit::x86;

void resetMembers(Assembler& as, stm::ResetAfter when) {
  using enum stm::ResetAfter;
  Mem inRax;
  auto copy = [&](const Mem& member, const Mem& source) {
    if (std::exchange(inRax, source) != source) as.mov(rax, source);
    as.mov(member, rax);
  };
#define COPY(after, member, source) \
  if (((after) & when) != 0) copy(TAMP_THREAD(transaction.member), TAMP_THREAD(transaction.source));
#define CLEAR(after, member) \
  if (((after) & when) != 0) as.mov(TAMP_THREAD(transaction.member), 0);
  TAMP_ATTEMPT_RESETS(COPY, CLEAR)
#undef COPY
#undef CLEAR
}

void resetAttempt(Assembler& as, stm::ResetAfter when) {
  resetMembers(as, when);
  as.mov(lifecycleAt(0, sizeof(uint16_t)), stm::Lifecycle::encode(stm::Phase::Idle, stm::Mode::Speculative));
  as.inc(TAMP_THREAD(transaction.statistics.commits));
}

void branchIfAllocated(Assembler& as, const Label& target) {
  as.mov(rax, TAMP_THREAD(transaction.tags.next));
  as.cmp(rax, TAMP_THREAD(transaction.tags.attemptFrom));
  as.jne(target);
}

void endBirthTags(Assembler& as) {
  using Region = stm::TagRegions::Region;
  resetMembers(as, stm::kAfterAllocation);  // It leaves the next tag in rax.
  as.mov(rdx, TAMP_THREAD(transaction.tags.region));
  as.mov(qword_ptr(rdx, offsetof(Region, privateFrom)), rax);
  as.mov(qword_ptr(rdx, offsetof(Region, attemptFrom)), rax);
}

}  // namespace tamp::jit
