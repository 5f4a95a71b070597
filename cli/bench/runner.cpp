#include "cli/bench/runner.h"

#include <fmt/core.h>

#include <algorithm>
#include <mutex>
#include <sstream>

#include "cli/bench/driver.h"
#include "cli/bench/peak_memory.h"

namespace tamp::cli::bench {
namespace {

using Clock = std::chrono::steady_clock;

constexpr int kErrorStream = 2;
constexpr int kReportStream = 3;  // Its lines are described in lib/tamp/internal/BenchHarness.java.
constexpr int kWarmUpRounds = 2;  // The second finds the rate at which to sample, with the code already compiled.
constexpr size_t kMostErrorBytes = size_t{64} * 1024;

uint64_t countOf(const Statistics& statistics, std::string_view key) {
  return std::get<uint64_t>(std::ranges::find(statistics, key, &Statistics::value_type::first)->second);
}

void addTransactions(Measurement& measurement, const Statistics& before, const Statistics& after) {
  measurement.commits += countOf(after, "commits") - countOf(before, "commits");
  measurement.aborts += countOf(after, "aborts") - countOf(before, "aborts");
}

std::string withoutHarnessFrames(const std::string& trace) {
  std::istringstream lines(trace);
  std::string kept;
  for (std::string line; std::getline(lines, line);) {
    bool isHarness = line.starts_with("\tat tamp.internal.Bench") || line.starts_with("\tat java.lang.Thread.run(") ||
                     (line.starts_with("\tat ") && line.find(kDriverClass) != std::string::npos);
    if (!isHarness) kept += line + '\n';
  }
  return kept;
}

Sources sourcesOf(const Trial& trial) {
  const Suite& suite = *trial.suite;
  if (suite.isWholeMain()) return suite.sources;
  return withDriver(suite, *std::ranges::find(suite.benchmarks, trial.benchmark, &Outline::Member::name));
}

// A Machine whose output is dropped, whose errors are kept for a report, and whose pauses can be recorded.
class WatchedMachine {
 public:
  using Listener = std::function<void(std::istringstream& line)>;

  explicit WatchedMachine(Options options, Listener listener = {})
      : listener_(std::move(listener)), machine_(watched(std::move(options))) {}

  Machine* operator->() { return &machine_; }

  // Returns the diagnostics' text.
  std::string load(const Sources& sources) {
    std::string text;
    for (const Diagnostic& diagnostic : machine_.load(sources)) text += diagnostic.format(false);
    return text;
  }

  void recordPausesIn(Measurement* pauses) {
    std::scoped_lock lock(pauseMutex_);
    pauses_ = pauses;
  }

  std::string errors;

 private:
  Options watched(Options options) {
    options.print = [this](int stream, std::string_view bytes) { take(stream, bytes); };
    options.onPause = [this](std::chrono::nanoseconds pause, bool isMinor) {
      std::scoped_lock lock(pauseMutex_);
      if (pauses_ == nullptr) return;
      pauses_->pauseNanos.push_back(static_cast<double>(pause.count()));
      if (isMinor) pauses_->minorPauseNanos.push_back(pauses_->pauseNanos.back());
    };
    return options;
  }

  void take(int stream, std::string_view bytes) {
    if (stream == kReportStream && listener_) {
      std::istringstream line{std::string(bytes)};
      listener_(line);
    } else if (stream == kErrorStream) {
      if (errors.size() > 2 * kMostErrorBytes) errors.erase(0, errors.size() - kMostErrorBytes);
      errors += bytes;
    }
  }

  Listener listener_;
  std::mutex pauseMutex_;
  Measurement* pauses_ = nullptr;
  Machine machine_;
};

// One @Benchmark method, under the harness.
class BenchmarkRun {
 public:
  BenchmarkRun(const Trial& trial, const Settings& settings)
      : trial_(trial),
        settings_(settings),
        warmUpsLeft_(settings.warmUp.count() > 0 ? kWarmUpRounds : 0),
        machine_(trial.options, [this](std::istringstream& line) { hear(line); }) {}

  Measurement run() {
    if (std::string errors = machine_.load(sourcesOf(trial_)); !errors.empty()) return {.failure = errors};
    int status = machine_->runMain(arguments());
    if (isDone_) return result_;
    std::string cause = failedPhase_.empty() ? fmt::format("it ended early, with exit status {}\n", status)
                                             : fmt::format("{} threw ", failedPhase_);
    return {.failure = cause + withoutHarnessFrames(machine_.errors)};
  }

 private:
  std::vector<std::string> arguments() const {
    std::string rounds;
    for (int i = 0; i < warmUpsLeft_; i++) rounds += fmt::format("{},", settings_.warmUp.count() / kWarmUpRounds);
    for (int i = 0; i < settings_.rounds; i++) rounds += fmt::format("{},", settings_.roundTime.count());
    std::vector<std::string> all{std::to_string(trial_.threads), rounds};
    for (const auto& [name, value] : trial_.parameters) all.push_back(value);
    return all;
  }

  void hear(std::istringstream& line) {
    std::string event;
    line >> event >> std::ws;
    if (event == "begin") beginRound();
    if (event == "end" && isMeasuring_) endRound();
    if (event == "thread" && isMeasuring_) addThread(line);
    if (event == "done") isDone_ = failedPhase_.empty();
    if (event == "failed") {
      std::getline(line, failedPhase_);
      machine_.errors.clear();
    }
  }

  void beginRound() {
    isMeasuring_ = warmUpsLeft_-- <= 0;
    if (!isMeasuring_) return;
    roundOperations_ = roundNanos_ = 0;
    result_.throughputs.push_back(0);
    atBeginning_ = machine_->statistics();
    machine_.recordPausesIn(&result_);
  }

  void endRound() {
    machine_.recordPausesIn(nullptr);
    addTransactions(result_, atBeginning_, machine_->statistics());
  }

  // Throughput is as in section 4.7 of "Hybrid STM/HTM for Nested Transactions on OpenJDK": all the operations, over
  // the mean of the threads' own running times.
  void addThread(std::istringstream& line) {
    uint64_t operations = 0;
    double nanos = 0;
    line >> operations >> nanos;
    result_.operations += operations;
    roundOperations_ += static_cast<double>(operations);
    roundNanos_ += nanos;
    result_.throughputs.back() = roundOperations_ / roundNanos_ * trial_.threads * 1e9;

    std::vector<double> samples;
    for (double sample = 0; line >> sample;) samples.push_back(sample);
    for (double sample : samples) {
      result_.latencies.push_back({sample, static_cast<double>(operations) / static_cast<double>(samples.size())});
    }
  }

  const Trial& trial_;
  const Settings& settings_;
  Measurement result_;
  int warmUpsLeft_;
  bool isMeasuring_ = false;
  bool isDone_ = false;
  std::string failedPhase_;
  Statistics atBeginning_;
  double roundOperations_ = 0;
  double roundNanos_ = 0;
  WatchedMachine machine_;
};

// Each run has a new Machine, since a main expects fresh static fields and may exit. Returns the time that it took.
Clock::duration runMainOnce(const Trial& trial, Measurement& result) {
  WatchedMachine machine(trial.options);
  result.failure = machine.load(trial.suite->sources);
  if (result.hasFailed()) return {};
  machine.recordPausesIn(&result);
  Statistics before = machine->statistics();
  Clock::time_point start = Clock::now();
  int status = machine->runMain({});
  Clock::duration time = Clock::now() - start;

  addTransactions(result, before, machine->statistics());
  result.operations++;
  result.latencies.push_back({std::chrono::duration<double, std::nano>(time).count(), 1});
  if (status != 0 || machine.errors.find("Exception in thread \"") != std::string::npos) {
    result.failure = fmt::format("it ended with exit status {}\n{}", status, machine.errors);
  }
  return time;
}

void runRoundOfMain(const Trial& trial, Clock::duration length, Measurement& result) {
  Clock::time_point end = Clock::now() + length;
  std::chrono::duration<double> timeInMain{};
  double runs = 0;
  for (; !result.hasFailed() && (runs == 0 || Clock::now() < end); runs++) timeInMain += runMainOnce(trial, result);
  result.throughputs.push_back(runs / timeInMain.count());
}

Measurement measureWholeMain(const Trial& trial, const Settings& settings) {
  Measurement warmUp;
  if (settings.warmUp.count() > 0) runRoundOfMain(trial, settings.warmUp, warmUp);
  Measurement result{.failure = warmUp.failure};
  for (int round = 0; round < settings.rounds && !result.hasFailed(); round++) {
    runRoundOfMain(trial, settings.roundTime, result);
  }
  return result;
}

bool compilesUnder(Stm stm, const Trial& trial) {
  Options options = trial.options;
  options.stm = stm;
  return Machine(options).load(sourcesOf(trial)).empty();
}

}  // namespace

bool needsEagerStm(const Trial& trial) {
  return trial.options.stm != Stm::Eager && !compilesUnder(trial.options.stm, trial) &&
         compilesUnder(Stm::Eager, trial);
}

Measurement measure(const Trial& trial, const Settings& settings) {
  PeakMemory memory;
  Measurement result =
      trial.suite->isWholeMain() ? measureWholeMain(trial, settings) : BenchmarkRun(trial, settings).run();
  result.peakBytes = memory.bytes();
  return result;
}

}  // namespace tamp::cli::bench
