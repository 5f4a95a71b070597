#include "jit/runtime/emulator.h"

#include <cstring>

#include "jit/regalloc/registers.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

using stm::HardwareAbort;
using stm::HardwareStatus;

// Of this many transactions, one is given each of the processor's three reasons to abort, within its first few steps.
constexpr uint32_t kAbortOdds = 24;
constexpr uint32_t kStepsBeforeAbort = 12;

// Stopping running threads is slow. So that they get on, a stop that took longer than this is followed by a while in
// which xbegin reports conflicts.
constexpr std::chrono::microseconds kCheapStop{2};
constexpr int kRestPerStop = 8;
constexpr stm::Duration kLongestRest = std::chrono::milliseconds(1);

SavedRegisters* registersOf(const vm::Thread& thread) { return static_cast<SavedRegisters*>(thread.topFrame) - 1; }

}  // namespace

Emulator::Emulator(vm::Vm& vm) : vm_(vm), random_(vm.options.stm.emulationSeed) {}

Emulator::Return Emulator::execute(vm::Thread& thread, const CodeSpace& space) {
  SavedRegisters* registers = registersOf(thread);
  auto request = (*registers)[kRax].as<uint32_t>();
  if (request == kBegin) return {begin(thread, space), registers};
  if (request == kOutOfSteps || (request == kEnd && isDoomed_)) return abort(thread, HardwareStatus::of(fate_));
  if (request != kEnd) return abort(thread, request);
  restartWorld();
  return {0, registers};
}

uint32_t Emulator::begin(vm::Thread& thread, const CodeSpace& space) {
  if (!stopWorld(thread)) return HardwareStatus::of(HardwareAbort::Conflict);
  Frame frame(space, thread.topFrame);
  checkpoint_ = &frame.registers();
  stack_.assign(reinterpret_cast<std::byte*>(checkpoint_),
                reinterpret_cast<std::byte*>(frame.slots()) + frame.code().frameBytes);
  allocation_ = thread.allocation;
  stores.top = stores.entries.data();
  drawFate();
  return HardwareStatus::kStarted;
}

bool Emulator::stopWorld(vm::Thread& thread) {
  stm::Time now = vm_.scheduler.now();
  if (now < nextStop_.load()) return false;
  std::unique_lock world = vm_.threads.stopWorld(thread);
  if (!world) return false;
  world_ = std::move(world);
  stopTime_ = vm_.scheduler.now() - now;
  if (!thread.isStopped()) thread.stackLimit = thread.stackEnd;  // Its own request for a poll.
  return true;
}

void Emulator::drawFate() {
  uint32_t lot = random_.below(kAbortOdds);
  isDoomed_ = lot <= static_cast<uint32_t>(HardwareAbort::Spurious);
  fate_ = isDoomed_ ? static_cast<HardwareAbort>(lot) : HardwareAbort::Capacity;
  stores.stepsLeft = isDoomed_ ? random_.below(kStepsBeforeAbort) : Stores::kCapacity;
}

// Buffers must be zero beyond their top. Cards that were marked stay so, which is harmless.
Emulator::Return Emulator::abort(vm::Thread& thread, uint32_t status) {
  while (stores.top != stores.entries.data()) {
    --stores.top;
    *stores.top->word = stores.top->old;
  }
  std::fill(allocation_.top, thread.allocation.top, std::byte{});
  thread.allocation = allocation_;
  SavedRegisters* registers = checkpoint_;
  std::memcpy(registers->data(), stack_.data(), stack_.size());
  restartWorld();
  return {status, registers};
}

void Emulator::restartWorld() {
  size_t threads = 0;
  vm_.threads.forEach([&](vm::Thread& /*each*/) { threads++; });
  if (threads > 1 && stopTime_ > kCheapStop)
    nextStop_ = vm_.scheduler.now() + std::min(kRestPerStop * stopTime_, kLongestRest);
  vm_.threads.restartWorld(std::move(world_));
}

}  // namespace tamp::jit
