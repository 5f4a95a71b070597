// Stands in for libFuzzer in the ordinary build: gives the target each file that the command line names.
#include <fstream>
#include <iterator>
#include <span>
#include <vector>

#include "target.h"

int main(int count, char** words) {
  tamp::fuzz::require(count > 1, "there is no file to replay");
  for (const char* path : std::span(words + 1, words + count)) {
    fmt::print(stderr, "{}\n", path);
    std::ifstream file(path, std::ios::binary);
    tamp::fuzz::require(file.is_open(), "it cannot be read");
    std::vector<uint8_t> bytes(std::istreambuf_iterator<char>(file), {});
    LLVMFuzzerTestOneInput(bytes.data(), bytes.size());
  }
}
