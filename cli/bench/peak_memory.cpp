#include "cli/bench/peak_memory.h"

#include <malloc.h>

#include <fstream>
#include <string>

namespace tamp::cli::bench {
namespace {

std::optional<double> peakResidentBytes() {
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;) {
    if (double kibibytes = 0; word == "VmHWM:" && status >> kibibytes) return kibibytes * 1024;
  }
  return std::nullopt;
}

}  // namespace

PeakMemory::PeakMemory() {
  constexpr char kResetPeak = '5';
  malloc_trim(0);
  if (std::ofstream("/proc/self/clear_refs") << kResetPeak << std::flush) atStart_ = peakResidentBytes();
}

std::optional<double> PeakMemory::bytes() const {
  std::optional<double> peak = peakResidentBytes();
  return atStart_ && peak ? std::optional(*peak - *atStart_) : std::nullopt;
}

}  // namespace tamp::cli::bench
