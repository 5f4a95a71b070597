// The conflict report as text.
#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "cli/profile/findings.h"

namespace tamp::cli {
namespace {

constexpr size_t kMostFindings = 10;
constexpr size_t kMostPairs = 4;
constexpr size_t kWidth = 100;

std::string wrapped(const std::string& text, const std::string& indent) {
  std::string result;
  std::string line = indent;
  std::istringstream words(text);
  for (std::string word; words >> word; line += word) {
    if (line.size() + word.size() >= kWidth) result += std::exchange(line, indent) + '\n';
    if (line.size() > indent.size()) line += ' ';
  }
  return result + line + '\n';
}

std::string textOf(const Profile::Side& side) {
  return fmt::format("{} at {}{}", actionOf(side), nameOf(side.place), contextOf(side));
}

std::string textOf(const Finding& finding, size_t rank) {
  std::string text = fmt::format("{:>2}. {}{}, {}\n", rank, finding.data, finding.isFalse() ? " (false conflict)" : "",
                                 finding.summary());
  for (size_t index = 0; index < std::min(kMostPairs, finding.conflicts.size()); index++) {
    const Profile::Conflict& conflict = *finding.conflicts[index];
    text += fmt::format("    {:>6}  the block at {} {}\n            while another {}\n", conflict.count,
                        nameOf(conflict.block), textOf(conflict.loser), textOf(conflict.winner));
  }
  if (finding.conflicts.size() > kMostPairs)
    text += fmt::format("            and {} more pairs of lines\n", finding.conflicts.size() - kMostPairs);
  return text + wrapped(finding.advice(), "    ") + '\n';
}

// The first two columns and the last hold words, and the rest numbers.
std::string textOf(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::string> lines(rows.size());
  for (size_t column = 0; column < rows[0].size(); column++) {
    size_t width = 0;
    for (const auto& row : rows) width = std::max(width, row[column].size());
    bool isWords = column < 2 || column + 1 == rows[0].size();
    for (size_t row = 0; row < rows.size(); row++) {
      lines[row] += isWords ? fmt::format("  {:<{}}", rows[row][column], width)
                            : fmt::format("  {:>{}}", rows[row][column], width);
    }
  }
  std::string text;
  for (const std::string& line : lines) text += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
  return text;
}

}  // namespace

std::string textOf(const Profile& profile) {
  std::vector<Finding> findings = findingsOf(profile);
  std::string text = "Conflicts\n\n";
  if (findings.empty()) text += "  " + explainNoConflicts(profile) + "\n\n";
  for (size_t index = 0; index < std::min(kMostFindings, findings.size()); index++)
    text += textOf(findings[index], index + 1);
  if (findings.size() > kMostFindings)
    text += fmt::format("    --profile=FILE.html shows {} more.\n\n", findings.size() - kMostFindings);
  if (profile.blocks.empty()) return text;
  return text + "Atomic blocks\n\n" + textOf(tableOf(profile)) + '\n' + wrapped(kProfileMethod, "  ");
}

}  // namespace tamp::cli
