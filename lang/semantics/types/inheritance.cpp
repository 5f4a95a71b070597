// What classes inherit: their supertypes, the types of members as seen from a subtype, overriding (JLS 8.4.8, 9.4.1)
// and the method of a functional interface (JLS 9.8).
#include <algorithm>
#include <ranges>

#include "lang/semantics/type_system.h"

namespace tamp::lang {
namespace {

Substitution renaming(const Signature& from, const Signature& to) {
  return {TypeVector(from.typeParameters.begin(), from.typeParameters.end()),
          TypeVector(to.typeParameters.begin(), to.typeParameters.end())};
}

bool canBeOverriddenIn(const MethodSymbol& method, const ClassSymbol& subclass) {
  if (method.has(kPrivate | kStatic) || method.isConstructor) return false;
  return method.has(kPublic | kProtected) || method.owner->package == subclass.package;
}

}  // namespace

const TypeSystem::Ancestry& TypeSystem::ancestryOf(ClassSymbol* symbol) {
  Ancestry& cached = ancestries_[symbol];
  if (cached.isFinal) return cached;

  const ClassHeader& header = symbol->header();
  Ancestry ancestry{{symbol}, {{symbol, header.thisType}}, symbol->headerProgress == Progress::Done};
  auto inherit = [&](const ClassType* direct) {
    const Ancestry& above = ancestryOf(direct->symbol);
    ancestry.isFinal = ancestry.isFinal && above.isFinal;
    Substitution substitution = substitutionOf(direct);
    for (ClassSymbol* ancestor : above.inOrder) {
      const Type* seen = isRaw(direct) ? ancestor->erasure : substitute(above.supertypes.at(ancestor), substitution);
      auto [entry, isNew] = ancestry.supertypes.try_emplace(ancestor, seen->as<ClassType>());
      if (!entry->second->isParameterized()) entry->second = seen->as<ClassType>();
      // Moving a repeated ancestor to the end keeps each interface before those that it extends.
      if (!isNew) std::erase(ancestry.inOrder, ancestor);
      ancestry.inOrder.push_back(ancestor);
    }
  };
  if (header.superclass != nullptr) inherit(header.superclass);
  std::ranges::for_each(header.interfaces, inherit);
  std::ranges::stable_partition(ancestry.inOrder,
                                [&](const ClassSymbol* each) { return each->isInterface() == symbol->isInterface(); });
  if (ancestry.inOrder.size() > ChainTooDeep::kLimit) throw ChainTooDeep(symbol->span, "supertypes");
  cached = std::move(ancestry);
  return cached;
}

const std::vector<ClassSymbol*>& TypeSystem::ancestors(ClassSymbol* symbol) { return ancestryOf(symbol).inOrder; }

bool TypeSystem::isSubclass(ClassSymbol* symbol, ClassSymbol* ancestor) {
  return symbol == ancestor || ancestryOf(symbol).supertypes.contains(ancestor);
}

const ClassType* TypeSystem::asSuper(const Type* type, ClassSymbol* ancestor) {
  type = upperBound(type);
  if (const auto* both = type->as<IntersectionType>()) {
    for (const Type* part : both->parts) {
      if (const ClassType* found = asSuper(part, ancestor)) return found;
    }
    return nullptr;
  }
  if (type->is<ArrayType>()) return isSubtype(type, ancestor->erasure) ? ancestor->erasure : nullptr;
  const auto* named = type->as<ClassType>();
  if (named == nullptr || named->symbol == ancestor) return named;
  const auto& supertypes = ancestryOf(named->symbol).supertypes;
  auto found = supertypes.find(ancestor);
  if (found == supertypes.end()) return nullptr;
  if (!found->second->isParameterized() || isRaw(named)) return ancestor->erasure;
  return substitute(found->second, substitutionOf(named))->as<ClassType>();
}

const Type* TypeSystem::memberType(const Type* site, FieldSymbol& field) {
  const ClassType* owner = field.isStatic() ? nullptr : asSuper(site, field.owner);
  if (owner == nullptr) return field.type();
  return isRaw(owner) ? erasure(field.type()) : substitute(field.type(), substitutionOf(owner));
}

Signature TypeSystem::erasure(const Signature& signature) {
  Signature erased{.result = erasure(signature.result)};
  for (const Type* parameter : signature.parameters) erased.parameters.push_back(erasure(parameter));
  for (const Type* thrown : signature.thrown) erased.thrown.push_back(erasure(thrown));
  return erased;
}

Signature TypeSystem::instantiate(const Signature& signature, TypeList typeArguments) {
  Substitution substitution{TypeVector(signature.typeParameters.begin(), signature.typeParameters.end()),
                            TypeVector(typeArguments.begin(), typeArguments.end())};
  return {{},
          substitute(signature.parameters, substitution),
          substitute(signature.result, substitution),
          substitute(signature.thrown, substitution)};
}

Signature TypeSystem::memberSignature(const Type* site, MethodSymbol& method) {
  const Signature& declared = method.signature();
  const ClassType* owner = method.isStatic() ? nullptr : asSuper(site, method.owner);
  if (owner == nullptr) return declared;
  if (isRaw(owner)) return erasure(declared);
  Substitution substitution = substitutionOf(owner);
  if (substitution.from.empty()) return declared;

  // The method's own parameters are made afresh, since their bounds may mention the class's.
  std::vector<TypeVariable*> fresh;
  for (const TypeVariable* parameter : declared.typeParameters) {
    fresh.push_back(typeVariable(parameter->name));
    substitution.add(parameter, fresh.back());
  }
  for (size_t i = 0; i < fresh.size(); ++i) {
    fresh[i]->upper = substitute(declared.typeParameters[i]->upper, substitution);
    if (fresh[i]->upper->is<WildcardType>()) fresh[i]->upper = erasure(fresh[i]->upper);
  }
  return {{fresh.begin(), fresh.end()},
          substitute(declared.parameters, substitution),
          substitute(declared.result, substitution),
          substitute(declared.thrown, substitution)};
}

bool TypeSystem::hasSameParameters(const Signature& a, const Signature& b) {
  if (a.typeParameters.size() != b.typeParameters.size()) return false;
  Substitution toA = renaming(b, a);
  auto same = [&](const Type* ofA, const Type* ofB) { return isSame(ofA, substitute(ofB, toA)); };
  auto sameBound = [&](const TypeVariable* ofA, const TypeVariable* ofB) { return same(ofA->upper, ofB->upper); };
  return std::ranges::equal(a.parameters, b.parameters, same) &&
         std::ranges::equal(a.typeParameters, b.typeParameters, sameBound);
}

bool TypeSystem::hasSameErasure(const Signature& a, const Signature& b) {
  return std::ranges::equal(a.parameters, b.parameters,
                            [this](const Type* ofA, const Type* ofB) { return erasure(ofA) == erasure(ofB); });
}

bool TypeSystem::isSubsignature(const Signature& a, const Signature& b) {
  if (hasSameParameters(a, b)) return true;
  auto isErasureOf = [this](const Type* ofA, const Type* ofB) { return isSame(ofA, erasure(ofB)); };
  return a.typeParameters.empty() && std::ranges::equal(a.parameters, b.parameters, isErasureOf);
}

bool TypeSystem::isReturnSubstitutable(const Signature& a, const Signature& b) {
  if (a.result->isPrimitive() || b.result->isPrimitive()) return isSame(a.result, b.result);
  if (!hasSameParameters(a, b)) return isSubtype(a.result, erasure(b.result));
  const Type* wanted = substitute(b.result, renaming(b, a));
  return isSubtypeUnchecked(a.result, wanted);
}

bool TypeSystem::overrides(MethodSymbol& method, MethodSymbol& other, ClassSymbol* origin) {
  if (method.name != other.name || method.arity != other.arity || method.owner == other.owner) return false;
  if (method.has(kPrivate | kStatic) || !canBeOverriddenIn(other, *method.owner)) return false;
  if (method.arity == 0) return true;
  const ClassType* own = method.owner->header().thisType;
  if (isSubclass(method.owner, other.owner) && isSubsignature(method.signature(), memberSignature(own, other)))
    return true;
  const ClassType* site = origin->header().thisType;
  return isSubsignature(memberSignature(site, method), memberSignature(site, other));
}

MethodSymbol* TypeSystem::implementation(MethodSymbol& method, ClassSymbol* receiver) {
  if (method.has(kPrivate | kStatic)) return &method;

  // From the top down, since overriding is transitive even where access or erasure hides the first method.
  MethodSymbol* inClass = method.owner->isInterface() ? nullptr : &method;
  MethodSymbol* inInterface = method.owner->isInterface() ? &method : nullptr;
  // A class's method wins, so interfaces come last, and then their overloads need not be resolved.
  std::vector<ClassSymbol*> order(ancestors(receiver).rbegin(), ancestors(receiver).rend());
  std::ranges::stable_partition(order, [](const ClassSymbol* ancestor) { return !ancestor->isInterface(); });
  for (ClassSymbol* ancestor : order) {
    if (ancestor->isInterface() && inClass != nullptr) break;
    if (ancestor->isInterface() == method.owner->isInterface() && isSubclass(method.owner, ancestor)) continue;
    MethodSymbol*& best = ancestor->isInterface() ? inInterface : inClass;
    for (MethodSymbol* candidate : ancestor->methods(method.name)) {
      if (method.owner->isInterface() && !candidate->has(kPublic)) continue;
      bool replacesBest =
          best != nullptr && isSubclass(ancestor, best->owner) && overrides(*candidate, *best, receiver);
      bool mayCompete = best == nullptr || !ancestor->isInterface() || !candidate->has(kAbstract);
      if (replacesBest || (mayCompete && overrides(*candidate, method, receiver))) {
        best = candidate;
        break;
      }
    }
  }
  MethodSymbol* found = inClass != nullptr ? inClass : inInterface;
  return found->has(kAbstract) ? nullptr : found;
}

const std::vector<MethodSymbol*>& TypeSystem::abstractMethods(ClassSymbol* interface) {
  if (auto cached = abstractMethods_.find(interface); cached != abstractMethods_.end()) return cached->second;
  auto isReplaced = [&](MethodSymbol* method) {
    return std::ranges::any_of(ancestors(interface), [&](ClassSymbol* ancestor) {
      if (ancestor->isInterface() && !isSubclass(ancestor, method->owner)) return false;
      return std::ranges::any_of(ancestor->methods(method->name), [&](MethodSymbol* other) {
        return other->has(kPublic) && overrides(*other, *method, interface);
      });
    });
  };
  std::vector<MethodSymbol*> found;
  for (ClassSymbol* ancestor : ancestors(interface)) {
    for (MethodSymbol* method : ancestor->members().methods) {
      if (method->has(kAbstract) && !isReplaced(method)) found.push_back(method);
    }
  }
  return abstractMethods_[interface] = std::move(found);
}

std::optional<FunctionType> TypeSystem::functionType(const Type* type) {
  const auto* both = type->as<IntersectionType>();
  std::vector<std::pair<MethodSymbol*, Signature>> all;
  for (const Type* part : both != nullptr ? both->parts : TypeList(&type, 1)) {
    if (part == object()) continue;
    ClassSymbol* symbol = part->classSymbol();
    if (symbol == nullptr || symbol->classKind != ClassKind::Interface || symbol->has(kSealed)) return std::nullopt;
    for (MethodSymbol* method : abstractMethods(symbol)) all.emplace_back(method, memberSignature(part, *method));
  }
  for (const auto& candidate : all) {
    const Signature& signature = candidate.second;
    auto isCovered = [&](const auto& other) {
      return &other == &candidate ||
             (other.first->name == candidate.first->name && isSubsignature(signature, other.second) &&
              isReturnSubstitutable(signature, other.second));
    };
    if (!std::ranges::all_of(all, isCovered)) continue;
    return FunctionType{candidate.first, list(signature.parameters), signature.result, list(signature.thrown)};
  }
  return std::nullopt;
}

}  // namespace tamp::lang
