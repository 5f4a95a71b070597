// Which objects an exception can carry, judged by the types of the fields of all the program's exception classes.
//
// Only the exception leads out of a clause that is undone, so an object that no exception can carry gets all its
// permission back. See undoing.cpp.
#pragma once

#include <vector>

#include "lang/permissions/state.h"
#include "lang/permissions/type_facts.h"

namespace tamp::lang {

class ExceptionReach {
 public:
  // In a program that undoes nothing, it does no work and finds nothing.
  ExceptionReach(const bc::Program& program, const TypeFacts& facts);

  // Whether an exception can lead to an object of this type, or to a part that such an object holds exclusively.
  bool mayCarry(bc::TypeId type) const;
  // The unique and full fields of whose types that is true.
  const std::vector<bc::FieldId>& carriedFields() const { return carriedFields_; }

 private:
  void followFields(const TypeFacts& facts);
  std::vector<bc::TypeId> typesHeldBy(bc::TypeId type) const;
  std::vector<bc::TypeId> addClassesBelow(bc::TypeId declared);
  void addHolders();

  const bc::Program& program_;
  const bc::TypeId throwable_;
  std::set<bc::TypeId> carried_;  // Exact classes, of objects and arrays.
  std::vector<bc::FieldId> carriedFields_;
};

}  // namespace tamp::lang
