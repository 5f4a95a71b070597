// Chooses instantiations (JLS 18.4). Variables are resolved after those that they depend on, and a group that depend
// on each other together; Tarjan's algorithm finds the groups in just that order.
#include <algorithm>

#include "lang/semantics/inference/bound_set.h"

namespace tamp::lang {

class BoundSet::Resolution {
 public:
  explicit Resolution(BoundSet& bounds) : bounds_(bounds), types_(*bounds.types_) {}

  bool resolve(const TypeVector& variables) {
    return std::ranges::all_of(variables, [&](const Type* variable) { return visit(variable); });
  }

 private:
  // What to instantiate a variable from, best first.
  enum class Source : uint8_t { AllLowers, SomeLowers, Thrown, Uppers, Nothing, Blocked };

  bool isOpen(const Type* variable) { return bounds_.current(variable) == variable; }

  bool visit(const Type* variable) {
    if (!isOpen(variable) || lowLinks_.contains(variable)) return true;
    size_t position = stack_.size();
    size_t lowest = lowLinks_[variable] = position;
    stack_.push_back(variable);
    for (const Type* dependency : bounds_.dependenciesOf(variable)) {
      if (!visit(dependency)) return false;
      if (auto link = lowLinks_.find(dependency); link != lowLinks_.end()) lowest = std::min(lowest, link->second);
    }
    lowLinks_[variable] = lowest;
    if (lowest < position) return true;

    TypeVector group(stack_.begin() + static_cast<ptrdiff_t>(position), stack_.end());
    stack_.resize(position);
    for (const Type* member : group) lowLinks_.erase(member);
    return resolveGroup(group);
  }

  bool resolveGroup(const TypeVector& group) {
    // Only a choice made in ignorance of an upper bound can need a second try.
    auto hasOpenUpper = [&](const Type* variable) {
      return std::ranges::any_of(bounds_.apply(bounds_.entryOf(variable).of(BoundKind::Upper)), [](const Type* upper) {
        return upper->hasInferenceVariables && !upper->is<InferenceVariable>();
      });
    };
    if (std::ranges::none_of(group, hasOpenUpper)) return instantiateInTurn(group);
    BoundSet saved = bounds_;
    if (instantiateInTurn(group)) return true;
    std::swap(bounds_, saved);
    if (instantiateAsFresh(bounds_.variablesIn(group))) return true;
    bounds_ = std::move(saved);
    return false;
  }

  bool instantiateInTurn(const TypeVector& group) {
    for (TypeVector open = bounds_.variablesIn(group); !open.empty(); open = bounds_.variablesIn(open)) {
      const Type* variable = *std::ranges::min_element(open, {}, [&](const Type* each) { return sourceFor(each); });
      const Type* value = valueFor(variable);
      if (value == nullptr || !bounds_.addBound(variable, BoundKind::Equal, value)) return false;
      // A bound that is too large to keep must not leave the variable open for ever.
      if (isOpen(variable)) bounds_.entryOf(variable).value = value;
    }
    return true;
  }

  Source sourceFor(const Type* variable) {
    if (!bounds_.properBounds(variable, BoundKind::Equal).empty()) return Source::AllLowers;
    Entry& entry = bounds_.entryOf(variable);
    if (!entry.of(BoundKind::Equal).empty()) return Source::Blocked;
    if (size_t lowers = bounds_.properBounds(variable, BoundKind::Lower).size(); lowers > 0) {
      return lowers == entry.of(BoundKind::Lower).size() ? Source::AllLowers : Source::SomeLowers;
    }
    TypeVector uppers = bounds_.properBounds(variable, BoundKind::Upper);
    auto admitsUnchecked = [&](const Type* upper) {
      return types_.isSubtype(types_.known(Known::RuntimeException), upper);
    };
    if (entry.isThrown && std::ranges::all_of(uppers, admitsUnchecked)) return Source::Thrown;
    auto isClass = [](const Type* lower) { return lower->is<ClassType>(); };
    if (std::ranges::any_of(entry.of(BoundKind::Lower), isClass)) return Source::Blocked;
    return uppers.empty() ? Source::Nothing : Source::Uppers;
  }

  // Null if there is none.
  const Type* valueFor(const Type* variable) {
    if (TypeVector equal = bounds_.properBounds(variable, BoundKind::Equal); !equal.empty()) return equal.front();
    Source source = sourceFor(variable);
    if (source <= Source::SomeLowers) return types_.leastUpperBound(bounds_.properBounds(variable, BoundKind::Lower));
    if (source == Source::Thrown) return types_.known(Known::RuntimeException);
    return types_.greatestLowerBound(bounds_.properBounds(variable, BoundKind::Upper));
  }

  // For bounds such as α <: Comparable<α>, which no type at hand meets.
  bool instantiateAsFresh(const TypeVector& group) {
    Substitution toFresh;
    std::vector<TypeVariable*> fresh;
    for (const Type* variable : group) {
      fresh.push_back(types_.typeVariable(Name()));
      fresh.back()->captured = types_.wildcard(nullptr, nullptr);
      toFresh.add(variable, fresh.back());
    }
    for (size_t i = 0; i < group.size(); ++i) {
      TypeVector uppers = bounds_.apply(bounds_.entryOf(group[i]).of(BoundKind::Upper));
      std::erase_if(uppers, [](const Type* upper) { return upper->is<InferenceVariable>(); });
      const Type* upper = types_.greatestLowerBound(types_.substitute(uppers, toFresh));
      if (upper == nullptr || upper->hasInferenceVariables) return false;
      fresh[i]->upper = upper;
    }
    for (size_t i = 0; i < group.size(); ++i) {
      if (!bounds_.addBound(group[i], BoundKind::Equal, fresh[i])) return false;
    }
    return true;
  }

  BoundSet& bounds_;
  TypeSystem& types_;
  TypeVector stack_;
  std::unordered_map<const Type*, size_t> lowLinks_;  // Of the variables on the stack.
};

bool BoundSet::resolve(TypeList types) {
  // Merging can leave a variable behind that stands for one which was visited under another name.
  for (TypeVector open = variablesIn(types); !open.empty(); open = variablesIn(types)) {
    if (!Resolution(*this).resolve(open)) return false;
  }
  return true;
}

bool BoundSet::resolveAll() {
  TypeVector all;
  for (const Entry& entry : entries_) all.push_back(entry.variable);
  return resolve(all);
}

}  // namespace tamp::lang
