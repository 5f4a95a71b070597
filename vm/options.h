// How a VM is set up.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>

#include "gc/heap.h"
#include "sched/scheduler.h"
#include "stm/options.h"

namespace tamp::vm {

enum class Granularity : uint8_t { Mixed, Object, Word };
enum class Collector : uint8_t { Moving, Boehm };

struct Options {
  static constexpr size_t kMostStackBytes = size_t{1} << 32;

  sched::Scheduler* scheduler = nullptr;  // It must outlive the VM.
  gc::HeapOptions heap;
  stm::Options stm;
  Collector collector = Collector::Moving;
  Granularity granularity = Granularity::Mixed;
  size_t stackBytes = size_t{8} << 20;
  bool allowsLargerStacks = true;
  bool takesCalls = false;  // A host may call the program's own methods at any time, and within transactions.
  bool allowsFiles = true;  // With them go the standard input and the environment.
  bool profiles = false;

  // Takes what the program prints: stream 1 is its output and 2 its errors. Calls never overlap.
  std::function<void(int stream, std::string_view bytes)> print;
  // May be empty. It is told the length of each of the collector's pauses, as that ends.
  std::function<void(std::chrono::nanoseconds, bool isMinor)> onPause;
};

}  // namespace tamp::vm
