#include "lang/permissions/exception_reach.h"

#include <algorithm>
#include <utility>

#include "lang/bytecode/verifier.h"

namespace tamp::lang {
namespace {

bool hasUndoableScope(const bc::Method& method) { return std::ranges::any_of(method.scopes, &bc::Scope::isUndoable); }

}  // namespace

ExceptionReach::ExceptionReach(const bc::Program& program, const TypeFacts& facts)
    : program_(program), throwable_(bc::findImpliedTypes(program).throwable) {
  if (std::ranges::none_of(program.methods, hasUndoableScope)) return;
  followFields(facts);
  addHolders();
}

bool ExceptionReach::mayCarry(bc::TypeId type) const {
  return std::ranges::any_of(carried_, [&](bc::TypeId exact) { return bc::isAssignable(program_, exact, type); });
}

// It starts from every exception class, since any exception can be the cause of any other.
void ExceptionReach::followFields(const TypeFacts& facts) {
  std::set<bc::TypeId> seen = {throwable_};
  for (std::vector<bc::TypeId> pending = {throwable_}; !pending.empty();) {
    const bc::TypeId declared = pending.back();
    pending.pop_back();
    for (const bc::TypeId exact : addClassesBelow(declared)) {
      if (facts.isValue(exact)) continue;
      for (const bc::TypeId held : typesHeldBy(exact)) {
        if (seen.insert(held).second) pending.push_back(held);
      }
    }
  }
}

// Throwable's own fields are left out: they hold a string, other exceptions, and arrays that it never shares.
std::vector<bc::TypeId> ExceptionReach::typesHeldBy(bc::TypeId type) const {
  if (program_.types[type].element != bc::kNone) return {program_.types[type].element};
  std::vector<bc::TypeId> held;
  for (; type != bc::kNone && type != throwable_; type = program_.types[type].super) {
    for (const bc::FieldId id : program_.types[type].fields) {
      if (!program_.fields[id].isStatic) held.push_back(program_.fields[id].type);
    }
  }
  return held;
}

// Adds the classes of the objects that a variable of this type can hold, and returns those that are new.
std::vector<bc::TypeId> ExceptionReach::addClassesBelow(bc::TypeId declared) {
  std::vector<bc::TypeId> added;
  for (bc::TypeId id = bc::kObject; id < std::ssize(program_.types); ++id) {
    const bool canExist = program_.types[id].isInstantiated || program_.types[id].element != bc::kNone;
    if (canExist && bc::isAssignable(program_, id, declared) && carried_.insert(id).second) added.push_back(id);
  }
  return added;
}

// Whoever is given a holder can take its parts out, so a holder counts as carried if one of its parts can be.
void ExceptionReach::addHolders() {
  for (bool grew = true; std::exchange(grew, false);) {
    carriedFields_.clear();
    for (bc::FieldId id = 0; id < std::ssize(program_.fields); ++id) {
      const bc::Field& field = program_.fields[id];
      if (!isExclusive(field.permission) || !mayCarry(field.type)) continue;
      carriedFields_.push_back(id);
      if (!field.isStatic) grew |= !addClassesBelow(field.owner).empty();
    }
  }
}

}  // namespace tamp::lang
