#include "stm/lifecycle/lifecycle.h"

#include <utility>

#include "stm/check.h"

namespace tamp::stm {
namespace {

struct PhaseChange {
  Phase from;
  Phase to;
};

constexpr PhaseChange kPhaseChanges[] = {
    {Phase::Idle, Phase::Running},         // An outermost block begins.
    {Phase::Running, Phase::Idle},         // It commits.
    {Phase::Running, Phase::RollingBack},  // A conflict, a retry or an undo.
    {Phase::RollingBack, Phase::Running},  // Only inner blocks were rolled back.
    {Phase::RollingBack, Phase::Waiting},  // All of it was.
    {Phase::Waiting, Phase::Idle},         // It is about to start again, or has given up.
};

struct ModeChange {
  Mode from;
  Mode to;
  Phase in;
};

constexpr ModeChange kModeChanges[] = {
    {Mode::Speculative, Mode::Solo, Phase::Idle},         // It takes the gate,
    {Mode::Solo, Mode::Speculative, Phase::Idle},         // and gives it back after a commit
    {Mode::Solo, Mode::Speculative, Phase::Waiting},      // or a rollback.
    {Mode::Speculative, Mode::Priority, Phase::Waiting},  // It takes priority between attempts,
    {Mode::Speculative, Mode::Priority, Phase::Running},  // or by locking its read set,
    {Mode::Speculative, Mode::Priority, Phase::Idle},     // or inherits it from a suspended attempt.
    {Mode::Priority, Mode::Irrevocable, Phase::Running},  // Stm.irrevocable().
    {Mode::Priority, Mode::Irrevocable, Phase::Idle},     // Inherited likewise.
    {Mode::Irrevocable, Mode::Priority, Phase::Idle},     // It has ended.
    {Mode::Priority, Mode::Speculative, Phase::Idle},     // It gives priority up at its end,
    {Mode::Priority, Mode::Speculative, Phase::Waiting},  // or before it waits for something else.
};

constexpr uint64_t bitFor(Phase from, Phase to) {
  return uint64_t{1} << (8 * static_cast<int>(from) + static_cast<int>(to));
}

// Every begin and commit of the runtime asks, so the table is folded into one word.
constexpr uint64_t kAllowedPhaseChanges = [] {
  uint64_t bits = 0;
  for (auto [from, to] : kPhaseChanges) bits |= bitFor(from, to);
  return bits;
}();

bool isAllowed(ModeChange wanted) {
  for (auto [from, to, in] : kModeChanges) {
    if (from == wanted.from && to == wanted.to && in == wanted.in) return true;
  }
  return false;
}

}  // namespace

void Lifecycle::enter(Phase next) {
  static_assert(offsetof(Lifecycle, phase_) == kPhaseOffset && offsetof(Lifecycle, mode_) == kModeOffset);
  TAMP_CHECK((kAllowedPhaseChanges & bitFor(phase_, next)) != 0);
  phase_ = next;
}

void Lifecycle::switchTo(Mode next) {
  TAMP_CHECK(isAllowed({mode_, next, phase_}));
  mode_ = next;
}

// Any phase can be suspended, but a solo attempt holds the gate, which the code above it might wait for.
void Lifecycle::suspend() {
  TAMP_CHECK(phase_ != Phase::Suspended && mode_ != Mode::Solo);
  suspendedIn_ = std::exchange(phase_, Phase::Suspended);
}

void Lifecycle::resume() {
  TAMP_CHECK(phase_ == Phase::Suspended);
  phase_ = suspendedIn_;
}

}  // namespace tamp::stm
