// What is known of some inference variables: incorporation (JLS 18.3) and resolution (JLS 18.4).
//
// Variables that must be equal are merged, so that a call with many generic arguments stays cheap. Bounds are not
// rewritten when a variable is instantiated; `apply` puts instantiations in whenever a bound is read.
#pragma once

#include <unordered_map>

#include "lang/semantics/types/subtyping.h"

namespace tamp::lang {

class BoundSet : public BoundSink {
 public:
  explicit BoundSet(TypeSystem& types) : types_(&types) {}

  // A fresh variable for each parameter, with the declared bounds.
  TypeVector addVariables(std::span<const TypeVariable* const> parameters);
  void absorb(const BoundSet& other);  // Whose variables are all new to this set.
  void markThrown(const Type* variable);
  bool has(const Type* variable) const { return indexes_.contains(variable); }

  // Each reduces a constraint (JLS 18.2). After a false, the set is of use only for explaining the failure.
  bool requireSame(const Type* a, const Type* b) { return Subtyping(*types_, this).isSame(a, b); }
  bool requireSubtype(const Type* a, const Type* b) { return Subtyping(*types_, this).isSubtype(a, b); }
  bool requireCompatible(const Type* from, const Type* to, bool* isUnchecked = nullptr);

  // Instantiates the variables in these types, and those that they depend on.
  bool resolve(TypeList types);
  bool resolveAll();

  const Type* apply(const Type* type);
  TypeVector apply(TypeList types);
  TypeVector variablesIn(TypeList types);             // Those not yet instantiated.
  TypeVector withDependencies(TypeVector variables);  // JLS 18.4
  TypeVector properBounds(const Type* variable, BoundKind kind);

  // For a message: like `apply`, but a variable shows as what it must equal, even if that is not proper.
  const Type* bestKnown(const Type* type);

  // Why the last constraint failed, if it was that bounds conflict: "T would have to be both ...".
  std::string describeConflict();

  const Type* current(const Type* type) override;
  bool addBound(const Type* variable, BoundKind kind, const Type* bound) override;

 private:
  struct Entry {
    const Type* variable;
    const Type* value = nullptr;  // Its instantiation, or a variable that it was merged into.
    std::array<TypeVector, 3> bounds;
    bool isThrown = false;

    TypeVector& of(BoundKind kind) { return bounds[static_cast<size_t>(kind)]; }
  };

  struct Bound {
    BoundKind kind = BoundKind::Equal;
    const Type* type = nullptr;
  };

  struct Conflict {
    const Type* variable = nullptr;
    Bound first;
    Bound second;
  };

  class Resolution;

  Entry& entryOf(const Type* variable) { return entries_[indexes_.at(variable)]; }
  bool merge(const Type* variable, const Type* other);
  bool record(const Type* variable, Bound bound);
  bool incorporate(const Type* variable, Bound added);
  bool reconcile(Bound a, Bound b);
  bool reconcileUppers(const Type* a, const Type* b);
  TypeVector dependenciesOf(const Type* variable);

  TypeSystem* types_;
  std::vector<Entry> entries_;
  std::unordered_map<const Type*, size_t> indexes_;
  Conflict conflict_;
  int depth_ = 0;
};

}  // namespace tamp::lang
