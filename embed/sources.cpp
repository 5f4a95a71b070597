// Reading source files, and wording what is wrong with them.
#include <fmt/core.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

#include "embed/tamp.h"
#include "lang/compiler.h"

namespace tamp {

Source Source::fromFile(const std::string& path) {
  constexpr size_t kChunk = size_t{64} * 1024;
  // Well past the compiler's own limit, which it then reports. It only keeps an endless device from filling memory.
  constexpr size_t kMostToRead = size_t{512} << 20;
  std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
  Source source{path, {}};
  while (file && std::feof(file.get()) == 0 && std::ferror(file.get()) == 0 && source.text.size() < kMostToRead) {
    size_t size = source.text.size();
    source.text.resize(size + kChunk);
    source.text.resize(size + std::fread(&source.text[size], 1, kChunk, file.get()));
  }
  if (!file || std::ferror(file.get()) != 0) {
    throw Error(fmt::format("cannot read {}: {}", path, std::generic_category().message(errno)));
  }
  return source;
}

std::string Diagnostic::format(bool inColor) const {
  return lang::render({path, line, column, length, message, sourceLine}, inColor);
}

}  // namespace tamp
