// What is known of the variables at one point in the code, for definite assignment.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace tamp::lang {

class VariableSet {
 public:
  bool has(size_t index) const { return index / kBits < words_.size() && (words_[index / kBits] & bit(index)) != 0; }

  void add(size_t index) {
    if (index / kBits >= words_.size()) words_.resize((index / kBits) + 1);
    words_[index / kBits] |= bit(index);
  }

  void remove(size_t index) {
    if (has(index)) words_[index / kBits] ^= bit(index);
    while (!words_.empty() && words_.back() == 0) words_.pop_back();
  }

  void unite(const VariableSet& other) {
    words_.resize(std::max(words_.size(), other.words_.size()));
    for (size_t at = 0; at < other.words_.size(); ++at) words_[at] |= other.words_[at];
  }

  void intersect(const VariableSet& other) {
    words_.resize(std::min(words_.size(), other.words_.size()));
    for (size_t at = 0; at < words_.size(); ++at) words_[at] &= other.words_[at];
  }

 private:
  static constexpr size_t kBits = 64;
  static uint64_t bit(size_t index) { return uint64_t{1} << (index % kBits); }

  std::vector<uint64_t> words_;
};

// The sets are the complements of the JLS's "definitely assigned" and "definitely unassigned". So paths join by union,
// and where no path leads both sets are empty, as the default state has them.
struct AssignmentState {
  VariableSet maybeUnassigned;
  VariableSet maybeAssigned;
  bool isReached = false;

  void declare(size_t index) {
    maybeUnassigned.add(index);
    maybeAssigned.remove(index);
  }

  void assign(size_t index) {
    maybeUnassigned.remove(index);
    maybeAssigned.add(index);
  }

  void join(const AssignmentState& other) {
    maybeUnassigned.unite(other.maybeUnassigned);
    maybeAssigned.unite(other.maybeAssigned);
    isReached |= other.isReached;
  }

  // Takes in a finally block that runs next, given the state at its end.
  void passThrough(const AssignmentState& afterFinally) {
    maybeUnassigned.intersect(afterFinally.maybeUnassigned);
    maybeAssigned.unite(afterFinally.maybeAssigned);
    if (!isReached || !afterFinally.isReached) *this = {};
  }
};

}  // namespace tamp::lang
