// What the command's pages share. Each is one file, with nothing to fetch.
#pragma once

#include <string>
#include <string_view>

namespace tamp::cli {

// For HTML and XML, in text or within double quotes.
std::string escaped(std::string_view text);

// Up to and including the heading. `style` adds to the common one.
std::string pageStart(std::string_view title, std::string_view style);

}  // namespace tamp::cli
