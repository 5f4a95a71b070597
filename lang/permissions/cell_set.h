// A set of cells. Unlike bc::BitSet it grows as cells are added, and equal sets compare equal.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

namespace tamp::lang {

using CellId = int;

class CellSet {
 public:
  bool contains(CellId id) const { return wordOf(id) < words_.size() && (words_[wordOf(id)] & bitOf(id)) != 0; }

  void insert(CellId id) {
    if (wordOf(id) >= words_.size()) words_.resize(wordOf(id) + 1);
    words_[wordOf(id)] |= bitOf(id);
  }

  void insertCommon(const CellSet& first, const CellSet& second) {
    const size_t size = std::min(first.words_.size(), second.words_.size());
    if (size > words_.size()) words_.resize(size);
    for (size_t index = 0; index < size; ++index) words_[index] |= first.words_[index] & second.words_[index];
    trim();
  }

  void erase(CellId id) {
    if (contains(id)) words_[wordOf(id)] &= ~bitOf(id);
    trim();
  }

  template <class Action>
  void forEachOutside(const CellSet& excluded, Action action) const {
    for (size_t index = 0; index < words_.size(); ++index) {
      uint64_t word = words_[index] & ~(index < excluded.words_.size() ? excluded.words_[index] : 0);
      for (; word != 0; word &= word - 1) action(static_cast<CellId>(index * 64 + std::countr_zero(word)));
    }
  }

  template <class Action>
  void forEach(Action action) const {
    forEachOutside({}, action);
  }

  bool operator==(const CellSet&) const = default;

 private:
  static size_t wordOf(CellId id) { return static_cast<size_t>(id) / 64; }
  static uint64_t bitOf(CellId id) { return uint64_t{1} << static_cast<size_t>(id) % 64; }

  void trim() {
    while (!words_.empty() && words_.back() == 0) words_.pop_back();
  }

  std::vector<uint64_t> words_;  // The last is not zero.
};

}  // namespace tamp::lang
