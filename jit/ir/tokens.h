// Splits one line of IR text into words, punctuation and {names}.
#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <span>
#include <string_view>

#include "jit/ir/text.h"

namespace tamp::jit {

class Tokens {
 public:
  Tokens(std::string_view line, int number) : rest_(line), number_(number) { advance(); }

  bool isAtEnd() const { return next_.empty(); }
  std::string_view peek() const { return next_; }

  std::string_view take() {
    if (isAtEnd()) fail("the line ends too soon");
    std::string_view taken = next_;
    advance();
    return taken;
  }

  bool accept(std::string_view token) { return next_ == token && !take().empty(); }

  void expect(std::string_view token) {
    if (!accept(token)) fail(fmt::format("expected '{}', found '{}'", token, next_));
  }

  std::string_view takeName() {
    std::string_view token = take();
    if (!token.starts_with('{') || !token.ends_with('}'))
      fail(fmt::format("expected a name in braces, found '{}'", token));
    return token.substr(1, token.size() - 2);
  }

  int takeOneOf(std::span<const std::string_view> words) {
    std::string_view token = take();
    auto found = std::ranges::find(words, token);
    if (found == words.end()) fail(fmt::format("'{}' is not one of the words that fit here", token));
    return static_cast<int>(found - words.begin());
  }

  template <class Number>
  Number toNumber(std::string_view text) const {
    Number number{};
    auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size())
      fail(fmt::format("'{}' is not a number that fits", text));
    return number;
  }

  // "v12", "b3" or "s0".
  int takeLabel(char letter) {
    std::string_view token = take();
    if (!token.starts_with(letter)) fail(fmt::format("expected {} and a number, found '{}'", letter, token));
    return toNumber<int>(token.substr(1));
  }

  [[noreturn]] void fail(std::string_view problem) const {
    throw ParseError(fmt::format("line {}: {}", number_, problem));
  }

 private:
  void advance() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r"), rest_.size()));
    if (rest_.starts_with(';')) rest_ = {};
    size_t length = rest_.starts_with('{') ? std::min(rest_.find('}'), rest_.size() - 1) + 1
                                           : std::max<size_t>(1, rest_.find_first_of(" \t\r,:;={"));
    next_ = rest_.substr(0, length);
    rest_.remove_prefix(next_.size());
  }

  std::string_view rest_;
  std::string_view next_;
  int number_;
};

}  // namespace tamp::jit
