// The format is described in docs/bench.md.
#include <nlohmann/json.hpp>

#include "cli/bench/report.h"
#include "cli/bench/table.h"
#include "cli/choices.h"

namespace tamp::cli::bench {
namespace {

using Json = nlohmann::ordered_json;

// Goes up when a key changes its meaning or goes away.
constexpr int kFormatVersion = 1;

Json orNull(std::optional<double> value) { return value ? Json(*value) : Json(); }

void addMeasurement(Json& json, const Measurement& result) {
  json["ops_per_second"] = result.median();
  json["spread"] = result.spread();
  json["rounds"] = result.throughputs;
  json["operations"] = result.operations;
  json["commits"] = result.commits;
  json["aborts"] = result.aborts;
  json["abort_rate"] = orNull(result.abortRate());
  json["latency_p50_ns"] = orNull(result.latencyAt(0.5));
  json["latency_p99_ns"] = orNull(result.latencyAt(kTail));
  json["collections"] = result.pauseNanos.size();
  json["pause_p99_ns"] = orNull(result.pauseAt(kTail));
  json["minor_pause_p99_ns"] = orNull(result.pauseAt(kTail, true));
  json["pause_max_ns"] = orNull(result.pauseAt(1));
  json["peak_bytes"] = orNull(result.peakBytes);
}

Json trialOf(const Section& section, const Trial& trial) {
  Json json;
  json["section"] = section.title;
  json["label"] = trial.label();
  json["suite"] = trial.suite->name;
  json["benchmark"] = trial.benchmark;
  json["params"] = Json::object();
  for (const auto& [name, value] : trial.parameters) json["params"][name] = value;
  json["threads"] = trial.threads;
  json["stm"] = nameOf(trial.options.stm);
  json["metadata"] = hasBothMetadata(trial.options.stm) ? Json(nameOf(trial.options.metadata)) : Json();
  json["stm_opt"] = nameOf(trial.options.stmOptimization);
  json["granularity"] = nameOf(trial.options.granularity);
  json["solo"] = trial.options.allowsSolo;
  json["htm"] = nameOf(trial.options.htm);
  if (trial.result.hasFailed()) {
    json["failure"] = trial.result.failure;
    return json;
  }
  addMeasurement(json, trial.result);
  if (section.shown == Shown::Overhead || section.shown == Shown::Speedup) {
    json[section.shown == Shown::Overhead ? "overhead" : "speedup"] =
        orNull(comparedIn(section, trial, trial.result.median()));
  }
  return json;
}

}  // namespace

std::string jsonOf(const Report& report) {
  const Request& request = report.request;
  Json json;
  json["version"] = kFormatVersion;
  json["tamp"] = TAMP_VERSION;
  json["processor"] = report.processor;
  json["cores"] = coreCount();
  json["engine"] = nameOf(request.options.engine);
  json["gc"] = nameOf(request.options.collector);
  json["heap_bytes"] = request.options.heapBytes != 0 ? Json(request.options.heapBytes) : Json();
  json["log_bytes"] = request.options.logBytes != 0 ? Json(request.options.logBytes) : Json();
  json["warmup_ms"] = request.bench.warmUp.count();
  json["round_ms"] = request.bench.roundTime.count();
  json["results"] = Json::array();
  for (const Section& section : report.sections) {
    for (const Trial& trial : section.trials) json["results"].push_back(trialOf(section, trial));
  }
  // A file's name need not be UTF-8.
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace tamp::cli::bench
