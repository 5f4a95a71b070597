#include "lang/permissions/type_facts.h"

#include <algorithm>

#include "lang/bytecode/verifier.h"

namespace tamp::lang {

TypeFacts::TypeFacts(const bc::Program& program) : program_(program), string_(bc::findImpliedTypes(program).string) {
  findValues();
  for (bc::TypeId type = 0; type < std::ssize(program.types); ++type)
    isView_.push_back(program.types[type].isLibrary && hasBacking(type));
}

// The classes that are declared so, and enums whose constants have no fields.
void TypeFacts::findValues() {
  for (const bc::Type& type : program_.types) isValue_.push_back(type.isEnum || type.effects.isValue);
  for (const bc::Field& field : program_.fields) {
    if (field.isStatic) continue;
    for (bc::TypeId type = field.owner; type != bc::kNone; type = program_.types[type].super) {
      if (program_.types[type].isEnum) isValue_[type] = isValue_[field.owner] = false;
    }
  }
}

// Whether the type or any of its supertypes has the flag.
bool TypeFacts::inherits(bc::TypeId type, bool bc::TypeEffects::* flag) const {
  if (type == bc::kNone) return false;
  const bc::Type& own = program_.types[type];
  return own.effects.*flag || inherits(own.super, flag) ||
         std::ranges::any_of(own.interfaces, [&](bc::TypeId interface) { return inherits(interface, flag); });
}

bool TypeFacts::isIterator(bc::TypeId type) const { return inherits(type, &bc::TypeEffects::iterates); }

bool TypeFacts::hasElements(bc::TypeId type) const {
  return inherits(type, &bc::TypeEffects::holdsElements) || isIterator(type);
}

bool TypeFacts::isBacking(bc::FieldId id) const {
  const bc::Field& field = program_.fields[id];
  const bool isInView = program_.types[field.owner].effects.isNestedInViews;
  return field.isBacking || (isInView && field.isFinal && !field.isStatic && hasElements(field.type));
}

bool TypeFacts::hasBacking(bc::TypeId type) const {
  return type != bc::kNone &&
         (std::ranges::any_of(program_.types[type].fields, [this](bc::FieldId id) { return isBacking(id); }) ||
          hasBacking(program_.types[type].super));
}

bool TypeFacts::isCapture(bc::FieldId id) const {
  const bc::Field& field = program_.fields[id];
  return !field.isStatic && program_.types[field.owner].lambdaBody != bc::kNone;
}

bool TypeFacts::hasExclusiveFields(bc::TypeId type) const {
  auto holdsOne = [this](bc::FieldId field) {
    return !program_.fields[field].isStatic && isExclusive(program_.fields[field].permission);
  };
  return type != bc::kNone &&
         (std::ranges::any_of(program_.types[type].fields, holdsOne) || hasExclusiveFields(program_.types[type].super));
}

}  // namespace tamp::lang
