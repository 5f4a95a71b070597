#include "lang/semantics/inference/bound_set.h"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>
#include <utility>

namespace tamp::lang {
namespace {

// Bounds can grow for ever, as when α <: List<α> meets α :> List<? extends α>. Those this large are dropped.
constexpr int kMaxBoundDepth = 200;
constexpr int kMaxIncorporationDepth = 4000;

constexpr std::array kAllKinds = {BoundKind::Equal, BoundKind::Lower, BoundKind::Upper};

bool isDeeperThan(const Type* type, int depth) {
  if (type == nullptr) return false;
  if (depth == 0) return true;
  auto isDeeper = [&](const Type* part) { return isDeeperThan(part, depth - 1); };
  if (const auto* named = type->as<ClassType>()) return std::ranges::any_of(named->arguments, isDeeper);
  if (const auto* wildcard = type->as<WildcardType>()) return isDeeper(wildcard->upper) || isDeeper(wildcard->lower);
  return type->is<ArrayType>() && isDeeper(type->to<ArrayType>().element);
}

}  // namespace

TypeVector BoundSet::addVariables(std::span<const TypeVariable* const> parameters) {
  Substitution fresh;
  for (const TypeVariable* parameter : parameters) {
    fresh.add(parameter, types_->inferenceVariable(parameter));
    indexes_[fresh.to.back()] = entries_.size();
    entries_.push_back({fresh.to.back()});
  }
  for (size_t i = 0; i < parameters.size(); ++i) {
    requireSubtype(fresh.to[i], types_->substitute(parameters[i]->upper, fresh));
  }
  return std::move(fresh.to);
}

void BoundSet::absorb(const BoundSet& other) {
  for (const Entry& entry : other.entries_) {
    if (indexes_.try_emplace(entry.variable, entries_.size()).second) entries_.push_back(entry);
  }
}

void BoundSet::markThrown(const Type* variable) {
  variable = current(variable);
  if (variable->is<InferenceVariable>()) entryOf(variable).isThrown = true;
}

const Type* BoundSet::current(const Type* type) {
  while (type->is<InferenceVariable>()) {
    const Type* value = entryOf(type).value;
    if (value == nullptr) break;
    type = value;
  }
  return type;
}

const Type* BoundSet::apply(const Type* type) {
  if (!type->hasInferenceVariables) return type;
  return types_->replace(type, [this](const Type* variable) { return current(variable); });
}

TypeVector BoundSet::apply(TypeList types) {
  TypeVector applied;
  for (const Type* type : types) applied.push_back(apply(type));
  return applied;
}

bool BoundSet::requireCompatible(const Type* from, const Type* to, bool* isUnchecked) {
  from = apply(from);
  to = apply(to);
  if (from->isVoid() || to->isVoid()) return from->isError() || to->isError();
  if (to->isPrimitive()) {
    if (from->is<InferenceVariable>()) return requireSubtype(from, types_->boxed(to));
    return types_->isLooselyConvertible(from, to);
  }
  from = types_->boxed(from);
  if (!Subtyping(*types_, this).isRawSubtype(from, to)) return requireSubtype(from, to);
  if (isUnchecked != nullptr && !TypeSystem::isReifiable(to)) *isUnchecked = true;
  return true;
}

bool BoundSet::addBound(const Type* variable, BoundKind kind, const Type* bound) {
  variable = current(variable);
  bound = apply(bound);
  if (!variable->is<InferenceVariable>()) return reconcile({BoundKind::Equal, variable}, {kind, bound});
  if (bound == variable || depth_ > kMaxIncorporationDepth) return true;
  if (bound->hasInferenceVariables && isDeeperThan(bound, kMaxBoundDepth)) return true;
  if (const auto* both = bound->as<IntersectionType>(); both != nullptr && kind == BoundKind::Upper) {
    return std::ranges::all_of(both->parts, [&](const Type* part) { return requireSubtype(variable, part); });
  }
  if (!bound->is<InferenceVariable>()) return record(variable, {kind, bound});
  if (kind == BoundKind::Equal) return merge(variable, bound);
  BoundKind opposite = kind == BoundKind::Lower ? BoundKind::Upper : BoundKind::Lower;
  return record(variable, {kind, bound}) && record(bound, {opposite, variable});
}

bool BoundSet::merge(const Type* variable, const Type* other) {
  if (indexes_.at(variable) < indexes_.at(other)) std::swap(variable, other);
  Entry merged = std::exchange(entryOf(variable), Entry{variable, other});
  entryOf(other).isThrown |= merged.isThrown;
  return std::ranges::all_of(kAllKinds, [&](BoundKind kind) {
    return std::ranges::all_of(merged.of(kind), [&](const Type* bound) { return addBound(other, kind, bound); });
  });
}

bool BoundSet::record(const Type* variable, Bound bound) {
  if (current(variable) != variable) return addBound(variable, bound.kind, bound.type);
  Entry& entry = entryOf(variable);
  bool isInstantiation = bound.kind == BoundKind::Equal && !bound.type->hasInferenceVariables;
  auto isRepeat = [&](const Type* old) { return types_->isSame(old, bound.type); };
  if (!isInstantiation && std::ranges::any_of(entry.of(bound.kind), isRepeat)) return true;
  entry.of(bound.kind).push_back(bound.type);
  if (isInstantiation) entry.value = bound.type;
  ++depth_;
  bool holds = incorporate(variable, bound);
  --depth_;
  return holds;
}

bool BoundSet::incorporate(const Type* variable, Bound added) {
  // A copy, since incorporation may add bounds, or merge the variable away.
  const auto bounds = entryOf(variable).bounds;
  // An instantiation that was a lower bound has met the upper ones; doing so again would capture it afresh.
  const TypeVector& lowers = bounds[static_cast<size_t>(BoundKind::Lower)];
  bool hasMetUppers = added.kind == BoundKind::Equal && std::ranges::find(lowers, added.type) != lowers.end();
  for (BoundKind kind : kAllKinds) {
    for (const Type* other : bounds[static_cast<size_t>(kind)]) {
      if (other == added.type) continue;
      if (hasMetUppers && kind == BoundKind::Upper && !other->is<InferenceVariable>()) continue;
      if (reconcile(added, {kind, other})) continue;
      if (conflict_.variable == nullptr) conflict_ = {variable, {kind, other}, added};
      return false;
    }
  }
  return true;
}

// What follows from two bounds of one variable (JLS 18.3.1).
bool BoundSet::reconcile(Bound a, Bound b) {
  if (a.kind == b.kind) {
    if (a.kind == BoundKind::Equal) return requireSame(a.type, b.type);
    return a.kind == BoundKind::Lower || reconcileUppers(apply(a.type), apply(b.type));
  }
  if (a.kind == BoundKind::Upper || b.kind == BoundKind::Lower) std::swap(a, b);
  // Other bounds travel along a chain of variables link by link, so its closure need not be kept.
  if (current(a.type)->is<InferenceVariable>() && current(b.type)->is<InferenceVariable>()) return true;
  return Subtyping(*types_, this).isRawSubtype(a.type, b.type) || requireSubtype(a.type, b.type);
}

// No type has two parameterizations of one generic class among its supertypes.
bool BoundSet::reconcileUppers(const Type* a, const Type* b) {
  if (!a->is<ClassType>() || !b->is<ClassType>()) return true;
  for (ClassSymbol* ancestor : types_->ancestors(a->classSymbol())) {
    const ClassType* y = ancestor->isGeneric() ? types_->asSuper(b, ancestor) : nullptr;
    if (y == nullptr) continue;
    const ClassType* x = types_->asSuper(a, ancestor);
    for (size_t i = 0; i < std::min(x->arguments.size(), y->arguments.size()); ++i) {
      if (TypeSystem::hasWildcards(a) && ancestor != a->classSymbol()) break;
      if (TypeSystem::hasWildcards(b) && ancestor != b->classSymbol()) break;
      if (x->arguments[i]->is<WildcardType>() || y->arguments[i]->is<WildcardType>()) continue;
      if (!requireSame(x->arguments[i], y->arguments[i])) return false;
    }
  }
  return true;
}

TypeVector BoundSet::variablesIn(TypeList types) {
  TypeVector found;
  std::unordered_set<const Type*> seen;
  for (const Type* type : types) {
    if (!type->hasInferenceVariables) continue;
    mentions(type, [&](const Type* part) {
      part = current(part);
      if (part->is<InferenceVariable>() && seen.insert(part).second) found.push_back(part);
      return false;
    });
  }
  return found;
}

TypeVector BoundSet::dependenciesOf(const Type* variable) {
  TypeVector bounds;
  for (const TypeVector& some : entryOf(variable).bounds) bounds.insert(bounds.end(), some.begin(), some.end());
  return variablesIn(bounds);
}

TypeVector BoundSet::withDependencies(TypeVector variables) {
  std::unordered_set<const Type*> seen(variables.begin(), variables.end());
  for (size_t i = 0; i < variables.size(); ++i) {
    for (const Type* dependency : dependenciesOf(variables[i])) {
      if (seen.insert(dependency).second) variables.push_back(dependency);
    }
  }
  return variables;
}

TypeVector BoundSet::properBounds(const Type* variable, BoundKind kind) {
  TypeVector proper = apply(entryOf(variable).of(kind));
  std::erase_if(proper, [](const Type* bound) { return bound->hasInferenceVariables; });
  return proper;
}

const Type* BoundSet::bestKnown(const Type* type) {
  type = apply(type);
  if (!type->is<InferenceVariable>()) return type;
  const TypeVector& equal = entryOf(type).of(BoundKind::Equal);
  return equal.empty() ? type : apply(equal.front());
}

std::string BoundSet::describeConflict() {
  if (conflict_.variable == nullptr) return "";
  auto phrase = [this](Bound bound) {
    constexpr std::array kRelations = {"", "a supertype of ", "a subtype of "};
    return kRelations[static_cast<size_t>(bound.kind)] + describe(apply(bound.type));
  };
  return fmt::format("; {} would have to be both {} and {}", describe(conflict_.variable), phrase(conflict_.first),
                     phrase(conflict_.second));
}

}  // namespace tamp::lang
