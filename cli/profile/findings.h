// The words and the order of the conflict report, which its text and its page share.
#pragma once

#include "embed/inspection.h"

namespace tamp::cli {

// The conflicts that have one cause on one field.
struct Finding {
  std::string data;
  Profile::Cause cause;
  std::vector<const Profile::Conflict*> conflicts;  // The most frequent first.
  uint64_t count = 0;
  uint64_t rollbacks = 0;
  double share = 0;

  bool isFalse() const { return cause != Profile::Cause::SameData; }
  std::string summary() const;
  std::string advice() const;
};

// The most frequent first.
std::vector<Finding> findingsOf(const Profile& profile);

// "bank.tj:12"
std::string nameOf(const Profile::Place& place);
// "read Account.balance", and what follows the place of that: "in Bank.audit, through HashMap.java:210".
std::string actionOf(const Profile::Side& side);
std::string contextOf(const Profile::Side& side);

// The first row is the heading.
std::vector<std::vector<std::string>> tableOf(const Profile& profile);

// Why there are no findings.
std::string explainNoConflicts(const Profile& profile);

inline constexpr const char* kProfileMethod =
    "Commits, aborts, retries and sleeping are exact. Wasted time and the sets' sizes (mean/largest) come from sampled "
    "attempts, and conflicts from short spells of tracing.";

std::string textOf(const Profile& profile);
std::string pageOf(const Profile& profile, const Machine& machine, const std::string& path);

}  // namespace tamp::cli
