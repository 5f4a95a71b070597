// The conflict report as a page, with the source annotated.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "cli/html.h"
#include "cli/profile/findings.h"

namespace tamp::cli {
namespace {

constexpr const char* kStyle = R"(
body { max-width: 72rem }
a { color: var(--link) }
h3 { margin: 1.1rem 0 .1rem; font: 600 1rem ui-monospace, monospace }
.bar { height: 5px; margin: .3rem 0; border-radius: 3px; background: var(--bad) }
.tag { padding: 0 .5rem; border-radius: 1rem; background: #f5c54250; font: 500 12px/1.7 system-ui, sans-serif; white-space: nowrap }
.advice { color: var(--ink) }
tbody tr { border-top: 1px solid var(--line) }
.pairs :is(th, td):not(:first-child), .blocks :is(th, td):is(:nth-child(-n+2), :last-child) { text-align: left }
.pairs td, .blocks td:last-child { white-space: normal; overflow-wrap: normal }
.source { margin-top: .6rem; font: 13px/1.5 ui-monospace, monospace }
.source div { min-width: max-content; white-space: pre; tab-size: 4 }
.source i { display: inline-block; width: 3.2em; margin-right: 1em; color: var(--faint); font-style: normal; text-align: right; user-select: none }
.source .tag { margin-left: .8em; background: #2563b530 }
.source .hot { background: #e5484d22 } .source .hot .tag { background: #e5484d40 }
.source :target { outline: 2px solid var(--link); scroll-margin-top: 30vh }
)";

struct Annotation {
  std::vector<std::string> blocks;
  std::map<std::string, uint64_t> conflicts;  // By what the line did.
};

class Page {
 public:
  Page(const Profile& profile, const Machine& machine) : profile_(profile), machine_(machine) {}

  std::string html(const std::string& path) {
    std::string text = pageStart("Conflicts in " + path, kStyle) + fmt::format("<p>{}</p>\n", escaped(kProfileMethod));
    text += "<section>\n<h2>Conflicts</h2>\n";
    std::vector<Finding> findings = findingsOf(profile_);
    if (findings.empty()) text += "<p>" + explainNoConflicts(profile_) + "</p>\n";
    for (const Finding& finding : findings) text += htmlOf(finding);
    text += "</section>\n";
    if (!profile_.blocks.empty()) text += blocks();
    for (size_t file = 0; file < paths_.size(); file++) text += sourceOf(file);
    return text + "</html>\n";
  }

 private:
  size_t fileOf(const Profile::Place& place) {
    auto found = std::ranges::find(paths_, place.path);
    if (found == paths_.end()) found = paths_.insert(found, place.path);
    return found - paths_.begin();
  }

  Annotation& at(const Profile::Place& place) { return annotations_[{place.path, place.line}]; }

  std::string linkTo(const Profile::Place& place) {
    if (place.path.empty()) return nameOf(place);
    return fmt::format("<a href=#f{}-{}>{}</a>", fileOf(place), place.line, escaped(nameOf(place)));
  }

  std::string htmlOf(const Profile::Side& side, const char* role, uint64_t count) {
    at(side.place).conflicts[fmt::format("{} on {}", role, side.data)] += count;
    return fmt::format("{} at {}{}", escaped(actionOf(side)), linkTo(side.place), escaped(contextOf(side)));
  }

  std::string htmlOf(const Finding& finding) {
    std::string text = fmt::format(
        "<h3>{}{}</h3>\n<p>{}</p>\n<div class=bar style=\"width: {:.1f}%\"></div>\n<p class=advice>{}</p>\n<table "
        "class=pairs>\n"
        "<thead><tr><th>times<th>the block at<th>lost when it<th>while another<tbody>\n",
        escaped(finding.data), finding.isFalse() ? " <span class=tag>false conflict</span>" : "", finding.summary(),
        100 * finding.share, escaped(finding.advice()));
    for (const Profile::Conflict* conflict : finding.conflicts) {
      text += fmt::format("<tr><td>{}<td>{}", conflict->count, linkTo(conflict->block));
      text += "<td>" + htmlOf(conflict->loser, "lost", conflict->count);
      text += "<td>" + htmlOf(conflict->winner, "won", conflict->count) + '\n';
    }
    return text + "</table>\n";
  }

  std::string blocks() {
    std::vector<std::vector<std::string>> rows = tableOf(profile_);
    std::string text = "<section>\n<h2>Atomic blocks</h2>\n<table class=blocks>\n<thead><tr>";
    for (const std::string& heading : rows[0]) text += "<th>" + heading;
    text += "<tbody>\n";
    for (size_t index = 1; const Profile::Block& block : profile_.blocks) {
      const std::vector<std::string>& row = rows[index++];
      text += "<tr><td>" + linkTo(block.place);
      for (size_t column = 1; column < row.size(); column++) text += "<td>" + escaped(row[column]);
      text += '\n';
      at(block.place).blocks.push_back(fmt::format("commits: {}; aborts: {}", row[2], row[3]));
    }
    return text + "</table>\n</section>\n";
  }

  std::string sourceOf(size_t file) {
    std::string text = fmt::format("<section>\n<h2>{}</h2>\n<div class=source>\n", escaped(paths_[file]));
    for (int line = 1; const std::string& source : sourceLinesOf(machine_, paths_[file])) {
      const Annotation& notes = at({paths_[file], line});
      text += fmt::format("<div id=f{0}-{1}{2}><i>{1}</i>{3}", file, line++,
                          notes.conflicts.empty() ? "" : " class=hot", escaped(source));
      for (const std::string& note : notes.blocks) text += "<span class=tag>" + note + "</span>";
      for (const auto& [note, count] : notes.conflicts)
        text += fmt::format("<span class=tag>{} × {}</span>", count, escaped(note));
      text += "</div>\n";
    }
    return text + "</div>\n</section>\n";
  }

  const Profile& profile_;
  const Machine& machine_;
  std::vector<std::string> paths_;  // In order of first mention.
  std::map<std::pair<std::string, int>, Annotation> annotations_;
};

}  // namespace

std::string pageOf(const Profile& profile, const Machine& machine, const std::string& path) {
  return Page(profile, machine).html(path);
}

}  // namespace tamp::cli
