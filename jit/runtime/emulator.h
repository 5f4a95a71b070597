// xbegin, xend and xabort in software, for --htm=emulate. It is for testing the hardware variant, and is not fast.
//
// Isolation comes from stopping the world from xbegin to xend. Software transactions are thus caught in mid-flight, and
// only the variant's own checks and version increments keep them right. Rollback restores the registers and the frame
// as they were at xbegin, the thread's allocation buffer, and each word that was stored to: for that, compiled code
// reports its stores, as the cache would see them. Aborts of the processor's own kinds are drawn from a seed.
#pragma once

#include <array>
#include <mutex>
#include <vector>

#include "gc/heap.h"
#include "jit/runtime/frames.h"
#include "sched/random.h"
#include "stm/host.h"
#include "stm/hybrid/router.h"

namespace tamp::vm {
class Vm;
}

namespace tamp::jit {

class Emulator {
 public:
  // Compiled code passes these in eax, or else the status to abort with.
  static constexpr uint32_t kBegin = ~0U;
  static constexpr uint32_t kEnd = ~1U;
  static constexpr uint32_t kOutOfSteps = ~2U;

  // A step is a store or a poll. Compiled code counts them down, and logs the word that each is about to change.
  struct Stores {
    static constexpr int kCapacity = 4096;
    struct Entry {
      uint64_t* word;
      uint64_t old;
    };
    int64_t stepsLeft = 0;
    Entry* top = nullptr;
    std::array<Entry, kCapacity> entries{};
  };

  // For the stub: eax, and where the registers to go on with are saved, below their return address.
  struct Return {
    uint64_t status;
    SavedRegisters* registers;
  };

  explicit Emulator(vm::Vm& vm);

  Return execute(vm::Thread& thread, const CodeSpace& space);

  Stores stores;  // One will do, as the world is stopped.

 private:
  uint32_t begin(vm::Thread& thread, const CodeSpace& space);
  bool stopWorld(vm::Thread& thread);
  void drawFate();
  Return abort(vm::Thread& thread, uint32_t status);
  void restartWorld();

  vm::Vm& vm_;
  std::atomic<stm::Time> nextStop_{};

  // The rest belong to the thread that has stopped the world.
  sched::Random random_;
  std::unique_lock<std::mutex> world_;
  stm::Duration stopTime_{};
  stm::HardwareAbort fate_ = stm::HardwareAbort::Capacity;  // Why it aborts if it runs out of steps.
  bool isDoomed_ = false;                                   // It aborts even if it does not.
  SavedRegisters* checkpoint_ = nullptr;
  std::vector<std::byte> stack_;  // From there to the end of the frame.
  gc::AllocationBuffer allocation_;
};

}  // namespace tamp::jit
