// Interned identifiers: two names from one table are equal exactly when their addresses are.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "lang/source/arena.h"

namespace tamp::lang {

class Name {
 public:
  Name() = default;  // No name; its text is empty.

  std::string_view text() const { return entry_ != nullptr ? entry_->text : std::string_view(); }  // In UTF-8.
  std::string string() const { return std::string(text()); }
  size_t hash() const { return entry_ != nullptr ? entry_->hash : 0; }

  explicit operator bool() const { return entry_ != nullptr; }
  bool operator==(const Name&) const = default;
  bool operator==(std::string_view spelling) const { return text() == spelling; }

 private:
  friend class NameTable;

  struct Entry {
    std::string_view text;
    size_t hash;
  };

  explicit Name(const Entry* entry) : entry_(entry) {}

  const Entry* entry_ = nullptr;
};

class NameTable {
 public:
  NameTable();

  Name intern(std::string_view text);

 private:
  Name& slotFor(std::string_view text, size_t hash);
  void grow();

  Arena arena_;
  std::vector<Name> slots_;  // Open addressing; a power of two in size and at most half full.
  size_t count_ = 0;
};

}  // namespace tamp::lang

template <>
struct std::hash<tamp::lang::Name> {
  size_t operator()(tamp::lang::Name name) const noexcept { return name.hash(); }
};
