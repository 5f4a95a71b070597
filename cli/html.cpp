#include "cli/html.h"

#include <fmt/core.h>

namespace tamp::cli {
namespace {

constexpr const char* kCommonStyle = R"(
:root { color-scheme: light dark; --page: #f4f5f8; --card: #fff; --ink: #1f2430; --faint: #667085; --line: #e6e8ee;
        --link: #2563b5; --bad: #c0362c }
@media (prefers-color-scheme: dark) {
  :root { --page: #12151b; --card: #1b1f27; --ink: #e4e7ee; --faint: #98a2b3; --line: #303644; --link: #7db4f5;
          --bad: #ff8a80 }
}
body { max-width: 58rem; margin: 0 auto; padding: 1.5rem 1rem; background: var(--page); color: var(--ink);
       font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.7rem } h2 { margin: 0; font-size: 1.2rem }
p { margin: .4rem 0; color: var(--faint) }
nav { display: flex; flex-wrap: wrap; gap: .4rem; margin: 1rem 0 }
nav a { padding: .1rem .7rem; border: 1px solid var(--line); border-radius: 1rem; background: var(--card);
        color: var(--link); font-size: 14px; text-decoration: none }
section { margin: 1.2rem 0; padding: 1.2rem 1.4rem; border: 1px solid var(--line); border-radius: 10px;
          background: var(--card); overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }
th, td { padding: .2rem .6rem; text-align: right; white-space: nowrap }
th { color: var(--faint); font-weight: 500 }
)";

}  // namespace

std::string escaped(std::string_view text) {
  std::string result;
  for (char byte : text) {
    switch (byte) {
      case '&': result += "&amp;"; break;
      case '<': result += "&lt;"; break;
      case '>': result += "&gt;"; break;
      case '"': result += "&quot;"; break;
      // XML has no way to write the other control characters.
      default: result += static_cast<unsigned char>(byte) >= ' ' || byte == '\n' || byte == '\t' ? byte : '?';
    }
  }
  return result;
}

std::string pageStart(std::string_view title, std::string_view style) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{0}</title>
<style>{1}{2}</style>
<h1>{0}</h1>
)",
                     escaped(title), kCommonStyle, style);
}

}  // namespace tamp::cli
