// The kinds of class that the checker treats specially.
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
  bc::TypeId stringBuilder() const { return stringBuilder_; }

 private:
  bool isSubtype(bc::TypeId type, bc::TypeId super) const;
  bool hasBacking(bc::TypeId type) const;
  void findValues();

  const bc::Program& program_;
  const bc::TypeId string_;
  const bc::TypeId stringBuilder_;
  const bc::TypeId iterable_;
  const bc::TypeId iterator_;
  const bc::TypeId map_;
  std::vector<bool> isValue_;
  std::vector<bool> isView_;
};

// None if the program has no such type.
bc::TypeId findType(const bc::Program& program, std::string_view name);

}  // namespace tamp::lang
