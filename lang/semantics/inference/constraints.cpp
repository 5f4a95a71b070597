#include "lang/semantics/inference/constraints.h"

#include <algorithm>
#include <unordered_set>

#include "lang/semantics/inference/overloads.h"

namespace tamp::lang {

bool Constraints::require(Argument& argument, const Type* target, Conversion conversion) {
  if (reduce(argument, bounds_.apply(target), conversion)) return true;
  if (failed_.argument == nullptr) failed_ = {&argument, target};
  return false;
}

bool Constraints::reduce(Argument& argument, const Type* target, Conversion conversion) {
  if (target->isError()) return true;
  switch (argument.form) {
    case Argument::Form::Typed: return reduceTyped(argument, target, conversion);
    case Argument::Form::Choice:
      return std::ranges::all_of(argument.parts, [&](Argument* part) { return require(*part, target, conversion); });
    case Argument::Form::Call: {
      if (conversion == Conversion::Strict && target->isPrimitive()) return false;
      const Constraints& inner = argument.call->constraints;
      bounds_.absorb(inner.bounds_);
      postponed_.insert(postponed_.end(), inner.postponed_.begin(), inner.postponed_.end());
      return requireResult(argument.call->signature.result, target);
    }
    default: return reduceFunctional(argument, target);
  }
}

bool Constraints::reduceTyped(const Argument& argument, const Type* target, Conversion conversion) {
  const Type* type = argument.type;
  if (type == target) return true;
  if (conversion == Conversion::Strict && type->isPrimitive() != target->isPrimitive()) return type->isError();
  if (conversion != Conversion::Assignment) return bounds_.requireCompatible(type, target, &isUnchecked_);
  if (target->hasInferenceVariables) return bounds_.requireCompatible(type, target);
  return types_->isAssignable(type, argument.expr->constant, target);
}

// JLS 18.5.2.1
bool Constraints::requireResult(const Type* result, const Type* target) {
  result = bounds_.apply(result);
  target = bounds_.apply(target);
  if (needsResolvingFirst(result, target)) {
    if (!bounds_.resolve({&result, 1})) return false;
    result = bounds_.apply(result);
  }
  return bounds_.requireCompatible(types_->capture(result), target);
}

bool Constraints::needsResolvingFirst(const Type* result, const Type* target) {
  const auto* wanted = target->as<ClassType>();
  if (result->is<InferenceVariable>()) {
    TypeVector lowers = bounds_.properBounds(result, BoundKind::Lower);
    auto isBox = [this](const Type* bound) { return types_->unboxed(bound) != nullptr; };
    if (target->isPrimitive()) {
      return std::ranges::any_of(lowers, isBox) ||
             std::ranges::any_of(bounds_.properBounds(result, BoundKind::Upper), isBox);
    }
    return wanted != nullptr && wanted->hasInferenceVariables && !TypeSystem::hasWildcards(wanted) && !lowers.empty() &&
           TypeSystem::hasWildcards(types_->leastUpperBound(lowers));
  }
  // A wildcard is captured only once it is proper, and one that is not captured equals no type.
  const ClassType* seen = wanted != nullptr ? types_->asSuper(result, wanted->symbol) : nullptr;
  if (seen == nullptr || seen->arguments.size() != wanted->arguments.size()) return false;
  for (size_t i = 0; i < seen->arguments.size(); ++i) {
    const Type* given = seen->arguments[i];
    bool isOpenWildcard = given->is<WildcardType>() && given->hasInferenceVariables;
    if (isOpenWildcard && !wanted->arguments[i]->is<WildcardType>()) return true;
  }
  return false;
}

bool Constraints::reduceFunctional(Argument& argument, const Type* target) {
  const FunctionalFacts& facts = *argument.functional;
  std::optional<FunctionalTarget> found;
  if (!target->is<InferenceVariable>()) {
    found = functionalTarget(*types_, argument, target);
    if (!found || !hasShapeOf(argument, found->function)) return false;
  }
  if (!found || !isPertinent(facts)) {
    postponed_.push_back({&argument, target});
    return true;
  }
  const FunctionType& function = found->function;
  if (facts.exact) return reduceExactReference(*facts.exact, function);
  auto isSame = [this](const Type* a, const Type* b) { return bounds_.requireSame(a, b); };
  return std::ranges::equal(*facts.declaredParameters, function.parameters, isSame) &&
         bounds_.requireSubtype(found->ground, target) && requireResults(argument, function);
}

bool Constraints::reduceExactReference(const ExactReference& exact, const FunctionType& function) {
  TypeList given = function.parameters;
  if (exact.receiver != nullptr) {
    if (given.empty() || given.front()->isPrimitive()) return false;
    if (!bounds_.requireCompatible(given.front(), exact.receiver)) return false;
    given = given.subspan(1);
  }
  auto fits = [this](const Type* from, const Type* to) { return bounds_.requireCompatible(from, to); };
  return std::ranges::equal(given, exact.signature.parameters, fits) &&
         (function.result->isVoid() || fits(exact.signature.result, function.result)) &&
         requireThrown(exact.signature.thrown, function.thrown);
}

bool Constraints::requireResults(Argument& argument, const FunctionType& function) {
  auto fits = [&](Argument* result) { return require(*result, function.result, Conversion::Assignment); };
  return (function.result->isVoid() || std::ranges::all_of(argument.parts, fits)) &&
         requireThrown(argument.functional->thrown, function.thrown);
}

// JLS 18.2.5. What no variable can cover is for flow analysis to report.
bool Constraints::requireThrown(TypeList thrown, TypeList allowed) {
  TypeVector clauses = bounds_.apply(allowed);
  for (const Type* variable : clauses) {
    if (!variable->is<InferenceVariable>()) continue;
    bounds_.markThrown(variable);
    for (const Type* exception : thrown) {
      auto covers = [&](const Type* clause) { return types_->isSubtype(exception, clause); };
      if (!types_->isCheckedException(exception) || std::ranges::any_of(clauses, covers)) continue;
      if (!bounds_.requireSubtype(exception, variable)) return false;
    }
  }
  return true;
}

TypeVector Constraints::inputsOf(const Goal& goal) {
  const Type* target = bounds_.apply(goal.target);
  if (target->is<InferenceVariable>()) return {target};
  if (isPertinent(*goal.argument->functional)) return {};
  std::optional<FunctionalTarget> found = functionalTarget(*types_, *goal.argument, target);
  return found ? bounds_.variablesIn(found->function.parameters) : TypeVector();
}

// JLS 18.5.2.2: the leftmost whose inputs no other can still influence, unless it influences that one in turn.
Goal Constraints::takeNextPostponed() {
  size_t count = postponed_.size();
  std::vector<std::optional<std::vector<size_t>>> awaited(count);
  auto awaitedBy = [&](size_t i) -> const std::vector<size_t>& {
    if (awaited[i]) return *awaited[i];
    std::vector<size_t>& others = awaited[i].emplace();
    TypeVector inputs = bounds_.withDependencies(inputsOf(postponed_[i]));
    for (size_t j = 0; j < count && !inputs.empty(); ++j) {
      TypeVector outputs = bounds_.variablesIn({&postponed_[j].target, 1});
      for (const Type* input : inputsOf(postponed_[j])) std::erase(outputs, input);
      if (j != i && std::ranges::find_first_of(outputs, inputs) != outputs.end()) others.push_back(j);
    }
    return others;
  };
  auto reachedFrom = [&](size_t start) {
    std::vector<size_t> reached = {start};
    std::unordered_set<size_t> seen = {start};
    for (size_t i = 0; i < reached.size(); ++i) {
      for (size_t next : awaitedBy(reached[i])) {
        if (seen.insert(next).second) reached.push_back(next);
      }
    }
    return seen;
  };
  size_t chosen = 0;
  auto awaitsChosen = [&](size_t other) { return reachedFrom(other).contains(chosen); };
  while (chosen + 1 < count && !std::ranges::all_of(reachedFrom(chosen), awaitsChosen)) ++chosen;
  Goal goal = postponed_[chosen];
  postponed_.erase(postponed_.begin() + static_cast<ptrdiff_t>(chosen));
  return goal;
}

bool Constraints::reducePostponed(const Goal& goal, FunctionalAttributor& attributor) {
  Argument& argument = *goal.argument;
  bool hadNoTarget = goal.target->is<InferenceVariable>();
  if (!bounds_.resolve(inputsOf(goal))) return false;
  if (hadNoTarget) return require(argument, goal.target, Conversion::Loose);

  std::optional<FunctionalTarget> found = functionalTarget(*types_, argument, bounds_.apply(goal.target));
  if (!found) return false;
  FunctionType function = found->function;
  attributor.attributeWith(argument, function.parameters);
  // Results that can teach nothing are checked one by one when the lambda is finished, for better messages.
  if (!function.result->hasInferenceVariables) function.result = types_->primitive(Primitive::Void);
  return requireResults(argument, function);
}

bool Constraints::solve(FunctionalAttributor& attributor) {
  while (!postponed_.empty()) {
    if (!reducePostponed(takeNextPostponed(), attributor)) return false;
  }
  return bounds_.resolveAll();
}

}  // namespace tamp::lang
