// Which features combine. Where two do not, one is switched off or the pair is refused, and the table in features.cpp
// says which and why. The layers below know nothing of the table, and are only told what it has decided.
#pragma once

#include <bitset>
#include <span>

#include "embed/tamp.h"

namespace tamp::detail {

// Something that the options or the program ask for.
enum class Feature : uint8_t {
  Solo,
  NoSolo,
  Permissions,
  OpenNesting,
  Host,
  Htm,
  Interpreter,
  PerfMap,
  LowerStmOpt,
  Granularity,
  Metadata,
  // Properties of the algorithm
  OtherAlgorithm,
  GlobalLock,
  InPlaceRecords,
  OneMetadataForm,
  UnsuitableBuffering,  // It buffers its stores, and the program uses permissions in a way that does not suit that.
};

struct FeatureName {
  Feature feature;
  std::string_view key;   // In --stats, for those that can be switched off.
  std::string_view text;  // In the documentation.
};

const FeatureName& nameOf(Feature feature);

// What becomes of `feature` when `other` is asked for too.
struct FeatureRule {
  enum class Outcome : uint8_t { SwitchedOff, Refused };

  Feature feature;
  Feature other;
  Outcome outcome;
  std::string_view reason;
};

std::span<const FeatureRule> featureRules();

// The features that have been asked for.
class Features {
 public:
  Features() = default;
  // Those that the options alone ask for.
  explicit Features(const Options& options);

  // A copy in which the feature is asked for, or is not.
  Features with(Feature feature, bool isAskedFor = true) const;

  // Whether it is asked for, and no rule stands against it.
  bool isOn(Feature feature) const { return has(feature) && ruleAgainst(feature) == nullptr; }
  // Throws Error, with the reason as its message, if some pair is refused.
  void requireAccepted() const;
  SwitchedOff switchedOff() const;

 private:
  bool has(Feature feature) const { return askedFor_[static_cast<size_t>(feature)]; }
  // The first that applies, or null.
  const FeatureRule* ruleAgainst(Feature feature) const;

  std::bitset<32> askedFor_;
};

}  // namespace tamp::detail
