#include "embed/features.h"

#include "embed/inspection.h"

namespace tamp::detail {
namespace {

using enum Feature;
constexpr auto kOff = FeatureRule::Outcome::SwitchedOff;
constexpr auto kRefused = FeatureRule::Outcome::Refused;

constexpr std::string_view kHtmNeeds =
    "hardware transactions (--htm) need the JIT and the default algorithm (--engine=jit, --stm=eager)";

// docs/command-line.md shows this table, and a test keeps the two equal. The reasons for refusals are error messages.
// clang-format off
constexpr FeatureRule kRules[] = {
    {Solo,        Interpreter,         kOff,     "the interpreter always speculates"},
    {Solo,        Htm,                 kOff,     "hardware transactions rely on records, which a solo block ignores"},
    {NoSolo,      GlobalLock,          kOff,     "under one global lock, blocks always run one at a time"},
    {Permissions, Host,                kOff,     "a host can keep a reference that the checker does not see"},
    {Permissions, OpenNesting,         kOff,     "an open operation can keep a reference after its parent rolls back"},
    {Permissions, Interpreter,         kOff,     "the interpreter removes no barriers"},
    {Permissions, LowerStmOpt,         kOff,     "only --stm-opt=all removes barriers by permission"},
    {Permissions, UnsuitableBuffering, kOff,     "the program needs stores in place, and this algorithm buffers them"},
    {LowerStmOpt, Interpreter,         kOff,     "the interpreter optimizes nothing at any level"},
    {PerfMap,     Interpreter,         kOff,     "the interpreter compiles no methods to name"},
    {Granularity, GlobalLock,          kOff,     "one global lock detects no conflicts"},
    {Granularity, InPlaceRecords,      kOff,     "every field and element has a record of its own"},
    {Htm,         Interpreter,         kRefused, kHtmNeeds},
    {Htm,         OtherAlgorithm,      kRefused, kHtmNeeds},
    {OpenNesting, OtherAlgorithm,      kRefused, "only the default algorithm (--stm=eager) has open nesting"},
    {Metadata,    OneMetadataForm,     kRefused, "--metadata is a choice only with --stm=tl2, lsa or jvstm"},
};

constexpr FeatureName kNames[] = {
    {Solo,                "solo",        "Running solo"},
    {NoSolo,              "no_solo",     "`--no-solo`"},
    {Permissions,         "permissions", "Access permissions"},
    {OpenNesting,         "",            "Open nesting"},
    {Host,                "",            "A host that calls methods"},
    {Htm,                 "",            "`--htm`"},
    {Interpreter,         "",            "`--engine=interp`"},
    {PerfMap,             "perf_map",    "`--perf-map`"},
    {LowerStmOpt,         "stm_opt",     "`--stm-opt` below `all`"},
    {Granularity,         "granularity", "`--granularity` or `@Granularity`"},
    {Metadata,            "",            "`--metadata`"},
    {OtherAlgorithm,      "",            "`--stm` other than `eager`"},
    {GlobalLock,          "",            "`--stm=lock`"},
    {InPlaceRecords,      "",            "Metadata in place"},
    {OneMetadataForm,     "",            "An algorithm without that form"},
    {UnsuitableBuffering, "",            "A buffering algorithm, in [some programs](permissions.md#what-is-removed)"},
};
// clang-format on

constexpr bool areNamesInOrder() {
  for (size_t index = 0; index < std::size(kNames); index++) {
    if (kNames[index].feature != static_cast<Feature>(index)) return false;
  }
  return true;
}
static_assert(areNamesInOrder());

}  // namespace

const FeatureName& nameOf(Feature feature) { return kNames[static_cast<size_t>(feature)]; }

std::span<const FeatureRule> featureRules() { return kRules; }

Features::Features(const Options& options) {
  const std::pair<Feature, bool> requests[] = {
      {Solo, options.allowsSolo && options.stm != Stm::Lock},
      {NoSolo, !options.allowsSolo},
      {Htm, options.htm != tamp::Htm::Off},
      {Interpreter, options.engine == Engine::Interpreter},
      {PerfMap, options.writesPerfMap},
      {LowerStmOpt, options.stmOptimization != StmOptimization::All},
      {Granularity, options.granularity != tamp::Granularity::Mixed},
      {OtherAlgorithm, options.stm != Stm::Eager},
      {GlobalLock, options.stm == Stm::Lock},
      {InPlaceRecords, keepsRecordsInPlace(options)},
  };
  for (auto [feature, isAskedFor] : requests) askedFor_[static_cast<size_t>(feature)] = isAskedFor;
}

Features Features::with(Feature feature, bool isAskedFor) const {
  Features changed = *this;
  changed.askedFor_[static_cast<size_t>(feature)] = isAskedFor;
  return changed;
}

const FeatureRule* Features::ruleAgainst(Feature feature) const {
  for (const FeatureRule& rule : kRules) {
    if (rule.feature == feature && has(feature) && has(rule.other)) return &rule;
  }
  return nullptr;
}

void Features::requireAccepted() const {
  for (const FeatureRule& rule : kRules) {
    if (rule.outcome == kRefused && has(rule.feature) && has(rule.other)) throw Error(std::string(rule.reason));
  }
}

SwitchedOff Features::switchedOff() const {
  SwitchedOff all;
  for (const FeatureName& name : kNames) {
    const FeatureRule* rule = ruleAgainst(name.feature);
    if (rule != nullptr && rule->outcome == kOff) all.emplace_back(name.key, rule->reason);
  }
  return all;
}

}  // namespace tamp::detail
