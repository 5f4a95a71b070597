// The states of an attempt. docs/architecture.md has them as a diagram. Only this class changes them, and it checks
// each change against the tables in lifecycle.cpp. Compiled code makes the same changes inline, by the offsets here.
#pragma once

#include <cstddef>
#include <cstdint>

namespace tamp::stm {

enum class Phase : uint8_t {
  Idle,         // Outside all blocks.
  Running,      // In a block.
  RollingBack,  // Undoing its stores. It stays here while the host runs compensations among them.
  Waiting,      // Wholly rolled back and holding no records, until its next attempt.
  Suspended,    // Set aside while other code runs on its thread: see stm/open/open_stack.h.
};

enum class Mode : uint8_t {
  Speculative,  // Beside other transactions, to which it may lose.
  Solo,         // Alone, behind the solo gate, and without conflict detection.
  Hardware,     // Between xbegin and xend. The runtime never sees this, as any call of it aborts.
  Priority,     // Beside others, but it locks what it reads and so cannot lose.
  Irrevocable,  // With priority, and it has promised not to roll back.
};

class Lifecycle {
 public:
  static constexpr size_t kPhaseOffset = 0;
  static constexpr size_t kModeOffset = 1;
  // Both as one little-endian word.
  static constexpr uint16_t encode(Phase phase, Mode mode) {
    return static_cast<int>(phase) << 8 * kPhaseOffset | static_cast<int>(mode) << 8 * kModeOffset;
  }

  Phase phase() const { return phase_; }
  Mode mode() const { return mode_; }
  // For a suspended attempt, the phase that it will go back to. Otherwise its phase.
  Phase ownPhase() const { return phase_ == Phase::Suspended ? suspendedIn_ : phase_; }

  void enter(Phase next);
  void switchTo(Mode next);
  void suspend();
  void resume();

 private:
  Phase phase_ = Phase::Idle;
  Mode mode_ = Mode::Speculative;
  Phase suspendedIn_ = Phase::Idle;
};

}  // namespace tamp::stm
