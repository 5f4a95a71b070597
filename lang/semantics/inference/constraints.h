// Turns "this argument fits that type" into bounds (JLS 18.2.1), and solves for a whole nest of calls (JLS 18.5.2).
#pragma once

#include "lang/semantics/inference/bound_set.h"
#include "lang/semantics/inference/functional_target.h"

namespace tamp::lang {

// JLS 5.3 and 5.2
enum class Conversion : uint8_t { Strict, Loose, Assignment };

// Attributes a lambda's body, or resolves a method reference, once inference has settled its parameters.
class FunctionalAttributor {
 public:
  virtual ~FunctionalAttributor() = default;
  virtual void attributeWith(Argument& argument, TypeList parameters) = 0;
};

// An argument that has to fit a type.
struct Goal {
  Argument* argument = nullptr;
  const Type* target = nullptr;
};

// It is a value: each candidate method tries its own, and nothing is attributed until one is solved.
class Constraints {
 public:
  explicit Constraints(TypeSystem& types) : types_(&types), bounds_(types) {}

  BoundSet& bounds() { return bounds_; }

  bool require(Argument& argument, const Type* target, Conversion conversion);
  bool requireResult(const Type* result, const Type* target);
  bool solve(FunctionalAttributor& attributor);

  bool usedUncheckedConversion() const { return isUnchecked_; }
  const Goal& failedGoal() const { return failed_; }  // The innermost one that did not hold, if any.

 private:
  bool reduce(Argument& argument, const Type* target, Conversion conversion);
  bool reduceTyped(const Argument& argument, const Type* target, Conversion conversion);
  bool reduceFunctional(Argument& argument, const Type* target);
  bool reduceExactReference(const ExactReference& exact, const FunctionType& function);
  bool requireResults(Argument& argument, const FunctionType& function);
  bool requireThrown(TypeList thrown, TypeList allowed);
  bool needsResolvingFirst(const Type* result, const Type* target);

  TypeVector inputsOf(const Goal& goal);
  Goal takeNextPostponed();
  bool reducePostponed(const Goal& goal, FunctionalAttributor& attributor);

  TypeSystem* types_;
  BoundSet bounds_;
  std::vector<Goal> postponed_;
  Goal failed_;
  bool isUnchecked_ = false;
};

}  // namespace tamp::lang
