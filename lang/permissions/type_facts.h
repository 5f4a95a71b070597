// The kinds of class that the checker treats specially. The library says which of its own are of each kind: see
// lang/bytecode/effects.h.
#pragma once

#include <vector>

#include "lang/bytecode/program.h"

namespace tamp::lang {

class TypeFacts {
 public:
  explicit TypeFacts(const bc::Program& program);

  // Its objects never change, so any number of references can have any permission that is not exclusive.
  bool isValue(bc::TypeId type) const { return isValue_[type]; }
  // An iterator or a view of the library, which has a backing field. See views.cpp.
  bool isView(bc::TypeId type) const { return isView_[type]; }
  bool isBacking(bc::FieldId id) const;
  bool isIterator(bc::TypeId type) const;
  // A collection, a map or an iterator.
  bool hasElements(bc::TypeId type) const;
  bool isCapture(bc::FieldId id) const;
  bool hasExclusiveFields(bc::TypeId type) const;

  bc::TypeId string() const { return string_; }

 private:
  bool inherits(bc::TypeId type, bool bc::TypeEffects::* flag) const;
  bool hasBacking(bc::TypeId type) const;
  void findValues();

  const bc::Program& program_;
  const bc::TypeId string_;
  std::vector<bool> isValue_;
  std::vector<bool> isView_;
};

}  // namespace tamp::lang
