// Whatever the bytes, the front end gives either a verified program or errors that are about the source.
#include "embed/class_library.h"
#include "target.h"

namespace tamp::fuzz {
namespace {

void checkFrontEnd(std::string_view source) {
  lang::CompileResult result = lang::compile({.sources = {{"Fuzzed.tj", std::string(source)}},
                                              .searchesBesideSources = false,
                                              .library = embed::classLibrary(),
                                              .needsMain = false});
  require(result.program.has_value() == result.errors.empty(), "there must be either a program or errors");
  for (const lang::Message& error : result.errors) {
    std::string shown = lang::render(error, false);
    require(!error.text.starts_with("internal error"), "the compiler blames itself", shown);
    require(error.line == 0 || error.column > 0, "an error has a line but no column", shown);
  }
}

}  // namespace
}  // namespace tamp::fuzz

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  tamp::fuzz::checkFrontEnd(tamp::fuzz::textOf(data, size));
  return 0;
}
