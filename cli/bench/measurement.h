// What the measured rounds of one configuration came to.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace tamp::cli::bench {

struct LatencySample {
  double nanos;
  double weight;  // How many operations it stands for.
};

struct Measurement {
  std::vector<double> throughputs;  // Operations a second in each round, of all threads together.
  std::vector<LatencySample> latencies;
  std::vector<double> pauseNanos;
  std::vector<double> minorPauseNanos;
  uint64_t operations = 0;
  uint64_t commits = 0;
  uint64_t aborts = 0;
  std::optional<double> peakBytes;
  std::string failure;  // If there is one, the rest means nothing.

  bool hasFailed() const { return !failure.empty(); }
  bool usesTransactions() const { return commits + aborts > 0; }

  double median() const;
  double lowest() const;
  double highest() const;
  double spread() const;                    // Half of the range, as a fraction of the median.
  std::optional<double> abortRate() const;  // The fraction of attempts that aborted, if there were any.
  std::optional<double> latencyAt(double fraction) const;
  std::optional<double> pauseAt(double fraction, bool ofMinorOnly = false) const;
};

}  // namespace tamp::cli::bench
