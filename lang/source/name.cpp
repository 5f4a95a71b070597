#include "lang/source/name.h"

#include <utility>

namespace tamp::lang {
namespace {
constexpr size_t kInitialSlots = 4096;
}

NameTable::NameTable() : slots_(kInitialSlots) {}

Name NameTable::intern(std::string_view text) {
  const size_t hash = std::hash<std::string_view>()(text);
  Name& slot = slotFor(text, hash);
  if (slot) return slot;
  const Name name(arena_.make<Name::Entry>(Name::Entry{arena_.copy(text), hash}));
  slot = name;
  if (++count_ * 2 > slots_.size()) grow();
  return name;
}

Name& NameTable::slotFor(std::string_view text, size_t hash) {
  const size_t mask = slots_.size() - 1;
  size_t index = hash & mask;
  while (slots_[index] && (slots_[index].hash() != hash || slots_[index] != text)) index = (index + 1) & mask;
  return slots_[index];
}

void NameTable::grow() {
  const std::vector<Name> old = std::exchange(slots_, std::vector<Name>(slots_.size() * 2));
  for (const Name name : old) {
    if (name) slotFor(name.text(), name.hash()) = name;
  }
}

}  // namespace tamp::lang
