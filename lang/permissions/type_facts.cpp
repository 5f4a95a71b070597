#include "lang/permissions/type_facts.h"

#include <algorithm>

#include "lang/bytecode/verifier.h"

namespace tamp::lang {

bc::TypeId findType(const bc::Program& program, std::string_view name) {
  const auto found = std::ranges::find(program.types, name, &bc::Type::name);
  return found == program.types.end() ? bc::kNone : static_cast<bc::TypeId>(found - program.types.begin());
}

TypeFacts::TypeFacts(const bc::Program& program)
    : program_(program),
      string_(findType(program, "java.lang.String")),
      stringBuilder_(findType(program, "java.lang.StringBuilder")),
      iterable_(findType(program, "java.lang.Iterable")),
      iterator_(findType(program, "java.util.Iterator")),
      map_(findType(program, "java.util.Map")) {
  findValues();
  for (bc::TypeId type = 0; type < std::ssize(program.types); ++type)
    isView_.push_back(program.types[type].isLibrary && hasBacking(type));
}

// Strings, boxes, and enums whose constants have no fields.
void TypeFacts::findValues() {
  constexpr std::string_view kNames[] = {"String",    "Integer", "Long",  "Short", "Byte",
                                         "Character", "Boolean", "Float", "Double"};
  for (const bc::Type& type : program_.types) {
    const bool isInJavaLang = type.isLibrary && type.name == "java.lang." + type.simpleName;
    isValue_.push_back(type.isEnum || (isInJavaLang && std::ranges::count(kNames, type.simpleName) != 0));
  }
  for (const bc::Field& field : program_.fields) {
    if (field.isStatic) continue;
    for (bc::TypeId type = field.owner; type != bc::kNone; type = program_.types[type].super) {
      if (program_.types[type].isEnum) isValue_[type] = isValue_[field.owner] = false;
    }
  }
}

bool TypeFacts::isSubtype(bc::TypeId type, bc::TypeId super) const {
  return super != bc::kNone && bc::isAssignable(program_, type, super);
}

bool TypeFacts::isIterator(bc::TypeId type) const { return isSubtype(type, iterator_); }

bool TypeFacts::hasElements(bc::TypeId type) const {
  return isSubtype(type, iterable_) || isSubtype(type, map_) || isIterator(type);
}

// Any choice of fields would be sound. This one leaves the collections themselves alone, but for TreeSet, which is also
// the key set of a TreeMap.
bool TypeFacts::isBacking(bc::FieldId id) const {
  // These let their collections go, and as views would spoil every virtual call that could reach them.
  constexpr std::string_view kExcluded[] = {"java.util.concurrent.", "java.util.GuardedMaps$", "java.util.Repeats$"};
  const bc::Field& field = program_.fields[id];
  const bc::Type& owner = program_.types[field.owner];
  if (field.isStatic || !owner.isLibrary || !owner.name.starts_with("java.util.") || isCapture(id)) return false;
  if (std::ranges::any_of(kExcluded, [&](std::string_view each) { return owner.name.starts_with(each); })) return false;
  const bool isHelper = owner.name.find('$') != std::string::npos || isIterator(field.owner);
  return ((isHelper && field.isFinal) || owner.name == "java.util.TreeSet") && hasElements(field.type);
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
