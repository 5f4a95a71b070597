#include "vm/model/constants.h"

#include <algorithm>

#include "stm/transaction.h"
#include "vm/model/image.h"
#include "vm/model/known.h"

namespace tamp::vm {

Constants::Constants(const Image& image, const Known& known)
    : image_(image), known_(known), literals_(image.program().strings.size()), mirrors_(image.classCapacity()) {}

Object* Constants::allocate(const Class& type, size_t bytes) {
  memory_.push_back(std::make_unique<uint64_t[]>(bytes / sizeof(uint64_t)));
  auto* object = reinterpret_cast<Object*>(memory_.back().get());
  object->classId = type.id;
  object->hash = static_cast<uint32_t>(memory_.size()) * stm::Transaction::kHashStep | 1;
  return object;
}

Object* Constants::literal(size_t index) {
  if (Object* made = literals_[index].load(std::memory_order_acquire)) return made;
  std::scoped_lock lock(mutex_);
  if (literals_[index] == nullptr) {
    const std::u16string& text = image_.program().strings[index];
    auto* chars = static_cast<Array*>(allocate(known_.charArray, known_.charArray.shape.arraySize(text.size())));
    chars->length = static_cast<int32_t>(text.size());
    std::ranges::copy(text, chars->elements<char16_t>());
    Object* string = allocate(known_.string, known_.string.shape.instanceSize);
    known_.stringValue.store(string, Value::of(chars).bits);
    literals_[index] = string;
  }
  return literals_[index];
}

Object* Constants::mirrorOf(const Class& type) {
  if (Object* made = mirrors_[type.id].load(std::memory_order_acquire)) return made;
  std::scoped_lock lock(mutex_);
  if (mirrors_[type.id] == nullptr) {
    Object* mirror = allocate(known_.mirror, known_.mirror.shape.instanceSize);
    known_.mirrorId.store(mirror, type.id);
    mirrors_[type.id] = mirror;
  }
  return mirrors_[type.id];
}

Class& Constants::classOfMirror(Object* mirror) const { return image_.classWithId(known_.mirrorId.load(mirror)); }

Object* Constants::intern(std::u16string_view text, Object* candidate) {
  std::scoped_lock lock(mutex_);
  const std::vector<std::u16string>& texts = image_.program().strings;
  for (size_t index = literalIndexes_.size(); index < texts.size(); index++)
    literalIndexes_.emplace(texts[index], index);
  if (auto found = literalIndexes_.find(text); found != literalIndexes_.end()) return literal(found->second);
  auto [entry, isNew] = interned_.emplace(text, candidate);
  if (isNew) newlyInterned_.push_back(&entry->second);
  return entry->second;
}

void Constants::visitRoots(gc::RootVisitor& visitor) {
  if (visitor.wantsOnlyYoung()) {
    for (Object** slot : newlyInterned_) visitor.visit(*slot);
  } else {
    for (auto& [text, string] : interned_) visitor.visit(string);
  }
  newlyInterned_.clear();
}

}  // namespace tamp::vm
