// Changes to bytes seldom get past a parser. These move whole words and lines about, and so reach what lies behind it.
#include <algorithm>
#include <cctype>
#include <random>
#include <string>
#include <vector>

#include "target.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's own mutations.
extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t maxSize);

namespace tamp::fuzz {
namespace {

using Pieces = std::vector<std::string_view>;

bool isInWord(unsigned char letter) { return std::isalnum(letter) != 0 || letter == '_'; }

Pieces wordsOf(std::string_view text) {
  Pieces words;
  for (const auto* at = text.begin(); (at = std::find_if(at, text.end(), isInWord)) != text.end();) {
    at = words.emplace_back(at, std::find_if_not(at, text.end(), isInWord)).end();
  }
  return words;
}

Pieces linesOf(std::string_view text) {
  Pieces lines;
  for (; !text.empty(); text.remove_prefix(lines.back().size())) {
    lines.push_back(text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1));
  }
  return lines;
}

// Words that start alike can often stand for each other: Java's types, and the IR's values, blocks and scopes.
bool areAlike(std::string_view first, std::string_view second) {
  auto kind = [](std::string_view word) {
    if (std::isdigit(word[0]) != 0) return '0';
    if (std::isupper(word[0]) != 0) return 'A';
    return word.size() > 1 && std::isdigit(word[1]) != 0 ? word[0] : '_';
  };
  return kind(first) == kind(second);
}

class Mutator {
 public:
  Mutator(std::string_view text, unsigned seed) : text_(text), random_(seed) {}

  // Empty if it leaves this turn to libFuzzer.
  std::string mutate() {
    Pieces words = wordsOf(text_);
    if (words.empty()) return {};
    Pieces lines = linesOf(text_);
    std::string_view word = pick(words);
    std::string_view line = pick(lines);
    switch (random_() % 8) {
      case 0: return replace(line, "");
      case 1: return replace(line, pick(lines));
      case 2: return replace(line.substr(0, 0), pick(lines));
      case 3: return replace(word, pick(words));
      case 4:
      case 5:
        std::erase_if(words, [&](std::string_view other) { return !areAlike(word, other); });
        return replace(word, pick(words));
      default: return {};
    }
  }

 private:
  std::string_view pick(const Pieces& pieces) { return pieces[random_() % pieces.size()]; }

  std::string replace(std::string_view piece, std::string_view with) const {
    return std::string(text_).replace(piece.data() - text_.data(), piece.size(), with);
  }

  std::string_view text_;
  std::mt19937 random_;
};

}  // namespace
}  // namespace tamp::fuzz

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer looks for it.
extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t maxSize, unsigned seed) {
  std::string mutated = tamp::fuzz::Mutator(tamp::fuzz::textOf(data, size), seed).mutate();
  if (mutated.empty() || mutated.size() > maxSize) return LLVMFuzzerMutate(data, size, maxSize);
  std::ranges::copy(mutated, data);
  return mutated.size();
}
