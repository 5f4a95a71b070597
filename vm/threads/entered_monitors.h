// The `synchronized` statements that a block is in, innermost last.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "stm/attempt/attempt.h"

namespace tamp::vm {

class EnteredMonitors {
 public:
  struct Entry {
    gc::Object* object;
    const stm::Memento* block;  // The innermost at the time.
    bool isByProgram;           // The statement is not the library's.
  };

  // Compiled code pushes inline while top < limit, and pops inline.
  Entry* top = nullptr;
  Entry* limit = nullptr;

  std::span<Entry> entries() { return {storage_.data(), top}; }
  bool contains(const gc::Object* object) { return std::ranges::count(entries(), object, &Entry::object) != 0; }

  void push(const Entry& entry) {
    if (top == limit) {
      const size_t used = storage_.size();
      storage_.resize(std::max<size_t>(8, 2 * used));
      top = storage_.data() + used;
      limit = storage_.data() + storage_.size();
    }
    *top++ = entry;
  }

 private:
  std::vector<Entry> storage_;
};

}  // namespace tamp::vm
