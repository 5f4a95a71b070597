// A set of small dense integers, for data-flow analysis.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace tamp::bc {

class BitSet {
 public:
  explicit BitSet(size_t capacity = 0) : words_((capacity + 63) / 64) {}

  bool contains(size_t member) const { return (words_[member / 64] >> member % 64 & 1) != 0; }
  void insert(size_t member) { words_[member / 64] |= uint64_t{1} << member % 64; }
  void erase(size_t member) { words_[member / 64] &= ~(uint64_t{1} << member % 64); }

  // Returns whether it grew.
  bool insertAll(const BitSet& other) {
    uint64_t added = 0;
    for (size_t index = 0; index < words_.size(); index++) {
      added |= other.words_[index] & ~words_[index];
      words_[index] |= other.words_[index];
    }
    return added != 0;
  }

  template <class Action>
  void forEach(Action action) const {
    for (size_t index = 0; index < words_.size(); index++) {
      for (uint64_t word = words_[index]; word != 0; word &= word - 1) {
        action(static_cast<int32_t>(index * 64 + std::countr_zero(word)));
      }
    }
  }

 private:
  std::vector<uint64_t> words_;
};

}  // namespace tamp::bc
