#include "cli/profile/findings.h"

#include <fmt/core.h>

#include <algorithm>

namespace tamp::cli {
namespace {

std::string grouped(uint64_t number) {
  std::string digits = std::to_string(number);
  for (auto at = std::ssize(digits) - 3; at > 0; at -= 3) digits.insert(at, ",");
  return digits;
}

std::string timeOf(double millis) {
  if (millis == 0) return "-";
  return millis < 1000 ? fmt::format("{:.{}f} ms", millis, millis < 10 ? 2 : 0)
                       : fmt::format("{:.1f} s", millis / 1000);
}

std::string sizeOf(const Profile::Block& block, const Profile::Size& size) {
  return block.hasSizes ? fmt::format("{:.{}f}/{}", size.mean, size.mean < 10 ? 1 : 0, size.most) : "-";
}

uint64_t abortsOf(const Profile::Block& block) {
  uint64_t all = 0;
  for (const auto& [reason, count] : block.aborts) all += count;
  return all;
}

std::string reasonsOf(const Profile::Block& block) {
  std::string text;
  for (const auto& [reason, count] : block.aborts)
    text += fmt::format("{}{} {}", text.empty() ? "" : ", ", grouped(count), reason);
  return text;
}

}  // namespace

std::string Finding::summary() const {
  return fmt::format("{:.0f}% of the traced conflicts: {} rolled back and {} waited", 100 * share, grouped(rollbacks),
                     grouped(count - rollbacks));
}

std::string Finding::advice() const {
  const Profile::Conflict& first = *conflicts.front();
  switch (cause) {
    case Profile::Cause::SameData:
      if (first.isLibraryClass && first.winner.inLibrary.path.starts_with("java/util/")) {
        return "All who change this collection write here. TMap, TSet, TSortedMap and TQueue have no shared size.";
      }
      return "Both blocks need this very value. Give each thread its own and add them up when read, or update it in a "
             "short block of its own.";
    case Profile::Cause::OtherField:
      return fmt::format("The blocks use different fields of one {}, which has one record. {}", first.className,
                         first.isLibraryClass
                             ? "Run with --granularity=word."
                             : fmt::format("Put @Granularity(Granularity.Kind.WORD) on {}, or split it. In a compact "
                                           "source file, make the top-level fields static.",
                                           first.className));
    case Profile::Cause::OtherElement:
      return "The blocks use different elements of one array, which has one record. Run with --granularity=mixed.";
    case Profile::Cause::SameWord:
      return "The two fields lie in the same four bytes, and so share a word record. Make one of them an int.";
    default:
      return "Unrelated places happen to share a word record, of which there are a million. Split arrays longer than "
             "that, and put "
             "@Granularity(Granularity.Kind.OBJECT) on classes whose fields change together.";
  }
}

std::vector<Finding> findingsOf(const Profile& profile) {
  std::vector<Finding> findings;
  uint64_t all = 0;
  for (const Profile::Conflict& conflict : profile.conflicts) {
    auto found = std::ranges::find_if(findings, [&](const Finding& each) {
      return each.data == conflict.winner.data && each.cause == conflict.cause;
    });
    Finding& finding =
        found != findings.end() ? *found : findings.emplace_back(Finding{conflict.winner.data, conflict.cause});
    finding.conflicts.push_back(&conflict);
    finding.count += conflict.count;
    finding.rollbacks += conflict.rollbacks;
    all += conflict.count;
  }
  for (Finding& finding : findings) finding.share = static_cast<double>(finding.count) / static_cast<double>(all);
  std::ranges::stable_sort(findings, std::greater{}, &Finding::count);
  return findings;
}

std::string nameOf(const Profile::Place& place) {
  return place.path.empty() ? "the host"
                            : fmt::format("{}:{}", place.path.substr(place.path.rfind('/') + 1), place.line);
}

std::string actionOf(const Profile::Side& side) { return (side.writes ? "wrote " : "read ") + side.data; }

std::string contextOf(const Profile::Side& side) {
  return (side.place.path.empty() ? "" : " in " + side.place.method) +
         (side.inLibrary.path.empty() ? "" : ", through " + nameOf(side.inLibrary));
}

std::vector<std::vector<std::string>> tableOf(const Profile& profile) {
  std::vector<std::vector<std::string>> rows{{"block", "method", "commits", "aborts", "retries", "wasted", "sleeping",
                                              "reads", "writes", "undos", "aborted by"}};
  for (const Profile::Block& block : profile.blocks) {
    rows.push_back({nameOf(block.place), block.place.method, grouped(block.commits), grouped(abortsOf(block)),
                    grouped(block.retries), timeOf(block.wastedMillis), timeOf(block.sleepingMillis),
                    sizeOf(block, block.reads), sizeOf(block, block.writes), sizeOf(block, block.undos),
                    reasonsOf(block)});
  }
  return rows;
}

std::string explainNoConflicts(const Profile& profile) {
  return profile.blocks.empty() ? "The program ran no atomic block." : "No two blocks met while they were traced.";
}

}  // namespace tamp::cli
