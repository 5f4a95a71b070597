// A row of columns for each version of each method. Its script only ties the lines together; the rest works without.
#include "cli/pipeline_page.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "cli/html.h"

namespace tamp::cli {
namespace {

using Lines = std::vector<Pipeline::Line>;

constexpr const char* kStyle = R"(
body { max-width: none; padding: 1.5rem }
section { padding: 1rem; overflow: visible }
h2 { font: 600 1.05rem ui-monospace, monospace }
summary { cursor: pointer }
section > details > summary { margin: .5rem 0 .3rem; color: var(--faint) }
.row { display: flex; gap: .35rem; overflow-x: auto; padding-bottom: .4rem }
.row > details { flex: none; border: 1px solid var(--line); border-radius: 6px }
.row summary { padding: .3rem .45rem; background: var(--page); font-size: 13px; font-weight: 600; white-space: nowrap }
.row > details:not([open]) summary { writing-mode: vertical-rl; height: 100%; box-sizing: border-box }
.row summary span { font-weight: 400; color: var(--faint) } .row summary b { color: var(--bad) }
.code { max-width: 34rem; max-height: 70vh; overflow: auto; position: relative; font: 12px/1.45 ui-monospace, monospace }
.code div { min-width: max-content; min-height: 1.45em; padding: 0 .5rem; white-space: pre; tab-size: 4 }
.code [data-line] { cursor: pointer }
.barrier { color: var(--link); font-weight: 600 } .exempt { color: var(--faint) }
.removed { color: var(--bad); text-decoration: line-through }
.removed:has(+ :not(.removed)) { margin-bottom: .3rem; border-bottom: 1px solid var(--line) }
.lit { background: #f5c54240 }
)";

constexpr const char* kScript = R"js(<script>
addEventListener("click", event => {
  const line = event.target.closest("[data-line]");
  if (!line) return;
  const row = line.closest(".row");
  for (const each of row.querySelectorAll("[data-line]")) {
    each.classList.toggle("lit", each.dataset.line === line.dataset.line);
  }
  for (const code of row.querySelectorAll(".code")) {
    const first = code.querySelector(".lit:not(.removed)");
    if (first && !code.contains(line)) code.scrollTop = first.offsetTop - 60;
  }
});
</script>
)js";

const char* classOfIr(const std::string& text) {
  auto has = [&](const char* word) { return text.find(word) != std::string::npos; };
  return has("= no_barrier") ? "exempt" : has(": proof = ") || has("txn_load") || has("txn_store") ? "barrier" : "";
}

std::string htmlOf(const Pipeline::Line& line, std::string_view style) {
  return fmt::format("<div{}{}>{}</div>\n", line.sourceLine == 0 ? "" : fmt::format(" data-line={}", line.sourceLine),
                     style.empty() ? "" : fmt::format(" class={}", style), escaped(line.text));
}

std::string htmlOf(const Lines& lines, bool marksBarriers) {
  std::string html;
  for (const Pipeline::Line& line : lines) html += htmlOf(line, marksBarriers ? classOfIr(line.text) : "");
  return html;
}

std::string column(const std::string& heading, bool isOpen, const std::string& content) {
  return fmt::format("<details{}><summary>{}</summary><div class=code>\n{}</div></details>\n", isOpen ? " open" : "",
                     heading, content);
}

std::string counted(size_t count) { return fmt::format("{} barrier{}", count, count == 1 ? "" : "s"); }

// Passes that change the barriers start open. If there are none, the last one does.
std::string columnsOf(const Pipeline::Version& version) {
  std::string html;
  const Pipeline::Stage* previous = nullptr;
  for (const Pipeline::Stage& stage : version.stages) {
    bool isSame = previous != nullptr &&
                  std::ranges::equal(previous->ir, stage.ir, {}, &Pipeline::Line::text, &Pipeline::Line::text);
    bool addsBarriers = previous != nullptr && stage.barriers > previous->barriers;
    bool isLast = &stage == &version.stages.back();
    std::string heading = escaped(stage.pass);
    std::string content;
    for (const Pipeline::Line& line : stage.removedBarriers) content += htmlOf(line, "removed");
    if (!content.empty()) heading += fmt::format(" <b>removed {}</b>", counted(stage.removedBarriers.size()));
    if (addsBarriers || !content.empty())
      heading += fmt::format(" <span>{}{}</span>", addsBarriers ? "added " : "leaving ", counted(stage.barriers));
    bool isOpen = addsBarriers || !content.empty() || (isLast && stage.barriers == 0);
    if (isSame && !isOpen) heading += " <span>no change</span>";
    html += column(heading, isOpen, content + (isSame && !isOpen ? "<div>As before.</div>" : htmlOf(stage.ir, true)));
    previous = &stage;
  }
  return html + column("x86-64", true, htmlOf(version.assembly, true));
}

int mostBarriers(const Pipeline::Version& version) {
  return std::ranges::max(version.stages, {}, &Pipeline::Stage::barriers).barriers;
}

Lines sourceOf(const Pipeline& pipeline, const std::vector<std::string>& file) {
  Lines lines;
  for (int line = std::max(pipeline.firstLine, 1); line <= std::min<int64_t>(pipeline.lastLine, std::ssize(file));
       line++) {
    lines.push_back({fmt::format("{:3} {}", line, file[line - 1]), line});
  }
  return lines;
}

std::string htmlOf(const Pipeline& pipeline, const std::vector<std::string>& file, size_t index) {
  std::string start = column("source", true, htmlOf(sourceOf(pipeline, file), false)) +
                      column("bytecode", true, htmlOf(pipeline.bytecode, false));
  std::string html = fmt::format("<section id=m{}>\n<h2>{}</h2>\n", index, escaped(pipeline.method));
  auto shown = std::ranges::max_element(pipeline.versions, {}, mostBarriers);
  for (const Pipeline::Version& version : pipeline.versions) {
    std::string title =
        version.mode == "plain" ? "Called from plain code" : "Called from a " + version.mode + " transaction";
    if (int most = mostBarriers(version); most != 0)
      title += fmt::format(": {} of {} left", version.stages.back().barriers, counted(most));
    html += fmt::format("<details{}><summary>{}</summary><div class=row>\n{}{}</div></details>\n",
                        &version == &*shown ? " open" : "", title, start, columnsOf(version));
  }
  return html + "</section>\n";
}

}  // namespace

std::string pipelinePageOf(const Machine& machine, const std::string& path, const std::string& method) {
  std::vector<Pipeline> pipelines = pipelinesOf(machine, method);
  std::map<std::string, std::vector<std::string>> files;
  std::string contents;
  std::string sections;
  for (size_t index = 0; const Pipeline& pipeline : pipelines) {
    if (!files.contains(pipeline.path)) files[pipeline.path] = sourceLinesOf(machine, pipeline.path);
    contents +=
        fmt::format("<a href=#m{}>{}</a>\n", index, escaped(pipeline.method.substr(0, pipeline.method.find('('))));
    sections += htmlOf(pipeline, files[pipeline.path], index++);
  }
  return pageStart(path + " from source to x86-64", kStyle) +
         "<p>Each column is the method after one more pass. Click a heading to open or close it, and a line to follow "
         "it through all of them.</p>\n<nav>\n" +
         contents + "</nav>\n" + sections + kScript + "</html>\n";
}

}  // namespace tamp::cli
