#include "cli/bench/measurement.h"

#include <algorithm>

namespace tamp::cli::bench {
namespace {

// The smallest sample that covers that fraction of the weight.
std::optional<double> percentile(std::vector<LatencySample> samples, double fraction) {
  if (samples.empty()) return std::nullopt;
  std::ranges::sort(samples, {}, &LatencySample::nanos);
  double remaining = 0;
  for (const LatencySample& sample : samples) remaining += sample.weight * fraction;
  for (const LatencySample& sample : samples) {
    remaining -= sample.weight;
    if (remaining <= 0) return sample.nanos;
  }
  return samples.back().nanos;
}

}  // namespace

double Measurement::median() const {
  std::vector<double> sorted = throughputs;
  std::ranges::sort(sorted);
  return (sorted[(sorted.size() - 1) / 2] + sorted[sorted.size() / 2]) / 2;
}

double Measurement::lowest() const { return std::ranges::min(throughputs); }

double Measurement::highest() const { return std::ranges::max(throughputs); }

double Measurement::spread() const { return median() > 0 ? (highest() - lowest()) / 2 / median() : 0; }

std::optional<double> Measurement::abortRate() const {
  if (!usesTransactions()) return std::nullopt;
  return static_cast<double>(aborts) / static_cast<double>(commits + aborts);
}

std::optional<double> Measurement::latencyAt(double fraction) const { return percentile(latencies, fraction); }

std::optional<double> Measurement::pauseAt(double fraction, bool ofMinorOnly) const {
  std::vector<LatencySample> samples;
  samples.reserve(pauseNanos.size());
  for (double nanos : ofMinorOnly ? minorPauseNanos : pauseNanos) samples.push_back({nanos, 1});
  return percentile(samples, fraction);
}

}  // namespace tamp::cli::bench
